import type { EventArgs, StimulusArgs } from '../../adapters/contract/primitives.js';
import {
  endsOf,
  excuses,
  isTraffic,
  unchangedPart,
  type Traffic as UserPacket,
  type TransportEnd,
} from '../../pc5/ip/transport.js';
import type { DataPdu, Link } from '../../trace/link.js';
import type { Seen } from '../../trace/seen.js';
import type { Raise } from '../occurrences.js';
import type { Ue } from '../ue.js';
import { mayCarry } from './permission.js';
import { Host, type Report } from './hosts.js';
import { Passages, type Passage } from './passages.js';

export interface Session {
  request: EventArgs<'session-request'>;
  requestedAtMs: number;
  accept?: StimulusArgs<'session-accept'>;
  acceptedAtMs?: number;
}

/** What a relay has made of one flow of a remote UE. */
interface Mapping {
  link: Link;
  inner: TransportEnd;
  atMs: number;
}

export interface TrafficOccurrences {
  /** A user's packet or payload has come to the UE, to be passed on. */
  'packet to pass': { passage: Passage };
  /** The UE passes one on: a relay to a `session` or a link, a remote UE to a link or its application. */
  'packet passed': { passage: Passage; packet?: UserPacket; session?: Session; link?: Link };
  /** A relay sends a packet of one link between the ends that a flow of another link has had. */
  'ends reused': { link: Link; earlier: Mapping; outer: TransportEnd };
  /** A remote UE gives its application a payload that no packet brought. */
  'payload unexplained': object;
}

const named = ({ address, port }: TransportEnd): string => `${address} ${port}`;

/** Follows addresses, sessions, and each user's packet through the UE. */
export class Traffic {
  readonly sessions = new Map<number, Session>();
  /** The last session that the network has refused. */
  lastRefusal: { atMs: number; cause: number } | undefined;
  private readonly hosts = new WeakMap<Link, Host>();
  private readonly disturbed = new WeakSet<Link>();
  private readonly mappings = new Map<string, Mapping>();
  private readonly passages: Passages;

  constructor(
    private readonly ue: Ue,
    private readonly raise: Raise,
  ) {
    this.passages = new Passages(ue.times.horizonMs);
  }

  hostOf(link: Link): Host {
    const host = this.hosts.get(link) ?? new Host();
    this.hosts.set(link, host);
    return host;
  }

  /** After a change in what the UE has been told. */
  review(): void {
    for (const link of this.ue.links.open)
      if (!mayCarry(link, this.ue.told, this.ue)) this.disturbed.add(link);
  }

  wasDisturbed(link: Link): boolean {
    return this.disturbed.has(link);
  }

  /** Nothing has happened to the link or its service since it began that would let the UE give up its traffic. */
  isCarrying(link: Link): boolean {
    return (
      link.upAtMs !== undefined &&
      link.endedAtMs === undefined &&
      !link.isInDoubt &&
      !link.isAdrift &&
      !this.disturbed.has(link)
    );
  }

  follow(seen: Seen): void {
    const { atMs } = seen;
    switch (seen.kind) {
      case 'sent session-request':
        return void this.sessions.set(seen.args.session, {
          request: seen.args,
          requestedAtMs: atMs,
        });
      case 'received session-accept':
        return void Object.assign(this.sessions.get(seen.args.session) ?? {}, {
          accept: seen.args,
          acceptedAtMs: atMs,
        });
      case 'received session-reject':
        return void (this.lastRefusal = { atMs, cause: seen.args.cause });
      case 'sent remote-ue-report':
        return this.onReport(seen.args);
      case 'received link':
      case 'received establishment-request':
      case 'sent establishment-request':
        return this.review();
      case 'received data':
        return this.onReceivedData(seen);
      case 'sent data':
        return this.onSentData(seen);
      case 'received packet':
        return this.onDownlink(seen);
      case 'sent packet':
        return this.onUplink(seen);
      case 'received datagram': {
        const { address, port, hex } = seen.args;
        return this.arrive(`uplink udp ${address} ${port} ${hex}`, {
          direction: 'uplink',
          role: 'remote',
          far: { address, port },
          octets: hex.length / 2,
        });
      }
      case 'sent datagram':
        return this.pass(`payload ${seen.args.hex}`, {}) ? undefined : this.raise('payload unexplained', {});
    }
  }

  private onReport(report: Report): void {
    for (const link of this.ue.links.open) this.hostOf(link).reports.push(report);
  }

  private onReceivedData(pdu: DataPdu): void {
    const { link, packet, isSound, sdu } = pdu;
    if (!link) return;
    if (isSound) this.hostOf(link).follow(pdu, this.ue.nowMs);
    if (!isTraffic(packet)) return;
    const { source, destination } = endsOf(packet);
    const arrival = {
      link,
      role: link.role,
      packet,
      octets: sdu.length,
      isForged: !isSound,
      isReplay: pdu.ignorable === 'replay',
      isOvertaken: pdu.isOvertaken,
    };
    if (link.role === 'relay') this.hostOf(link).notePort(packet);
    if (link.role === 'relay')
      return this.arrive(`uplink ${unchangedPart(packet, 'uplink')}`, {
        direction: 'uplink',
        far: destination,
        near: source,
        ...arrival,
      });
    if (packet.type !== 'udp') return;
    const mapping = this.mappings.get(`${link.ueId} ${named(destination)} ${named(source)}`);
    this.arrive(`payload ${packet.payload}`, {
      direction: 'downlink',
      far: source,
      near: destination,
      flowAtMs: mapping?.atMs,
      ...arrival,
    });
  }

  private onSentData(pdu: DataPdu): void {
    const { link, packet } = pdu;
    if (!link) return;
    this.hostOf(link).follow(pdu, this.ue.nowMs);
    if (packet.type === 'too-big') this.excuse(packet, 'uplink');
    if (!isTraffic(packet)) return;
    if (link.role === 'relay')
      return void this.pass(`downlink ${unchangedPart(packet, 'downlink')}`, { link, packet });
    const { source, destination } = endsOf(packet);
    this.hostOf(link).notePort(packet);
    if (this.pass(`uplink ${unchangedPart(packet, 'uplink')}`, { link, packet }))
      this.mappings.set(`${link.ueId} ${named(source)} ${named(destination)}`, {
        link,
        inner: source,
        atMs: this.ue.nowMs,
      });
  }

  private onUplink({ args: { session: number }, ip: decoded }: Seen<'sent packet'>): void {
    const session = this.sessions.get(number);
    if (!decoded.ok) return;
    const { message: packet } = decoded;
    if (packet.type === 'too-big') this.excuse(packet, 'downlink');
    if (!isTraffic(packet)) return;
    const { link, near } = this.pass(`uplink ${unchangedPart(packet, 'uplink')}`, { session, packet }) ?? {};
    const { source, destination } = endsOf(packet);
    if (!link || !near) return;
    const key = `${number} ${packet.type} ${named(source)} ${named(destination)}`;
    const earlier = this.mappings.get(key);
    if (earlier && earlier.link !== link) this.raise('ends reused', { link, earlier, outer: source });
    this.mappings.set(key, { link, inner: near, atMs: this.ue.nowMs });
  }

  private onDownlink({ args: { session, hex }, ip: decoded }: Seen<'received packet'>): void {
    if (!decoded.ok || !isTraffic(decoded.message)) return;
    const { message: packet } = decoded;
    const { source, destination } = endsOf(packet);
    const mapping = this.mappings.get(`${session} ${packet.type} ${named(destination)} ${named(source)}`);
    this.arrive(`downlink ${unchangedPart(packet, 'downlink')}`, {
      link: mapping?.link,
      near: mapping?.inner,
      flowAtMs: mapping?.atMs,
      session: this.sessions.get(session),
      direction: 'downlink',
      role: 'relay',
      far: source,
      packet,
      octets: hex.length / 2,
    });
  }

  private arrive(key: string, arrival: Omit<Passage, 'atMs'>): void {
    const passage = { atMs: this.ue.nowMs, ...arrival };
    this.passages.add(key, passage);
    // TS 38.323 5.2.2: how long a receiver waits for a PDU that has been overtaken is its own choice.
    if (!passage.isOvertaken) this.raise('packet to pass', { passage }, passage.role);
  }

  private pass(
    key: string,
    where: Omit<TrafficOccurrences['packet passed'], 'passage'>,
  ): Passage | undefined {
    const passage = this.passages.take(key, where);
    if (passage) this.raise('packet passed', { passage, ...where }, passage.role);
    return passage;
  }

  private excuse(tooBig: Parameters<typeof excuses>[0], direction: Passage['direction']): void {
    for (const passage of this.passages.waiting())
      if (passage.direction === direction && excuses(tooBig, passage.octets)) passage.isExcused = true;
  }
}
