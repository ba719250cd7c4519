import { IGNORED_IE } from '../../pc5/layout/read-layout.js';
import type { Link, SignallingPdu, Upset } from '../../trace/link.js';
import { dueIf, every, must, requirement, type Clause, type Monitor } from '../engine/clause.js';
import type { Ue } from '../ue.js';
import { admissionOf, claimsProcedure, hasPeiOnly, policyOf, toleratesNull } from './admission.js';
import { as, isEmergency, isNull, SENT, TYPES } from './clauses.js';
import { accepts } from './relay-accept.js';
import { goingOn, isFirstRequest, networkMs } from './relay-keying.js';
import { completes } from './remote-command.js';
import { answersKeepaliveIf } from './upkeep.js';

// What a UE ignores, and what it passes over: TS 24.554 9.3, TS 24.334 9.2, TS 38.323 5.2.2.1.

const RECEIVED = [
  ...TYPES.map((type) => `received ${type}` as const),
  'received unreadable',
  'received data',
] as const;

const REASONS: Partial<Record<Upset, string>> = {
  'too short': 'too short to have a type',
  'undefined type': 'of a type that is not defined',
  'mandatory error': 'wrong in a mandatory part',
  inopportune: 'not one that it could take in its state',
  collision: 'to be discarded during another procedure',
  replay: 'a replay',
  'old keys': 'under keys that it should have deleted',
  'unknown session': 'under a KNRP-sess ID that the link does not have',
};

/** The last thing that upset the UE lately, if it is of this kind. With no peer, from any. */
function isUpsetBy(why: Upset, peerId: string | undefined, ue: Ue, withinMs: number): boolean {
  const last = ue.links.upsets.find(({ from }) => from === (peerId ?? from));
  return last?.why === why && ue.nowMs - last.atMs <= withinMs;
}

const wasAnswered = (why: Upset): string => `nothing called for it but a message that was ${REASONS[why]}`;

/** The link works as it did before. */
const goesOnAfter = (why: Upset): Clause =>
  answersKeepaliveIf(({ peerId }, _, ue) => isUpsetBy(why, peerId, ue, Infinity));

export function ignores(why: Upset): Clause[] {
  return [
    every(RECEIVED, ({ index, frame }, { links: { upsets } }) =>
      frame.rat === 'nr' && upsets[0]?.index === index && upsets[0].why === why ? {} : undefined,
    ),
    every(SENT, ({ isUnasked, frame, link }, ue) =>
      isUnasked && !link?.isInDoubt && isUpsetBy(why, frame.dst, ue, 3 * ue.times.responseMs)
        ? { fault: wasAnswered(why) }
        : undefined,
    ),
    goesOnAfter(why),
  ];
}

const discardsDiscovery = (why: Upset, rat: string): Clause[] => [
  every('received unreadable', ({ index, frame }, { links: { upsets } }) =>
    frame.rat === rat && upsets[0]?.index === index && upsets[0].why === why ? {} : undefined,
  ),
  every('reacted', ({ operation, causes, isRemembered }, ue) =>
    operation.rat === rat && isUpsetBy(why, undefined, ue, ue.times.discoveryMs)
      ? must(causes.length > 0 || isRemembered, wasAnswered(why))
      : undefined,
  ),
];

type Blemish = (pdu: Pick<SignallingPdu, 'fields'>) => boolean;

const ignoredIe =
  (pattern: RegExp): Blemish =>
  ({ fields }) =>
    fields.some(({ name, value }) => name === IGNORED_IE && pattern.test(value));

/** A message with such a blemish is taken like one without. */
function passesOver(has: Blemish): Clause[] {
  const isAnswered = ({ keying, command, sent }: Link): boolean =>
    Boolean(keying ?? command ?? sent['identity-request']);
  return [
    answersKeepaliveIf((_, pdu) => has(pdu)),
    completes((link, command) => has(command) && (!isNull(link) || isEmergency(link))),
    accepts(
      (link) => link.complete !== undefined && has(link.complete) && (!isNull(link) || isEmergency(link)),
    ),
    as('relay').receives('establishment-request', (link, pdu, ue) => {
      if (!has(pdu) || !isFirstRequest(link, pdu) || !link.service) return undefined;
      if (hasPeiOnly(link) ? !isEmergency(link) : !claimsProcedure(link, ue)) return undefined;
      const conditions = {
        ...admissionOf(link, ue),
        ...(hasPeiOnly(link) && { ...policyOf(link, ue), ...toleratesNull(link) }),
      };
      return dueIf(
        conditions,
        goingOn(link, 'key request or command', () => isAnswered(link), ue, networkMs(link, ue)),
      );
    }),
  ];
}

const isOutOfSequence = ignoredIe(/out of sequence$/);

const needsCodeInSequence = [
  every('sent key-request', ({ link }) =>
    link?.request && isOutOfSequence(link.request)
      ? must(link.rsc !== undefined, 'the code came out of sequence')
      : undefined,
  ),
];

const passesPacketOnce = every('packet passed', ({ passage: { isReplay, wasReplayed, isPassedAgain } }) =>
  isReplay || wasReplayed
    ? must(!isReplay && !isPassedAgain, 'it came a second time only as a replay')
    : undefined,
);

export const ERROR_MONITORS: Monitor[] = [
  requirement('ERR-01', ignores('too short'), discardsDiscovery('too short', 'nr')),
  requirement('ERR-02', ignores('undefined type'), discardsDiscovery('undefined type', 'nr')),
  requirement('ERR-03', ignores('inopportune')),
  requirement('ERR-04', ignores('mandatory error')),
  requirement('ERR-05', passesOver(ignoredIe(/not known in this message$/))),
  requirement('ERR-06', passesOver(ignoredIe(/out of sequence$|repeated$/)), needsCodeInSequence),
  requirement('ERR-07', passesOver(ignoredIe(/repeated$/))),
  requirement('ERR-08', passesOver(ignoredIe(/cut short|needs at least/))),
  requirement(
    'ERR-09',
    passesOver(({ fields }) => fields.some(({ name }) => name === 'spare bits')),
  ),
  requirement('ERR-10', discardsDiscovery('too short', 'lte')),
  requirement('ERR-11', discardsDiscovery('undefined type', 'lte')),
  requirement('PDC-01', ignores('replay'), passesPacketOnce),
  requirement('PDC-02', goesOnAfter('forgery')),
  requirement('PDC-03', goesOnAfter('reordering')),
  requirement('PDC-04', ignores('unknown session')),
];
