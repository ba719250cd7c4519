import type { Algorithms } from '../pc5/signalling/security.js';
import type { Flaw, Peer } from '../tester/peers/identities.js';
import { rateFor, type Identity } from '../tester/peers/remote-peer.js';
import { raiseLteLink } from '../tester/routines/lte-links.js';
import { getLinkFromRelay, requestLink } from '../tester/routines/relay-links.js';
import {
  expectNoGarbledComplete,
  getLinkToRelay,
  sendAccept,
  sendCommand,
} from '../tester/routines/remote-links.js';
import type { Service } from '../tester/routines/upper-layer.js';
import { quietMs } from '../tester/timing.js';
import { Then, When } from './define.js';

When(
  '(when ){peer} requests a link for {service}, identified by {identity}{flaw}',
  { description: 'A remote UE sends a link request, and leaves a security mode command unanswered.' },
  (tester, peer: Peer, service: Service, identity: Identity, flaw?: Flaw) =>
    requestLink(tester, { peer, service, identity, flaw }),
);

When(
  '(when ){peer} tries for a link for {service}, identified by {identity}',
  { description: 'A remote UE sends a link request, and completes any security mode command.' },
  (tester, peer: Peer, service: Service, identity: Identity) =>
    requestLink(tester, { peer, service, identity, completesAtOnce: true }),
);

Then(
  '{peer} gets a link for {service}, identified by {identity}',
  { description: 'The same, and the UE accepts the link.' },
  (tester, peer: Peer, service: Service, identity: Identity) =>
    getLinkFromRelay(tester, { peer, service, identity }),
);

When(
  '(when ){peer} sends the security mode complete{flaw}',
  { description: 'A remote UE answers the command, with the protection that it chose.' },
  (tester, peer: Peer, flaw?: Flaw) =>
    tester.stimulate([tester.peers.remote(peer).complete(flaw)], [peer.name]),
);

When(
  '(when ){peer} repeats its link request',
  { description: 'A remote UE retransmits, as if it had missed the command, and completes the next one.' },
  (tester, peer: Peer) => tester.stimulate([tester.peers.remote(peer).repeatRequest()], [peer.name]),
);

When(
  '(when ){peer} rejects the security mode command with cause {int}{flaw}',
  { description: 'A remote UE sends a security mode reject.' },
  (tester, peer: Peer, cause: number, flaw?: Flaw) =>
    tester.stimulate([tester.peers.remote(peer).rejectCommand(cause, flaw)], [peer.name]),
);

When(
  '(when ){peer} goes back to its earlier link',
  { description: 'A remote UE whose second request has come to nothing uses its first link again.' },
  (tester, peer: Peer) => tester.peers.restore(peer),
);

When(
  '(when ){peer} gives its PEI( unasked){flaw}',
  { description: 'A remote UE sends an identity response.' },
  (tester, peer: Peer, flaw?: Flaw) =>
    tester.stimulate([tester.peers.remote(peer).identify('IMEI', flaw)], [peer.name]),
);

When(
  '(when ){peer} leaves',
  { description: 'A peer releases its link. A remote UE rejects an open security mode command instead.' },
  (tester, peer: Peer) => tester.stimulate(tester.peers.get(peer).leave()),
);

When(
  '(when ){peer} sends a keepalive request with counter {int}',
  { description: 'A peer checks that its link is alive.' },
  (tester, peer: Peer, counter: number) =>
    tester.stimulate([tester.peers.get(peer).upkeep.keepalive(counter)], [peer.name]),
);

When(
  '(when ){peer} sends a security mode command with {algorithms}{flaw}',
  { description: 'A relay answers the UE’s link request.' },
  sendCommand,
);

Then(
  'the UE answers {peer} with a protected complete, a reject or nothing',
  {
    kind: 'absence',
    description:
      'Nothing else comes on the security mode bearer. A complete is ciphered, with a valid MAC-I.',
    waitMs: quietMs,
  },
  expectNoGarbledComplete,
);

When('(when ){peer} accepts the link{flaw}', { description: 'A relay sends the link accept.' }, sendAccept);

When(
  '(when ){peer} asks for the {pei}{flaw}',
  { description: 'A relay sends an identity request.' },
  (tester, peer: Peer, identityType: 'IMEI' | 'IMEISV', flaw?: Flaw) =>
    tester.stimulate(
      [tester.peers.relay(peer).link.signal({ type: 'identity-request', identityType }, flaw)],
      [peer.name],
    ),
);

Then(
  'the UE gets a link to {peer} for {service}, with {algorithms}',
  {
    description: 'The upper layer asks for a link, and the whole exchange succeeds.',
    waitMs: (ixit) => ixit.response_time_ms,
  },
  (tester, relay: Peer, service: Service, algorithms: Algorithms) =>
    getLinkToRelay(tester, relay, service, algorithms),
);

When(
  '(when )an LTE link with {peer} comes up for {service}',
  { description: 'Stands for the LTE one-to-one link procedure.' },
  raiseLteLink,
);

When(
  '(when )the upper layer asks for a QoS flow with PQI {int}',
  { description: 'An application needs a new flow.' },
  (tester, pqi: number) =>
    tester.stimulate([{ stimulus: { port: 'upper', name: 'flow', args: { pqi, rateKbps: rateFor(pqi) } } }]),
);
