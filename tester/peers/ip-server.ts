import { ALL_NODES, BROADCAST_IPV4, inPrefix, ipVersionOf } from '../../pc5/ip/address.js';
import { dhcpRequestRefusal } from '../../pc5/ip/dhcp-rules.js';
import type { Dhcp } from '../../pc5/ip/dhcp.js';
import { neighbourAnswer } from '../../pc5/ip/neighbour-discovery.js';
import type { Packet, Udp } from '../../pc5/ip/packet.js';
import { solicitationRefusal } from '../../pc5/ip/router-discovery-rules.js';
import { FeatureError } from '../exceptions.js';
import type { Facts } from '../facts/facts.js';
import { namedFields } from '../observation.js';
import { payloadHex, SERVER, SERVER_PORT } from '../observe/packets.js';
import type { Link } from './link.js';
import type { Reaction } from './linked-peer.js';

const ROUTER = '192.168.77.1';
const ROUTER_LINK_LOCAL = 'fe80::77:1';
const ADDRESS = '192.168.77.23';
const PREFIX = '2001:db8:77:1::/64';
// The longest that the fields hold, so that no address runs out in a long case.
const FOR_EVER = 0xffffffff;
const ROUTER_LIFETIME_SECONDS = 0xffff;
const MOST_OFFERS = 16;

/** RFC 4861 6.1.2 and RFC 4862 5.5.3: a host forms an address from none but a sound one. */
function advertisement(allocation: Facts['peerAllocation']): Packet {
  const lifetimes = { validSeconds: FOR_EVER, preferredSeconds: FOR_EVER };
  return {
    type: 'router-advertisement',
    src: allocation === 'forged' ? SERVER.ipv6 : ROUTER_LINK_LOCAL,
    dst: ALL_NODES,
    routerLifetimeSeconds: ROUTER_LIFETIME_SECONDS,
    prefixes: [{ prefix: PREFIX, onLink: false, autonomous: allocation !== 'refused', ...lifetimes }],
  };
}

/** The DHCP server, IPv6 router and far end that a simulated relay shows to the UE. */
export class IpServer {
  leased = false;
  private hasRefused = false;
  private offers: Dhcp[] = [];
  private lastUplink: Udp | undefined;

  constructor(private readonly link: Link) {}

  isClientAddress(address: string): boolean {
    return address === ADDRESS || inPrefix(address, PREFIX);
  }

  datagram(text: string): Udp {
    if (!this.lastUplink)
      throw new FeatureError(`${this.link.peer.name} has no datagram from the UE to answer`);
    const { src: dst, srcPort: dstPort } = this.lastUplink;
    const src = SERVER[ipVersionOf(dst)];
    return { type: 'udp', src, dst, srcPort: SERVER_PORT, dstPort, payload: payloadHex(text) };
  }

  onPacket(packet: Packet): Reaction {
    if (packet.type === 'udp') this.lastUplink = packet;
    if (packet.type === 'dhcp')
      return this.react(dhcpRequestRefusal(packet, this.offers), () => this.answerDhcp(packet));
    if (packet.type === 'router-solicitation')
      return this.react(solicitationRefusal(packet, [ROUTER_LINK_LOCAL]), () =>
        advertisement(this.allocation),
      );
    if (packet.type !== 'neighbour-solicitation') return {};
    return this.react(undefined, () => neighbourAnswer(packet, [ROUTER_LINK_LOCAL], true));
  }

  private get allocation(): Facts['peerAllocation'] {
    return this.link.context.environment.facts.peerAllocation;
  }

  private react(refusal: string | undefined, answer: () => Packet | undefined): Reaction {
    const packet = refusal ? undefined : answer();
    return { fields: namedFields({ refusal }), replies: packet ? [this.link.data(packet)] : [] };
  }

  private answerDhcp(request: Dhcp): Dhcp | undefined {
    const {
      message,
      transactionId,
      hardwareAddress,
      clientId,
      clientAddress,
      requestedAddress,
      rapidCommit,
    } = request;
    // After a refusal a client starts over, and would do so without end.
    if ((message !== 'discover' && message !== 'request') || this.hasRefused) return undefined;
    const common = {
      type: 'dhcp',
      src: ROUTER,
      dst: BROADCAST_IPV4,
      transactionId,
      hardwareAddress,
      clientId,
      serverId: ROUTER,
    } as const;
    this.hasRefused = message === 'request' && this.allocation === 'refused';
    if (this.hasRefused || (message === 'request' && (requestedAddress ?? clientAddress) !== ADDRESS))
      return { ...common, message: 'nak' };
    const isRapid = rapidCommit === true && this.allocation !== 'refused';
    const commits = message === 'request' || isRapid;
    const reply: Dhcp = {
      ...common,
      dst: clientAddress ?? BROADCAST_IPV4,
      message: commits ? 'ack' : 'offer',
      yourAddress: ADDRESS,
      subnetMask: '255.255.255.0',
      router: ROUTER,
      leaseSeconds: FOR_EVER,
      rapidCommit: isRapid || undefined,
      details: { flags: request.details?.flags ?? 0, hardwareType: request.details?.hardwareType ?? 1 },
    };
    this.leased ||= commits;
    if (!commits) this.offers = [...this.offers.slice(-MOST_OFFERS), reply];
    return reply;
  }
}
