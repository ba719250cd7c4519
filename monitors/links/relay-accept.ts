import type { Link } from '../../trace/link.js';
import { dueIf, each, every, has, must, requirement, type Clause, type Monitor } from '../engine/clause.js';
import { allOf, any, EITHER, type Conditions } from '../engine/truth.js';
import type { Ue } from '../ue.js';
import {
  admissionOf,
  isAdmitted,
  isInConflict,
  isKeyed,
  policyOf,
  statesOf,
  toleratesNull,
} from './admission.js';
import {
  answer,
  as,
  changesTypeOfData,
  hasNoSpareBits,
  isAtRest,
  isEmergency,
  isNull,
  keepsLayer2Id,
  protectsLaterSignalling,
} from './clauses.js';
import { networkMs } from './relay-keying.js';

// A relay, from the security mode complete on: TS 33.503 6.3.6.3.1.1 steps 3b to 5, TS 24.554 7.2.2.3 and 7.2.3.3.

const relay = as('relay');

const PROTECTIONS = ['integrity', 'ciphering'] as const;

const policiesOf = ({ service, complete }: Link, what: (typeof PROTECTIONS)[number]): unknown[] => [
  service?.userPlane[what],
  complete?.message.userPlanePolicy[what],
];

function policiesAgree(link: Link): Conditions {
  const clashes = PROTECTIONS.some(
    (what) =>
      policiesOf(link, what).includes('required') &&
      (isNull(link) || policiesOf(link, what).includes('not needed')),
  );
  const asksForAddress =
    link.service?.layer === 2 ||
    link.complete?.message.ipConfiguration !== 'address allocation not supported';
  return { 'the two UEs agree on the user plane': (!clashes && asksForAddress) || EITHER };
}

/** A sound complete is followed by the accept. On the way the relay may ask for the PEI, and for a session. */
export function accepts(which: (link: Link) => boolean): Clause {
  return relay.receives('security-mode-complete', (link, { index }, ue) => {
    if (link.complete?.index !== index || !link.command?.isSound || !which(link)) return undefined;
    if (changesTypeOfData(link)) return undefined;
    const withinMs = networkMs(link, ue) + 2 * ue.times.responseMs;
    const duty = {
      what: `link accept to ${link.peerId}`,
      withinMs,
      isDone: () => link.accept !== undefined,
      hasLapsed: () =>
        !isAdmitted(link, ue) || (link.identityRequests !== undefined && link.pei === undefined),
    };
    const isPrompt = any(ue.nowMs - link.command.atMs <= ue.times.responseMs, EITHER);
    return dueIf(
      {
        ...admissionOf(link, ue),
        ...policiesAgree(link),
        ...(isNull(link) && toleratesNull(link)),
        'the complete came in time': isPrompt,
      },
      duty,
    );
  });
}

const acceptsOnlyAfterComplete = (which: (link: Link) => boolean): Clause[] => [
  relay.sends(
    'establishment-accept',
    (link) =>
      which(link) &&
      must(
        link.complete !== undefined,
        link.command
          ? 'no security mode complete with the due protection has come'
          : 'it has sent no security mode command',
      ),
  ),
  relay.receives('security-mode-complete', (link) => which(link) && !link.complete && {}),
];

const asksForPei = relay.sends('establishment-accept', (link) => {
  const asked = link.sent['identity-request']?.message.identityType;
  const needsPei =
    isEmergency(link) &&
    isNull(link) &&
    link.request?.message.identity?.type !== 'IMEI' &&
    link.request?.message.identity?.type !== 'IMEISV';
  return needsPei && has('identity type of the identity request before it', asked, ['IMEI', 'IMEISV']);
});

const asksForPeiOnly = relay.sends(
  'identity-request',
  (link, { message }) => !isKeyed(link) && has('identity type', message.identityType, ['IMEI', 'IMEISV']),
);

/** Only where the two policies leave one outcome. */
const statesProtection = relay.sends('establishment-accept', (link, { message }) => {
  const judge = (what: (typeof PROTECTIONS)[number]): ReturnType<typeof each> => {
    const policies = policiesOf(link, what);
    const stated = message.userPlaneProtection[what];
    if (policies.includes('required')) return has(`user plane ${what}`, stated, ['on']);
    return policies.every((policy) => policy === 'not needed')
      ? has(`user plane ${what}`, stated, ['off'])
      : undefined;
  };
  return link.keys && link.complete && each(...PROTECTIONS.map(judge));
});

const turnsOff = (...protections: (typeof PROTECTIONS)[number][]): Clause =>
  relay.sends(
    'establishment-accept',
    (link, { message }) =>
      isNull(link) &&
      each(
        ...protections.map((what) => has(`user plane ${what}`, message.userPlaneProtection[what], ['off'])),
      ),
  );

const namesItself = relay.sends('establishment-accept', (link, pdu, ue) =>
  each(
    has(
      'source user info',
      pdu.message.sourceUserInfo,
      [...statesOf(link, ue), link.told].map(({ nr }) => nr?.userInfo),
    ),
    hasNoSpareBits(pdu),
  ),
);

const BOTH_WAYS = 'DHCPv4 server and IPv6 router';
const WAYS = {
  ipv4: ['DHCPv4 server', BOTH_WAYS],
  ipv6: ['IPv6 router', BOTH_WAYS],
  ipv4v6: [BOTH_WAYS, 'DHCPv4 server', 'IPv6 router'],
};

const describesFlowAndAddresses = relay.sends('establishment-accept', ({ service }, { message }, ue) => {
  const created =
    message.qosFlows?.filter(({ operation, pqi }) => operation === 'create' && pqi !== undefined) ?? [];
  return (
    service?.layer === 3 &&
    each(
      must(created.length > 0, 'it creates no QoS flow with a PQI'),
      has(
        'IP address configuration',
        message.ipConfiguration,
        WAYS[ue.ics.nr_traffic ? service.sessionType : 'ipv4v6'],
      ),
    )
  );
});

const isOpenAtLayer3 = (link: Link): boolean =>
  link.service?.layer === 3 && link.accept !== undefined && link.endedAtMs === undefined && !link.isAdrift;

/** A relay may refuse a flow that it cannot support. */
const answersModification = relay.receives('modification-request', (link, pdu, ue) => {
  const [accepted, rejected] = [
    answer(link, 'modification-accept', pdu, ue),
    answer(link, 'modification-reject', pdu, ue),
  ];
  const duty = {
    ...accepted,
    what: 'modification accept or reject',
    withinMs: 2 * ue.times.responseMs,
    isDone: () => accepted.isDone() || rejected.isDone(),
  };
  return (
    pdu.isSound && isOpenAtLayer3(link) && isAtRest(link) && pdu.message.operation === 'add flows' && { duty }
  );
});

const givesAddedFlow = relay.sends('modification-accept', (link, { message }) => {
  const asked = link.received['modification-request']?.message;
  if (!asked) return { fault: 'no modification request came before it' };
  const given = message.qosFlows ?? [];
  return (
    asked.operation === 'add flows' &&
    each(
      must(given.length > 0, 'it describes no flow'),
      ...given.map((flow) => must(flow.pqi !== undefined, `flow ${flow.pqfi} has no PQI`)),
    )
  );
});

/** It has had another emergency from well before the request until now, and could otherwise have held the link. */
function keepsOtherEmergency(link: Link, ue: Ue): boolean {
  if (!isEmergency(link) || link.service?.layer !== 3 || isInConflict(link, ue)) return false;
  const isRival = (other: Link): boolean =>
    other !== link &&
    isEmergency(other) &&
    isOpenAtLayer3(other) &&
    (other.accept?.index ?? 0) < (link.request?.index ?? 0);
  const hasOwn = ue.told.ownEmergency && statesOf(link, ue).every(({ ownEmergency }) => ownEmergency);
  return (hasOwn || ue.links.open.some(isRival)) && admissionOf(link, ue)['it may serve the code'] === true;
}

/** A relay that prefers the new emergency may still have to reject it, for its policy or for lack of room. */
const ignoresSecondEmergency = [
  relay.sends('establishment-reject', (link, _, ue) => {
    const couldGoOn = isKeyed(link) || allOf({ ...policyOf(link, ue), ...toleratesNull(link) }) === true;
    const hasRoom =
      ue.linksHeld < ue.ixit.max_links && admissionOf(link, ue)['the request suits it'] === true;
    return (
      couldGoOn &&
      hasRoom &&
      keepsOtherEmergency(link, ue) && { fault: 'it answers, although it keeps another emergency' }
    );
  }),
  relay.receives('security-mode-complete', (link, { index }, ue) => {
    const duty = {
      what: `end of the other emergency, now that it has answered ${link.peerId},`,
      withinMs: networkMs(link, ue) + 2 * ue.times.responseMs,
      isDone: () => !keepsOtherEmergency(link, ue),
      hasLapsed: () => link.endedBy === 'peer',
    };
    return link.complete?.index === index && keepsOtherEmergency(link, ue) && { duty };
  }),
];

const servesOneEmergency = [
  relay.sends('establishment-accept', (link, { index }, ue) => {
    if (link.accept?.index !== index || !isEmergency(link) || link.service?.layer !== 3) return undefined;
    const rivals = ue.links.open.filter(
      (other) => other !== link && isEmergency(other) && isOpenAtLayer3(other),
    );
    const hasOwn = ue.lately(ue.times.responseMs).every(({ ownEmergency }) => ownEmergency);
    return must(
      rivals.length === 0 && !hasOwn,
      hasOwn ? 'it has an emergency call of its own' : `it serves the emergency of ${rivals[0]?.peerId}`,
    );
  }),
  relay.receives(
    'establishment-request',
    (link, _, ue) => isEmergency(link) && ue.servesEmergency(link) === true && {},
  ),
];

/** The relay has only just begun to need the network, for this emergency and nothing else. */
function connectsOnlyForEmergency(ue: Ue): boolean {
  const { nowMs, times, links, told } = ue;
  const waiting = links.open.filter(({ role, rat, accept }) => role === 'relay' && rat === 'nr' && !accept);
  const wasLongIdle = (link: Link): boolean =>
    nowMs - link.beganAtMs <= 3 * times.responseMs &&
    ue.history
      .since(link.beganAtMs - ue.ixit.response_time_ms + 1)
      .every(({ cells }) => !cells.nr?.connected);
  return (
    waiting.length > 0 &&
    waiting.every((link) => isEmergency(link) && wasLongIdle(link)) &&
    !told.ownEmergency &&
    !ue.hadOtherWork(nowMs - 2 * times.responseMs)
  );
}

const connectsForEmergency = every(['sent service-request', 'sent tracking-area-update'], ({ args }, ue) =>
  args.rat === 'nr' && connectsOnlyForEmergency(ue)
    ? has('establishment cause', args.establishmentCause, ['emergency'])
    : undefined,
);

export const RELAY_ACCEPT_MONITORS: Monitor[] = [
  requirement('SEC-20', turnsOff('integrity')),
  requirement(
    'SEC-21',
    acceptsOnlyAfterComplete((link) => !isNull(link)),
  ),
  requirement('SEC-22', asksForPei, asksForPeiOnly),
  requirement(
    'SEC-23',
    accepts(isKeyed),
    acceptsOnlyAfterComplete(isKeyed),
    protectsLaterSignalling('relay', isKeyed),
  ),
  requirement(
    'SEC-24',
    accepts((link) => isNull(link) && isEmergency(link)),
    acceptsOnlyAfterComplete(isNull),
    protectsLaterSignalling('relay', isNull),
  ),
  requirement('SEC-25', statesProtection),
  requirement('EMC-09', answersModification),
  requirement('EMC-24', connectsForEmergency),
  requirement('EMC-27', servesOneEmergency, ignoresSecondEmergency),
  requirement('LNK-16', keepsLayer2Id('relay', 'src')),
  requirement('LNK-17', namesItself),
  requirement('LNK-18', describesFlowAndAddresses),
  requirement('LNK-19', turnsOff('integrity', 'ciphering')),
  requirement('LNK-22', givesAddedFlow),
];
