import { CAUSE } from '../../../pc5/signalling/cause.js';
import type { SignallingOf } from '../../../pc5/signalling/messages.js';
import { backOffMs } from '../../../pc5/signalling/timers.js';
import type { Context } from '../context.js';
import type { FoundRelay } from './nr-discovery.js';

export type Refusal = SignallingOf<'establishment-reject' | 'release-request'>;

/** What a remote UE remembers of the relays that have turned it away (TS 24.554 7.2.2.5, 7.2.6.3, 8.2.3.2). */
export class Refusals {
  /** The time period T, which the text leaves to the UE. */
  pauseMs = 30_000;
  private readonly barredUntilMs = new Map<string, number>();
  /** Each relay that has failed with a PRUK, by the PRUK's ID. */
  private readonly failures = new Set<string>();
  private readonly discarded = new Set<string>();

  constructor(private readonly context: Context) {}

  note(relay: FoundRelay, refusal: Refusal, prukId: string | undefined): void {
    const ms = this.barMs(refusal);
    // A refusal with no back-off, on another link to this relay, must not end one that is running.
    if (ms > 0) this.barredUntilMs.set(relay.userInfo, this.context.timers.now + ms);
    if (refusal.cause === CAUSE.relaySecurityFailure && prukId)
      this.failures.add(`${prukId} ${relay.userInfo}`);
  }

  barMs({ type, cause, backOff }: Refusal): number {
    if (cause === CAUSE.congestion) return backOffMs(backOff);
    const pauses = cause === CAUSE.notAllowed || cause === CAUSE.lackOfResources;
    return type === 'establishment-reject' && pauses ? this.pauseMs : 0;
  }

  isBarred({ userInfo }: FoundRelay): boolean {
    return this.context.timers.now < (this.barredUntilMs.get(userInfo) ?? 0);
  }

  /** Going back to a relay that has failed with a PRUK discards it. */
  keepsPruk(prukId: string, { userInfo }: FoundRelay): boolean {
    if (this.failures.has(`${prukId} ${userInfo}`)) this.discarded.add(prukId);
    return !this.discarded.has(prukId);
  }

  /** Whether it starts a reselection, and whether the relay stays a candidate. */
  reselection({ type, cause }: Refusal, gavePruk: boolean): 'excluding it' | 'among all' | undefined {
    if (cause === CAUSE.notAllowed || cause === CAUSE.congestion) return 'excluding it';
    if (type === 'release-request') return cause === CAUSE.connectionNotAvailable ? 'among all' : undefined;
    if (cause !== CAUSE.relaySecurityFailure) return undefined;
    return gavePruk ? 'among all' : 'excluding it';
  }
}
