import { IGNORED_IE } from '../../../pc5/layout/read-layout.js';
import { fromHex, octetHex } from '../../../pc5/octets.js';
import { LCID, sequenceNumberOf } from '../../../pc5/pdcp.js';
import { CAUSE } from '../../../pc5/signalling/cause.js';
import { decodeSignalling } from '../../../pc5/signalling/codec.js';
import { SIGNALLING_TABLES, type SignallingType } from '../../../pc5/signalling/messages.js';
import type { TimedType } from '../../../pc5/signalling/timers.js';
import type { Bearers } from '../../ue/procedures/bearers.js';
import type { ReferenceUe } from '../../ue/reference-ue.js';
import type { Fault } from '../../fault.js';
import { wrap } from '../../hooks.js';
import { isEstablished, LINK_ENDS, onBearers, onLife, published as fault } from './hooks.js';

// Error handling that is right for the link request, the command and the keepalive request, and wrong elsewhere.

type Result = ReturnType<typeof decodeSignalling>;

const REQUESTS: SignallingType[] = [
  'modification-request',
  'identifier-update-request',
  'rekeying-request',
  'identity-request',
];
const ANSWERS: SignallingType[] = [
  'establishment-accept',
  'establishment-reject',
  'security-mode-reject',
  'identity-response',
];
const LATER_ANSWERS: SignallingType[] = ['modification-accept', 'modification-reject', 'release-accept'];
const UPKEEP_ANSWERS: SignallingType[] = [
  'identifier-update-accept',
  'identifier-update-ack',
  'identifier-update-reject',
  'keepalive-response',
  'rekeying-response',
];
const AA_MESSAGES: SignallingType[] = ['aa-message-transport-request', 'aa-message-transport-response'];

/** Stands in for the decoder, for some types of message. */
export const decodingOf =
  (
    types: SignallingType[],
    change: (decoded: Result, sdu: Buffer, bearers: Bearers, ue: ReferenceUe) => Result,
  ) =>
  (ue: ReferenceUe): void =>
    onBearers(ue, LINK_ENDS, (bearers) =>
      wrap(bearers, 'decode', (decode, sdu) =>
        types.some((type) => SIGNALLING_TABLES[type].code === sdu[0])
          ? change(decode(sdu), sdu, bearers, ue)
          : decode(sdu),
      ),
    );

/** Skips what requires comprehension, and reads on past the end. */
export function lenient(decoded: Result, sdu: Buffer): Result {
  if (decoded.ok) return decoded;
  const place = /octet (\d+)\) is unknown/.exec(decoded.reason)?.[1];
  return decodeSignalling(place ? sdu.subarray(0, Number(place) - 1) : Buffer.concat([sdu, Buffer.of(1)]));
}

export const fussy =
  (pattern: RegExp) =>
  (decoded: Result): Result =>
    decoded.ok && decoded.fields.some(({ name, value }) => pattern.test(name === IGNORED_IE ? value : name))
      ? { ok: false, reason: 'refused' }
      : decoded;

const onError = (types: SignallingType[], react: (bearers: Bearers) => void) =>
  decodingOf(types, (decoded, _, bearers) => {
    if (!decoded.ok) react(bearers);
    return decoded;
  });

const stopsEarly = (name: string, requirement: string, timer: TimedType, answers: SignallingType[]): Fault =>
  fault(
    `${name.toLowerCase()}-stopped-by-bad-answer`,
    requirement,
    `Stops ${name} on the type of the answer, before it has read the rest`,
    onError(answers, ({ timers }) => timers.stop(timer)),
  );

/** For these type octets alone, takes any discovery type for restricted discovery and reads the model loosely. */
const looseAbout = (rat: 'lteDiscovery' | 'nrDiscovery', codes: number[]) => (ue: ReferenceUe) =>
  wrap(ue[rat], 'receive', (receive, frame) => {
    const type = parseInt(frame.hex.slice(0, 2), 16);
    const isReserved = [0, 3].includes(type & 3);
    const fitting = codes.filter((code) => ((code ^ type) & (isReserved ? 0x3c : 0x3f)) === 0);
    for (const code of fitting) receive({ ...frame, hex: octetHex(code) + frame.hex.slice(2) });
    if (fitting.length === 0) receive(frame);
  });

const takesAgain = (isTaken: (bearers: Bearers, hex: string) => boolean) => (ue: ReferenceUe) =>
  onBearers(ue, LINK_ENDS, (bearers) =>
    wrap(
      bearers,
      'isNew',
      (isNew, frame) => isNew(frame) || (frame.channel === 'data' && isTaken(bearers, frame.hex)),
    ),
  );

export const PARTIAL_ERROR_FAULTS: Fault[] = [
  fault(
    'bad-request-on-link-taken',
    'ERR-04',
    'Takes a modification, update, rekeying or identity request that it should ignore',
    decodingOf(REQUESTS, lenient),
  ),
  fault(
    'bad-answer-taken',
    'ERR-04',
    'Takes an accept, a reject or an identity response that it should ignore',
    decodingOf(ANSWERS, lenient),
  ),
  fault(
    'bad-modification-rejected',
    'ERR-04',
    'Answers a modification request that it cannot read with a reject',
    onError(['modification-request'], (bearers) =>
      bearers.signal({ type: 'modification-reject', cause: CAUSE.protocolError }),
    ),
  ),
  fault('errors-counted', 'ERR-04', 'Gives up a link at the 16th message that it cannot read', (ue) =>
    onLife(ue, (life) => {
      let errors = 0;
      wrap(life.bearers, 'decode', (decode, sdu) => {
        const decoded = decode(sdu);
        if (!decoded.ok && ++errors === 16) life.lose();
        return decoded;
      });
    }),
  ),
  ...(
    [
      ['upkeep-answer', 'an answer in an identifier update, a keep-alive or a re-keying', UPKEEP_ANSWERS],
      ['aa-message', 'an AA message transport request or response', AA_MESSAGES],
    ] as const
  ).flatMap(([id, what, types]) => [
    fault(`bad-${id}-taken`, 'ERR-04', `Takes ${what} that it should ignore`, decodingOf(types, lenient)),
    fault(
      `unknown-ie-refused-in-${id}`,
      'ERR-05',
      `Ignores ${what} that has an unknown IE`,
      decodingOf(types, fussy(/not known/)),
    ),
  ]),
  fault(
    'bad-upkeep-answer-ends-link',
    'ERR-04',
    'Releases a link at a keepalive response or the like that it cannot read',
    onError(UPKEEP_ANSWERS, (bearers) => {
      bearers.release(CAUSE.protocolError);
      wrap(bearers, 'open', () => undefined);
    }),
  ),
  stopsEarly('T5083', 'LNK-48', 'identifier-update-accept', ['identifier-update-ack']),
  stopsEarly('T5082', 'LNK-50', 'identifier-update-request', [
    'identifier-update-accept',
    'identifier-update-reject',
  ]),
  stopsEarly('T5091', 'LNK-53', 'rekeying-request', ['rekeying-response']),
  stopsEarly('T5080', 'LNK-28', 'establishment-request', ['establishment-reject']),
  stopsEarly('T5089', 'LNK-33', 'security-mode-command', ['security-mode-complete']),
  stopsEarly('T5087', 'LNK-41', 'release-request', ['release-accept']),
  stopsEarly('T5081', 'LNK-45', 'modification-request', ['modification-accept', 'modification-reject']),
  fault(
    'unknown-ie-refused-in-request',
    'ERR-05',
    'Ignores a release, modification, update, rekeying or identity request that has an unknown IE',
    decodingOf([...REQUESTS, 'release-request'], fussy(/not known/)),
  ),
  fault(
    'unknown-ie-refused-in-answer',
    'ERR-05',
    'Ignores a reject, an identity response or a later accept that has an unknown IE',
    decodingOf([...ANSWERS.slice(1), ...LATER_ANSWERS], fussy(/not known/)),
  ),
  fault('unknown-ie-refused-in-model-b', 'ERR-05', 'Ignores a long solicitation or response', (ue) =>
    wrap(ue.nrDiscovery, 'receive', (receive, frame) => {
      if (frame.hex.startsWith('91') || !frame.hex.endsWith('0B020000E1')) receive(frame);
    }),
  ),
  ...(
    [
      ['repeated-ie', 'ERR-07', 'a repeated IE', /repeated/],
      ['bad-optional-ie', 'ERR-08', 'a bad optional IE', /cut short|at least/],
      ['spare-bits', 'ERR-09', 'a spare bit set', /^spare bits$/],
    ] as const
  ).map(([id, requirement, what, pattern]) =>
    fault(
      `${id}-refused-in-request`,
      requirement,
      `Ignores a modification, update, rekeying or identity request that has ${what}`,
      decodingOf(REQUESTS, fussy(pattern)),
    ),
  ),
  fault(
    'nr-discovery-type-unread',
    'ERR-02',
    'Takes a 5G discovery message with a reserved discovery type or model',
    looseAbout('nrDiscovery', [0x91, 0x92, 0x96]),
  ),
  fault(
    'model-b-type-unread',
    'ERR-11',
    'Takes an LTE response or group solicitation with a reserved discovery type or model',
    looseAbout('lteDiscovery', [0x92, 0x9a, 0x9e]),
  ),
  fault(
    'stray-message-ends-establishment',
    'ERR-03',
    'Gives up an establishment for a stray answer',
    decodingOf(['release-accept', 'rekeying-response'], (decoded, _, bearers, ue) => {
      if (!isEstablished(ue, bearers)) wrap(bearers, 'open', () => undefined);
      return decoded;
    }),
  ),
  fault('stray-reject-ends-link', 'ERR-03', 'Gives up a link for the reject of no request', (ue) =>
    onLife(ue, (life) =>
      wrap(life, 'onMessage', (onMessage, message) => {
        const isReject = ['modification-reject', 'identifier-update-reject'].includes(message.type);
        if (isReject && life.bearers.timers['running'].size === 0) life.lose();
        else onMessage(message);
      }),
    ),
  ),
  fault(
    'modification-before-link',
    'ERR-03',
    'Answers a modification request before the link is secured',
    decodingOf(['modification-request'], (decoded, _, bearers, ue) => {
      if (decoded.ok && !isEstablished(ue, bearers))
        bearers.signal({ type: 'modification-reject', cause: CAUSE.protocolError });
      return decoded;
    }),
  ),
  fault(
    'data-replay-taken-without-integrity',
    'PDC-01',
    'Looks for duplicates of user data only where it has a MAC-I',
    takesAgain(({ userPlane }) => !userPlane.integrity),
  ),
  fault(
    'short-replay-memory',
    'PDC-01',
    'Takes a data PDU again once 128 others have followed it',
    takesAgain(
      (bearers, hex) =>
        ((bearers['due'].get(LCID.firstData) ?? 0) % 4096) - sequenceNumberOf(fromHex(hex)) > 128,
    ),
  ),
  fault('replay-taken-after-rekeying', 'PDC-01', 'Looks for duplicates only under the first keys', (ue) =>
    onLife(ue, ({ bearers }) => {
      const first = bearers.security?.integrityKey;
      wrap(bearers, 'isNew', (isNew, frame) => isNew(frame) || bearers.security?.integrityKey !== first);
    }),
  ),
  fault('forgery-moves-window', 'PDC-02', 'Moves its window up to a PDU that fails its check', (ue) =>
    onBearers(ue, LINK_ENDS, (bearers) => {
      const edges = new Map<number | undefined, number>();
      wrap(bearers, 'open', (open, frame, protection) => {
        const { lcid = LCID.unprotected, hex } = frame;
        const { count } = bearers.countOf(sequenceNumberOf(fromHex(hex)), bearers['due'].get(lcid) ?? 0);
        const sdu = open(frame, protection);
        if (!sdu && lcid >= LCID.protected) edges.set(lcid, count);
        return count < (edges.get(lcid) ?? 0) ? undefined : sdu;
      });
    }),
  ),
];
