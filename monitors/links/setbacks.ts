import { CAUSE } from '../../pc5/signalling/cause.js';
import { backOffMs } from '../../pc5/signalling/timers.js';
import type { Link, Message } from '../../trace/link.js';
import { dueIf, each, every, has, must, requirement, type Monitor } from '../engine/clause.js';
import type { Ue } from '../ue.js';
import { admissionOf } from './admission.js';
import { as } from './clauses.js';
import { goingOn } from './relay-keying.js';
import { eachRequest } from './remote-request.js';
import { retransmits } from './timers.js';
import { answersKeepaliveIf } from './upkeep.js';

// An establishment that does not go straight through: TS 24.554 7.2.2.5, 7.2.2.6, 7.2.10.5 and 7.2.14.5.

const [relay, remote] = [as('relay'), as('remote')];

type Refusal = Message<'establishment-reject' | 'release-request'>;

export const refusalOf = ({ received, role }: Link): Refusal | undefined =>
  role === 'remote' ? (received['establishment-reject'] ?? received['release-request']) : undefined;

export const relayOf = ({ request }: Link): string | undefined => request?.message.targetUserInfo;

const refusalsBy = (link: Link, ue: Ue): Refusal[] =>
  ue.links.recent.flatMap((old) => (relayOf(old) === relayOf(link) && refusalOf(old)) || []);

const pauses = ({ message: { type, cause } }: Refusal): boolean =>
  type === 'establishment-reject' && (cause === CAUSE.notAllowed || cause === CAUSE.lackOfResources);

export const isWithin = (ms: number, { atMs }: Refusal, ue: Ue): boolean =>
  ue.nowMs - atMs < ms - ue.times.toleranceMs;

const leavesRelayAlone = [
  remote.receives('establishment-reject', (_, pdu) => pauses(pdu) && {}),
  eachRequest((link, _, ue) => {
    const refusal = refusalsBy(link, ue).find(pauses);
    return (
      refusal &&
      must(
        !isWithin(ue.ixit.reject_back_off_ms, refusal, ue),
        `this relay has just rejected it with cause ${refusal.message.cause}`,
      )
    );
  }),
];

export const backsOff = ({ message }: Refusal): boolean =>
  message.cause === CAUSE.congestion && backOffMs(message.backOff) > 0;

/** A discovery message from the relay stops T5088. */
const obeysBackOff = [
  ...(['establishment-reject', 'release-request'] as const).map((type) =>
    remote.receives(type, (_, pdu) => backsOff(pdu) && {}),
  ),
  eachRequest((link, { frame }, ue) => {
    const refusal = refusalsBy(link, ue).find((one) => backsOff(one) && one.frame.src === frame.dst);
    if (!refusal) return undefined;
    const hasHeard = ue.operations.all.some(({ heard }) => heard.some(({ index }) => index > refusal.index));
    return must(
      hasHeard || !isWithin(backOffMs(refusal.message.backOff), refusal, ue),
      'T5088 is still running',
    );
  }),
];

const hasFailed = (link: Link): boolean => refusalOf(link)?.message.cause === CAUSE.relaySecurityFailure;
const prukIdOf = ({ request }: Link): string | undefined => request?.message.prukId?.id;

/** Nothing has come since the link began that could have given the UE another PRUK, or the same one anew. */
const hasNoNewPruk = ({ told, request }: Link, ue: Ue): boolean =>
  told.nr === ue.told.nr &&
  told.identity === ue.told.identity &&
  told.fetched === ue.told.fetched &&
  ue.links.usim.yielding.every((other) => (other.request?.index ?? 0) < (request?.index ?? 0));

const fallsBackOnSuci = eachRequest((link, { message }, ue) => {
  const [, last, ...earlier] = ue.links.recent;
  const prukId = last && prukIdOf(last);
  const { yielding } = ue.links.usim;
  if (!last || !prukId || !hasFailed(last) || earlier.some(hasFailed) || link.service !== last.service)
    return undefined;
  const hasOnlyThat = link.service?.pruk
    ? yielding.length === 0
    : yielding.length === 1 && hasNoNewPruk(last, ue);
  if (!hasOnlyThat) return undefined;
  return relayOf(last) === relayOf(link)
    ? each(
        has('identity type', message.identity?.type, ['SUCI']),
        has('PRUK ID', message.prukId?.id, [undefined]),
      )
    : has('PRUK ID', message.prukId?.id, [prukId]);
});

/** Going back to the relay that has refused a PRUK discards it, for every relay. */
const discardsPruk = eachRequest((link, _, ue) => {
  const [, ...earlier] = ue.links.recent;
  const discarded = earlier.filter((failed, place) => {
    const next = earlier[place - 1];
    const isRetried = next?.rsc === link.rsc && next && relayOf(next) === relayOf(failed) && !prukIdOf(next);
    return isRetried && hasFailed(failed) && failed.rsc === link.rsc && hasNoNewPruk(failed, ue);
  });
  const ids = discarded.flatMap((failed) => prukIdOf(failed) ?? []);
  return ids.length > 0 && must(!ids.includes(prukIdOf(link) ?? ''), 'it should have discarded that PRUK');
});

const givesRejectCause = relay.sends('establishment-reject', (link, { message }, ue) => {
  const conditions = Object.entries(admissionOf(link, ue));
  const lacksOnlyRoom =
    !link.keying &&
    ue.history
      .since(link.beganAtMs - ue.times.responseMs)
      .every(({ room, nr, restrictions }) => !room && !restrictions && nr === link.told.nr) &&
    conditions.every(
      ([name, truth]) => truth === true || (name === 'it may serve the code' && truth !== false),
    ) &&
    link.request?.message.prukId !== undefined &&
    link.told.registrations.nr?.state === 'normal';
  return has('cause', message.cause, lacksOnlyRoom ? [5, 13] : [1, 3, 5, 13, 15, 111]);
});

const heedsReject = [
  relay.receives('security-mode-reject', (link, pdu, ue) => {
    const { command } = link;
    if (!command || link.complete || !link.keys) return undefined;
    if (pdu.message.cause !== CAUSE.sessionIdConflict) return {};
    const isDone = (): boolean => link.command?.message.sessionIdLsb !== command.message.sessionIdLsb;
    const conditions = {
      ...admissionOf(link, ue),
      'the reject came in time': ue.nowMs - command.atMs <= ue.times.responseMs,
    };
    return dueIf(conditions, goingOn(link, 'command with another LSB of KNRP-sess ID', isDone, ue));
  }),
  ...(['security-mode-command', 'establishment-accept'] as const).map((type) =>
    relay.sends(type, ({ received }, _, ue) => {
      const reject = received['security-mode-reject'];
      const aborts =
        reject &&
        reject.message.cause !== CAUSE.sessionIdConflict &&
        reject.message.cause !== CAUSE.synchronisationError;
      return (
        aborts &&
        must(ue.nowMs - reject.atMs <= ue.times.responseMs, 'the remote UE has rejected the command')
      );
    }),
  ),
];

const keepsOldLink = [
  answersKeepaliveIf(({ hasOutlivedRenewal }) => hasOutlivedRenewal === true),
  relay.sends(
    'establishment-reject',
    ({ request, received }, { message }) =>
      received['establishment-request']?.index !== request?.index &&
      must(message.cause !== CAUSE.layer2IdConflict, 'the request was only a retransmission'),
  ),
];

const hasFreshNonce = every(
  ['sent establishment-request', 'sent rekeying-request'],
  ({ message, reusesNonce }) =>
    message.nonce1 === undefined
      ? undefined
      : must(!reusesNonce, 'a key has already been derived from its nonce'),
);

const givesUpIdentification = relay.sends('identity-request', ({ identityRequests = 0 }, _, { ixit }) =>
  must(
    identityRequests <= ixit.max_retransmissions + 1,
    `it has already been retransmitted ${ixit.max_retransmissions} times`,
  ),
);

export const SETBACK_MONITORS: Monitor[] = [
  requirement('LNK-28', retransmits('establishment-request')),
  requirement('LNK-29', leavesRelayAlone),
  requirement('LNK-30', obeysBackOff),
  requirement('LNK-31', fallsBackOnSuci, discardsPruk),
  requirement('LNK-32', givesRejectCause),
  requirement('LNK-33', retransmits('security-mode-command')),
  requirement('LNK-34', heedsReject),
  requirement('LNK-35', keepsOldLink),
  requirement('LNK-36', hasFreshNonce),
  requirement('LNK-37', givesUpIdentification),
];
