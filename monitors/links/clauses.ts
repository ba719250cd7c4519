import { SIGNALLING_TABLES, type SignallingType } from '../../pc5/signalling/messages.js';
import { TIMERS } from '../../pc5/signalling/timers.js';
import { isRunning } from '../../trace/attempts.js';
import type { Link, Message, Pdu } from '../../trace/link.js';
import type { NrRole } from '../../trace/told.js';
import { each, every, has, must, type Clause, type Duty, type Judgement } from '../engine/clause.js';
import type { Ue } from '../ue.js';

export type Judge<Type extends SignallingType> = (
  link: Link,
  pdu: Message<Type>,
  ue: Ue,
) => Judgement | undefined | false;

function onLink<Type extends SignallingType>(
  way: 'sent' | 'received',
  role: NrRole | undefined,
  type: Type,
  judge: Judge<Type>,
  isRekeying: boolean,
): Clause {
  return every(`${way} ${type as SignallingType}`, (seen, ue) => {
    const { link } = seen;
    return (
      (link &&
        !link.isInDoubt &&
        !seen.ignorable &&
        Boolean(seen.isRekeying) === isRekeying &&
        link.role === (role ?? link.role) &&
        judge(link, seen as unknown as Message<Type>, ue)) ||
      undefined
    );
  });
}

/** Clauses about the messages on the links on which the UE has one role, or either. The security mode control of a re-keying is apart. */
export function as(
  role?: NrRole,
  during?: 're-keying',
): Record<'sends' | 'receives', <Type extends SignallingType>(type: Type, judge: Judge<Type>) => Clause> {
  return {
    sends: (type, judge) => onLink('sent', role, type, judge, during !== undefined),
    receives: (type, judge) => onLink('received', role, type, judge, during !== undefined),
  };
}

export const isEmergency = ({ service }: Link): boolean => service?.emergency === true;
export const isNull = ({ command }: Link): boolean => command?.message.algorithms.integrity === 'NULL';

/** TS 24.554 7.2.2.5 note 3: only the complete shows whether a layer-3 link is for IP, as the one that it would replace is. */
export const changesTypeOfData = ({ renews: old, complete, service }: Link): boolean =>
  service?.layer === 3 &&
  old?.service?.layer === 3 &&
  complete !== undefined &&
  (complete.message.ipConfiguration === undefined) !== (old.complete?.message.ipConfiguration === undefined);

/** Neither a re-keying nor a procedure of the UE's own is under way, to which another might have to give way. */
export const isAtRest = ({ attempts, rekeying }: Link): boolean =>
  (!rekeying || rekeying.complete !== undefined) &&
  Object.values(attempts).every(
    (attempt) => !isRunning(attempt) || attempt.first.message.type === 'keepalive-request',
  );

/** The UE has answered its peer's rekeying request, and the timer of that command surely runs. */
export function isAwaitingComplete(
  { attempts: { 'security-mode-command': command } }: Link,
  ue: Ue,
): boolean {
  return (
    isRunning(command) &&
    command.first.isRekeying === true &&
    !command.isDisturbed &&
    ue.nowMs - command.lastAtMs < TIMERS['security-mode-command'].ms - ue.times.toleranceMs
  );
}

/** The UE answers a message with one of a type, unless the link ends first. */
export function answer(
  link: Link,
  type: SignallingType,
  cause: { index: number },
  ue: Ue,
  fits: (pdu: Message<never>) => boolean = () => true,
): Duty {
  let isDone = false;
  return {
    what: type.replace('establishment', 'link').replaceAll('-', ' '),
    withinMs: ue.times.responseMs,
    isDone() {
      const sent = link.sent[type];
      return (isDone ||= sent !== undefined && sent.index > cause.index && fits(sent as Message<never>));
    },
    hasLapsed: () => link.isInDoubt === true || link.isAdrift === true || link.endedAtMs !== undefined,
  };
}

/** Signalling after a command that set up keys. */
export function isProtected(
  link: Link,
  { macI, ciphered, earlier }: Pdu,
  isCommand = false,
): Judgement | undefined {
  const ciphers = !isCommand && link.command?.message.algorithms.ciphering !== 'NULL';
  return each(
    has('MAC-I check', macI, ['valid']),
    must(earlier !== 'other', 'its COUNT was used before under the same key'),
    has('ciphered', ciphered, [ciphers]),
  );
}

/** Under the NULL algorithms. Signalling may end in a MAC-I of zeros. */
export function isUnprotected({ macI, ciphered, sessionId }: Pdu): Judgement | undefined {
  return each(
    has('MAC-I check', macI, ['absent', 'zero']),
    has('ciphered', ciphered, [false]),
    has('KNRP-sess ID', sessionId, ['0000']),
  );
}

export function hasNoSpareBits({ fields }: Message<SignallingType>): Judgement {
  return must(!fields.some(({ name }) => name === 'spare bits'), 'a spare bit is set');
}

export const TYPES = Object.keys(SIGNALLING_TABLES) as SignallingType[];
export const SENT = TYPES.map((type) => `sent ${type}` as const);

export const SIGNALLING_AND_DATA = [
  'sent establishment-accept',
  'sent security-mode-command',
  'sent security-mode-complete',
  'sent identity-request',
  'sent identity-response',
  'sent modification-request',
  'sent modification-accept',
  'sent modification-reject',
  'sent keepalive-request',
  'sent keepalive-response',
  'sent release-request',
  'sent release-accept',
  'sent rekeying-request',
  'sent rekeying-response',
  'sent identifier-update-request',
  'sent identifier-update-accept',
  'sent identifier-update-reject',
  'sent data',
] as const;

/** A UE that lags may use what an update has replaced for a little longer. */
export const formerIds = ({ former }: Link, ue: Ue): Link['former'] =>
  former && ue.nowMs - former.untilMs <= ue.times.responseMs ? former : undefined;

/** From the command on, each frame of a link has the link's own ID at one end. */
export function keepsLayer2Id(role: NrRole, end: 'src' | 'dst'): Clause {
  return every(SIGNALLING_AND_DATA, ({ link, frame }, ue) => {
    if (link?.role !== role || !link.command) return undefined;
    return end === 'src'
      ? has('source layer-2 ID', frame.src, [link.ueId, formerIds(link, ue)?.ueId ?? link.ueId])
      : has('destination layer-2 ID', frame.dst, [link.peerId, formerIds(link, ue)?.peerId ?? link.peerId]);
  });
}

/** Signalling that follows the complete is protected as the command said. */
export function protectsLaterSignalling(role: NrRole, which: (link: Link) => boolean): Clause[] {
  const kinds = SIGNALLING_AND_DATA.filter(
    (kind) => kind !== 'sent data' && kind !== 'sent security-mode-command',
  );
  const isJudged = (link: Link | undefined): link is Link =>
    link?.role === role && link.complete !== undefined && !link.isInDoubt && which(link);
  return [
    every(kinds, (pdu) => {
      const { link } = pdu;
      if (!isJudged(link)) return undefined;
      return isNull(link) ? isUnprotected(pdu) : link.keys && isProtected(link, pdu);
    }),
    every('sent unreadable', ({ pdu, frame, reason }) =>
      frame.channel === 'signalling' && isJudged(pdu?.link) ? { fault: reason } : undefined,
    ),
  ];
}
