import type { Decoded } from '../decoded.js';
import { fromHex } from '../octets.js';
import { decodeWith } from '../reader.js';
import { ipVersionOf } from './address.js';
import { ICMPV6, readDatagram, UDP, type Datagram, type Endpoints } from './datagram.js';
import { buildDhcp, isDhcp, readDhcp, type Dhcp } from './dhcp.js';
import {
  buildRouterDiscovery,
  readRouterDiscovery,
  type RouterAdvertisement,
  type RouterSolicitation,
} from './router-discovery.js';
import { buildUdp, readUdp, type Ports } from './udp.js';

export interface Udp extends Endpoints, Ports {
  type: 'udp';
  /** Hex. */
  payload: string;
}

/** Any other protocol, an IPv4 fragment, or an IPv6 packet with extension headers. */
export interface OtherIpPacket extends Endpoints {
  type: 'other';
  protocol: number;
}

/** The form of the addresses gives the IP version. */
export type IpPacket = Udp | Dhcp | RouterSolicitation | RouterAdvertisement;

export function encodeIpPacket(packet: IpPacket): Buffer {
  if (packet.type === 'udp') return buildUdp(packet, fromHex(packet.payload));
  return packet.type === 'dhcp' ? buildDhcp(packet) : buildRouterDiscovery(packet);
}

function readPayload(datagram: Datagram): IpPacket | undefined {
  const { src, dst, protocol, fragment } = datagram;
  const version = ipVersionOf(src);
  if (protocol === ICMPV6 && version === 'ipv6') return readRouterDiscovery(datagram);
  if (protocol !== UDP || fragment) return undefined;
  const { data, ...ports } = readUdp(datagram);
  if (version === 'ipv4' && isDhcp(ports)) return readDhcp(data, datagram);
  return { type: 'udp', src, dst, ...ports, payload: data.hex('payload', data.left) };
}

export function decodeIpPacket(bytes: Buffer): Decoded<IpPacket | OtherIpPacket> {
  return decodeWith<IpPacket | OtherIpPacket>(bytes, (reader) => {
    const datagram = readDatagram(reader);
    const { src, dst, protocol } = datagram;
    return readPayload(datagram) ?? { type: 'other', src, dst, protocol };
  });
}
