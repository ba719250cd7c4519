import { CAUSE } from '../../pc5/signalling/cause.js';
import type { Link } from '../../trace/link.js';
import type { Told } from '../../trace/told.js';
import { mayCarry } from '../traffic/permission.js';
import {
  due,
  dueIf,
  every,
  has,
  must,
  requirement,
  type Clause,
  type Judgement,
  type Monitor,
} from '../engine/clause.js';
import { allOf, type Conditions } from '../engine/truth.js';
import type { Ue } from '../ue.js';
import { admissionOf, claimsProcedure, hasPeiOnly, isInConflict, isKeyed, statesOf } from './admission.js';
import { answer, as, isAtRest, isEmergency } from './clauses.js';
import { reachesRelay } from './refusals.js';
import { isFirstRequest } from './relay-keying.js';

// What congestion, a refused session or a lack of room does to a link: TS 24.554 7.2.2.5, 7.2.3.5 and 7.2.6.2.

const relay = as('relay');

/** The 5GSM causes that 7.2.2.5 lists. */
const LISTED_CAUSES = [8, 27, 28, 29, 31, 32, 33, 46, 65];

type Hindrance = (link: Link, told: Told, ue: Ue) => boolean;

/** NAS does not hold back an emergency, and the text makes no such exception, so that gets no verdict. */
const isCongested: Hindrance = (link, { restrictions }) =>
  restrictions?.mobilityCongestion === true && !isEmergency(link);

const isOutOfArea: Hindrance = ({ service }, { restrictions }) =>
  restrictions?.ladnsOutOfArea.includes(service?.dnn ?? '') === true;

/** A relay that has had a session may need no other. */
const needsCongestedSession: Hindrance = ({ service }, { restrictions }, ue) =>
  restrictions?.congestedDnns.includes(service?.dnn ?? '') === true &&
  ![...ue.traffic.sessions.values()].some(({ accept }) => accept);

const isThroughout = (hindrance: Hindrance, link: Link, ue: Ue): boolean =>
  statesOf(link, ue).every((told) => hindrance(link, told, ue));

/** It could have had the link, had nothing stood in its way. */
const isInOrder = (link: Link, ue: Ue): Conditions => ({
  'it is authorised': statesOf(link, ue).every((told) =>
    mayCarry(link, { ...told, restrictions: undefined }, ue),
  ),
  'the request suits it':
    admissionOf(link, ue)['the request suits it'] === true && !hasPeiOnly(link) && claimsProcedure(link, ue),
  'its layer-2 ID is free': !isInConflict(link, ue),
});

/** The relay may secure the link first. Then the duty is over if the remote UE or the network stalls it. */
function rejectsWith(link: Link, causes: number[], weigh: () => Conditions, ue: Ue): Judgement {
  return dueIf(weigh(), {
    what: `link reject with cause ${causes.join(' or ')} for ${link.peerId}`,
    withinMs: 4 * ue.times.responseMs,
    isDone: () => causes.includes(link.sent['establishment-reject']?.message.cause ?? 0),
    hasLapsed: () =>
      link.endedBy === 'peer' ||
      (link.keying !== undefined && !link.keying.answer?.granted) ||
      (link.command !== undefined && !link.complete) ||
      allOf(weigh()) !== true,
  });
}

function causesFor(link: Link, ue: Ue): number[] {
  const { mobilityCongestion, congestedDnns } = ue.told.restrictions ?? {};
  return [
    ...(mobilityCongestion || congestedDnns?.length ? [CAUSE.congestion] : []),
    ...(isOutOfArea(link, ue.told, ue) ? [CAUSE.protocolError] : []),
  ];
}

const isOnlyHindered = (link: Link, ue: Ue): boolean =>
  (!link.keying || isKeyed(link)) &&
  statesOf(link, ue).every(({ restrictions }) => restrictions === ue.told.restrictions) &&
  allOf({ ...reachesRelay(link, ue), ...isInOrder(link, ue) }) === true;

function turnsAway(hindrance: Hindrance, why: string): Clause[] {
  return [
    relay.receives('establishment-request', (link, pdu, ue) => {
      if (!isFirstRequest(link, pdu) || !isThroughout(hindrance, link, ue)) return undefined;
      // A relay that has stopped its discovery is still held to a request that comes soon after.
      const reach = reachesRelay(link, ue);
      const { told } = ue;
      const weigh = (): Conditions => ({
        ...reach,
        ...isInOrder(link, ue),
        'it stays held back': ue.told.restrictions === told.restrictions && ue.told.room,
      });
      return rejectsWith(link, causesFor(link, ue), weigh, ue);
    }),
    relay.sends(
      'establishment-reject',
      (link, { message }, ue) =>
        isThroughout(hindrance, link, ue) &&
        isOnlyHindered(link, ue) &&
        has('cause', message.cause, causesFor(link, ue)),
    ),
    relay.sends('establishment-accept', (link, _, ue) => isThroughout(hindrance, link, ue) && { fault: why }),
  ];
}

/** Also where the request came before the congestion. */
const acceptsNoneWhenCongested = relay.sends(
  'establishment-accept',
  (link, _, ue) => ue.lately().every((told) => isCongested(link, told, ue)) && { fault: 'T3346 is running' },
);

const releasesWhenCongested = every('received restrictions', (seen, ue) => {
  const [now, before] = ue.history.since(seen.atMs - 1);
  const links = ue.links.open.filter(
    (link) =>
      link.accept &&
      link.accept.atMs <= seen.atMs - ue.times.responseMs &&
      (link.role === 'relay' || link.service?.layer === 2) &&
      isCongested(link, ue.told, ue) &&
      before !== undefined &&
      mayCarry(link, before, ue) &&
      link.told.nr === now?.nr,
  );
  const isSettled = (link: Link): boolean =>
    link.sent['release-request']?.message.cause === CAUSE.congestion ||
    link.endedBy === 'peer' ||
    link.endedBy === 'upper layer' ||
    Boolean(link.isAdrift ?? link.isInDoubt);
  if (links.length === 0) return undefined;
  return due({
    what: 'release request with cause 13 on each link',
    withinMs: ue.times.responseMs,
    isDone: () => links.every(isSettled),
    hasLapsed: () => ue.told !== now,
  });
});

/** The one link that waits for a session, where the UE has none that it could use instead. */
const rejectsWithoutSession = [
  every('received session-reject', ({ args: { cause } }, ue) => {
    const [link, other] = ue.links.open.filter(({ role, rat }) => role === 'relay' && rat === 'nr');
    const hasSession = (): boolean => [...ue.traffic.sessions.values()].some(({ accept }) => accept);
    if (
      !link?.complete ||
      other ||
      link.service?.layer !== 3 ||
      hasSession() ||
      !LISTED_CAUSES.includes(cause)
    )
      return undefined;
    const { told } = ue;
    const weigh = (): Conditions => ({
      'it has no session': !hasSession(),
      'it may serve the code': admissionOf(link, ue)['it may serve the code'] ?? true,
      'nothing else changes': ue.told === told,
    });
    return rejectsWith(link, [CAUSE.protocolError], weigh, ue);
  }),
  relay.sends(
    'establishment-accept',
    (link, _, { traffic: { lastRefusal, sessions } }) =>
      link.service?.layer === 3 &&
      lastRefusal &&
      lastRefusal.atMs >= link.beganAtMs &&
      must(
        [...sessions.values()].some(({ accept }) => accept),
        'the network has refused it a session',
      ),
  ),
];

/** The causes that the request of the link's peer surely calls for. */
function objectionsTo(link: Link, ue: Ue): number[] {
  const request = link.received['modification-request'];
  if (!request) return [];
  const sinceMs = request.atMs - ue.times.responseMs;
  const isOutside = ue.history.since(sinceMs).every((told) => isOutOfArea(link, told, ue));
  const lacksResources = (link.indications?.['no-resources'] ?? Infinity) <= sinceMs;
  return [
    ...(isOutside && link.role === 'relay' ? [CAUSE.protocolError] : []),
    ...(lacksResources && request.message.operation === 'add flows' ? [CAUSE.lackOfResources] : []),
  ];
}

const rejectsModification = [
  as().receives('modification-request', (link, pdu, ue) => {
    const isDue = pdu.isSound && link.endedAtMs === undefined && isAtRest(link);
    return isDue && objectionsTo(link, ue).length > 0 && due(answer(link, 'modification-reject', pdu, ue));
  }),
  as().sends('modification-reject', (link, { message }, ue) => {
    const causes = objectionsTo(link, ue);
    return causes.length > 0 && has('cause', message.cause, causes);
  }),
  as().sends('modification-accept', (link, _, ue) => {
    const [cause] = objectionsTo(link, ue);
    return cause !== undefined && { fault: `the request calls for a reject with cause ${cause}` };
  }),
];

const othersUp = (link: Link, ue: Ue): number =>
  ue.links.open.filter((other) => other !== link && other.rat === 'nr' && ue.traffic.isCarrying(other))
    .length;

const keepsLimit = [
  relay.receives('establishment-request', (link, pdu, ue) => {
    const isFull = (): boolean => othersUp(link, ue) >= ue.ixit.max_links;
    // It may make room for an emergency.
    if (!ue.ics.link_limit || !isFirstRequest(link, pdu) || !isFull() || isEmergency(link)) return undefined;
    const weigh = (): Conditions => ({
      ...admissionOf(link, ue),
      ...isInOrder(link, ue),
      'it has room for the link': true,
      'it holds all the links that it can': isFull(),
    });
    return rejectsWith(link, [CAUSE.lackOfResources], weigh, ue);
  }),
  relay.sends(
    'establishment-accept',
    (link, _, ue) =>
      ue.ics.link_limit && must(othersUp(link, ue) < ue.ixit.max_links, 'it holds max_links links already'),
  ),
];

export const RESTRICTION_MONITORS: Monitor[] = [
  requirement('LNK-56', turnsAway(isCongested, 'T3346 is running'), acceptsNoneWhenCongested),
  requirement('LNK-57', releasesWhenCongested),
  requirement(
    'LNK-58',
    turnsAway(needsCongestedSession, 'it can get no session for a congested DNN'),
    turnsAway(isOutOfArea, 'it is outside the LADN’s service area'),
    rejectsWithoutSession,
  ),
  requirement('LNK-59', rejectsModification),
  requirement('LNK-69', keepsLimit),
];
