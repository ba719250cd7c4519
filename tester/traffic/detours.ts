import { ALL_NODES, BROADCAST_IPV4, ipVersionOf } from '../../pc5/ip/address.js';
import type { Udp } from '../../pc5/ip/packet.js';

export type Detour = (packet: Udp) => Udp;

const like = (address: string, ipv4: string, ipv6: string): string =>
  ipVersionOf(address) === 'ipv6' ? ipv6 : ipv4;
const linkLocal = (address: string): string => like(address, '169.254.7.7', 'fe80::7:7');

/** What can be unusual in a datagram's headers, by its name in a step. */
export const DETOURS: Record<string, Detour> = {
  'with a hop limit of 1': (packet) => ({ ...packet, hopLimit: 1 }),
  'with a hop limit of 9': (packet) => ({ ...packet, hopLimit: 9 }),
  'from a link-local address': (packet) => ({ ...packet, src: linkLocal(packet.src) }),
  'to a link-local address': (packet) => ({ ...packet, dst: linkLocal(packet.dst) }),
  'to every node on the link': (packet) => ({ ...packet, dst: like(packet.dst, BROADCAST_IPV4, ALL_NODES) }),
  "to a stranger's address": (packet) => ({
    ...packet,
    dst: like(packet.dst, '192.0.2.99', '2001:db8:99::99'),
  }),
  'to a port that is not in use': (packet) => ({ ...packet, dstPort: 9 }),
};
