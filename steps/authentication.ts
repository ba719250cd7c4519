import { eapRequestFor } from '../tester/facts/challenges.js';
import type { Flaw, Peer } from '../tester/peers/identities.js';
import { rejectAfterEap, remoteUeCipheredWith, sendGpi } from '../tester/routines/authentication.js';
import { getLinkFromRelay } from '../tester/routines/relay-links.js';
import type { Service } from '../tester/routines/upper-layer.js';
import { Then, When } from './define.js';

When(
  '(when ){peer} sends a GPI in its security mode command{flaw}',
  { description: 'With `gba_push`: a relay answers the link request, with AES under the GPI’s new UP-PRUK.' },
  (tester, peer: Peer, flaw?: Flaw) => sendGpi(tester, peer, flaw),
);

When(
  '(when ){peer} sends an EAP request{flaw}',
  {
    description:
      'With `eap_authentication`: a relay passes on a challenge. Its command then brings the outcome.',
  },
  (tester, peer: Peer, flaw?: Flaw) =>
    tester.stimulate([tester.peers.relay(peer).challenger.eapRequest(false, flaw)], [peer.name]),
);

When(
  '(when ){peer} repeats its EAP request',
  { description: 'As if it had missed the response.' },
  (tester, peer: Peer) =>
    tester.stimulate([tester.peers.relay(peer).challenger.eapRequest(true)], [peer.name]),
);

When(
  '(when ){peer} rejects the link with an EAP failure',
  { description: 'A link reject with cause 15.' },
  rejectAfterEap,
);

When(
  '(when ){peer} sends its EAP response{flaw}',
  { description: 'A remote UE that has stopped answering answers the network’s first EAP request now.' },
  (tester, peer: Peer, flaw?: Flaw) =>
    tester.stimulate(
      [tester.peers.remote(peer).answerEap(eapRequestFor(tester.context, peer.name), flaw)],
      [peer.name],
    ),
);

When(
  '(when ){peer} finds the GPI out of synchronisation',
  {
    description:
      'A remote UE rejects the command with cause 14, RAND and AUTS, and completes the next one unless it has stopped answering.',
  },
  (tester, peer: Peer) =>
    tester.stimulate([tester.peers.remote(peer).rejectGpi(!tester.peers.manners.has(peer))], [peer.name]),
);

Then(
  'a remote UE whose ciphered PRUK ID holds an octet of {int} gets a link for {service}',
  { description: 'The first numbered remote UE that fits asks for a link, and the UE accepts it.' },
  async (tester, octet: number, service: Service) =>
    getLinkFromRelay(tester, {
      peer: await remoteUeCipheredWith(tester, octet, service),
      service,
      identity: 'its PRUK ID',
    }),
);
