import { octetHex } from '../pc5/octets.js';
import type { SignallingBody } from '../pc5/signalling/messages.js';
import { newFlow } from '../pc5/signalling/qos-flows.js';
import type { Algorithms } from '../pc5/signalling/security.js';
import { backOffOctet } from '../pc5/signalling/timers.js';
import { FeatureError } from '../tester/exceptions.js';
import { APPLICATIONS } from '../tester/peers/applications.js';
import type { Flaw, Peer } from '../tester/peers/identities.js';
import type { LinkedPeer } from '../tester/peers/linked-peer.js';
import { rateFor } from '../tester/peers/remote-peer.js';
import {
  expectAlive,
  renewIdentifiersAndKeys,
  setUpLink,
  type LinkKind,
} from '../tester/routines/link-life.js';
import type { Outgoing } from '../tester/timeline.js';
import { Then, When } from './define.js';
import type { StepDefinition } from './definition.js';

/** The flow that a peer adds, and may then change or remove. */
const PQFI = 9;

/** A step in which a peer sends something on its link. */
function sending<Args extends unknown[]>(
  pattern: string,
  description: string,
  make: (peer: LinkedPeer, ...args: Args) => Outgoing | Outgoing[],
  lint?: StepDefinition['lint'],
): void {
  When(`(when ){peer} ${pattern}`, { description, lint }, (tester, peer: Peer, ...args: unknown[]) =>
    tester.stimulate([make(tester.peers.get(peer), ...(args as Args))].flat(), [peer.name]),
  );
}

function backOff(seconds: number): string {
  const octet = backOffOctet(1000 * seconds);
  if (octet === undefined) throw new FeatureError(`a GPRS timer cannot hold ${seconds} seconds`);
  return octetHex(octet);
}

Then(
  'the UE has {link} with {peer}',
  {
    description:
      'Discovery and the whole establishment: secured for service 1A2B3C, or with NULL algorithms for an emergency. "A link" is secured if the ICS claims a security procedure.',
    waitMs: (ixit) => ixit.response_time_ms,
  },
  (tester, kind: LinkKind, peer: Peer) => setUpLink(tester, kind, peer),
);

Then(
  'the link with {peer} is alive',
  { description: 'The UE answers the peer’s next keepalive request, with the link’s present identifiers.' },
  expectAlive,
);

Then(
  'the link with {peer} gets new identifiers and keys',
  {
    description: 'The peer asks for an identifier update and then for re-keying, and the UE completes both.',
    waitMs: (ixit) => ixit.response_time_ms,
  },
  renewIdentifiersAndKeys,
);

When(
  '(when ){peer} stops answering',
  { description: 'The peer sends only what a step tells it to.' },
  (tester, peer: Peer) => void tester.peers.manners.set(peer, 'silent'),
);

When(
  '(when ){peer} answers only keepalive requests, with a wrong counter',
  { description: 'The same, but for that.' },
  (tester, peer: Peer) => void tester.peers.manners.set(peer, 'miscounting'),
);

When(
  '(when ){peer} answers again',
  { description: 'The peer answers the UE’s next message as usual.' },
  (tester, peer: Peer) => void tester.peers.manners.delete(peer),
);

sending(
  'sends its next keepalive request{flaw}',
  'It has a higher counter than the last.',
  ({ link, upkeep }, flaw?: Flaw) => link.inOrder(upkeep.keepalive(upkeep.nextCounter, flaw), flaw),
);

sending(
  'states a maximum inactivity period of {int} seconds',
  'The same, with that IE.',
  ({ upkeep }, seconds: number) => upkeep.keepalive(upkeep.nextCounter, undefined, seconds),
);

sending(
  'sends a/an {stray} out of turn{flaw}',
  'A well-formed message that nothing has asked for.',
  (peer, body: (peer: LinkedPeer) => SignallingBody, flaw?: Flaw) => peer.link.signal(body(peer), flaw),
);

sending('replays its last signalling PDU', 'The same octets again.', ({ link }) =>
  link.replay('signalling', 1),
);

sending(
  'replays its data PDU {int} back',
  'The same octets again: 1 is the last.',
  ({ link }, back: number) => link.replay('data', back),
);

sending(
  'rejects the link with cause {int}{flaw}',
  'A relay sends a link reject.',
  ({ link }, cause: number, flaw?: Flaw) => link.signal({ type: 'establishment-reject', cause }, flaw),
);

sending(
  'releases the link with cause {int}{flaw}',
  'A peer sends a release request.',
  ({ link }, cause: number, flaw?: Flaw) =>
    link.signal({ type: 'release-request', cause, knrpIdMsbs: '7E9A' }, flaw),
);

sending(
  'sends the release accept{flaw}',
  'A peer that has stopped answering does so now.',
  ({ link }, flaw?: Flaw) => link.signal({ type: 'release-accept', knrpIdLsbs: '9A7C' }, flaw),
);

const lintBackOff: StepDefinition['lint'] = (_, _peer: Peer, seconds: number) => backOff(seconds);

sending(
  'rejects the link for congestion, with a back-off of {int} seconds',
  'A link reject with cause 13.',
  ({ link }, seconds: number) =>
    link.signal({ type: 'establishment-reject', cause: 13, backOff: backOff(seconds) }),
  lintBackOff,
);

sending(
  'releases the link for congestion, with a back-off of {int} seconds',
  'A release request with cause 13.',
  ({ link }, seconds: number) =>
    link.signal({ type: 'release-request', cause: 13, knrpIdMsbs: '7E9A', backOff: backOff(seconds) }),
  lintBackOff,
);

sending(
  'asks for a QoS flow with PQI {int}{flaw}',
  'A peer sends a modification request.',
  ({ link }, pqi: number, flaw?: Flaw) =>
    link.signal(
      { type: 'modification-request', operation: 'add flows', qosFlows: [newFlow(PQFI, pqi, rateFor(pqi))] },
      flaw,
    ),
);

sending(
  'asks to change its QoS flow to PQI {int}',
  'The same, for the flow that it has added.',
  ({ link }, pqi: number) =>
    link.signal({
      type: 'modification-request',
      operation: 'modify flows',
      qosFlows: [{ ...newFlow(PQFI, pqi, rateFor(pqi)), operation: 'modify' }],
    }),
);

for (const [words, operation] of [
  ['add an application to', 'add applications'],
  ['remove an application from', 'remove applications'],
] as const) {
  sending(
    `asks to ${words} its QoS flow with PQI {int}`,
    'The same, for application B.',
    ({ link }, pqi: number) =>
      link.signal({
        type: 'modification-request',
        operation,
        qosFlows: [{ ...newFlow(PQFI, pqi, rateFor(pqi)), operation: 'modify', identifiers: APPLICATIONS.B }],
      }),
  );
}

sending('asks to remove its QoS flow', 'The same, to delete that flow.', ({ link }) =>
  link.signal({
    type: 'modification-request',
    operation: 'remove flows',
    qosFlows: [{ pqfi: PQFI, operation: 'delete' }],
  }),
);

sending(
  'accepts the modification{flaw}',
  'A peer that has stopped answering accepts the UE’s last request.',
  ({ link, upkeep }, flaw?: Flaw) =>
    link.signal({ type: 'modification-accept', qosFlows: upkeep.asked.flows }, flaw),
);

sending(
  'rejects the modification with cause {int}{flaw}',
  'A peer sends a modification reject.',
  ({ link }, cause: number, flaw?: Flaw) => link.signal({ type: 'modification-reject', cause }, flaw),
);

sending(
  'asks for an identifier update{flaw}',
  'The peer takes its other layer-2 ID, and acknowledges the accept.',
  ({ upkeep }, flaw?: Flaw) => upkeep.askForUpdate(false, undefined, flaw),
);

sending(
  'asks for an identifier update, with a new application layer ID',
  'The same, with new user info and a new link-local address.',
  ({ upkeep }) => upkeep.askForUpdate(true),
);

sending(
  'accepts the identifier update{flaw}',
  'A peer that has stopped answering does so now.',
  ({ upkeep }, flaw?: Flaw) => upkeep.acceptUpdate(false, flaw),
);

sending(
  'accepts the identifier update, with a new application layer ID',
  'The same, with new user info.',
  ({ upkeep }) => upkeep.acceptUpdate(true),
);

sending(
  'acknowledges the identifier update{flaw}',
  'The same for the ack. After one that cannot be read, the peer keeps its identifiers.',
  ({ upkeep }, flaw?: Flaw) => upkeep.acknowledge(flaw),
);

sending(
  'sends the keepalive response{flaw}',
  'The same, to the UE’s last request.',
  ({ link, upkeep }, flaw?: Flaw) =>
    link.signal({ type: 'keepalive-response', counter: upkeep.asked.counter ?? 0 }, flaw),
);

sending(
  'sends a keepalive response with counter {int}',
  'Whatever the UE has asked with.',
  ({ link }, counter: number) => link.signal({ type: 'keepalive-response', counter }),
);

sending('sends the rekeying response{flaw}', 'The same, after the UE’s complete.', ({ link }, flaw?: Flaw) =>
  link.signal({ type: 'rekeying-response' }, flaw),
);

sending('repeats its identifier update accept', 'As if it had missed the ack.', ({ upkeep }) =>
  upkeep.repeatAccept(),
);

sending(
  'rejects the identifier update with cause {int}{flaw}',
  'A peer sends that reject.',
  ({ link }, cause: number, flaw?: Flaw) => link.signal({ type: 'identifier-update-reject', cause }, flaw),
);

sending(
  'asks for re-keying{flaw}',
  'The peer sends a rekeying request, and completes the command.',
  ({ upkeep }, flaw?: Flaw) => upkeep.askForRekeying(flaw),
);

sending(
  'answers the rekeying request with {algorithms}{flaw}',
  'A peer that has stopped answering sends the security mode command.',
  ({ upkeep }, algorithms: Algorithms, flaw?: Flaw) => upkeep.command(algorithms, flaw),
);

for (const what of ['identifiers', 'keys'] as const) {
  When(
    `(when )the UE is due for new ${what}`,
    { description: 'Sends `refresh`, if the ICS claims `link_refresh`.' },
    async (tester) => {
      if (!tester.context.ics.link_refresh) throw new FeatureError('this step needs @ics:link_refresh');
      await tester.stimulate([{ stimulus: { port: 'upper', name: 'refresh', args: { what } } }]);
    },
  );
}
