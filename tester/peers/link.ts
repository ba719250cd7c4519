import type { SecurityContext } from '../../pc5/security-context.js';
import { messageName } from '../../pc5/decoded.js';
import { decodeIp, encodeIpPacket, type OtherIpPacket, type Packet } from '../../pc5/ip/packet.js';
import { isTraffic } from '../../pc5/ip/transport.js';
import { fromHex, toHex } from '../../pc5/octets.js';
import { buildPdcp, LCID, NO_SESSION, SDU_TYPE } from '../../pc5/pdcp.js';
import { decodeSignalling, encodeSignalling, type SignallingOptions } from '../../pc5/signalling/codec.js';
import { SIGNALLING_TABLES, type SignallingBody } from '../../pc5/signalling/messages.js';
import type { SecurityPair } from '../../pc5/signalling/security.js';
import { withReadablePayload } from '../observe/packets.js';
import type { CaseContext } from '../case-context.js';
import { FeatureError } from '../exceptions.js';
import type { Outgoing } from '../timeline.js';
import type { Flaw, Peer } from './identities.js';
import { spoilSignalling } from './spoil.js';

const OFF: SecurityPair<boolean> = { integrity: false, ciphering: false };

const PDUS_KEPT = 256;

/** Still inside the receiver's window, which is half the span of the sequence number. */
const FAR_AHEAD = 2000;

/** TS 38.323 6.3.7 and 6.3.8: D/C 0, and PDU type 111. */
const RESERVED_CONTROL_PDU = 0x70;

export function signallingOptions({ ixit }: CaseContext): SignallingOptions {
  return {
    identityRequestType: ixit.identity_request_type,
    identityResponseType: ixit.identity_response_type,
  };
}

export function signallingLabel(type: string): string {
  return messageName(type).replace('establishment', 'link');
}

export function packetLabel(packet: Packet | OtherIpPacket): string {
  if (packet.type === 'dhcp') return `DHCP ${packet.message}`;
  if (isTraffic(packet)) return 'PC5 datagram';
  return packet.type === 'other' ? 'IP packet' : messageName(packet.type);
}

/** A simulated peer's end of one unicast link: its numbering, keys and bearers. */
export class Link {
  keys: SecurityContext | undefined;
  /** KNRP or KNR_ProSe. */
  root: string | undefined;
  /** What the last re-keying and the last identifier update have replaced. */
  old: { keys?: SecurityContext; direction?: 0 | 1; ueId?: string; peerId?: string; sessionId?: string } = {};
  /** The PDUs that it has sent, the latest last. */
  private sent: Outgoing[] = [];
  private held: Outgoing | undefined;
  cipherSignalling = false;
  userPlane = OFF;
  /** The DIRECTION bit of what the peer sends. */
  direction: 0 | 1;
  /** The DIRECTION bit that the UE should use. */
  readonly ueDirection: 0 | 1;
  /** The peer's layer-2 ID on the link. */
  peerId: string;
  /** The ID that the UE gave itself for the link. `ueId` follows its frames wherever they come from. */
  ueLinkId: string | undefined;
  private readonly counts = new Map<number, number>();
  private sequenceNumber = 0;

  constructor(
    readonly context: CaseContext,
    readonly peer: Peer,
    public ueId: string,
    readonly peerSendsCommand: boolean,
  ) {
    this.peerId = peer.id;
    this.ueLinkId = peerSendsCommand ? ueId : undefined;
    const ofCommand = context.ixit.command_sender_direction === 1;
    this.direction = ofCommand === peerSendsCommand ? 1 : 0;
    this.ueDirection = ofCommand === peerSendsCommand ? 0 : 1;
  }

  encode(body: SignallingBody, flaw?: Flaw): Buffer {
    const bytes = encodeSignalling(
      { ...body, sequenceNumber: this.sequenceNumber++ % 256 },
      signallingOptions(this.context),
    );
    return spoilSignalling(bytes, SIGNALLING_TABLES[body.type].layout, body, flaw);
  }

  /** The PDUs to send for one that a step asks for: none if it is held back, and then it follows the next. */
  inOrder(pdu: Outgoing, flaw?: Flaw): Outgoing[] {
    const { held } = this;
    const isHeld = flaw === 'held back until after its next PDU';
    this.held = isHeld ? pdu : undefined;
    return [...(isHeld ? [] : [pdu]), ...(held ? [held] : [])];
  }

  /** `back` counts from 1, the last PDU on that channel. */
  replay(channel: 'signalling' | 'data', back: number): Outgoing {
    const isOnChannel = ({ stimulus }: Outgoing): boolean =>
      stimulus.name === 'frame' && stimulus.args.channel === channel;
    const pdu = this.sent.filter(isOnChannel).at(-back);
    if (!pdu) throw new FeatureError(`${this.peer.name} has sent no such PDU`);
    return { ...pdu, label: `${pdu.label}, replayed` };
  }

  /** New keys may restart the COUNT of signalling. */
  restartCounts(): void {
    for (const lcid of [LCID.securityMode, LCID.protected]) this.counts.delete(lcid);
  }

  signal(body: SignallingBody, flaw?: Flaw, bytes = this.encode(body, flaw)): Outgoing {
    const decoded = decodeSignalling(bytes, signallingOptions(this.context));
    const ciphering = this.cipherSignalling && body.type !== 'security-mode-command';
    const lcid =
      flaw === 'on the unprotected bearer' ? LCID.unprotected : bearerOf(body, this.keys !== undefined);
    const frame = this.frame(lcid, bytes, { integrity: true, ciphering }, signallingLabel(body.type), flaw);
    if (decoded.ok) frame.fields = decoded.fields;
    else frame.malformed = decoded.reason;
    // The decoder passes over such an IE, as a UE has to.
    if (flaw === 'with a bad optional IE') frame.malformed ??= 'an optional IE is too short';
    return frame;
  }

  data(packet: Packet, flaw?: Flaw): Outgoing {
    const bytes = encodeIpPacket(packet);
    const frame = this.frame(LCID.firstData, bytes, this.userPlane, packetLabel(packet), flaw);
    frame.describe = () => {
      const decoded = decodeIp(bytes);
      return decoded.ok ? withReadablePayload(decoded.fields) : [];
    };
    return frame;
  }

  private frame(
    lcid: number,
    sdu: Buffer,
    wanted: SecurityPair<boolean>,
    label: string,
    flaw?: Flaw,
  ): Outgoing {
    const stripped = flaw === 'with no protection' && this.keys !== undefined;
    const context = flaw === 'under its old keys' ? this.old : this;
    const keys = !stripped && (wanted.integrity || wanted.ciphering) ? context.keys : undefined;
    const isOld = flaw === 'between the old layer-2 IDs';
    const { peerId: src, ueId: dst } = isOld ? this.old : this;
    const isForged = flaw?.startsWith('forged') === true;
    const isAhead = flaw === 'forged under a COUNT far ahead' || flaw === 'after 2000 PDUs that were lost';
    const count = (this.counts.get(lcid) ?? 0) + (isAhead ? FAR_AHEAD : 0);
    if (!isForged) this.counts.set(lcid, count + 1);
    const sessionId = keys && isOld ? this.old.sessionId : keys?.sessionId;
    const whole = buildPdcp(
      {
        lcid,
        count,
        sdu,
        sessionId: spoilSessionId(sessionId, flaw),
      },
      {
        integrityKey: wanted.integrity ? keys?.integrityKey : undefined,
        cipheringKey: wanted.ciphering ? keys?.cipheringKey : undefined,
        algorithms: keys?.algorithms,
        direction: context.direction ?? this.direction,
      },
    );
    const pdu = spoilPdu(whole, flaw);
    const { rat } = this.context.environment.facts;
    const channel = lcid >= LCID.firstData ? 'data' : 'signalling';
    const outgoing: Outgoing = {
      stimulus: {
        port: 'pc5',
        name: 'frame',
        args: { rat, channel, lcid, src, dst, hex: toHex(pdu) },
      },
      label: flaw ? `${label}, ${flaw}` : label,
      peer: this.peer.name,
      messageHex: toHex(sdu),
      malformed: stripped ? 'it lacks the MAC-I that the link requires' : flaw && DAMAGE[flaw],
    };
    if (this.sent.push(outgoing) > 2 * PDUS_KEPT) this.sent = this.sent.slice(-PDUS_KEPT);
    return outgoing;
  }
}

const DAMAGE: Partial<Record<Flaw, string>> = {
  'in a PDU cut inside its header': 'it ends inside its PDCP header',
  'in a control PDU of a reserved type': 'its PDU type is reserved',
  'with a reserved SDU type': 'its SDU type is reserved',
};

function spoilPdu(pdu: Buffer, flaw: Flaw | undefined): Buffer {
  if (flaw === 'in a PDU cut inside its header') return pdu.subarray(0, 1);
  if (flaw === 'in a control PDU of a reserved type') pdu.writeUInt8(RESERVED_CONTROL_PDU, 0);
  if (flaw === 'with a reserved SDU type') pdu.writeUInt8(pdu.readUInt8(0) | SDU_TYPE.mask, 0);
  if (flaw === 'with a wrong MAC-I' || flaw?.startsWith('forged'))
    pdu.writeUInt8(pdu.readUInt8(pdu.length - 1) ^ 1, pdu.length - 1);
  return pdu;
}

/** The bits to invert in each half. They give no ID that the peer would choose next. */
const OTHER_SESSIONS: Partial<Record<Flaw, number[]>> = {
  'under an unknown KNRP-sess ID': [0x81, 0x81],
  'under another MSB of KNRP-sess ID': [0x81, 0],
  'under another LSB of KNRP-sess ID': [0, 0x81],
};

function spoilSessionId(sessionId: string | undefined, flaw: Flaw | undefined): string | undefined {
  const bits = flaw && OTHER_SESSIONS[flaw];
  return bits
    ? toHex(fromHex(sessionId ?? NO_SESSION).map((octet, at) => octet ^ (bits[at] ?? 0)))
    : sessionId;
}

function bearerOf({ type }: SignallingBody, hasKeys: boolean): number {
  if ((type === 'establishment-reject' || type.startsWith('aa-')) && !hasKeys) return LCID.unprotected;
  if (type === 'establishment-request' || type === 'security-mode-reject') return LCID.unprotected;
  return type.startsWith('security-mode') ? LCID.securityMode : LCID.protected;
}
