import type { UeConnection } from '../adapters/contract/ue.js';

/** Test time in ms. */
export interface Clock {
  readonly now: number;
  /** Lets up to `ms` pass. It returns early when the UE has emitted an event. */
  run(ms: number): Promise<void>;
}

class VirtualClock implements Clock {
  now = 0;

  constructor(private readonly ue: UeConnection) {}

  async run(ms: number): Promise<void> {
    this.now += await this.ue.advance(ms);
  }
}

class RealClock implements Clock {
  private readonly origin = performance.now();

  constructor(private readonly ue: UeConnection) {}

  get now(): number {
    return Math.round(performance.now() - this.origin);
  }

  run(ms: number): Promise<void> {
    return this.ue.waitForEvent(ms);
  }
}

export function startClock(ue: UeConnection): Clock {
  return ue.hello.clock === 'real' ? new RealClock(ue) : new VirtualClock(ue);
}
