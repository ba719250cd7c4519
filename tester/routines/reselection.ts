import { TIMERS } from '../../pc5/signalling/timers.js';
import type { Observation } from '../observation.js';
import type { Peer } from '../peers/identities.js';
import { matches, type Template } from '../template.js';
import type { Tester } from '../tester.js';
import { sendDiscovery } from './discovery.js';
import type { Service } from './upper-layer.js';

// A relay that a remote UE under test can turn to: TS 24.554 8.2.3.

const LONGEST_TIMER_MS = TIMERS['establishment-request'].ms;

export function offer(tester: Tester, relay: Peer, service: Service): Promise<void> {
  const message = tester.context.ics.nr_monitoring ? 'relay announcement' : 'relay response';
  return sendDiscovery(tester, relay, { message, code: tester.upper.codeOf(service) });
}

function requestTo(tester: Tester, relay: Peer, service: Service): Template {
  return { kinds: ['link request'], peer: relay.name, code: tester.upper.codeOf(service) };
}

export async function offerUntilAsked(tester: Tester, relay: Peer, service: Service): Promise<void> {
  await tester.check.provoke(requestTo(tester, relay, service), () => offer(tester, relay, service));
}

/** The relay stays on offer for as long as the UE may be waiting for the old one, which it may try twice. */
export async function offerUntilGivenUp(
  tester: Tester,
  relay: Peer,
  service: Service,
  old: Peer,
): Promise<void> {
  const { timeline, check } = tester;
  const { ixit } = tester.context;
  const request = requestTo(tester, relay, service);
  const isAsked = (): boolean => check.history('stimulus').some((seen) => matches(request, seen));
  const awaitsOld = ({ kind, peer }: Observation): boolean =>
    peer === old.name && (kind === 'link request' || kind === 'keepalive request');
  const [beganAtMs, turnMs] = [timeline.now, LONGEST_TIMER_MS + ixit.timer_tolerance_ms];
  const endMs = (): number =>
    Math.min(
      Math.max(beganAtMs, timeline.observations.findLast(awaitsOld)?.entry.atMs ?? 0) + turnMs,
      beganAtMs + 2 * (ixit.max_retransmissions + 2) * turnMs,
    );
  do {
    await offer(tester, relay, service);
    await timeline.runUntil(() => timeline.promptedAtMs + ixit.repetition_period_ms, isAsked);
  } while (!isAsked() && timeline.now < endMs());
  if (isAsked()) await check.some(request, 'stimulus');
  else await offerUntilAsked(tester, relay, service);
}
