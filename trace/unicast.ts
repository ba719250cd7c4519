import type { Frame } from '../adapters/contract/frame.js';
import { Reassembly } from '../pc5/ip/fragments.js';
import { decodeIp } from '../pc5/ip/packet.js';
import { isDamagedIe } from '../pc5/layout/read-layout.js';
import { fromHex } from '../pc5/octets.js';
import { LCID, openPdcp, receivedCount } from '../pc5/pdcp.js';
import {
  decodeSignalling,
  isDefinedType,
  withoutCommandMacI,
  type SignallingOptions,
} from '../pc5/signalling/codec.js';
import type { SignallingType } from '../pc5/signalling/messages.js';
import type { Ixit } from '../profile/ixit-items.js';
import { merged } from '../support/merged.js';
import { isOutOfSync } from './authentication.js';
import { awaitsUsim, keysOf, previewCommand } from './link-keys.js';
import type { Ignorable, Link, Message, Pdu } from './link.js';
import type { Links } from './links.js';
import { unprotect, type Unprotected } from './protection.js';
import type { RequestPrivacy } from './request-privacy.js';
import type { Reading, Stamp, Way } from './seen.js';
import type { Told } from './told.js';
import { untimely } from './turns.js';

const PC5_RRC_LCID = 3;

/** A receiver can tell a replay within half the span of the sequence number. */
const COUNTS_KEPT = 2048;

/** One direction of one logical channel. */
interface Channel {
  due: number;
  /** The recent PDUs by their COUNT, with the key that they were under. */
  used: Map<number, { key: string | undefined; hex: string }>;
  fragments: Reassembly;
}

/** The length that an IP packet's header gives. */
function declaredLength(packet: Buffer): number | undefined {
  if (packet.length < 6) return undefined;
  return packet.readUInt8(0) >> 4 === 6 ? packet.readUInt16BE(4) + 40 : packet.readUInt16BE(2);
}

/** Whether a PDU that ended in this way has what the link asks of it. */
function hasDueProtection({ link, lcid, macI, ciphered }: Pdu, type: string): boolean {
  if (lcid >= LCID.firstData) {
    const { integrity, ciphering } = link?.accept?.message.userPlaneProtection ?? {};
    return (
      link?.upAtMs !== undefined &&
      (integrity === 'on' ? macI === 'valid' : macI !== 'wrong') &&
      (ciphering !== 'on' || ciphered)
    );
  }
  if (
    type === 'establishment-request' ||
    (lcid === LCID.unprotected && type.endsWith('reject') && !link?.accept)
  )
    return true;
  const isVoid = link && !link.keys && isOutOfSync(link, link.received['security-mode-reject']?.message);
  const algorithms = isVoid && type === 'identity-response' ? undefined : link?.command?.message.algorithms;
  return algorithms?.integrity === 'NULL' || !algorithms ? macI !== 'wrong' : macI === 'valid';
}

/** TS 24.554 7.2.10.4 and 7.2.11.4: the end of a re-keying deletes them. */
function hasOldKeys({ rekeying, received, keys }: Link, pdu: Pdu): boolean {
  const end = rekeying?.isByUe ? received['rekeying-response'] : rekeying?.complete;
  const isOver = end !== undefined && end.index > (rekeying?.request.index ?? Infinity);
  return isOver && pdu.keys !== undefined && pdu.keys.integrityKey !== keys?.integrityKey;
}

/** Opens the PDCP PDUs of the links in both directions, and reads what they hold. */
export class UnicastReader {
  private readonly channels = new WeakMap<Link, Map<string, Channel>>();
  private readonly options: SignallingOptions;

  constructor(
    private readonly links: Links,
    private readonly ixit: Ixit,
    private readonly privacy: RequestPrivacy,
  ) {
    this.options = {
      identityRequestType: ixit.identity_request_type,
      identityResponseType: ixit.identity_response_type,
    };
  }

  read(way: Way, frame: Frame, lcid: number, stamp: Stamp, told: Told): Reading {
    const bytes = fromHex(frame.hex);
    const plain = openPdcp(lcid, bytes);
    if (!plain.ok) return { kind: `${way} unreadable`, frame, reason: plain.reason };
    const { message: header } = plain;
    if (header.type === 'control' || lcid === PC5_RRC_LCID || (header.sduType ?? 'ip') !== 'ip')
      return { kind: `${way} other`, fields: plain.fields };
    const isData = lcid >= LCID.firstData;
    if (isData !== (frame.channel === 'data'))
      return { kind: `${way} unreadable`, frame, reason: `LCID ${lcid} does not carry ${frame.channel}` };

    const link = this.linkOf(way, frame, lcid, header.sdu, stamp);
    const isFromRelay = (way === 'sent') === (link?.role === 'relay');
    // What follows the command is ciphered, and may look like one by chance.
    const { rekeying } = link ?? {};
    const mayCommand = rekeying
      ? !rekeying.complete && rekeying.isByUe !== (way === 'sent')
      : isFromRelay && !link?.complete;
    const command = link && mayCommand && lcid < LCID.protected ? previewCommand(header.sdu) : undefined;
    if (link && command) link[rekeying ? 'otherKeys' : 'keys'] = keysOf(link, command, told);
    if (link && way === 'received') this.links.review(link, stamp.atMs);

    const channel = link && this.channelOf(link, `${way} ${lcid}`);
    const { count, hfn } = receivedCount(header.sequenceNumber, channel?.due ?? 0);
    const { sessionId } = header;
    const isUnderOthers =
      Boolean(rekeying && command) ||
      (sessionId === link?.otherKeys?.sessionId && sessionId !== link.keys?.sessionId);
    const keys = lcid === LCID.unprotected ? undefined : link?.[isUnderOthers ? 'otherKeys' : 'keys'];
    const isFromCommander = isFromRelay !== (keys?.isReversed === true);
    const direction = isFromCommander === (this.ixit.command_sender_direction === 1) ? 1 : 0;
    const mayBeDamaged = way === 'received' && lcid === LCID.unprotected;
    const fits = (sdu: Buffer): boolean =>
      isData ? declaredLength(sdu) === sdu.length : this.isWholeMessage(sdu, mayBeDamaged);
    const opened: Unprotected =
      link && command && awaitsUsim(link, command)
        ? { sdu: withoutCommandMacI(header.sdu), ciphered: false, macI: 'not checked yet' }
        : unprotect({ lcid, pdu: bytes, body: header.sdu, sessionId, keys, direction, hfn }, fits);
    if (link && way === 'sent' && opened.macI === 'valid in the other direction') link.isInDoubt = true;

    const isForged =
      opened.macI === 'wrong' ||
      (way === 'received' && opened.macI !== 'valid' && !opened.ciphered && keys !== undefined);
    const isOvertaken = count < (channel?.due ?? 0);
    const earlier =
      channel && !isForged && lcid !== LCID.unprotected
        ? noteCount(channel, count, keys?.integrityKey, frame.hex)
        : undefined;
    const { sdu, ciphered, macI } = opened;
    const pdu: Pdu = {
      sdu,
      ciphered,
      macI,
      frame,
      link,
      lcid,
      sessionId,
      count,
      keys,
      earlier,
      isOvertaken,
      isSound: false,
    };
    if (way === 'received' && earlier) pdu.ignorable = 'replay';
    else if (way === 'received' && link && hasOldKeys(link, pdu)) pdu.ignorable = 'old keys';
    else if (way === 'received' && macI === 'valid under a wrong KNRP-sess ID')
      pdu.ignorable = 'unknown session';
    return isData ? this.readData(way, pdu, channel, stamp) : this.readSignalling(way, pdu, stamp, told);
  }

  /** A command with a GPI can be verified only once the USIM has answered. */
  verifyCommand(link: Link, told: Told): void {
    const { command } = link;
    const keys = command?.macI === 'not checked yet' ? keysOf(link, command.message, told) : undefined;
    if (!command || !keys) return;
    const { lcid, frame, sdu: body, sessionId } = command;
    const direction = this.ixit.command_sender_direction === 1 ? 1 : 0;
    const pdu = fromHex(frame.hex);
    const { macI } = unprotect({ lcid, pdu, body, sessionId, keys, direction, hfn: 0 }, () => true);
    link.keys = keys;
    if (macI === 'valid') this.links.onVerified(link, { ...command, keys, macI, isSound: true });
    else link.command = { ...command, keys, macI };
  }

  private linkOf(way: Way, frame: Frame, lcid: number, body: Buffer, { atMs }: Stamp): Link | undefined {
    const link = this.links.of(way, frame);
    if (way !== 'sent' || link?.role !== 'relay' || lcid >= LCID.protected) return link;
    const decoded = decodeSignalling(withoutCommandMacI(body), this.options);
    return decoded.ok ? this.links.answeredBy(link, decoded.message.type, atMs) : link;
  }

  private readData(way: Way, pdu: Pdu, channel: Channel | undefined, stamp: Stamp): Reading {
    pdu.isSound = !pdu.earlier && !pdu.ignorable && hasDueProtection(pdu, 'data');
    if (way === 'received') this.links.onReceived(pdu.link, pdu, stamp);
    else if (pdu.link) pdu.link.spokeAtIndex = stamp.index;
    const decoded = decodeIp(channel?.fragments.take(pdu.sdu) ?? pdu.sdu);
    if (!decoded.ok) return { kind: `${way} unreadable`, frame: pdu.frame, reason: decoded.reason, pdu };
    return Object.assign(pdu, {
      kind: `${way} data` as const,
      packet: decoded.message,
      fields: decoded.fields,
    });
  }

  private readSignalling(way: Way, opened: Pdu, { atMs, index }: Stamp, told: Told): Reading {
    const { clear = opened.sdu, ciphering } = this.privacy.open(opened.sdu, atMs, way === 'sent') ?? {};
    const decoded = decodeSignalling(clear, this.options);
    if (!decoded.ok && way === 'received') {
      opened.ignorable ??= this.errorIn(opened.sdu);
      this.links.onReceived(opened.link, opened, { atMs, index });
    }
    if (!decoded.ok)
      return {
        kind: `${way} unreadable`,
        frame: opened.frame,
        reason: decoded.reason,
        pdu: opened,
      };
    const { message, fields } = decoded;
    if (message.type === 'other') return { kind: `${way} other`, name: message.name, fields, pdu: opened };
    const { link } = opened;
    // A command brings its own keys, so its COUNT says nothing.
    const isCommand = message.type === 'security-mode-command';
    const ignorable =
      (isCommand ? undefined : opened.ignorable) ??
      (way === 'received' && link ? untimely(link, message.type) : undefined);
    const isProtected = isCommand
      ? message.algorithms.integrity === 'NULL' || opened.macI === 'valid'
      : !opened.earlier && hasDueProtection(opened, message.type);
    const isSound = isProtected && !ignorable;
    const isRekeying =
      link?.accept !== undefined && link.rekeying !== undefined && message.type.startsWith('security');
    const pdu: Message<SignallingType> = merged(opened, {
      ignorable,
      isSound,
      isRekeying,
      ciphering,
      message,
      fields,
      atMs,
      index,
    });
    if (message.type === 'establishment-request')
      pdu.link = this.links.onRequest(way, { ...pdu, message }, told);
    if (pdu.link) this.links.onMessage(way, pdu.link, pdu);
    else pdu.isUnasked = way === 'sent';
    return { kind: `${way} ${message.type}`, ...pdu } as Reading;
  }

  private errorIn([code]: Buffer): Ignorable {
    if (code === undefined) return 'too short';
    return isDefinedType(code, this.options) ? 'mandatory error' : 'undefined type';
  }

  /** A decoder skips what it can, so a MAC-I after a message might pass for a damaged IE of it. */
  private isWholeMessage(sdu: Buffer, mayBeDamaged: boolean): boolean {
    const decoded = decodeSignalling(sdu, this.options);
    return decoded.ok && (mayBeDamaged || !decoded.fields.some(isDamagedIe));
  }

  private channelOf(link: Link, name: string): Channel {
    const channels = this.channels.get(link) ?? new Map<string, Channel>();
    this.channels.set(link, channels);
    const channel = channels.get(name) ?? { due: 0, used: new Map(), fragments: new Reassembly() };
    channels.set(name, channel);
    return channel;
  }
}

function noteCount(channel: Channel, count: number, key: string | undefined, hex: string): Pdu['earlier'] {
  const known = channel.used.get(count);
  if (known && known.key === key) return known.hex === hex ? 'same' : 'other';
  channel.used.set(count, { key, hex });
  channel.used.delete(count - COUNTS_KEPT);
  channel.due = Math.max(channel.due, count + 1);
  return undefined;
}
