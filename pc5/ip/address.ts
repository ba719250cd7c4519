import ipaddr from 'ipaddr.js';
import { remembered } from '../../support/remembered.js';
import { fromHex } from '../octets.js';
import type { Reader } from '../reader.js';

export const UNSPECIFIED_IPV4 = '0.0.0.0';
export const BROADCAST_IPV4 = '255.255.255.255';
export const UNSPECIFIED_IPV6 = '::';
export const ALL_NODES = 'ff02::1';
export const ALL_ROUTERS = 'ff02::2';
export const LINK_LOCAL_PREFIX = 'fe80::/64';

const NOT_UNICAST = ['0.0.0.0/8', '127.0.0.0/8', '224.0.0.0/3', '::/127', 'ff00::/8'];

// A stream has the same few addresses in every packet, and parsing them would be most of its cost.
const parsed = remembered((address) => ipaddr.parse(address));
const parsedPrefix = remembered((prefix) => ipaddr.parseCIDR(prefix));
const textOf = remembered((hex) => ipaddr.fromByteArray([...Buffer.from(hex, 'hex')]).toString());

const dotted = remembered((bits: number) => [24, 16, 8, 0].map((shift) => (bits >>> shift) & 0xff).join('.'));

export const addressOctets: (address: string) => readonly number[] = remembered((address) =>
  parsed(address).toByteArray(),
);

export function addressBytes(address: string): Buffer {
  return Buffer.from(addressOctets(address));
}

/** Whether one interface can have this address. */
export const isUnicast = remembered((address) => !NOT_UNICAST.some((range) => inPrefix(address, range)));

/** As `inPrefix`, for a prefix from a UE: that is any text, and covers nothing unless it is well formed. */
export function covers(prefix: string | undefined, address: string): boolean {
  try {
    return prefix !== undefined && inPrefix(address, prefix);
  } catch {
    return false;
  }
}

export function isLinkLocal(address: string): boolean {
  return inPrefix(address, 'fe80::/10') || inPrefix(address, '169.254.0.0/16');
}

/** Dotted decimal for 4 octets, RFC 5952 for 16. */
export function addressText(bytes: Buffer): string {
  return bytes.length === 4 ? dotted(bytes.readUInt32BE()) : textOf(bytes.toString('hex'));
}

export function ipVersionOf(address: string): 'ipv4' | 'ipv6' {
  return parsed(address).kind();
}

/** `prefix` is as in "2001:db8::/64" or "192.0.2.0/24". False for an address of the other version. */
export function inPrefix(address: string, prefix: string): boolean {
  const [network, length] = parsedPrefix(prefix);
  const candidate = parsed(address);
  return candidate.kind() === network.kind() && candidate.match(network, length);
}

/** The address of a 64-bit interface identifier, in hex, under a /64 prefix. */
export function addressInPrefix(prefix: string, interfaceId: string): string {
  const network = Buffer.from(parsedPrefix(prefix)[0].toByteArray());
  return addressText(Buffer.concat([network.subarray(0, 8), fromHex(interfaceId)]));
}

export function readAddress(reader: Reader, name: string, octets: 4 | 16): string {
  return reader.note(name, addressText(reader.take(name, octets)));
}
