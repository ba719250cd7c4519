import { LCID } from '../../pc5/pdcp.js';
import type { Link, Message } from '../../trace/link.js';
import {
  bannedUnless,
  due,
  dueIf,
  each,
  every,
  has,
  must,
  onlyIf,
  requirement,
  type Clause,
  type Monitor,
} from '../engine/clause.js';
import { any, EITHER, type Conditions } from '../engine/truth.js';
import type { Ue } from '../ue.js';
import { claimsProcedure, offers, toleratesNull } from './admission.js';
import {
  answer,
  as,
  hasNoSpareBits,
  isAtRest,
  isEmergency,
  isNull,
  keepsLayer2Id,
  protectsLaterSignalling,
  SENT,
} from './clauses.js';
import { isOwnPei } from './remote-request.js';

// A remote UE, from the security mode command on: TS 24.554 7.2.10.3, TS 33.503 6.3.6.3.1.1 steps 3a to 4b.

const remote = as('remote');

type Command = Message<'security-mode-command'>;
type Which = (link: Link, command: Command) => boolean;

function echoOf({ request }: Link, { message }: Command): Conditions {
  const sent = request?.message;
  const isSamePolicy = JSON.stringify(message.signallingPolicy) === JSON.stringify(sent?.signallingPolicy);
  return {
    'it echoes the capabilities': message.capabilities === sent?.capabilities,
    'it echoes the signalling policy': message.signallingPolicy ? isSamePolicy : EITHER,
  };
}

/** The UE is waiting for a command, with the configuration that it began the link under. */
function isWaiting(link: Link, command: Command, ue: Ue): boolean {
  const isFirst =
    !link.complete &&
    link.endedAtMs === undefined &&
    link.received['security-mode-command']?.index === command.index;
  return (
    isFirst &&
    ue.nowMs - link.beganAtMs <= ue.times.responseMs &&
    ue.told.nr === link.told.nr &&
    ue.told.identity === link.told.identity
  );
}

export function completes(which: Which): Clause {
  return remote.receives('security-mode-command', (link, command, ue) => {
    if (!which(link, command) || !command.isSound) return undefined;
    const { algorithms } = command.message;
    const fitsPolicy = algorithms.ciphering !== 'NULL' || link.service?.signalling.ciphering !== 'required';
    const duty = answer(link, 'security-mode-complete', command, ue);
    const conditions = {
      'it is waiting for a command': any(isWaiting(link, command, ue), EITHER),
      'it has offered the algorithms': offers(link.request?.message.capabilities ?? '', algorithms),
      ...echoOf(link, command),
      ...(isNull(link)
        ? toleratesNull(link)
        : {
            'it has the procedure and the policy for them': any(
              claimsProcedure(link, ue) && fitsPolicy,
              EITHER,
            ),
          }),
    };
    const hasLapsed = (): boolean =>
      link.isInDoubt === true ||
      link.endedBy === 'peer' ||
      link.endedBy === 'upper layer' ||
      ue.told.nr !== link.told.nr;
    return dueIf(conditions, {
      ...duty,
      hasLapsed,
      ...(!isNull(link) && { assumesDirection: true as const }),
    });
  });
}

/** The UE completes a command only if it meets the conditions. */
function completesOnlyIf(weigh: (link: Link, command: Command) => Conditions): Clause[] {
  return [
    remote.sends('security-mode-complete', (link) => link.command && onlyIf(weigh(link, link.command))),
    remote.receives(
      'security-mode-command',
      (link, command) => !link.complete && bannedUnless(weigh(link, command)),
    ),
  ];
}

const isBothNull: Which = (_, { message: { algorithms } }) =>
  algorithms.integrity === 'NULL' && algorithms.ciphering === 'NULL';

/** A complete under the wrong algorithm may decipher to a message of any type, or of none. */
const garblesNoComplete = every([...SENT, 'sent other', 'sent unreadable'], (seen) => {
  const pdu = 'lcid' in seen ? seen : seen.pdu;
  const link = pdu?.link;
  if (pdu?.lcid !== LCID.securityMode || link?.role !== 'remote' || link.complete || link.isInDoubt)
    return undefined;
  const isReject = seen.kind === 'sent security-mode-reject' && !pdu.ciphered;
  return link.keys && link.command?.isSound && !isReject
    ? has('MAC-I check', pdu.macI, ['valid'])
    : undefined;
});

const takesOnlyProtectedAccept = every('sent data', ({ link }) =>
  link?.role === 'remote' && link.rat === 'nr' && !link.isInDoubt
    ? must(link.accept !== undefined, 'no link accept with the due protection has come')
    : undefined,
);

const statesUserPlanePolicy = remote.sends('security-mode-complete', (link, pdu, ue) => {
  const { userPlanePolicy, knrpIdLsbs } = pdu.message;
  const { service } = link;
  if (isNull(link))
    return (
      ue.has('nullLinkNeedsNoCiphering') &&
      has('user plane ciphering policy', userPlanePolicy.ciphering, ['not needed'])
    );
  const policies = [
    service,
    ...ue.lately().flatMap(({ nr }) => nr?.remoteServices.filter(({ rsc }) => rsc === link.rsc) ?? []),
  ].map((one) => one?.userPlane);
  return each(
    has(
      'user plane integrity policy',
      userPlanePolicy.integrity,
      policies.map((policy) => policy?.integrity),
    ),
    has(
      'user plane ciphering policy',
      userPlanePolicy.ciphering,
      policies.map((policy) => policy?.ciphering),
    ),
    service?.plane === 'user' && must(knrpIdLsbs !== undefined, 'it has no LSBs of KNRP ID'),
    hasNoSpareBits(pdu),
  );
});

function causesAgainst(link: Link, command: Command): number[] | undefined {
  const echo = echoOf(link, command);
  const causes = [
    ...(isNull(link) && link.request?.message.signallingPolicy.integrity === 'required' ? [10] : []),
    ...(echo['it echoes the capabilities'] ? [] : [8]),
    ...(echo['it echoes the signalling policy'] === false ? [7, 10, 111] : []),
  ];
  return causes.length > 0 && command.isSound ? causes : undefined;
}

const rejectsWithCause = remote.receives('security-mode-command', (link, command, ue) => {
  const causes = causesAgainst(link, command);
  if (!causes || !isWaiting(link, command, ue) || !claimsProcedure(link, ue)) return undefined;
  return due({
    what: `security mode reject with cause ${causes.join(' or ')}`,
    withinMs: ue.times.responseMs,
    isDone: () => causes.includes(link.sent['security-mode-reject']?.message.cause ?? 0),
    hasLapsed: () => link.endedBy === 'peer' || link.endedBy === 'upper layer' || link.isInDoubt === true,
    ...(!isNull(link) && { assumesDirection: true }),
  });
});

const answersIdentityRequest = remote.receives(
  'identity-request',
  (link, pdu, ue) =>
    pdu.isSound &&
    pdu.message.identityType !== 'SUCI' &&
    isEmergency(link) &&
    isNull(link) &&
    link.complete &&
    link.endedAtMs === undefined &&
    due(answer(link, 'identity-response', pdu, ue)),
);

const latestOpenLink = (ue: Ue): Link | undefined => {
  const [link, ...others] = ue.links.open.filter(({ role, rat }) => role === 'remote' && rat === 'nr');
  return others.length === 0 &&
    link?.service?.layer === 3 &&
    link.accept &&
    link.accept.atMs <= ue.nowMs - ue.ixit.response_time_ms
    ? link
    : undefined;
};

/** A request for a flow gives a modification request, once the last has been answered. */
const asksForFlow = (which: (link: Link) => boolean): Clause =>
  every('received flow', (seen, ue) => {
    const link = latestOpenLink(ue);
    const { pqi } = seen.args;
    if (
      !link ||
      !which(link) ||
      !isAtRest(link) ||
      ue.hadOtherWork(ue.nowMs - 2 * ue.times.responseMs, 'received flow', seen.index) ||
      ue.hasSent(`flow ${link.request?.index} ${pqi}`, 0)
    )
      return undefined;
    const duty = answer(link, 'modification-request', seen, ue);
    return due({
      ...duty,
      what: `modification request that adds a flow with PQI ${pqi}`,
      isDone: () => ue.hasSent(`flow ${link.request?.index} ${pqi}`, seen.atMs),
      hasLapsed: () =>
        duty.hasLapsed?.() === true ||
        (link.rekeying?.request.atMs ?? -Infinity) >= seen.atMs - ue.times.responseMs,
    });
  });

export const REMOTE_COMMAND_MONITORS: Monitor[] = [
  requirement(
    'SEC-31',
    completes((link, command) => isEmergency(link) && isBothNull(link, command)),
  ),
  requirement(
    'SEC-32',
    completesOnlyIf((link) => ({
      'it has real integrity, or the link is for an emergency': !isNull(link) || isEmergency(link),
    })),
  ),
  requirement(
    'SEC-34',
    completes((link) => !isNull(link)),
    garblesNoComplete,
    protectsLaterSignalling('remote', (link) => !isNull(link) && link.command?.isSound === true),
  ),
  requirement(
    'SEC-35',
    completes((link, { message }) => !isNull(link) && message.algorithms.ciphering === 'NULL'),
    protectsLaterSignalling(
      'remote',
      (link) => !isNull(link) && link.command?.message.algorithms.ciphering === 'NULL',
    ),
  ),
  requirement(
    'SEC-36',
    completesOnlyIf((_, { isSound }) => ({ 'the command has a valid MAC-I, if it needs one': isSound })),
    remote.sends('security-mode-complete', ({ command }) =>
      must(command !== undefined, 'no security mode command came before it'),
    ),
    takesOnlyProtectedAccept,
  ),
  requirement(
    'SEC-37',
    remote.sends(
      'security-mode-complete',
      (link, { message }) =>
        isNull(link) && has('user plane integrity policy', message.userPlanePolicy.integrity, ['not needed']),
    ),
    protectsLaterSignalling(
      'remote',
      (link) => isNull(link) && link.command?.message.algorithms.ciphering === 'NULL',
    ),
  ),
  requirement(
    'SEC-38',
    answersIdentityRequest,
    remote.sends(
      'identity-response',
      ({ received }, { message }, ue) =>
        received['identity-request']?.message.identityType !== 'SUCI' &&
        each(
          must(received['identity-request'] !== undefined, 'no identity request came before it'),
          isOwnPei(message.identity, ue),
        ),
    ),
  ),
  requirement('EMC-19', asksForFlow(isEmergency)),
  requirement(
    'LNK-06',
    keepsLayer2Id('remote', 'dst'),
    completes(
      (link, { frame }) => frame.src !== link.request?.frame.dst && (!isNull(link) || isEmergency(link)),
    ),
  ),
  requirement('LNK-07', keepsLayer2Id('remote', 'src')),
  requirement(
    'LNK-08',
    remote.sends(
      'security-mode-complete',
      ({ service }, { message }) =>
        service?.layer === 3 &&
        has('IP address configuration', message.ipConfiguration, [
          'DHCPv4 server and IPv6 router',
          'DHCPv4 server',
          'IPv6 router',
        ]),
    ),
  ),
  requirement('LNK-09', statesUserPlanePolicy),
  requirement(
    'LNK-10',
    completesOnlyIf((link, command) => (isNull(link) ? {} : echoOf(link, command))),
  ),
  requirement('LNK-11', rejectsWithCause),
  requirement(
    'LNK-12',
    remote.sends('identity-response', ({ received }, { message }, ue) => {
      const asked = received['identity-request'];
      // An earlier request may still be waiting for its answer.
      return (
        asked &&
        !ue.hadOtherWork(ue.nowMs - ue.times.responseMs, 'received identity-request', asked.index) &&
        has('identity type', message.identity.type, [asked.message.identityType])
      );
    }),
  ),
  requirement(
    'LNK-13',
    asksForFlow(() => true),
  ),
];
