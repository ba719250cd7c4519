import { CAUSE } from '../pc5/signalling/cause.js';
import type { Signalling, SignallingType } from '../pc5/signalling/messages.js';
import { isTimed, TIMERS, type TimedType } from '../pc5/signalling/timers.js';
import { isOutOfSync } from './authentication.js';
import type { Attempt, Link, Message } from './link.js';

/** What stops each timer, besides a release request. Anything from the peer stops T5085. TS 24.554 7.2 and 12.3. */
const STOPPERS: Record<TimedType, SignallingType[]> = {
  'establishment-request': ['establishment-accept', 'establishment-reject'],
  'security-mode-command': ['security-mode-complete', 'security-mode-reject'],
  'modification-request': ['modification-accept', 'modification-reject', 'modification-request'],
  'identifier-update-request': [
    'identifier-update-accept',
    'identifier-update-reject',
    'identifier-update-request',
  ],
  'identifier-update-accept': ['identifier-update-ack', 'identifier-update-request'],
  'rekeying-request': ['rekeying-response', 'identifier-update-request'],
  'aa-message-transport-request': ['aa-message-transport-response'],
  'release-request': ['release-accept'],
  'keepalive-request': [],
};

/** A UE that gives up one of these has no link any more. */
const FATAL: TimedType[] = [
  'keepalive-request',
  'release-request',
  'security-mode-command',
  'aa-message-transport-request',
];

const MAY_CHANGE = ['sequenceNumber', 'mic', 'utcCounterLsb', 'knrpIdMsbs', 'maxInactivitySeconds'];
const lasting = (message: Signalling): string =>
  JSON.stringify(message, (key, value: unknown) => (MAY_CHANGE.includes(key) ? undefined : value));

export const isRunning = (attempt: Attempt | undefined): attempt is Attempt =>
  attempt !== undefined && attempt.stoppedAtMs === undefined;

/** TS 24.554 7.2.6.5.1. */
export const isSentOnce = (message: Signalling): boolean =>
  message.type === 'release-request' &&
  (message.cause === CAUSE.connectionNotAvailable || message.cause === CAUSE.lackOfResources);

/** The timer of the request that a command answers runs on, until the accept or the response. */
const disturbs = (received: SignallingType, asked: TimedType): boolean =>
  received === 'establishment-request' ||
  (received === 'security-mode-command' && asked !== 'establishment-request' && asked !== 'rekeying-request');

/** The reject that calls for the command anew (TS 24.554 7.2.10.5 a). */
const conflictOf = ({ received: { 'security-mode-reject': reject } }: Link): { index: number } | undefined =>
  reject?.message.cause === CAUSE.sessionIdConflict ? reject : undefined;

/** With the NULL algorithms, the command of the next re-keying has the same contents as the last. */
const isAskedAnew = ({ rekeying }: Link, known: Attempt): boolean =>
  known.first.message.type === 'security-mode-command' &&
  known.stoppedAtMs !== undefined &&
  (rekeying?.request.index ?? -1) > known.first.index;

const running = ({ attempts }: Link): Attempt[] => Object.values(attempts).filter(isRunning);

/** Follows the retransmission timers of the UE. */
export class Attempts {
  constructor(
    private readonly toleranceMs: number,
    private readonly responseMs: number,
  ) {}

  /** Whether the timer would expire about now, had nothing stopped it. */
  isDue({ first, lastAtMs }: Attempt, atMs: number): boolean {
    return Math.abs(atMs - lastAtMs - TIMERS[first.message.type].ms) <= this.toleranceMs;
  }

  onSent(link: Link, pdu: Message<SignallingType>): void {
    const { message, atMs } = pdu;
    const { type } = message;
    if (isOutOfSync(link, message)) this.disturb(link);
    else if (type === 'security-mode-reject') this.stop(link, atMs);
    if (type === 'release-request') this.stop(link, atMs, (other) => other !== type);
    if (!isTimed(type)) return;
    const known = link.attempts[type];
    const isRepeated =
      known !== undefined &&
      !isAskedAnew(link, known) &&
      (this.isDue(known, atMs) || (isRunning(known) && !this.isOverdue(known, atMs))) &&
      lasting(known.first.message) === lasting(message);
    if (known) pdu.before = { ...known, isRepeated };
    if (known && isRepeated) {
      Object.assign(known, { lastAtMs: atMs, count: known.count + 1 });
      link.isAdrift ||= isRunning(known) && link.accept !== undefined;
      return;
    }
    // A UE that lags may already have had what stops the timer.
    const stoppers =
      type === 'keepalive-request' ? [link.heard] : STOPPERS[type].map((one) => link.received[one]);
    const isCause = (one: { index: number }): boolean =>
      one.index === link.update?.request.index ||
      (known !== undefined && one.index === conflictOf(link)?.index);
    const isDisturbed = stoppers.some((one) => one && !isCause(one) && one.atMs >= atMs - this.responseMs);
    const first = { ...pdu, before: undefined } as Message<TimedType>;
    link.attempts[type] = { first, lastAtMs: atMs, count: 1, isDisturbed };
  }

  /** Without a message, it is user data. */
  onReceived(link: Link, atMs: number, message?: Signalling): void {
    for (const attempt of running(link)) {
      const asked = attempt.first.message;
      const stops =
        asked.type === 'keepalive-request'
          ? message?.type !== 'keepalive-response' || message.counter === asked.counter
          : message && (message.type === 'release-request' || STOPPERS[asked.type].includes(message.type));
      if (stops) attempt.stoppedAtMs = atMs;
      else if (message && disturbs(message.type, asked.type)) attempt.isDisturbed = true;
    }
  }

  disturb(link: Link, which: (type: TimedType) => boolean = () => true): void {
    for (const attempt of running(link)) if (which(attempt.first.message.type)) attempt.isDisturbed = true;
  }

  stop(link: Link, atMs: number, which: (type: TimedType) => boolean = () => true): void {
    for (const attempt of running(link)) if (which(attempt.first.message.type)) attempt.stoppedAtMs = atMs;
  }

  /** It has retransmitted, and then let the timer run out. */
  hasGivenUp(link: Link, atMs: number): boolean {
    return running(link).some(
      (attempt) =>
        FATAL.includes(attempt.first.message.type) &&
        !attempt.first.isRekeying &&
        !attempt.isDisturbed &&
        (attempt.count > 1 || isSentOnce(attempt.first.message)) &&
        this.isOverdue(attempt, atMs),
    );
  }

  private isOverdue({ first, lastAtMs }: Attempt, atMs: number): boolean {
    return atMs - lastAtMs > TIMERS[first.message.type].ms + this.toleranceMs;
  }
}
