import type { Rat } from '../../../adapters/contract/values.js';
import type { Context } from '../context.js';

/** Brings an idle UE to connected mode (TS 24.301, TS 24.501). */
export class ConnectionManagement {
  private readonly waiting = new Map<Rat, (() => void)[]>();

  constructor(private readonly context: Context) {}

  /** Whether the UE has to connect before it can use PC5. */
  lacksResources(rat: Rat): boolean {
    const cell = this.context.cell(rat);
    return (
      cell?.resources === 'on-request' && !cell.connected && this.context.registration(rat) !== undefined
    );
  }

  isConnected(rat: Rat): boolean {
    return this.context.cell(rat)?.connected === true;
  }

  request(rat: Rat, emergency: boolean): void {
    if (this.waiting.has(rat)) return;
    this.waiting.set(rat, []);
    const establishmentCause = emergency ? 'emergency' : 'mo-data';
    this.context.emit({ port: 'network', name: 'service-request', args: { rat, establishmentCause } });
  }

  whenConnected(rat: Rat, emergency: boolean, action: () => void): void {
    if (this.isConnected(rat)) return action();
    this.request(rat, emergency);
    this.waiting.get(rat)?.push(action);
  }

  review(): void {
    for (const [rat, actions] of this.waiting) {
      if (!this.isConnected(rat)) continue;
      this.waiting.delete(rat);
      for (const action of actions) action();
    }
  }
}
