import type { Context } from '../context.js';
import type { Cancel } from '../timers.js';

/** T5090 of one link (TS 24.554 7.2.2.3, 7.2.2.4, 7.2.4.4 and 7.2.4.5). */
export class PrivacyTimer {
  private readonly configuredMs: number | undefined;
  private cancel: Cancel | undefined;

  constructor(
    private readonly context: Context,
    private readonly onExpiry: () => void,
  ) {
    this.configuredMs = context.provisioned('nr').privacyTimerMs;
  }

  restart(ms = this.configuredMs): void {
    this.stop();
    if (ms !== undefined) this.cancel = this.context.timers.after(ms, this.onExpiry);
  }

  stop(): void {
    this.cancel?.();
  }
}
