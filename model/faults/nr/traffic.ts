import {
  addressInPrefix,
  ipVersionOf,
  LINK_LOCAL_PREFIX,
  UNSPECIFIED_IPV4,
} from '../../../pc5/ip/address.js';
import { endsOf, withDestination } from '../../../pc5/ip/transport.js';
import type { ReferenceUe } from '../../ue/reference-ue.js';
import type { Fault } from '../../fault.js';
import { wrap } from '../../hooks.js';
import { changePackets } from '../../ip-hooks.js';
import { changeEvent, dropEvent } from './hooks.js';

const UNIQUE_LOCAL_PREFIX = 'fd00:1::/64';

export const TRAFFIC_FAULTS: Fault[] = [
  {
    id: 'dhcp-ack-without-address',
    description: 'Leaves the address out of its DHCP ack',
    requirements: ['EMC-08'],
    alter: (ue) =>
      changePackets(ue, 'relay', 'dhcp', ({ message }) =>
        message === 'ack' ? { yourAddress: UNSPECIFIED_IPV4 } : {},
      ),
  },
  {
    id: 'dhcp-ack-without-offer',
    description: 'Answers a DHCP discover with an ack, although it did not ask for rapid commit',
    requirements: ['EMC-08'],
    alter: (ue) => changePackets(ue, 'relay', 'dhcp', () => ({ message: 'ack' })),
  },
  {
    id: 'dhcp-own-transaction-id',
    description: 'Answers DHCP under a transaction ID of its own',
    requirements: ['EMC-08'],
    alter: (ue) => changePackets(ue, 'relay', 'dhcp', () => ({ transactionId: ue.context.random(4) })),
  },
  {
    id: 'prefix-not-delegated',
    description: 'Advertises a unique local prefix, and not one that was delegated to it',
    requirements: ['EMC-08'],
    alter(ue: ReferenceUe): void {
      ue.router.subnet = () => UNIQUE_LOCAL_PREFIX;
    },
  },
  {
    id: 'prefix-not-autonomous',
    description: 'Advertises its prefix without the flag for autoconfiguration',
    requirements: ['EMC-08'],
    alter: (ue) =>
      changePackets(ue, 'relay', 'router-advertisement', ({ prefixes }) => ({
        prefixes: prefixes.map((prefix) => ({ ...prefix, autonomous: false })),
      })),
  },
  {
    id: 'uplink-without-nat',
    description: 'Passes IPv4 packets to the network with the remote UE’s private address',
    requirements: ['EMC-11'],
    alter(ue: ReferenceUe): void {
      ue.router.translate = (_attachment, packet) => packet;
    },
  },
  {
    id: 'downlink-not-relayed',
    description: 'Relays no packets from the network to a remote UE',
    requirements: ['EMC-11'],
    alter(ue: ReferenceUe): void {
      ue.router.downlink = () => undefined;
    },
  },
  {
    id: 'downlink-port-not-restored',
    description: 'Leaves the outer port in an IPv4 packet for a remote UE',
    requirements: ['EMC-11'],
    alter: (ue) =>
      wrap(ue.router, 'restore', (restore, attachment, packet) => {
        const restored = restore(attachment, packet);
        return restored && withDestination(packet, { ...endsOf(packet).destination, address: restored.dst });
      }),
  },
  {
    id: 'downlink-to-every-link',
    description: 'Sends each packet from the network on every link',
    requirements: ['EMC-11', 'EMC-23'],
    alter({ router }: ReferenceUe): void {
      wrap(router, 'downlink', (downlink, attachment, packet) => {
        for (const { bearers } of router.attachments) downlink({ ...attachment, bearers }, packet);
      });
    },
  },
  {
    id: 'uplink-on-latest-session',
    description: 'Sends every link’s packets on the PDU session that it set up last',
    requirements: ['EMC-11', 'EMC-23'],
    alter: (ue) =>
      changeEvent(ue, 'packet', () => ({ session: ue.router.attachments.at(-1)?.session.session })),
  },
  {
    id: 'no-address-requested',
    description: 'Asks the relay for no address once the link is up',
    requirements: ['EMC-18'],
    alter: (ue) => wrap(ue.host, 'attach', (attach, bearers) => attach(bearers, [])),
  },
  {
    id: 'dhcp-offer-taken-as-lease',
    description: 'Uses an offered address without requesting it',
    requirements: ['EMC-18'],
    alter: (ue) =>
      wrap(ue.host, 'onDhcp', (onDhcp, packet, ...link) => onDhcp({ ...packet, message: 'ack' }, ...link)),
  },
  {
    id: 'link-local-source',
    description: 'Sends IPv6 packets for the network from a link-local address',
    requirements: ['EMC-18'],
    alter(ue: ReferenceUe): void {
      const src = addressInPrefix(LINK_LOCAL_PREFIX, ue.context.random(8));
      changePackets(ue, 'remote', 'udp', ({ dst }) => (ipVersionOf(dst) === 'ipv6' ? { src } : {}));
    },
  },
  {
    id: 'destination-port-little-endian',
    description: 'Reverses the octets of the destination port in the application’s packets',
    requirements: ['EMC-20'],
    alter: (ue) =>
      changePackets(ue, 'remote', 'udp', ({ dstPort }) => ({
        dstPort: ((dstPort & 0xff) << 8) | (dstPort >> 8),
      })),
  },
  {
    id: 'downlink-not-delivered',
    description: 'Passes no packet from the relay to the application',
    requirements: ['EMC-20'],
    alter: (ue) => dropEvent(ue, 'datagram'),
  },
];
