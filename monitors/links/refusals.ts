import { CAUSE } from '../../pc5/signalling/cause.js';
import { TIMERS } from '../../pc5/signalling/timers.js';
import type { Link } from '../../trace/link.js';
import { servingCell } from '../../trace/told.js';
import { ANNOUNCER, DISCOVEREE } from '../discovery/nr-relay.js';
import { dueIf, every, requirement, type Judgement, type Monitor } from '../engine/clause.js';
import { allOf, not, type Conditions } from '../engine/truth.js';
import type { Ue } from '../ue.js';
import {
  admissionOf,
  cipheringOf,
  groundOf,
  hasPeiOnly,
  isAdmitted,
  isInConflict,
  isKeyed,
  micOf,
  policyOf,
  statesOf,
  targetOf,
} from './admission.js';
import { as, changesTypeOfData, isEmergency } from './clauses.js';
import { acceptsOnlyWhile, goesOnOnlyIf, goingOn, isFirstRequest, NETWORK_ALLOWS } from './relay-keying.js';

// The link requests that a relay does not accept, and what it answers: TS 24.554 7.2.2.5 and 7.2.2.6.2.

const relay = as('relay');

function rejecting(link: Link, causes: number[], conditions: () => Conditions, ue: Ue): Judgement {
  const duty = goingOn(
    link,
    `link reject with cause ${causes.join(' or ')}`,
    () => causes.includes(link.sent['establishment-reject']?.message.cause ?? 0),
    ue,
  );
  return dueIf(
    { ...admissionOf(link, ue), ...conditions() },
    { ...duty, hasLapsed: () => !isAdmitted(link, ue) || allOf(conditions()) !== true },
  );
}

const forbidsNull = (link: Link, ue: Ue) => (): Conditions => ({
  'the network forbids links without security': policyOf(link, ue)[NETWORK_ALLOWS] === false,
});

const rejectsWithCause = [
  every('received key-response', ({ link }, ue) => {
    if (!link?.service || isKeyed(link)) return undefined;
    return isEmergency(link)
      ? rejecting(link, [15, 1], forbidsNull(link, ue), ue)
      : rejecting(link, [15], () => ({}), ue);
  }),
  relay.receives('establishment-request', (link, pdu, ue) => {
    return (
      isFirstRequest(link, pdu) &&
      isEmergency(link) &&
      hasPeiOnly(link) &&
      rejecting(link, [1, 15], forbidsNull(link, ue), ue)
    );
  }),
];

/** A UE that has long ceased to offer the code need not be listening at that address. */
export function reachesRelay(link: Link, ue: Ue): Conditions {
  const { request, rsc = '' } = link;
  const isOffered = ([ANNOUNCER, DISCOVEREE] as const).some((topic) => {
    const { run, lastSent } = ue.operations.get(topic, rsc);
    return (
      run?.isWithdrawn === false &&
      lastSent?.frame.src === request?.frame.dst &&
      link.beganAtMs - (lastSent?.atMs ?? -Infinity) <= ue.times.horizonMs
    );
  });
  return {
    'it has lately offered the code at this address': isOffered,
    'it is registered and has room': statesOf(link, ue).every(
      (told) => servingCell(told, 'nr') && told.registrations.nr?.state === 'normal' && told.room,
    ),
    'it is configured with the code': allOf(groundOf(link, 'configuration', ue)),
    'the request is for no second emergency':
      !isEmergency(link) ||
      (ue.servesEmergency(link) === false && !statesOf(link, ue).some(({ ownEmergency }) => ownEmergency)),
    'it has a link to spare': ue.linksHeld <= ue.ixit.max_links,
    ...targetOf(link, ue),
    ...cipheringOf(link, ue),
    ...(request && micOf(link, request, ue)),
  };
}

function rejectsAtOnce(link: Link, cause: number, because: () => Conditions, ue: Ue): Judgement {
  const weigh = (): Conditions => ({ ...reachesRelay(link, ue), ...because() });
  return dueIf(weigh(), {
    what: `link reject with cause ${cause} for ${link.peerId}`,
    withinMs: ue.times.responseMs,
    isDone: () => link.sent['establishment-reject']?.message.cause === cause,
    hasLapsed: () => link.endedBy === 'peer' || allOf(weigh()) !== true,
  });
}

const rejectsIfNotAllowed = relay.receives('establishment-request', (link, pdu, ue) => {
  const because = (): Conditions => ({
    'it may not serve the code here': not(allOf(groundOf(link, 'in coverage', ue))),
    'it has no other cause': statesOf(link, ue).every(({ restrictions }) => !restrictions),
    'its layer-2 ID is free': !isInConflict(link, ue),
  });
  return (
    isFirstRequest(link, pdu) &&
    allOf(because()) === true &&
    rejectsAtOnce(link, CAUSE.notAllowed, because, ue)
  );
});

/** When the other request came, the link was up, or its command was too young to have been given up. */
const isHeld = (
  { accept, isAdrift, attempts: { 'security-mode-command': command } }: Link,
  other: Link,
): boolean =>
  accept
    ? !isAdrift
    : command !== undefined && other.beganAtMs - command.first.atMs < TIMERS['security-mode-command'].ms / 2;

const rejectsConflict = relay.receives('establishment-request', (link, pdu, ue) => {
  const because = (): Conditions => ({
    'it may serve the code': admissionOf(link, ue)['it may serve the code'] ?? false,
    'the layer-2 ID has a link with another user or policy':
      isInConflict(link, ue) && ue.links.open.some((old) => old.peerId === link.peerId && isHeld(old, link)),
  });
  return (
    isFirstRequest(link, pdu) &&
    isInConflict(link, ue) &&
    rejectsAtOnce(link, CAUSE.layer2IdConflict, because, ue)
  );
});

const isOtherTypeOfData = (link: Link): boolean =>
  changesTypeOfData(link) && !link.renews?.isAdrift && !link.renews?.sent['release-request'];

const rejectsOtherTypeOfData = [
  relay.receives('security-mode-complete', (link, { atMs }, ue) => {
    const isPrompt = atMs - (link.command?.atMs ?? 0) <= ue.times.responseMs;
    return (
      isOtherTypeOfData(link) &&
      isPrompt &&
      rejecting(link, [CAUSE.layer2IdConflict, CAUSE.notAllowed], () => ({}), ue)
    );
  }),
  relay.sends(
    'establishment-accept',
    (link) => isOtherTypeOfData(link) && { fault: 'that layer-2 ID has a link for another type of data' },
  ),
];

/** The same remote UE asks again, while the relay holds a link with it. */
const processesRenewal = relay.receives('establishment-request', (link, pdu, ue) => {
  const isRenewal = ue.links.recent.some(
    (old) => old.peerId === link.peerId && old.accept && old.endedAtMs === pdu.atMs,
  );
  const isDone = (): boolean =>
    Boolean(
      link.keying ?? link.command ?? link.sent['establishment-reject'] ?? link.sent['identity-request'],
    );
  return (
    isRenewal &&
    isFirstRequest(link, pdu) &&
    dueIf(
      admissionOf(link, ue),
      goingOn(link, 'answer to the new link request', isDone, ue, 2 * ue.times.responseMs),
    )
  );
});

/** A code of the emergency range that is not configured has a Rule of its own. */
const hasOrdinaryCode = ({ rsc = '' }: Link): boolean => !/^00000[1-9A-F]$/.test(rsc);

export const REFUSAL_MONITORS: Monitor[] = [
  requirement('LNK-21', rejectsWithCause, rejectsIfNotAllowed),
  requirement(
    'LNK-26',
    goesOnOnlyIf((link, ue) => groundOf(link, 'in coverage', ue)),
    goesOnOnlyIf((link, ue) => (hasOrdinaryCode(link) ? groundOf(link, 'configuration', ue) : undefined)),
    acceptsOnlyWhile('in coverage'),
    acceptsOnlyWhile('configuration'),
  ),
  requirement('LNK-27', rejectsConflict, rejectsOtherTypeOfData, processesRenewal),
];
