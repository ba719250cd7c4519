import { AES } from '../../pc5/algorithms.js';
import { CheckFailed } from '../exceptions.js';
import { describe, fieldOf, type Observation } from '../observation.js';
import type { Kind } from '../observe/kinds.js';
import type { Peer } from '../peers/identities.js';
import { inWords, isAbout, matches, type Template } from '../template.js';
import type { Tester } from '../tester.js';
import { discoverRelay, offerService } from './discovery.js';
import { getLinkFromRelay } from './relay-links.js';
import { getLinkToRelay } from './remote-links.js';
import { EMERGENCY } from './upper-layer.js';

// What a peer of either role does with a link, and the checks of the UE's timers.

export const LINK_KINDS = ['a link', 'a secured link', 'a link with NULL algorithms'] as const;
export type LinkKind = (typeof LINK_KINDS)[number];

const ORDINARY = '1A2B3C';

/** Discovery and the whole establishment. "A link" is a secured one, if the UE can secure any. */
export async function setUpLink(tester: Tester, kind: LinkKind, peer: Peer): Promise<void> {
  const { user_plane_security: user, control_plane_security: control } = tester.context.ics;
  const isSecured = kind === 'a link' ? Boolean(user) || Boolean(control) : kind === 'a secured link';
  const service = isSecured ? ORDINARY : EMERGENCY;
  if (peer.name.startsWith('relay')) {
    await discoverRelay(tester, peer, service);
    await getLinkToRelay(tester, peer, service, isSecured ? AES : { integrity: 'NULL', ciphering: 'NULL' });
  } else {
    await offerService(tester, service);
    await getLinkFromRelay(tester, { peer, service, identity: isSecured ? 'its PRUK ID' : 'its PEI only' });
  }
}

/** Other traffic may stand for a response (TS 24.554 7.2.5.5.2 c), and then the peer asks once more. */
export async function expectAlive(tester: Tester, peer: Peer): Promise<void> {
  const { upkeep } = tester.peers.get(peer);
  const counter = upkeep.nextCounter;
  const fields = [
    { name: 'keep-alive counter', values: [String(counter)], negated: false },
    ...['source check', 'destination check', 'KNRP-sess ID check'].map((name) => ({
      name,
      values: ["the link's"],
      negated: false,
    })),
  ];
  tester.check.closeStimuli();
  const template: Template = { kinds: ['keepalive response'], peer: peer.name, fields };
  const ask = (): Promise<void> => tester.stimulate([upkeep.keepalive(counter)], [peer.name]);
  await ask();
  const isAnswered = (await tester.check.waitFor(template, 'stimulus', matches)) !== undefined;
  const isPreempted = (seen: Observation): boolean =>
    seen.peer === peer.name && 'lcid' in seen.entry.args && seen.kind !== 'keepalive response';
  if (!isAnswered && tester.check.history('stimulus').some(isPreempted)) await ask();
  await tester.check.some(template, 'stimulus');
}

/** The peer starts an identifier update and then a re-keying, and sees both through. */
export async function renewIdentifiersAndKeys(tester: Tester, peer: Peer): Promise<void> {
  const { upkeep } = tester.peers.get(peer);
  const expect = (kind: Kind): Promise<unknown> =>
    tester.check.some({ kinds: [kind], peer: peer.name }, 'stimulus');
  tester.check.closeStimuli();
  await tester.stimulate([upkeep.askForUpdate(false)], [peer.name]);
  await expect('identifier update accept');
  await tester.stimulate([upkeep.askForRekeying()], [peer.name]);
  await expect('security mode command');
  await expect('rekeying response');
}

const seconds = (ms: number): string => `${Math.round(ms) / 1000} s`;

const differ = (a: Observation, b: Observation, names: string[]): boolean =>
  names.some((name) => fieldOf(a, name)?.value !== fieldOf(b, name)?.value);

/** A link request from another layer-2 ID, or with another nonce, begins another procedure. */
const isNewAttempt = (first: Observation, next: Observation): boolean =>
  differ(first, next, ['nonce 1']) || first.entry.args['src'] !== next.entry.args['src'];

/** TS 24.554 7.2.6.5.1. */
const isSentOnce = (seen: Observation): boolean =>
  seen.kind === 'release request' && ['4', '5'].includes(fieldOf(seen, 'cause')?.value ?? '');

/** What tells one procedure from the next. */
const OF_A_PROCEDURE = ['keep-alive counter', 'new source layer-2 ID', 'PQI'];

/** The first such message since the stimuli comes again at each expiry of its timer, at least once and not for ever. */
export async function expectRetransmissions(
  tester: Tester,
  template: Template,
  timerMs: number,
): Promise<void> {
  await followRetransmissions(tester, template, await tester.check.some(template, 'stimulus'), timerMs);
}

/** The same for the message that the UE sent before the stimuli, which have neither stopped nor restarted its timer. */
export async function expectTimerUntouched(
  tester: Tester,
  template: Template,
  timerMs: number,
): Promise<void> {
  const since = new Set(tester.check.history('stimulus'));
  const any = await tester.check.some(template, 'case');
  const sent = tester.timeline.observations.filter((seen) => isAbout(template, seen) && !since.has(seen));
  const last = sent.at(-1) ?? any;
  const first = sent.find((seen) => !isNewAttempt(seen, last) && !differ(seen, last, OF_A_PROCEDURE));
  await followRetransmissions(tester, template, first ?? last, timerMs);
}

async function followRetransmissions(
  tester: Tester,
  template: Template,
  first: Observation,
  timerMs: number,
): Promise<void> {
  const { timeline, context } = tester;
  const { timer_tolerance_ms: toleranceMs, max_retransmissions: most } = context.ixit;
  const same = { ...template, kinds: template.kinds.filter((kind) => kind === first.kind) };
  for (let last = first, count = 0; ; count++) {
    const { index, entry } = last;
    const following = (): Observation | undefined =>
      timeline.observations.find((seen) => seen.index > index && isAbout(same, seen));
    await timeline.runUntil(
      () => entry.atMs + timerMs + toleranceMs + 1,
      () => following() !== undefined,
    );
    const next = following();
    const gapMs = (next?.entry.atMs ?? Infinity) - entry.atMs;
    if (!next || gapMs > timerMs + toleranceMs) {
      if (count > 0 || isSentOnce(first)) return;
      const summary = `no second ${inWords(same)} within ${seconds(timerMs + toleranceMs)} of the first`;
      throw new CheckFailed(summary, { observation: first });
    }
    const isAnother = first.kind === 'link request' && isNewAttempt(first, next);
    if (isAnother && count > 0) return;
    const fault = [
      gapMs < timerMs - toleranceMs &&
        `only ${seconds(gapMs)} after the last, with a timer of ${seconds(timerMs)}`,
      isSentOnce(first) && 'again, although its cause ends the link at the first expiry',
      differ(first, next, ['keep-alive counter']) && 'again, with another counter',
      count >= most && `again, after the ${most} retransmissions of the IXIT's max_retransmissions`,
    ].find(Boolean);
    if (fault) throw new CheckFailed(`${describe(next)} ${fault}`, { observation: next });
    last = next;
  }
}

/** Lets time pass, in which at most `most` such events may come, counted from the stimuli. */
export async function expectAtMost(
  tester: Tester,
  template: Template,
  most: number,
  forMs: number,
): Promise<void> {
  await tester.pass(Math.max(0, forMs));
  const observation = tester.check.history('stimulus').filter((seen) => isAbout(template, seen))[most];
  tester.check.closeStimuli();
  if (!observation) return;
  const why =
    most === 0 ? `within ${seconds(Math.max(0, forMs))}, which is too soon` : `more than ${most} times`;
  throw new CheckFailed(`${describe(observation)} ${why}`, { observation });
}

/** After its answer, the message that the UE sent last does not come again. A new procedure may. */
export async function expectTimerStopped(tester: Tester, template: Template, timerMs: number): Promise<void> {
  const { timeline, context } = tester;
  const { timer_tolerance_ms: toleranceMs, response_time_ms: responseMs } = context.ixit;
  const answeredAtMs = timeline.promptedAtMs;
  const since = new Set(tester.check.history('stimulus'));
  const last = timeline.observations.findLast((seen) => isAbout(template, seen) && !since.has(seen));
  await tester.pass(2 * timerMs + toleranceMs + responseMs);
  const isRepeat = (seen: Observation): boolean =>
    last !== undefined &&
    !isNewAttempt(last, seen) &&
    !differ(last, seen, OF_A_PROCEDURE) &&
    // A request that is sent anew has the next sequence number, and need not wait for the timer.
    (!differ(last, seen, ['sequence number']) ||
      (seen.kind !== 'modification request' &&
        [1, 2].some(
          (expiry) => Math.abs(seen.entry.atMs - last.entry.atMs - expiry * timerMs) <= toleranceMs,
        )));
  const observation = tester.check
    .history('stimulus')
    .find((seen) => isAbout(template, seen) && seen.entry.atMs > answeredAtMs + responseMs && isRepeat(seen));
  tester.check.closeStimuli();
  if (observation)
    throw new CheckFailed(`${describe(observation)} again, after its timer was stopped`, { observation });
}
