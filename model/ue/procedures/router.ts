import {
  ALL_NODES,
  addressBytes,
  addressText,
  BROADCAST_IPV4,
  inPrefix,
  ipVersionOf,
  isLinkLocal,
  isUnicast,
} from '../../../pc5/ip/address.js';
import { USUAL_HOP_LIMIT } from '../../../pc5/ip/datagram.js';
import type { Dhcp } from '../../../pc5/ip/dhcp.js';
import { decodeIp, encodeIpPacket, type Packet } from '../../../pc5/ip/packet.js';
import { endsOf, isTraffic, withDestination, withSource, type Traffic } from '../../../pc5/ip/transport.js';
import { fromHex, toHex } from '../../../pc5/octets.js';
import type { StimulusArgs } from '../../../adapters/contract/primitives.js';
import type { Context } from '../context.js';
import type { Bearers } from './bearers.js';
import { known } from './known.js';
import { natFor, type Nat, type PortRange } from './nat.js';
import { nextFree } from './next-free.js';
import type { Session } from './sessions.js';

const OWN_IPV4 = '192.168.49.1';
const OWN_LINK_LOCAL = 'fe80::1';
const LIFETIME_SECONDS = 3600;
const PORTS_PER_REMOTE_UE = 4096;
/** All but the lowest, which holds the well-known ports. */
export const PORT_RANGES = 15;
const NUMBERS = 240;

/** What a layer-3 relay has set aside for one remote UE. */
export interface Attachment {
  /** It gives the address, the prefix and the ports. */
  number: number;
  bearers: Bearers;
  session: Session;
  address: string;
  ports?: PortRange;
  prefix?: string;
  nat: Nat;
}

/** A layer-3 relay's IP router: address allocation, IPv4 NAT and forwarding (TS 23.304 5.5.1.3, 6.5.1.1). */
export class Router {
  attachments: Attachment[] = [];
  private lastNumber = 0;

  constructor(private readonly context: Context) {}

  attach(bearers: Bearers, session: Session): Attachment {
    const number = this.freeNumber();
    const first = (1 + (number % PORT_RANGES)) * PORTS_PER_REMOTE_UE;
    const ports = { first, last: first + PORTS_PER_REMOTE_UE - 1 };
    const attachment: Attachment = {
      number,
      bearers,
      session,
      address: `192.168.49.${number + 1}`,
      ports: session.ipv4 ? ports : undefined,
      prefix: session.ipv6Prefix && this.subnet(session.ipv6Prefix, number),
      nat: natFor(ports),
    };
    this.attachments.push(attachment);
    return attachment;
  }

  detach(attachment: Attachment): void {
    this.attachments = this.attachments.filter((other) => other !== attachment);
  }

  subnet(delegated: string, number: number): string {
    const network = addressBytes(delegated.replace(/\/.*/, ''));
    network.writeUInt8(number, 7);
    return `${addressText(network)}/64`;
  }

  fromRemoteUe(attachment: Attachment, packet: Packet): void {
    if (packet.type === 'dhcp') this.lease(attachment, packet);
    else if (packet.type === 'router-solicitation') this.advertise(attachment);
    else if (isTraffic(packet) && this.isRoutable(attachment, packet)) {
      const forwarded = this.hop(packet);
      if (forwarded) this.uplink(attachment, forwarded);
    }
  }

  isRoutable({ address, prefix, session }: Attachment, { src, dst }: Traffic): boolean {
    const isOwnSource = src === address ? !!session.ipv4 : !!prefix && inPrefix(src, prefix);
    return isOwnSource && isUnicast(dst) && !isLinkLocal(dst) && dst !== OWN_IPV4;
  }

  /** Nothing if the packet has used up its hops. */
  hop(packet: Traffic): Traffic | undefined {
    const hopLimit = (packet.hopLimit ?? USUAL_HOP_LIMIT) - 1;
    return hopLimit > 0 ? { ...packet, hopLimit } : undefined;
  }

  lease({ bearers, address, session }: Attachment, request: Dhcp): void {
    const {
      message,
      transactionId,
      hardwareAddress,
      requestedAddress,
      clientAddress,
      serverId = OWN_IPV4,
    } = request;
    if (!session.ipv4 || serverId !== OWN_IPV4 || (message !== 'discover' && message !== 'request')) return;
    const ends = { src: OWN_IPV4, dst: BROADCAST_IPV4 };
    const reply = { type: 'dhcp', ...ends, transactionId, hardwareAddress, serverId } as const;
    if (message === 'request' && (requestedAddress ?? clientAddress) !== address)
      return bearers.sendPacket({ ...reply, message: 'nak' });
    bearers.sendPacket({
      ...reply,
      message: message === 'discover' ? 'offer' : 'ack',
      yourAddress: address,
      subnetMask: '255.255.255.0',
      router: OWN_IPV4,
      leaseSeconds: LIFETIME_SECONDS,
    });
  }

  advertise({ bearers, prefix }: Attachment): void {
    if (!prefix) return;
    const lifetimes = { validSeconds: LIFETIME_SECONDS, preferredSeconds: LIFETIME_SECONDS };
    bearers.sendPacket({
      type: 'router-advertisement',
      src: bearers.linkLocal ?? OWN_LINK_LOCAL,
      dst: ALL_NODES,
      routerLifetimeSeconds: LIFETIME_SECONDS,
      prefixes: [{ prefix, onLink: false, autonomous: true, ...lifetimes }],
    });
  }

  uplink(attachment: Attachment, packet: Traffic): void {
    const hex = toHex(encodeIpPacket(this.translate(attachment, packet)));
    this.context.emit({
      port: 'network',
      name: 'packet',
      args: { session: attachment.session.session, hex },
    });
  }

  translate({ session, nat }: Attachment, packet: Traffic): Traffic {
    if (ipVersionOf(packet.src) === 'ipv6' || !session.ipv4) return packet;
    const port = nat[packet.type].outerOf(endsOf(packet).source.port);
    return withSource(packet, { address: session.ipv4, port });
  }

  fromNetwork({ session, hex }: StimulusArgs<'packet'>): void {
    const received = known(decodeIp(fromHex(hex)));
    const packet = received && isTraffic(received) && this.hop(received);
    if (!packet) return;
    for (const attachment of this.attachments) {
      const restored = attachment.session.session === session && this.restore(attachment, packet);
      if (restored) this.downlink(attachment, restored);
    }
  }

  /** The packet as the remote UE gets it, if it is for that UE. */
  restore({ session, address, prefix, nat }: Attachment, packet: Traffic): Traffic | undefined {
    if (prefix && inPrefix(packet.dst, prefix)) return packet;
    const port = nat[packet.type].innerOf(endsOf(packet).destination.port);
    return packet.dst === session.ipv4 && port !== undefined
      ? withDestination(packet, { address, port })
      : undefined;
  }

  downlink({ bearers }: Attachment, packet: Traffic): void {
    bearers.sendPacket(packet);
  }

  /** In turn, so that a late packet for a remote UE that has left does not reach the next one. */
  freeNumber(): number {
    const taken = new Set(this.attachments.map(({ number }) => number));
    return (this.lastNumber = nextFree(this.lastNumber, NUMBERS, taken));
  }
}
