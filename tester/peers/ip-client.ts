import type { IpVersion } from '../../adapters/contract/values.js';
import * as addresses from '../../pc5/ip/address.js';
import { dhcpReplyRefusal } from '../../pc5/ip/dhcp-rules.js';
import { detailsOf, MTU_OPTION, type Dhcp } from '../../pc5/ip/dhcp.js';
import { neighbourAnswer } from '../../pc5/ip/neighbour-discovery.js';
import type { Packet, Udp } from '../../pc5/ip/packet.js';
import {
  advertisementRefusal,
  autoconfigurationRefusal,
  prefixRefusal,
} from '../../pc5/ip/router-discovery-rules.js';
import type { RouterAdvertisement } from '../../pc5/ip/router-discovery.js';
import { LARGEST_PACKET, SMALLEST_MTU } from '../../pc5/ip/transport.js';
import { FeatureError } from '../exceptions.js';
import { namedFields } from '../observation.js';
import { payloadHex, SERVER, SERVER_PORT } from '../observe/packets.js';
import type { Outgoing } from '../timeline.js';
import type { Link } from './link.js';
import type { Reaction } from './linked-peer.js';

export const CLIENT_PORT = 49731;

const OTHER_NETWORK = { server: '192.0.2.65', address: '192.0.2.77' };

export const ALLOCATED: Record<IpVersion, string> = { ipv4: 'a unicast address', ipv6: 'a delegated prefix' };

/** An address that the relay has given. */
export interface Lease {
  address: string;
  mtu: number;
  /** Half of its lifetime has passed by then. */
  renewAtMs: number;
}

/** The IP host of a simulated remote UE. It takes only what RFC 2131, 4861 and 4862 let it. */
export class IpClient {
  readonly leases: Partial<Record<IpVersion, Lease>> = {};
  /** The version that it was last given an address of. */
  latest: IpVersion | undefined;
  private readonly sent = new Map<Dhcp['message'], Dhcp>();

  constructor(
    private readonly link: Link,
    private readonly delegatedPrefixes: () => string[],
  ) {}

  askForAddress(version: IpVersion): Outgoing {
    if (version === 'ipv4') return this.sendDhcp({ message: 'discover' });
    return this.link.data({ type: 'router-solicitation', src: this.linkLocal, dst: addresses.ALL_ROUTERS });
  }

  /** RFC 2131 4.3.2. With `isOffered` it takes up another server's offer; else it wants to keep an old lease. */
  askForForeignAddress(isOffered: boolean): Outgoing {
    const { address: requestedAddress, server } = OTHER_NETWORK;
    return this.sendDhcp({ message: 'request', requestedAddress, ...(isOffered && { serverId: server }) });
  }

  datagram(text: string): Udp {
    const src = this.latest && this.leases[this.latest]?.address;
    if (!src) throw new FeatureError(`${this.link.peer.name} has no address to send from`);
    const dst = SERVER[addresses.ipVersionOf(src)];
    return { type: 'udp', src, dst, srcPort: CLIENT_PORT, dstPort: SERVER_PORT, payload: payloadHex(text) };
  }

  isEndpoint(address: string, port: number): boolean {
    return this.ownAddresses.includes(address) && port === CLIENT_PORT;
  }

  onPacket(packet: Packet): Reaction {
    if (packet.type === 'dhcp') return this.onDhcp(packet);
    if (packet.type === 'router-advertisement') {
      const refusal = advertisementRefusal(packet, this.ownAddresses);
      return { fields: namedFields({ refusal, allocation: refusal ?? this.takePrefix(packet) }) };
    }
    const answer =
      packet.type === 'neighbour-solicitation' && neighbourAnswer(packet, this.ownAddresses, false);
    return answer ? { replies: [this.link.data(answer)] } : {};
  }

  private onDhcp(reply: Dhcp): Reaction {
    const refusal = dhcpReplyRefusal(reply, [...this.sent.values()]);
    if (refusal) return { fields: namedFields({ refusal, allocation: refusal }) };
    const { message, yourAddress, serverId, leaseSeconds = 0 } = reply;
    if (message === 'offer')
      return { replies: [this.sendDhcp({ message: 'request', requestedAddress: yourAddress, serverId })] };
    if (message !== 'ack' || !yourAddress) return {};
    const mtu = detailsOf(reply).otherOptions[MTU_OPTION];
    this.take(yourAddress, leaseSeconds, mtu ? parseInt(mtu, 16) : undefined);
    return { fields: namedFields({ allocation: ALLOCATED.ipv4 }) };
  }

  private takePrefix(advertisement: RouterAdvertisement): string {
    const { prefixes, routerLifetimeSeconds, details } = advertisement;
    // A router may spread its options over several advertisements (RFC 4861 6.2.3).
    if (this.leases.ipv6 && prefixes.length === 0 && routerLifetimeSeconds > 0) return ALLOCATED.ipv6;
    const refusal = autoconfigurationRefusal(advertisement);
    if (refusal) return refusal;
    const usable = prefixes.filter((prefix) => !prefixRefusal(prefix));
    for (const { prefix, validSeconds } of usable) {
      const address = addresses.addressInPrefix(prefix, this.interfaceId);
      if (!this.delegatedPrefixes().some((range) => addresses.inPrefix(address, range))) continue;
      this.take(address, Math.min(validSeconds, routerLifetimeSeconds || Infinity), details?.mtu);
      return ALLOCATED.ipv6;
    }
    return usable.map(({ prefix }) => prefix).join(', ');
  }

  private take(address: string, seconds: number, mtu = LARGEST_PACKET): void {
    const version = (this.latest = addresses.ipVersionOf(address));
    this.leases[version] = {
      address,
      mtu: Math.min(LARGEST_PACKET, Math.max(mtu, SMALLEST_MTU[version])),
      renewAtMs: this.link.context.nowMs() + (seconds * 1000) / 2,
    };
  }

  private sendDhcp(contents: Pick<Dhcp, 'message' | 'requestedAddress' | 'serverId'>): Outgoing {
    const { id } = this.link.peer;
    const ends = { src: addresses.UNSPECIFIED_IPV4, dst: addresses.BROADCAST_IPV4 };
    const packet: Dhcp = {
      type: 'dhcp',
      ...ends,
      transactionId: `4D${id}`,
      hardwareAddress: `020000${id}`,
      ...contents,
    };
    this.sent.set(packet.message, packet);
    return this.link.data(packet);
  }

  private get ownAddresses(): string[] {
    return [this.linkLocal, ...Object.values(this.leases).map(({ address }) => address)];
  }

  private get linkLocal(): string {
    return addresses.addressInPrefix(addresses.LINK_LOCAL_PREFIX, this.interfaceId);
  }

  private get interfaceId(): string {
    return `020000FFFE${this.link.peer.id}`;
  }
}
