import { CAUSE } from '../../pc5/signalling/cause.js';
import type { Link } from '../../trace/link.js';
import { servingCell } from '../../trace/told.js';
import {
  due,
  each,
  every,
  has,
  must,
  onlyIf,
  requirement,
  type Judgement,
  type Monitor,
} from '../engine/clause.js';
import type { Ue } from '../ue.js';
import { statesOf } from './admission.js';
import { answer, as, isAtRest } from './clauses.js';
import { isTaken } from './refresh.js';
import { eachRequest, hasAskedCode } from './remote-request.js';

// The identifiers that a UE has on a link, and when they change: TS 24.554 7.2.2.2 and 7.2.4.

const either = as();

/** A UE may update sooner. A re-keying or a new policy may put the update off. */
function updatesInTime(
  link: Link,
  { index, atMs }: { index: number; atMs: number },
  ue: Ue,
): Judgement | undefined {
  const timerMs = link.told.nr?.privacyTimerMs;
  if (timerMs === undefined) return undefined;
  const { update } = link;
  return due({
    what: 'identifier update request under T5090',
    withinMs: timerMs + ue.times.responseMs,
    isDone: () => (link.sent['identifier-update-request']?.index ?? 0) > index,
    hasLapsed: () =>
      !ue.traffic.isCarrying(link) ||
      link.update !== update ||
      !isAtRest(link) ||
      (link.rekeying?.complete?.atMs ?? -Infinity) >= atMs + timerMs - ue.times.toleranceMs ||
      ue.told.nr?.privacyTimerMs !== timerMs,
    recurs: true,
  });
}

const runsPrivacyTimer = [
  ...(['sends', 'receives'] as const).flatMap((way) => [
    either[way](
      'establishment-accept',
      (link, pdu, ue) => link.accept?.index === pdu.index && updatesInTime(link, pdu, ue),
    ),
    either[way](
      'identifier-update-ack',
      (link, pdu, ue) => link.update?.ack?.index === pdu.index && updatesInTime(link, pdu, ue),
    ),
  ]),
  either.sends('identifier-update-request', ({ told, sent, received }, _, ue) => {
    const release = sent['release-request'] ?? received['release-request'];
    return (
      release &&
      told.nr?.privacyTimerMs !== undefined &&
      must(ue.nowMs - release.atMs <= ue.times.responseMs, 'the release should have stopped T5090')
    );
  }),
];

const passesOnUserInfo = [
  every('received user-info', ({ args: { userInfo }, index, atMs }, ue) => {
    const links = ue.links.open.filter(
      (link) => link.accept && link.accept.atMs <= atMs - ue.ixit.response_time_ms && isAtRest(link),
    );
    const isGiven = ({ toldUserInfo }: Link): boolean => toldUserInfo === userInfo;
    const isExcused = (link: Link): boolean =>
      !ue.traffic.isCarrying(link) ||
      [link.received['identifier-update-request'], link.rekeying?.request].some(
        (pdu) => pdu && pdu.atMs >= atMs - ue.times.responseMs,
      ) ||
      !isAtRest(link);
    const owed = links.filter((link) => !isExcused(link));
    if (owed.length === 0) return undefined;
    return due({
      what: `identifier update request with user info ${userInfo}`,
      // An update of its own accord may have to end first.
      withinMs: 3 * ue.times.responseMs,
      isDone: () => owed.every(isGiven),
      hasLapsed: () =>
        ue.hadOtherWork(atMs, 'received user-info', index) ||
        owed.every((link) => isGiven(link) || isExcused(link)),
    });
  }),
  // The message has room only for an IPv6 address.
  either.sends(
    'identifier-update-request',
    ({ service }, { message }, ue) =>
      ue.hadOtherWork(ue.nowMs - ue.times.responseMs, 'received user-info') &&
      message.sourceUserInfo !== undefined &&
      service?.layer === 3 &&
      service.sessionType === 'ipv6' &&
      ue.ics.nr_traffic === true &&
      must(message.sourceAddress !== undefined, 'it has no new address'),
  ),
  // Its own request had the new ID, and the peer's request has crossed it.
  either.sends('identifier-update-accept', ({ attempts, update, sent }, { message }, ue) => {
    const asked = sent['identifier-update-request'];
    if (asked?.message.sourceUserInfo === undefined || update?.isByUe !== false) return undefined;
    const wasCrossed =
      attempts['identifier-update-request']?.stoppedAtMs === update.request.atMs &&
      (sent['identifier-update-ack']?.index ?? 0) < asked.index;
    return (
      wasCrossed &&
      !ue.hadOtherWork(asked.atMs + 1, 'received user-info') &&
      has('source user info', message.sourceUserInfo, [asked.message.sourceUserInfo])
    );
  }),
];

/** The other link is surely up, and the request gives user info that is not its peer's. */
function isConflict(link: Link, ue: Ue): boolean {
  const asked = link.update?.isByUe === false ? link.update.request.message : undefined;
  if (asked?.sourceUserInfo === undefined || !isTaken(asked.sourceId, link, ue)) return false;
  return ue.links.open.some(
    (other) =>
      other.peerId === asked.sourceId &&
      ue.traffic.isCarrying(other) &&
      other.update?.isByUe !== false &&
      other.role === 'relay' &&
      other.request?.message.sourceUserInfo !== asked.sourceUserInfo,
  );
}

const rejectsConflict = [
  either.receives(
    'identifier-update-request',
    (link, pdu, ue) =>
      pdu.isSound &&
      isAtRest(link) &&
      ue.traffic.isCarrying(link) &&
      isConflict(link, ue) &&
      due(answer(link, 'identifier-update-reject', pdu, ue)),
  ),
  either.sends('identifier-update-reject', (link, { message }, ue) =>
    has('cause', message.cause, [
      CAUSE.layer2IdConflict,
      ...(isConflict(link, ue) ? [] : [CAUSE.protocolError]),
    ]),
  ),
  either.sends(
    'identifier-update-accept',
    (link, _, ue) => isConflict(link, ue) && { fault: 'the peer of another link has that layer-2 ID' },
  ),
];

const meetsPreconditions = eachRequest((link, _, ue) => {
  const isAuthorised = statesOf(link, ue).some((told) => {
    const cell = servingCell(told, 'nr');
    const { remoteLayers, communicationPlmns = [] } = told.nr ?? {};
    // TS 24.554 8.2.2.2 a): the authorisation is for a layer.
    const mayUseRelay = remoteLayers?.some((layer) => layer === (link.service?.layer ?? layer)) !== false;
    return !cell || mayUseRelay || communicationPlmns.includes(cell.plmn);
  });
  return each(
    onlyIf({ 'it may use a relay, or PC5 in this PLMN': isAuthorised }),
    must(
      !ue.links.open.some(
        (other) => other !== link && other.ueId === link.ueId && ue.traffic.isCarrying(other),
      ),
      'another link has its layer-2 ID',
    ),
  );
});

/** The digits of a PLMN ID come in swapped pairs, with the MNC's third after the MCC. */
function plmnOf(hplmnId: string | undefined): string | undefined {
  const digits = hplmnId?.replace(/(.)(.)/g, '$2$1');
  return digits && digits.slice(0, 3) + digits.slice(4) + digits.slice(3, 4).replace('F', '');
}

const namesHomeNetwork = every(['sent establishment-request', 'sent rekeying-request'], ({ message }, ue) =>
  message.prukId?.format === '64-bit'
    ? has(
        'HPLMN ID',
        plmnOf(message.hplmnId),
        ue.lately().map(({ identity }) => identity?.hplmn),
      )
    : undefined,
);

const passesOnHomeNetwork = [
  every('sent key-request', ({ link, args }) => {
    const asked = (link?.rekeying?.keying?.request === args ? link.rekeying : link)?.request?.message;
    return asked?.prukId?.format === '64-bit' && asked.hplmnId
      ? each(
          has('PRUK ID', args.prukId, [asked.prukId.id]),
          has('HPLMN', args.hplmn, [plmnOf(asked.hplmnId)]),
        )
      : undefined;
  }),
  every('sent remote-ue-report', ({ args }, ue) => {
    const asked = ue.links.recent.find(({ request }) => request?.message.prukId?.id === args.prukId)?.request
      ?.message;
    return asked?.prukId?.format === '64-bit' && asked.hplmnId
      ? has('HPLMN', args.hplmn, [plmnOf(asked.hplmnId)])
      : undefined;
  }),
];

export const PRIVACY_MONITORS: Monitor[] = [
  requirement('LNK-62', runsPrivacyTimer),
  requirement('LNK-63', passesOnUserInfo),
  requirement('LNK-64', rejectsConflict),
  requirement('LNK-70', meetsPreconditions, hasAskedCode),
  requirement('LNK-73', namesHomeNetwork),
  requirement('LNK-74', passesOnHomeNetwork),
];
