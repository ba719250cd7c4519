import ipaddr from 'ipaddr.js';
import { fromHex } from '../octets.js';
import type { Reader } from '../reader.js';

export const UNSPECIFIED_IPV4 = '0.0.0.0';
export const BROADCAST_IPV4 = '255.255.255.255';
export const ALL_NODES = 'ff02::1';
export const ALL_ROUTERS = 'ff02::2';
export const LINK_LOCAL_PREFIX = 'fe80::/64';

export function addressBytes(address: string): Buffer {
  return Buffer.from(ipaddr.parse(address).toByteArray());
}

/** Dotted decimal for 4 octets, RFC 5952 for 16. */
export function addressText(bytes: Buffer): string {
  return ipaddr.fromByteArray([...bytes]).toString();
}

export function ipVersionOf(address: string): 'ipv4' | 'ipv6' {
  return ipaddr.parse(address).kind();
}

/** `prefix` is as in "2001:db8::/64" or "192.0.2.0/24". False for an address of the other version. */
export function inPrefix(address: string, prefix: string): boolean {
  const [network, length] = ipaddr.parseCIDR(prefix);
  const candidate = ipaddr.parse(address);
  return candidate.kind() === network.kind() && candidate.match(network, length);
}

/** The address of a 64-bit interface identifier, in hex, under a /64 prefix. */
export function addressInPrefix(prefix: string, interfaceId: string): string {
  const network = Buffer.from(ipaddr.IPv6.parseCIDR(prefix)[0].toByteArray());
  return addressText(Buffer.concat([network.subarray(0, 8), fromHex(interfaceId)]));
}

export function readAddress(reader: Reader, name: string, octets: 4 | 16): string {
  return reader.note(name, addressText(reader.take(name, octets)));
}
