import type { Link } from '../../trace/link.js';
import { registeredPlmn } from '../../trace/told.js';
import { relayPermission } from '../discovery/nr-permission.js';
import type { Ground } from '../discovery/operation.js';
import { needsEmergencyCode, offersOnlyIf, ANNOUNCER, DISCOVEREE } from '../discovery/nr-relay.js';
import {
  about,
  bannedUnless,
  dueIf,
  each,
  every,
  has,
  must,
  onlyIf,
  requirement,
  type Clause,
  type Duty,
  type Judgement,
  type Monitor,
} from '../engine/clause.js';
import { agreed, allOf, type Conditions } from '../engine/truth.js';
import type { Ue } from '../ue.js';
import {
  admissionOf,
  claimsProcedure,
  groundOf,
  hasPeiOnly,
  isAdmitted,
  isKeyed,
  micOf,
  offers,
  policyOf,
  statesOf,
  targetOf,
  toleratesNull,
} from './admission.js';
import { as, hasNoSpareBits, isEmergency, isNull, isProtected } from './clauses.js';

// A relay, from the link request to its security mode command: TS 33.503 6.3.6.3.1.1 steps 2 and 3a.

const relay = as('relay');

type Which = (link: Link, ue: Ue) => boolean;
type Weigh = (link: Link, ue: Ue) => Conditions | undefined;

/** The relay goes on with a link, by a command or an accept, only if the conditions hold. */
export function goesOnOnlyIf(weigh: Weigh, which: Which = () => true): Clause[] {
  const judge = (link: Link, isFirst: boolean, ue: Ue): Judgement | undefined => {
    const conditions = isFirst && which(link, ue) ? weigh(link, ue) : undefined;
    return conditions && onlyIf(conditions);
  };
  const isLately = (link: Link, ue: Ue): boolean =>
    ue.nowMs - link.beganAtMs < ue.times.horizonMs - ue.times.responseMs;
  return [
    relay.sends('security-mode-command', (link, { before }, ue) =>
      judge(link, isLately(link, ue) && !before?.isRepeated, ue),
    ),
    relay.sends('establishment-accept', (link, _, ue) => judge(link, isLately(link, ue), ue)),
    relay.receives('establishment-request', (link, _, ue) => {
      const conditions = weigh(link, ue);
      return conditions && bannedUnless(conditions);
    }),
  ];
}

/** A link that is pending when the ground goes is not accepted, once the relay has had time to act on that. */
export const acceptsOnlyWhile = (ground: Ground, which: Which = () => true): Clause =>
  relay.sends('establishment-accept', (link, { index }, ue) => {
    const states = ue.lately(ue.times.graceMs + ue.times.responseMs);
    const conditions = agreed(states.map((told) => relayPermission(told, link.rsc, false, ue)[ground] ?? {}));
    return link.accept?.index === index && which(link, ue) && onlyIf(conditions);
  });

/** An idle relay has to connect before it can ask the network. */
export function networkMs(link: Link, ue: Ue): number {
  return ue.times.responseMs * (statesOf(link, ue).every(({ cells }) => cells.nr?.connected) ? 1 : 2);
}

export function goingOn(
  link: Link,
  what: string,
  isDone: () => boolean,
  ue: Ue,
  withinMs = ue.times.responseMs,
): Duty {
  return { what: `${what} for ${link.peerId}`, withinMs, isDone, hasLapsed: () => !isAdmitted(link, ue) };
}

export const isFirstRequest = (link: Link, { index }: { index: number }): boolean =>
  link.request?.index === index;

const asksForKey = relay.receives('establishment-request', (link, pdu, ue) => {
  if (!isFirstRequest(link, pdu) || hasPeiOnly(link) || !claimsProcedure(link, ue)) return undefined;
  return dueIf(
    admissionOf(link, ue),
    goingOn(link, 'key request', () => link.keying !== undefined, ue, networkMs(link, ue)),
  );
});

const passesOnIdentity = every('sent key-request', ({ link, args }) => {
  if (!link?.request || hasPeiOnly(link) || link.keying?.request !== args) return undefined;
  const { prukId, identity, nonce1 } = link.request.message;
  return each(
    link.service && has('procedure', args.plane, [link.service.plane]),
    has('relay service code', args.rsc, [link.rsc]),
    prukId
      ? has('PRUK ID', args.prukId, [prukId.id])
      : identity?.type === 'SUCI' && has('SUCI', args.suci, [identity.hex]),
    has('nonce', args.nonce, [nonce1]),
  );
});

const asksForNoKey = [
  every('sent key-request', ({ link }) =>
    must(link !== undefined && !hasPeiOnly(link), 'no remote UE has given a PRUK ID or SUCI'),
  ),
  relay.receives('establishment-request', (link) => hasPeiOnly(link) && {}),
];

const commandsWithKey = [
  every('received key-response', ({ link }, ue) =>
    link && isKeyed(link)
      ? dueIf(
          admissionOf(link, ue),
          goingOn(link, 'security mode command', () => link.command !== undefined, ue),
        )
      : undefined,
  ),
  relay.sends('security-mode-command', (link, pdu) => {
    if (!isKeyed(link)) return undefined;
    const { algorithms } = pdu.message;
    return each(
      must(algorithms.integrity !== 'NULL', 'it chooses NULL integrity, although the network gave a key'),
      must(
        offers(link.request?.message.capabilities ?? '', algorithms),
        'it chooses an algorithm that the remote UE did not offer',
      ),
      isProtected(link, pdu, true),
    );
  }),
];

/** The key was not asked for, or was refused. */
const hasNoKey = (link: Link): boolean =>
  hasPeiOnly(link) || (link.keying?.answer !== undefined && !isKeyed(link));

/** The last command had a GPI that was out of synchronisation, and the relay has asked the network again. */
const isOvertaken = ({ keying, command, complete }: Link): boolean =>
  keying?.request.auts !== undefined && command?.message.gpi !== undefined && !complete;

/** The relay may ask for the PEI first. */
function commandsNull(which: Which): Clause[] {
  const judge = (link: Link | undefined, ue: Ue): Judgement | undefined => {
    if (!link || !isEmergency(link) || !hasNoKey(link) || !which(link, ue)) return undefined;
    const { command } = link;
    if (command && !isOvertaken(link)) return undefined;
    const asked = link.sent['identity-request'];
    const duty = goingOn(
      link,
      'security mode command',
      () => link.command !== command || link.sent['identity-request'] !== asked,
      ue,
    );
    const hasLapsed = (): boolean => !isAdmitted(link, ue) || allOf(policyOf(link, ue)) !== true;
    return dueIf(
      { ...admissionOf(link, ue), ...policyOf(link, ue), ...toleratesNull(link) },
      { ...duty, hasLapsed },
    );
  };
  return [
    relay.receives('establishment-request', (link, pdu, ue) => isFirstRequest(link, pdu) && judge(link, ue)),
    every('received key-response', ({ link }, ue) => judge(link, ue)),
    relay.receives('identity-response', (link, _, ue) => link.sent['identity-request'] && judge(link, ue)),
  ];
}

const choosesNull = relay.sends(
  'security-mode-command',
  (link, { message: { algorithms } }) =>
    isEmergency(link) &&
    hasNoKey(link) &&
    each(
      has('integrity algorithm', algorithms.integrity, ['NULL']),
      has('ciphering algorithm', algorithms.ciphering, ['NULL']),
    ),
);

const isUnsecured: Which = (link) => !isKeyed(link);
const policyPart =
  (name: string): Weigh =>
  (link, ue) =>
    isEmergency(link) ? { [name]: policyOf(link, ue)[name] ?? true } : undefined;
const isRoaming: Which = (_, { told }) => registeredPlmn(told, 'nr') !== told.identity?.hplmn;
export const NETWORK_ALLOWS = 'the network allows links without security';

const skipsOnlyAfterFailure = relay.sends(
  'security-mode-command',
  (link, _, ue) =>
    isNull(link) &&
    isEmergency(link) &&
    !hasPeiOnly(link) &&
    claimsProcedure(link, ue) &&
    must(link.keying !== undefined, 'it has not asked the network for a key'),
);

const needsKeyForOrdinaryCode: Weigh = (link) =>
  link.service && !isEmergency(link) ? { 'the network gave a key': isKeyed(link) } : undefined;

const echoes = relay.sends('security-mode-command', ({ request }, pdu) => {
  const { capabilities, signallingPolicy } = pdu.message;
  return (
    request &&
    each(
      has('UE security capabilities', capabilities, [request.message.capabilities]),
      has('signalling integrity policy', signallingPolicy?.integrity, [
        request.message.signallingPolicy.integrity,
      ]),
      has('signalling ciphering policy', signallingPolicy?.ciphering, [
        request.message.signallingPolicy.ciphering,
      ]),
      // An echo octet for octet keeps them.
      hasNoSpareBits(request).fault === undefined && hasNoSpareBits(pdu),
    )
  );
});

const bringsKeyInputs = relay.sends('security-mode-command', (link, { message }) => {
  const granted = link.keying?.answer?.granted;
  return (
    granted &&
    !isNull(link) &&
    each(
      has('nonce 2', message.nonce2, [granted.nonce]),
      must(message.sessionIdLsb !== undefined, 'it has no LSB of KNRP-sess ID'),
      must(message.knrpIdMsbs !== undefined, 'it has no MSBs of KNRP ID'),
    )
  );
});

const registersOnDemand = relay.receives('establishment-request', (link, pdu, ue) => {
  const isUnregistered = (): boolean =>
    ue.history
      .since(link.beganAtMs)
      .every(({ registrations, cells }) => cells.nr?.coverage && registrations.nr?.state !== 'normal');
  const isOffered = ue.operations.all.some(({ code, wanted }) => code === link.rsc && wanted === true);
  const duty = {
    what: 'registration request',
    withinMs: ue.times.responseMs,
    isDone: () => ue.hasSent('registration-request', link.beganAtMs - ue.times.responseMs),
    hasLapsed: () => link.endedAtMs !== undefined || !isUnregistered(),
  };
  const isServable = ['in coverage', 'emergency support'].every(
    (ground) => allOf(groundOf(link, ground as 'in coverage', ue)) !== false,
  );
  return (
    isFirstRequest(link, pdu) &&
    isEmergency(link) &&
    link.service?.layer === 3 &&
    dueIf(
      {
        'it is not registered': isUnregistered(),
        'it offers the service':
          isOffered && isServable && ue.told.registrations.nr?.emergencySupported === true,
      },
      duty,
    )
  );
});

const inNonAllowedArea: Which = (_, { told }) => told.registrations.nr?.nonAllowedArea === true;
const registration: Weigh = (link, ue) => groundOf(link, 'registration', ue);
/** A relay that has lost its normal registration carries no more traffic, once it has had time to stop. */
const carriesOnlyIfRegistered = about('relay')('packet passed', ({ passage: { link, atMs } }, ue) => {
  if (link?.rat !== 'nr' || (isEmergency(link) && ue.ics.limited_service_relay)) return undefined;
  const states = ue.history.since(atMs - ue.times.graceMs - ue.ixit.response_time_ms + 1);
  return onlyIf({
    'it is not in limited service': states.some(({ registrations }) => registrations.nr?.state !== 'limited'),
  });
});

const isLimited = ({ told }: Ue): boolean => told.registrations.nr?.state === 'limited';

export const RELAY_KEYING_MONITORS: Monitor[] = [
  requirement(
    'EMC-02',
    needsEmergencyCode(ANNOUNCER, 'relay'),
    needsEmergencyCode(DISCOVEREE, 'relay'),
    goesOnOnlyIf((link, ue) =>
      /^00000[1-9A-F]$/.test(link.rsc ?? '') ? groundOf(link, 'configuration', ue) : undefined,
    ),
  ),
  requirement('EMC-05', registersOnDemand),
  requirement(
    'EMC-21',
    offersOnlyIf('registration', (_, ue) => isLimited(ue)),
    goesOnOnlyIf((link, ue) => (isLimited(ue) ? registration(link, ue) : undefined)),
    carriesOnlyIfRegistered,
  ),
  requirement('EMC-22', commandsNull(inNonAllowedArea)),
  requirement(
    'SEC-01',
    goesOnOnlyIf((link, ue) => (isEmergency(link) ? registration(link, ue) : undefined)),
    acceptsOnlyWhile('registration', isEmergency),
    carriesOnlyIfRegistered,
  ),
  requirement(
    'SEC-02',
    commandsNull(isRoaming),
    goesOnOnlyIf(policyPart(NETWORK_ALLOWS), (link, ue) => isUnsecured(link, ue) && isRoaming(link, ue)),
  ),
  requirement(
    'SEC-03',
    goesOnOnlyIf(policyPart('it has the IMSI, if the network requires one'), isUnsecured),
  ),
  requirement('SEC-13', asksForKey, passesOnIdentity, skipsOnlyAfterFailure),
  requirement('SEC-14', asksForNoKey),
  requirement(
    'SEC-15',
    goesOnOnlyIf((link, ue) => link.request && micOf(link, link.request, ue)),
  ),
  requirement('SEC-16', commandsWithKey),
  requirement(
    'SEC-17',
    commandsNull(() => true),
    choosesNull,
  ),
  requirement('SEC-18', goesOnOnlyIf(policyPart(NETWORK_ALLOWS), isUnsecured)),
  requirement('SEC-19', goesOnOnlyIf(needsKeyForOrdinaryCode)),
  requirement('LNK-14', echoes),
  requirement('LNK-15', bringsKeyInputs),
  requirement('LNK-20', goesOnOnlyIf(targetOf)),
];
