import type { IpVersion } from '../adapters/contract/values.js';
import { payloadHex, SERVER, SERVER_PORT } from '../tester/observe/packets.js';
import type { Flaw, Peer } from '../tester/peers/identities.js';
import { askForAddress, getAddressFromRelay } from '../tester/routines/relay-links.js';
import { expectAddressTaken } from '../tester/routines/remote-links.js';
import {
  expectEveryPacket,
  sendFromPeer,
  sendThroughRelay,
  sendThroughRemoteUe,
  usualVersion,
} from '../tester/routines/traffic.js';
import type { Tester } from '../tester/tester.js';
import type { Burst } from '../tester/traffic/burst.js';
import type { Detour } from '../tester/traffic/detours.js';
import { durationMs } from '../tester/traffic/sender.js';
import { Then, When } from './define.js';

type Version = IpVersion | 'usual';

/** "An IP address" is of the version that the service was provisioned with. */
function versionOf(tester: Tester, version: Version = 'usual'): IpVersion {
  return version === 'usual' ? usualVersion(tester) : version;
}

const quoted = (text: string): string[] => [`"${text}"`];

When(
  '(when ){peer} asks for an {ip} address',
  { description: 'A remote UE starts DHCP, and takes up an offer, or sends a router solicitation.' },
  (tester, peer: Peer, version: Version) => askForAddress(tester, peer, versionOf(tester, version)),
);

Then(
  '{peer} gets an {ip} address',
  { description: 'The same, and the UE allocates one.' },
  (tester, peer: Peer, version: Version) => getAddressFromRelay(tester, peer, versionOf(tester, version)),
);

for (const [words, isOffered] of [
  ['takes up the offer of another DHCP server', true],
  ['asks to keep its address from another network', false],
] as const)
  When(`(when ){peer} ${words}`, { description: 'A remote UE sends a DHCP request.' }, (tester, peer: Peer) =>
    tester.stimulate([tester.peers.remote(peer).ip.askForForeignAddress(isOffered)], [peer.name]),
  );

Then(
  'the UE gets an {ip} address from {peer}',
  {
    description: 'The UE asks the relay for an address, and is given one.',
    waitMs: (ixit) => ixit.response_time_ms,
  },
  (tester, version: Version, relay: Peer) => expectAddressTaken(tester, relay, versionOf(tester, version)),
);

When(
  '(when ){peer} sends the datagram {string}{flaw}',
  {
    description:
      'A remote UE sends to the server, or a relay passes on the server’s answer to the UE’s last datagram.',
  },
  (tester, peer: Peer, text: string, flaw?: Flaw) => {
    const linked = tester.peers.get(peer);
    return tester.stimulate(
      linked.link.inOrder(linked.link.data(linked.datagram(text), flaw), flaw),
      quoted(text),
    );
  },
);

When(
  '(when ){peer} sends the datagram {string}, {detour}',
  { description: 'The same, with an unusual header.' },
  (tester, peer: Peer, text: string, detour: Detour) => {
    const linked = tester.peers.get(peer);
    return tester.stimulate([linked.link.data(detour(linked.datagram(text)))], quoted(text));
  },
);

When(
  '(when )the network sends the datagram {string}',
  { description: 'The server answers the last uplink packet.' },
  (tester, text: string) => tester.stimulate([tester.network.sessions.downlink(text)], quoted(text)),
);

When(
  '(when )the network sends the datagram {string}, {detour}',
  { description: 'The same, with an unusual header.' },
  (tester, text: string, detour: Detour) =>
    tester.stimulate([tester.network.sessions.downlink(text, detour)], quoted(text)),
);

When(
  '(when )the upper layer sends the datagram {string}',
  { description: 'An application sends to the server.' },
  (tester, text: string) => {
    const args = { address: SERVER[versionOf(tester)], port: SERVER_PORT, hex: payloadHex(text) };
    return tester.stimulate([{ stimulus: { port: 'upper', name: 'datagram', args } }], quoted(text));
  },
);

When(
  '(when ){peer} sends {packets}',
  {
    description:
      'A remote UE sends to the server, after a handshake for TCP. A relay passes on UDP from the server, after a first datagram of the UE’s application.',
    waitMs: (_ixit, _peer: Peer, burst: Burst) => durationMs(burst),
  },
  (tester, peer: Peer, burst: Burst) => sendFromPeer(tester, peer, burst),
);

When(
  '(when )the network sends {peer} {packets}',
  {
    description:
      'The server sends to a remote UE, which first opens the flow if it is not open. Each echo is the reply to a request.',
    waitMs: (_ixit, _peer: Peer, burst: Burst) => durationMs(burst),
  },
  (tester, peer: Peer, burst: Burst) => sendThroughRelay(tester, peer, 'downlink', burst),
);

When(
  '(when )the upper layer sends {packets}',
  {
    description: 'An application sends UDP to the server.',
    waitMs: (_ixit, burst: Burst) => durationMs(burst),
  },
  (tester, burst: Burst) => sendThroughRemoteUe(tester, burst),
);

Then(
  'the UE passes on every packet unchanged',
  {
    description:
      'Every packet of the three steps above, since the last such check, comes out in any order: on its own link or session, with its own ends and contents. A lawful "too big" excuses a large one.',
  },
  (tester) => expectEveryPacket(tester),
);
