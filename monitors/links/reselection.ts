import { CAUSE } from '../../pc5/signalling/cause.js';
import { backOffMs, TIMERS } from '../../pc5/signalling/timers.js';
import { isRunning } from '../../trace/attempts.js';
import type { Link } from '../../trace/link.js';
import type { HeardMessage } from '../discovery/operation.js';
import { codesOf } from '../discovery/requests.js';
import { due, every, must, requirement, type Monitor } from '../engine/clause.js';
import type { Ue } from '../ue.js';
import { discoveriesOf, eachRequest } from './remote-request.js';
import { backsOff, isWithin, refusalOf, relayOf } from './setbacks.js';

// A remote UE that has lost its relay selects one anew: TS 24.554 8.2.3.2.

type Offer = Pick<HeardMessage, 'message' | 'index'>;

/** When the timer ran out, after a retransmission that was not answered. */
function silenceOf({ attempts }: Link, ue: Ue): number | undefined {
  const unanswered = [attempts['keepalive-request'], attempts['establishment-request']].find(
    (attempt) => isRunning(attempt) && attempt.count > 1 && !attempt.isDisturbed,
  );
  const atMs = unanswered && unanswered.lastAtMs + TIMERS[unanswered.first.message.type].ms;
  return atMs !== undefined && ue.nowMs > atMs + ue.times.toleranceMs ? atMs : undefined;
}

function isExcluded(link: Link): boolean {
  const { type, cause } = refusalOf(link)?.message ?? {};
  const hasRefusedSuci =
    type === 'establishment-reject' && cause === CAUSE.relaySecurityFailure && !link.request?.message.prukId;
  return cause === CAUSE.notAllowed || cause === CAUSE.congestion || hasRefusedSuci;
}

/** When something happened to this link that starts a reselection. */
function lossOf(link: Link, ue: Ue): number | undefined {
  const refusal = refusalOf(link);
  const isGone =
    refusal?.message.type === 'release-request' && refusal.message.cause === CAUSE.connectionNotAvailable;
  if (isExcluded(link) || isGone) return refusal?.atMs;
  return link.indications?.['poor-relay'] ?? silenceOf(link, ue);
}

/** One request that names no relay has been in place since the link began. */
const isStillWanted = (link: Link, ue: Ue): boolean =>
  !ue.hadOtherWork(link.beganAtMs + 1, 'received start') &&
  !ue.hadOtherWork(link.beganAtMs, 'received stop') &&
  ue.told === link.told &&
  ue.operations
    .requestsFor('nr relay-link')
    .some((args) => !args.targetUserInfo && codesOf(args, ue.told).includes(link.rsc ?? ''));

/** The relay was on offer in the period before the loss too, so the UE had no cause to give up. */
const wasOnOffer = ({ message, index }: Offer, link: Link, lostAtMs: number, ue: Ue): boolean =>
  discoveriesOf(link.rsc ?? '', ue).some(
    ({ heard, peers }) =>
      peers.has(message.userInfo) &&
      heard.some(
        (one) =>
          one.message.userInfo === message.userInfo &&
          one.index < (refusalOf(link)?.index ?? index) &&
          one.atMs <= lostAtMs &&
          one.atMs >= lostAtMs - ue.times.gapMs,
      ),
  );

const turnsToOther = every(['received relay-announcement', 'received relay-response'], (seen, ue) => {
  const [link, earlier] = ue.links.recent;
  if (!link || earlier || link.rsc !== seen.code || !isStillWanted(link, ue)) return undefined;
  const lostAtMs = lossOf(link, ue);
  if (lostAtMs === undefined || ue.nowMs > lostAtMs + ue.times.gapMs) return undefined;
  if (seen.message.userInfo === relayOf(link) || !wasOnOffer(seen, link, lostAtMs, ue)) return undefined;
  return due({
    what: 'link request to another relay',
    withinMs: 2 * ue.times.discoveryMs,
    isDone: () => ue.links.recent[0] !== link,
    hasLapsed: () => !isStillWanted(link, ue),
  });
});

/** Later, it may have given up and begun another selection. */
const leavesOutRefuser = eachRequest((link, _, ue) => {
  const [, last, earlier] = ue.links.recent;
  const refusal = last && refusalOf(last);
  if (!refusal || earlier || !isExcluded(last) || !isStillWanted(last, ue)) return undefined;
  const isOver =
    !isWithin(ue.times.responseMs + 2 * ue.times.discoveryMs, refusal, ue) ||
    (backsOff(refusal) && !isWithin(backOffMs(refusal.message.backOff), refusal, ue));
  return must(isOver || relayOf(link) !== relayOf(last), 'this relay has just turned it away');
});

export const RESELECTION_MONITORS: Monitor[] = [requirement('LNK-55', turnsToOther, leavesOutRefuser)];
