import { inPrefix, ipVersionOf } from '../../pc5/ip/address.js';
import { dhcpReplyRefusal, isFromServer } from '../../pc5/ip/dhcp-rules.js';
import { detailsOf, MTU_OPTION, type Dhcp } from '../../pc5/ip/dhcp.js';
import { endsOf, SMALLEST_MTU, type Traffic } from '../../pc5/ip/transport.js';
import type { DataPdu } from '../../trace/link.js';
import {
  advertisementRefusal,
  autoconfigurationRefusal,
  prefixRefusal,
} from '../../pc5/ip/router-discovery-rules.js';
import type { EventArgs } from '../../adapters/contract/primitives.js';
import type { IpVersion } from '../../adapters/contract/values.js';

const DHCP_MESSAGES_KEPT = 16;

export type Report = EventArgs<'remote-ue-report'>;

interface Allocation {
  /** An IPv4 address as a /32, or an IPv6 prefix. */
  range: string;
  fromMs: number;
  untilMs: number;
}

/** The remote UE's end of one link: what it has asked for, and what it has been given. */
export class Host {
  /** Its own DHCP messages and the server's offers, the oldest first. */
  requests: Dhcp[] = [];
  offers: Dhcp[] = [];
  allocations: Allocation[] = [];
  /** The MTU that the relay has named, if it has. */
  mtu = Infinity;
  /** The Remote UE Reports while the link was open, for whichever remote UE. */
  readonly reports: Report[] = [];
  /** When each kind of message last went by that the other end has to take. */
  readonly lastAtMs: Partial<
    Record<Dhcp['message'] | 'router-solicitation' | 'router-advertisement', number>
  > = {};

  /** The IPv4 ports and echo identifiers that it has sent from. */
  private readonly ports = new Set<string>();

  private readonly udpPorts = new Set<number>();

  /** It has used more ports than the relay has reported for it, so a NAT has to drop a flow. */
  get isOutOfPorts(): boolean {
    return this.reports.some(
      ({ ipv4Ports: range }) => range && this.ports.size > range.last - range.first + 1,
    );
  }

  notePort(packet: Traffic): void {
    const { port } = endsOf(packet).source;
    if (ipVersionOf(packet.src) === 'ipv4') this.ports.add(`${packet.type} ${port}`);
    if (packet.type === 'udp') this.udpPorts.add(port);
  }

  hasSentFrom(udpPort: number): boolean {
    return this.udpPorts.has(udpPort);
  }

  /** The allocation of this version that holds throughout a span. */
  allocation(version: IpVersion, fromMs: number, untilMs = fromMs): Allocation | undefined {
    return this.allocations.findLast(
      (one) =>
        ipVersionOf(one.range.split('/')[0] ?? '') === version &&
        one.fromMs <= fromMs &&
        one.untilMs >= untilMs,
    );
  }

  owns(address: string, fromMs: number, untilMs = fromMs): boolean {
    return this.allocations.some(
      (one) => inPrefix(address, one.range) && one.fromMs <= fromMs && one.untilMs >= untilMs,
    );
  }

  hasOwned(address: string): boolean {
    return this.allocations.some(({ range }) => inPrefix(address, range));
  }

  follow({ packet }: DataPdu, atMs: number): void {
    if (packet.type === 'router-solicitation') this.lastAtMs[packet.type] = atMs;
    if (
      packet.type === 'router-advertisement' &&
      !advertisementRefusal(packet) &&
      !autoconfigurationRefusal(packet)
    ) {
      this.lastAtMs[packet.type] = atMs;
      this.mtu = Math.min(this.mtu, Math.max(packet.details?.mtu ?? Infinity, SMALLEST_MTU.ipv6));
      for (const advertised of packet.prefixes) {
        const seconds = Math.min(advertised.validSeconds, packet.routerLifetimeSeconds || Infinity);
        if (!prefixRefusal(advertised)) this.allocate(advertised.prefix, atMs, seconds);
      }
    }
    if (packet.type !== 'dhcp' || (isFromServer(packet) && dhcpReplyRefusal(packet, this.requests))) return;
    this.lastAtMs[packet.message] = atMs;
    if (!isFromServer(packet)) this.requests = [...this.requests.slice(-DHCP_MESSAGES_KEPT), packet];
    const mtu = detailsOf(packet).otherOptions[MTU_OPTION];
    if (mtu && isFromServer(packet))
      this.mtu = Math.min(this.mtu, Math.max(parseInt(mtu, 16), SMALLEST_MTU.ipv4));
    if (packet.message === 'offer') this.offers = [...this.offers.slice(-DHCP_MESSAGES_KEPT), packet];
    if (packet.message === 'ack' && packet.yourAddress)
      this.allocate(`${packet.yourAddress}/32`, atMs, packet.leaseSeconds ?? 0);
  }

  private allocate(range: string, atMs: number, seconds: number): void {
    const renewed = this.allocations.find((one) => one.range === range && one.untilMs >= atMs);
    const untilMs = atMs + seconds * 1000;
    if (renewed) renewed.untilMs = untilMs;
    else this.allocations.push({ range, fromMs: atMs, untilMs });
  }
}
