import { ipVersionOf, isLinkLocal, isUnicast } from '../../../pc5/ip/address.js';
import { USUAL_HOP_LIMIT } from '../../../pc5/ip/datagram.js';
import type { Dhcp } from '../../../pc5/ip/dhcp.js';
import type { Packet } from '../../../pc5/ip/packet.js';
import type { Traffic } from '../../../pc5/ip/transport.js';
import type { Fault } from '../../fault.js';
import { wrap } from '../../hooks.js';
import { onIpLinks } from '../../ip-hooks.js';
import type { Attachment } from '../../ue/procedures/router.js';
import type { ReferenceUe } from '../../ue/reference-ue.js';
import { published as fault } from '../nr/hooks.js';

const routes =
  (isRouted: (packet: Traffic) => boolean) =>
  ({ router }: ReferenceUe): void =>
    wrap(router, 'isRoutable', (isRoutable, from, packet) => isRouted(packet) || isRoutable(from, packet));

/** The remote UE takes a packet from its relay for another. `own` are its addresses. */
const misreads =
  (change: (packet: Packet, own: string[]) => Packet) =>
  ({ host }: ReferenceUe): void =>
    wrap(host, 'fromRelay', (fromRelay, packet, bearers) =>
      fromRelay(change(packet, [...(host.links.get(bearers)?.values() ?? [])]), bearers),
    );

const leasesFor =
  (change: (request: Dhcp, address: string) => Partial<Dhcp>) =>
  ({ router }: ReferenceUe): void =>
    wrap(router, 'lease', (lease, attachment, request) =>
      lease(attachment, { ...request, ...change(request, attachment.address) }),
    );

export const DISCARD_FAULTS: Fault[] = [
  fault('relay-keeps-hop-limit', 'EMC-30', 'Passes packets on with their hop limit as it was', ({ router }) =>
    wrap(router, 'hop', (hop, packet) => hop(packet) && packet),
  ),
  fault('relay-routes-spent-packet', 'EMC-30', 'Passes on a packet with no hop left', ({ router }) => {
    router.hop = (packet) => ({ ...packet, hopLimit: (packet.hopLimit ?? USUAL_HOP_LIMIT) - 1 });
  }),
  fault(
    'relay-routes-from-link-local',
    'EMC-30',
    'Passes on a packet from a link-local address',
    routes(({ src }) => isLinkLocal(src)),
  ),
  fault(
    'relay-routes-to-link-local',
    'EMC-30',
    'Passes on a packet to a link-local address',
    routes(({ dst }) => isLinkLocal(dst)),
  ),
  fault(
    'relay-routes-broadcast',
    'EMC-30',
    'Passes on a packet for every node on the link',
    routes(({ dst }) => !isUnicast(dst)),
  ),
  fault('relay-nat-ignores-address', 'EMC-30', 'Maps a downlink packet by its port alone', ({ router }) =>
    wrap(router, 'restore', (restore, attachment, packet) => {
      const { ipv4 } = attachment.session;
      return restore(
        attachment,
        ipv4 && ipVersionOf(packet.dst) === 'ipv4' ? { ...packet, dst: ipv4 } : packet,
      );
    }),
  ),
  fault(
    'relay-routes-any-prefix',
    'EMC-30',
    'Sends all downlink IPv6 of a session to its remote UE',
    ({ router }) =>
      wrap(router, 'restore', (restore, attachment, packet) =>
        ipVersionOf(packet.dst) === 'ipv6' ? packet : restore(attachment, packet),
      ),
  ),
  fault(
    'relay-advertises-without-ipv6',
    'EMC-08',
    'Advertises a prefix though its session has none',
    ({ router }) =>
      wrap(router, 'advertise', (advertise, attachment) =>
        advertise({ ...attachment, prefix: attachment.prefix ?? 'fd00:1::/64' }),
      ),
  ),
  {
    id: 'relay-forwards-after-release',
    description: 'Goes on forwarding to a remote UE that has left, until the next one leaves',
    requirements: ['EMC-11'],
    alter({ router }: ReferenceUe): void {
      let lingering: Attachment | undefined;
      wrap(router, 'detach', (detach, attachment) => {
        if (lingering) detach(lingering);
        lingering = attachment;
      });
    },
  },
  fault(
    'remote-takes-any-address',
    'EMC-31',
    'Delivers a datagram for any address',
    misreads((packet, own) => {
      const dst = own.find((address) => ipVersionOf(address) === ipVersionOf(packet.dst));
      return packet.type === 'udp' && dst ? { ...packet, dst } : packet;
    }),
  ),
  fault('remote-takes-any-port', 'EMC-31', 'Delivers a datagram for any port', (ue) => {
    let port = 0;
    onIpLinks(ue, 'remote', (bearers) =>
      wrap(bearers, 'sendPacket', (send, packet) => {
        if (packet.type === 'udp') port = packet.srcPort;
        send(packet);
      }),
    );
    misreads((packet) => (packet.type === 'udp' ? { ...packet, dstPort: port } : packet))(ue);
  }),
  fault('remote-uses-refused-address', 'EMC-18', 'Uses an offered address after a DHCP nak', ({ host }) => {
    let offered: string | undefined;
    wrap(host, 'onDhcp', (onDhcp, reply, ...link) => {
      offered = reply.yourAddress ?? offered;
      onDhcp(reply.message === 'nak' ? { ...reply, message: 'ack', yourAddress: offered } : reply, ...link);
    });
  }),
  fault(
    'remote-trusts-any-router',
    'EMC-18',
    'Takes an advertisement from beyond the link',
    misreads((packet) => (packet.type === 'router-advertisement' ? { ...packet, src: 'fe80::1' } : packet)),
  ),
  fault(
    'remote-takes-any-prefix',
    'EMC-18',
    'Forms an address from a prefix that is not autonomous',
    misreads((packet) =>
      packet.type === 'router-advertisement'
        ? { ...packet, prefixes: packet.prefixes.map((prefix) => ({ ...prefix, autonomous: true })) }
        : packet,
    ),
  ),
  fault(
    'remote-prefers-ipv4-unoffered',
    'EMC-18',
    'Asks for IPv4 if its service has it, whatever the relay offers',
    ({ remoteLinks }) => {
      remoteLinks.ipVersions = ({ service }) => [service.sessionType === 'ipv6' ? 'ipv6' : 'ipv4'];
    },
  ),
  fault(
    'relay-acks-for-other-server',
    'EMC-08',
    'Acknowledges a DHCP request that names another server',
    leasesFor(({ serverId }, requestedAddress) =>
      serverId ? { serverId: undefined, requestedAddress } : {},
    ),
  ),
  fault(
    'relay-acks-foreign-lease',
    'EMC-08',
    'Answers a request to keep a foreign address with an ack for its own',
    leasesFor(({ serverId }, requestedAddress) => (serverId ? {} : { requestedAddress })),
  ),
  fault(
    'relay-leases-without-ipv4',
    'EMC-08',
    'Gives an IPv4 address though its session has none',
    ({ router }) =>
      wrap(router, 'lease', (lease, attachment, request) =>
        lease({ ...attachment, session: { ...attachment.session, ipv4: '10.0.0.1' } }, request),
      ),
  ),
  {
    id: 'relay-reuses-live-session',
    description: 'Takes its session IDs in turn, whether or not one is in use',
    requirements: ['EMC-11'],
    trait: 'linkProcedures',
    alter({ sessions }: ReferenceUe): void {
      sessions['inUse'].has = () => false;
    },
  },
];
