import * as addresses from '../../../pc5/ip/address.js';
import type { Dhcp } from '../../../pc5/ip/dhcp.js';
import type { Packet } from '../../../pc5/ip/packet.js';
import { advertisementRefusal, prefixRefusal } from '../../../pc5/ip/router-discovery-rules.js';
import type { StimulusArgs } from '../../../adapters/contract/primitives.js';
import type { IpVersion } from '../../../adapters/contract/values.js';
import type { Context } from '../context.js';
import type { Bearers } from './bearers.js';

const PORT = 50123;

type Addresses = Map<IpVersion, string>;

/** A remote UE's IP host. It has addresses on each link, and sends on the latest (TS 23.304 5.5.1.3). */
export class Host {
  readonly links = new Map<Bearers, Addresses>();
  private readonly interfaceId: string;

  constructor(private readonly context: Context) {
    this.interfaceId = context.random(8);
  }

  attach(bearers: Bearers, versions: IpVersion[]): void {
    this.links.set(bearers, new Map());
    if (versions.includes('ipv4')) bearers.sendPacket(this.dhcp('discover'));
    if (!versions.includes('ipv6')) return;
    const src = addresses.addressInPrefix(addresses.LINK_LOCAL_PREFIX, this.interfaceId);
    bearers.sendPacket({ type: 'router-solicitation', src, dst: addresses.ALL_ROUTERS });
  }

  detach(bearers: Bearers): void {
    this.links.delete(bearers);
  }

  fromRelay(packet: Packet, bearers: Bearers): void {
    const own = this.links.get(bearers);
    if (!own) return;
    if (packet.type === 'udp' && packet.dstPort === PORT && [...own.values()].includes(packet.dst))
      this.context.emit({ port: 'upper', name: 'datagram', args: { hex: packet.payload } });
    else if (packet.type === 'dhcp') this.onDhcp(packet, bearers, own);
    else if (packet.type === 'router-advertisement' && !advertisementRefusal(packet)) {
      const usable = packet.prefixes.find((prefix) => !prefixRefusal(prefix));
      if (usable) own.set('ipv6', addresses.addressInPrefix(usable.prefix, this.interfaceId));
    }
  }

  onDhcp({ message, yourAddress, serverId }: Dhcp, bearers: Bearers, own: Addresses): void {
    if (message === 'offer')
      bearers.sendPacket({ ...this.dhcp('request'), requestedAddress: yourAddress, serverId });
    else if (message === 'ack' && yourAddress) own.set('ipv4', yourAddress);
  }

  send({ address: dst, port: dstPort, hex: payload }: StimulusArgs<'datagram'>): void {
    const version = addresses.ipVersionOf(dst);
    for (const [bearers, own] of [...this.links].reverse()) {
      const src = own.get(version);
      if (src) return bearers.sendPacket({ type: 'udp', src, dst, srcPort: PORT, dstPort, payload });
    }
  }

  dhcp(message: 'discover' | 'request'): Dhcp {
    const identifiers = {
      transactionId: this.interfaceId.slice(0, 8),
      hardwareAddress: this.interfaceId.slice(4),
    };
    return {
      type: 'dhcp',
      src: addresses.UNSPECIFIED_IPV4,
      dst: addresses.BROADCAST_IPV4,
      message,
      ...identifiers,
    };
  }
}
