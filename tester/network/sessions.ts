import type { EventArgs } from '../../adapters/contract/primitives.js';
import { covers, ipVersionOf } from '../../pc5/ip/address.js';
import { encodeIpPacket, type Udp } from '../../pc5/ip/packet.js';
import { endsOf, isTraffic, type Traffic } from '../../pc5/ip/transport.js';
import { toHex } from '../../pc5/octets.js';
import type { Seen } from '../../trace/seen.js';
import { FeatureError } from '../exceptions.js';
import { namedFields } from '../observation.js';
import {
  endpointName,
  isOwnTraffic,
  payloadHex,
  payloadText,
  SERVER,
  SERVER_PORT,
  TRANSPORT_NAMES,
  withReadablePayload,
} from '../observe/packets.js';
import { equipmentDigits } from '../peers/identities.js';
import type { AnsweredEvent, Outgoing } from '../timeline.js';
import type { Detour } from '../traffic/detours.js';

interface Session {
  emergency: boolean;
  apn?: string;
  ipv4?: string;
  ipv6Prefix?: string;
}

const TYPE_NAMES = { ipv4: 'IPv4', ipv6: 'IPv6', ipv4v6: 'IPv4v6' };

/** The network's side of a relay's PDU sessions and PDN connections. */
export class Sessions {
  private readonly open = new Map<number, Session>();
  private readonly reports = new Map<number, EventArgs<'remote-ue-report'>[]>();
  private lastUplink: { session: number; packet: Udp } | undefined;

  get delegatedPrefixes(): string[] {
    return [...this.open.values()].flatMap(({ ipv6Prefix }) => ipv6Prefix ?? []);
  }

  onRequest({ session, emergency, type, apn }: EventArgs<'session-request'>, cause?: number): AnsweredEvent {
    const fields = namedFields({ emergency, 'session type': TYPE_NAMES[type], APN: apn });
    if (cause !== undefined) {
      const stimulus = { port: 'network', name: 'session-reject', args: { session, cause } } as const;
      return { kind: 'session request', fields, replies: [{ stimulus }] };
    }
    const ipv4 = type === 'ipv6' ? undefined : `10.45.${session}.2`;
    const ipv6Prefix = type === 'ipv4' ? undefined : `2001:db8:${(0x4500 + session).toString(16)}:100::/56`;
    this.reports.delete(session);
    this.open.set(session, { emergency, apn, ipv4, ipv6Prefix });
    return {
      kind: 'session request',
      fields,
      replies: [
        { stimulus: { port: 'network', name: 'session-accept', args: { session, ipv4, ipv6Prefix } } },
      ],
    };
  }

  onReport(report: EventArgs<'remote-ue-report'>): AnsweredEvent {
    this.reports.set(report.session, [...(this.reports.get(report.session) ?? []), report]);
    const { session, prukId, hplmn, pei, ipv4Ports, ipv6Prefix } = report;
    const addressInfo = [ipv4Ports && `ports ${ipv4Ports.first} to ${ipv4Ports.last}`, ipv6Prefix].filter(
      Boolean,
    );
    const fields = namedFields({
      session: this.nameOf(session),
      'PRUK ID': prukId,
      HPLMN: hplmn,
      PEI: pei && equipmentDigits(pei),
      'address info': addressInfo.join(', ') || undefined,
    });
    return { kind: 'remote UE report', fields };
  }

  onDisconnection({ session, prukId, pei }: EventArgs<'remote-ue-disconnected'>): AnsweredEvent {
    const fields = { session: this.nameOf(session), 'PRUK ID': prukId, PEI: pei && equipmentDigits(pei) };
    return { kind: 'disconnection report', fields: namedFields(fields) };
  }

  onPacket({ args: { session }, ip: decoded }: Seen<'sent packet'>): AnsweredEvent {
    if (!decoded.ok) return { label: 'uplink packet', fields: [], malformed: decoded.reason };
    const { message: packet } = decoded;
    if (packet.type === 'too-big') return { label: 'packet too big', fields: decoded.fields, packet };
    if (!isTraffic(packet) || isOwnTraffic(packet)) return { label: 'IP packet', fields: decoded.fields };
    if (packet.type === 'udp') this.lastUplink = { session, packet };
    const { apn, ipv4, ipv6Prefix } = this.open.get(session) ?? {};
    const findings = namedFields({
      session: this.nameOf(session),
      APN: apn,
      transport: TRANSPORT_NAMES[packet.type],
      destination: endpointName(packet.dst, endsOf(packet).destination.port),
      'source in the session': packet.src === ipv4 || covers(ipv6Prefix, packet.src),
      'source in a report': isReported(packet, this.reports.get(session) ?? []),
    });
    const fields = [...withReadablePayload(decoded.fields), ...findings];
    return { kind: 'uplink packet', subject: payloadText(packet.payload), fields, packet };
  }

  /** The server's answer to the last uplink packet. */
  downlink(text: string, detour: Detour = (packet) => packet): Outgoing {
    if (!this.lastUplink) throw new FeatureError('the network has no uplink packet to answer');
    const { session, packet } = this.lastUplink;
    const ends = {
      src: SERVER[ipVersionOf(packet.src)],
      srcPort: SERVER_PORT,
      dst: packet.src,
      dstPort: packet.srcPort,
    };
    return this.send(session, detour({ type: 'udp', ...ends, payload: payloadHex(text) }));
  }

  send(session: number, packet: Traffic): Outgoing {
    const { address, port } = endsOf(packet).destination;
    return {
      stimulus: { port: 'network', name: 'packet', args: { session, hex: toHex(encodeIpPacket(packet)) } },
      label: 'downlink packet',
      describe: () =>
        namedFields({
          transport: TRANSPORT_NAMES[packet.type],
          destination: endpointName(address, port),
          payload: payloadText(packet.payload),
        }),
    };
  }

  private nameOf(session: number): string {
    const known = this.open.get(session);
    if (!known) return `${session}, which was never requested`;
    return known.emergency ? 'emergency' : 'ordinary';
  }
}

/** No answer for an IPv4 echo: a report has only the ports of TCP and UDP. */
function isReported(packet: Traffic, reports: EventArgs<'remote-ue-report'>[]): boolean | undefined {
  if (ipVersionOf(packet.src) === 'ipv6')
    return reports.some(({ ipv6Prefix }) => ipv6Prefix?.endsWith('/64') && covers(ipv6Prefix, packet.src));
  if (packet.type === 'echo') return undefined;
  return reports.some(
    ({ ipv4Ports: ports }) => ports && packet.srcPort >= ports.first && packet.srcPort <= ports.last,
  );
}
