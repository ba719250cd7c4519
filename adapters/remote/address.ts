import { isIPv6 } from 'node:net';

export interface Address {
  host: string;
  port: number;
}

/** Reads `HOST:PORT` or `[IPV6]:PORT`. With `defaultHost`, the host may be left out. */
export function parseAddress(text: string, defaultHost?: string): Address | undefined {
  const [, ipv6, name, digits] = /^(?:(?:\[(.+)\]|([\w.-]+))?:)?(\d{1,5})$/.exec(text) ?? [];
  const host = ipv6 ?? name ?? defaultHost;
  if (digits === undefined || host === undefined || Number(digits) > 65535) return undefined;
  return ipv6 === undefined || isIPv6(ipv6) ? { host, port: Number(digits) } : undefined;
}

export function formatAddress({ host, port }: Address): string {
  return isIPv6(host) ? `[${host}]:${port}` : `${host}:${port}`;
}

const SOCKET_ERRORS: Record<string, string> = {
  ECONNREFUSED: 'nothing listens there',
  ENOTFOUND: 'the host name is unknown',
  EADDRINUSE: 'the port is in use',
  EADDRNOTAVAIL: 'this machine has no such address',
  EACCES: 'permission denied',
};

export function describeSocketError({ code, message }: NodeJS.ErrnoException): string {
  return SOCKET_ERRORS[code ?? ''] ?? (message || String(code));
}
