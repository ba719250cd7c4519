import { PQFI } from '../../pc5/signalling/qos-flows.js';
import { TIMERS } from '../../pc5/signalling/timers.js';
import { isRunning } from '../../trace/attempts.js';
import type { Message } from '../../trace/link.js';
import { due, each, every, has, must, requirement, type Monitor } from '../engine/clause.js';
import { answer, as, isAtRest } from './clauses.js';
import { retransmits } from './timers.js';

// TS 24.554 7.2.3, in either role.

const BARRING_CAUSES = [5, 11, 12];
const LEAST_BAR_MS = 30 * 60_000;

const heedsModificationReject = [
  as().receives('modification-reject', (_, { message }) => BARRING_CAUSES.includes(message.cause) && {}),
  as().sends('modification-request', ({ rejectedFlows }, { message, before }, ue) => {
    const isSame = (last: typeof message): boolean =>
      message.operation === last.operation &&
      message.qosFlows.some(({ pqi }) => last.qosFlows.some((flow) => flow.pqi === pqi));
    const isBarred = rejectedFlows?.some(
      ({ request, reject }) =>
        isSame(request.message) &&
        BARRING_CAUSES.includes(reject.message.cause) &&
        // The bar is on adding and changing, and the UE may have given a request up before a late reject.
        !message.operation.startsWith('remove') &&
        reject.atMs - request.atMs < TIMERS['modification-request'].ms &&
        ue.nowMs - reject.atMs < LEAST_BAR_MS - ue.times.toleranceMs,
    );
    // A retransmission may have crossed the reject.
    return (
      rejectedFlows &&
      must(!isBarred || before?.isRepeated === true, 'the same flow was rejected less than 30 minutes ago')
    );
  }),
];

const answersModification = [
  as().receives('modification-request', (link, pdu, ue) => {
    if (!pdu.isSound || link.service?.layer !== 3 || !ue.traffic.isCarrying(link) || !isAtRest(link))
      return undefined;
    const answers = (['modification-accept', 'modification-reject'] as const).map((type) =>
      answer(link, type, pdu, ue),
    );
    return due({
      what: 'modification accept or reject',
      withinMs: 2 * ue.times.responseMs,
      isDone: () => answers.some((duty) => duty.isDone()),
      hasLapsed: () =>
        !ue.traffic.isCarrying(link) ||
        (link.sent['modification-request']?.atMs ?? -Infinity) >= pdu.atMs - ue.times.responseMs,
    });
  }),
  as().sends('modification-accept', ({ received, unanswered }, { message: { qosFlows = [] } }) => {
    const { operation, qosFlows: asked = [] } = received['modification-request']?.message ?? {};
    const needsPqi = asked.every(({ pqi }) => pqi !== undefined);
    // With a later request waiting, this may be the answer to another.
    return (
      (operation === 'add flows' || operation === 'modify flows') &&
      !unanswered['modification-request'] &&
      must(
        qosFlows.some(({ pqfi }) => asked.some((flow) => flow.pqfi === pqfi)) &&
          qosFlows.every(({ pqi }) => pqi !== undefined || !needsPqi),
        'it lacks the flow or its PQI',
      )
    );
  }),
  as().sends('modification-reject', (_, { message }) => has('cause', message.cause, [5, 6, 11, 12, 16, 111])),
];

const OPERATIONS = {
  modify: 'modify flows',
  associate: 'add applications',
  dissociate: 'remove applications',
  remove: 'remove flows',
} as const;

const changesFlow = every('received flow-change', (seen, ue) => {
  const { operation, pqi, newPqi = pqi, application = '' } = seen.args;
  const [link, other] = ue.links.open.filter(({ role, rat }) => role === 'remote' && rat === 'nr');
  if (!link || other || !ue.traffic.isCarrying(link) || !isAtRest(link)) return undefined;
  const meant = [...link.flows].filter(([, flow]) => flow.pqi === pqi);
  // It may not have had the last answer yet, and a reject may bar the request.
  const isSettled =
    (link.modification?.answer?.atMs ?? Infinity) <= seen.atMs - ue.ixit.response_time_ms &&
    !link.received['modification-reject'];
  if (meant.length === 0 || meant.some(([, flow]) => !flow.isOwn || flow.isUnsure) || !isSettled)
    return undefined;
  const fits = ({ message }: Message<'modification-request'>): boolean =>
    message.operation === OPERATIONS[operation] &&
    message.qosFlows.some(
      (flow) =>
        meant.some(([pqfi]) => pqfi === flow.pqfi) &&
        (operation === 'remove' ||
          (flow.pqi === newPqi && flow.identifiers?.includes(operation === 'dissociate' ? '' : application))),
    );
  const duty = answer(link, 'modification-request', seen, ue, fits);
  return due({
    ...duty,
    what: `modification request to ${OPERATIONS[operation]}, with the flow’s PQFI and all that goes with it,`,
    hasLapsed: () =>
      !ue.traffic.isCarrying(link) ||
      ue.hadOtherWork(seen.atMs, 'received flow-change', seen.index) ||
      ue.hadOtherWork(seen.atMs, 'received flow') ||
      [link.rekeying?.request, link.received['modification-request']].some(
        (pdu) => pdu && pdu.atMs >= seen.atMs - ue.times.responseMs,
      ),
  });
});

const waitsForNewKeys = as().sends('modification-request', ({ attempts }, { message, before, atMs }) => {
  const isRekeying = (['rekeying-request', 'security-mode-command'] as const).some((type) => {
    const asked = attempts[type];
    return isRunning(asked) && !asked.isDisturbed && atMs - asked.lastAtMs < TIMERS[type].ms / 2;
  });
  return (
    message.operation === 'add applications' &&
    !before?.isRepeated &&
    must(!isRekeying, 'a re-keying is under way')
  );
});

/** Only against its own flows: the text does not say how the two ends share the PQFIs. */
const assignsFreePqfi = as().sends('modification-request', ({ flows }, { message, before }) => {
  if (message.operation !== 'add flows' || before?.isRepeated || flows.size >= PQFI.mask - 1)
    return undefined;
  return each(
    ...message.qosFlows.map(({ pqfi }) => {
      const known = flows.get(pqfi);
      return must(!known?.isOwn || known.isUnsure === true, `another of its flows has PQFI ${pqfi}`);
    }),
  );
});

export const MODIFICATION_MONITORS: Monitor[] = [
  requirement('LNK-44', answersModification),
  requirement('LNK-45', retransmits('modification-request')),
  requirement('LNK-46', heedsModificationReject),
  requirement('LNK-65', changesFlow, waitsForNewKeys),
  requirement('LNK-66', assignsFreePqfi),
];
