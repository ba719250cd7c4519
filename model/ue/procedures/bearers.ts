import { SUPPORTED, type Algorithms } from '../../../pc5/algorithms.js';
import { securityContext, type SecurityContext } from '../../../pc5/security-context.js';
import { decodeIp, encodeIpPacket, type Packet } from '../../../pc5/ip/packet.js';
import { deriveSessionKey } from '../../../pc5/keys.js';
import { fromHex, toHex } from '../../../pc5/octets.js';
import {
  buildPdcp,
  LCID,
  openPdcp,
  receivedCount,
  sequenceNumberOf,
  type PdcpSecurity,
} from '../../../pc5/pdcp.js';
import { CAUSE } from '../../../pc5/signalling/cause.js';
import { decodeSignalling, encodeSignalling, withoutCommandMacI } from '../../../pc5/signalling/codec.js';
import type { Signalling, SignallingBody } from '../../../pc5/signalling/messages.js';
import { capabilitiesOf, type SecurityPair } from '../../../pc5/signalling/security.js';
import type { TimedType } from '../../../pc5/signalling/timers.js';
import type { Frame } from '../../../adapters/contract/frame.js';
import type { Rat } from '../../../adapters/contract/values.js';
import type { Context } from '../context.js';
import { known } from './known.js';
import { Retransmissions } from './retransmissions.js';

export const CAPABILITIES = capabilitiesOf(SUPPORTED);

export interface Security extends SecurityContext {
  cipherSignalling: boolean;
  /** The remote UE sent their command, which swaps the DIRECTION bits. */
  isReversed?: boolean;
}

const NO_PROTECTION: SecurityPair<boolean> = { integrity: false, ciphering: false };

/** Half the span of the sequence number. */
const WINDOW = 2048;

export function securityFrom(sessionKey: string, sessionId: string, selected: Algorithms): Security {
  return {
    ...securityContext(sessionKey, sessionId, selected),
    cipherSignalling: selected.ciphering !== 'NULL',
  };
}

/** The context that a request and its command make from a root key. */
export function securityAfter(
  rootKey: string,
  { nonce1 = '', sessionIdMsb = '00' }: { nonce1?: string; sessionIdMsb?: string },
  command: { nonce2?: string; sessionIdLsb?: string; algorithms: Algorithms },
): Security {
  const { nonce2 = '', sessionIdLsb = '00', algorithms } = command;
  return securityFrom(deriveSessionKey(rootKey, nonce1, nonce2), sessionIdMsb + sessionIdLsb, algorithms);
}

export interface Ends {
  rat: Rat;
  ownId: string;
  peerId: string;
  /** The DIRECTION bit of what this UE sends: 1 for the relay, which sends the security mode command. */
  direction: 0 | 1;
}

/** The PDCP entities of one unicast link (TS 38.323). */
export class Bearers {
  security: Security | undefined;
  /** The context that is being replaced. The UE still receives under it. */
  oldSecurity: Security | undefined;
  /** KNRP or KNR_ProSe. */
  rootKey = '';
  /** The layer-2 IDs before an identifier update, until the peer uses the new ones. */
  oldEnds: Pick<Ends, 'ownId' | 'peerId'> | undefined;
  readonly timers: Retransmissions;
  userPlane = NO_PROTECTION;
  /** The link, or the attempt at one, has ended. Only its release may still be under way. */
  released = false;
  /** The link-local IPv6 address that an identifier update has given this end. */
  linkLocal: string | undefined;
  private readonly counts = new Map<number, number>();
  /** The COUNT that each bearer expects next. */
  private readonly due = new Map<number, number>();
  private readonly received = new Set<string>();
  /** Of the PDU that was opened last. */
  private lastCount = 0;
  private sequenceNumber = 0;

  constructor(
    private readonly context: Context,
    readonly ends: Ends,
  ) {
    this.timers = new Retransmissions(context);
  }

  isAt(id: string | undefined, end: 'ownId' | 'peerId'): boolean {
    return id === this.ends[end] || id === this.oldEnds?.[end];
  }

  encode(body: SignallingBody): Buffer {
    return encodeSignalling({ ...body, sequenceNumber: this.sequenceNumber++ % 256 });
  }

  /** Before security is settled, signalling goes on the unprotected bearer. */
  signal(body: SignallingBody, lcid: number = LCID.protected, bytes = this.encode(body)): void {
    this.transmit(lcid, bytes, this.signallingProtection(body.type === 'security-mode-command'));
  }

  /** Sends a message until its timer is stopped, or the UE gives up. */
  ask(
    body: Extract<SignallingBody, { type: TimedType }>,
    giveUp: () => void,
    lcid?: number,
    retransmissions?: number,
  ): void {
    const bytes = this.encode(body);
    this.timers.start(body.type, () => this.signal(body, lcid, bytes), giveUp, retransmissions);
  }

  sendPacket(packet: Packet): void {
    this.transmit(LCID.firstData, encodeIpPacket(packet), this.userPlane);
  }

  /** TS 24.554 7.2.6.2, 7.2.6.4 and 7.2.6.5.1. */
  release(cause: number): void {
    const { context, timers, ends } = this;
    const end = (): void => {
      timers.stop('release-request');
      context.releasing.delete(ends.ownId);
      this.clear();
    };
    const isSentOnce = cause === CAUSE.connectionNotAvailable || cause === CAUSE.lackOfResources;
    this.ask(
      { type: 'release-request', cause, knrpIdMsbs: context.random(2) },
      end,
      undefined,
      isSentOnce ? 0 : undefined,
    );
    context.releasing.set(ends.ownId, (frame) => {
      const message = frame.channel === 'signalling' && this.readSignalling(frame);
      if (message && (message.type === 'release-accept' || this.acceptRelease(message))) end();
    });
  }

  close(): void {
    this.released = true;
    this.timers.stopAllButRelease();
    if (!this.context.releasing.has(this.ends.ownId)) this.clear();
  }

  /** The lower layers drop whatever they hold of the link. */
  clear(): void {
    const { ownId: src, peerId: dst } = this.ends;
    if (this.context.follows('linkProcedures'))
      this.context.emit({ port: 'radio', name: 'link-cleared', args: { src, dst } });
  }

  /** TS 24.554 7.2.6.3. True if the message has ended the link. */
  acceptRelease(message: Signalling): boolean {
    if (message.type !== 'release-request') return false;
    this.signal({ type: 'release-accept', knrpIdLsbs: this.context.random(2) });
    return true;
  }

  /** Nothing if it fails its integrity check. Once there are keys, only a reject may come unprotected. */
  readSignalling(frame: Frame, isCommand = false): Signalling | undefined {
    const sdu = this.open(frame, this.signallingProtection(isCommand));
    const message = sdu && (isCommand || this.isNew(frame)) ? known(this.decode(sdu)) : undefined;
    const bypassesKeys = this.security !== undefined && frame.lcid === LCID.unprotected;
    return bypassesKeys && !message?.type.endsWith('reject') ? undefined : message;
  }

  /** A command has to be read before it can be verified, since it brings the inputs of its key. */
  readUnverified(frame: Frame): Signalling | undefined {
    const body = this.open(frame, NO_PROTECTION);
    return body && known(this.decode(withoutCommandMacI(body)));
  }

  decode(sdu: Buffer): ReturnType<typeof decodeSignalling> {
    return decodeSignalling(sdu);
  }

  readPacket(frame: Frame): Packet | undefined {
    const sdu = this.open(frame, this.userPlane);
    return sdu && this.isNew(frame) ? known(decodeIp(sdu)) : undefined;
  }

  open({ lcid = LCID.unprotected, hex }: Frame, protection: SecurityPair<boolean>): Buffer | undefined {
    const pdu = fromHex(hex);
    const due = this.due.get(lcid) ?? 0;
    const { count, hfn } = this.countOf(sequenceNumberOf(pdu), due);
    const security = this.securityOf(pdu);
    const isProtected =
      this.security && lcid !== LCID.unprotected && (protection.integrity || protection.ciphering);
    if (isProtected && !security) return undefined;
    const opened = openPdcp(lcid, pdu, this.keysFor(protection, false, security), hfn);
    if (!opened.ok || opened.message.type !== 'data' || opened.message.macI === 'invalid') return undefined;
    this.due.set(lcid, Math.max(due, count + 1));
    this.lastCount = count;
    return opened.message.sdu;
  }

  /** TS 38.323 5.2.2.1, for the PDU that has just been opened. The unprotected bearer is shared by every attempt. */
  isNew({ lcid }: Frame): boolean {
    const { received, lastCount } = this;
    if (lcid === LCID.unprotected) return true;
    if (received.has(`${lcid} ${lastCount}`)) return false;
    received.add(`${lcid} ${lastCount}`).delete(`${lcid} ${lastCount - WINDOW - 1}`);
    return true;
  }

  countOf(sequenceNumber: number, due: number): { count: number; hfn: number } {
    return receivedCount(sequenceNumber, due);
  }

  transmit(lcid: number, sdu: Buffer, protection: SecurityPair<boolean>): void {
    const { rat, ownId: src, peerId: dst } = this.ends;
    const count = this.counts.get(lcid) ?? 0;
    this.counts.set(lcid, count + 1);
    const sessionId = protection.integrity || protection.ciphering ? this.security?.sessionId : undefined;
    const hex = toHex(
      buildPdcp({ lcid, count, sdu, sessionId }, this.keysFor(protection, true, this.security)),
    );
    const channel = lcid === LCID.firstData ? 'data' : 'signalling';
    this.context.emit({ port: 'pc5', name: 'frame', args: { rat, channel, lcid, src, dst, hex } });
  }

  private signallingProtection(isCommand: boolean): SecurityPair<boolean> {
    return { integrity: true, ciphering: !isCommand && this.security?.cipherSignalling === true };
  }

  /** TS 38.323 5.10: nothing if the PDU names a context that the link does not have. */
  securityOf(pdu: Buffer): Security | undefined {
    const sessionId = toHex(pdu.subarray(2, 4));
    return [this.security, this.oldSecurity].find((security) => security?.sessionId === sessionId);
  }

  private keysFor(
    { integrity, ciphering }: SecurityPair<boolean>,
    isSent: boolean,
    security: Security | undefined,
  ): PdcpSecurity {
    const { integrityKey, cipheringKey, algorithms, isReversed = false } = security ?? {};
    const direction = ((this.ends.direction === 1) === isSent) !== isReversed ? 1 : 0;
    return {
      integrityKey: integrity ? integrityKey : undefined,
      cipheringKey: ciphering ? cipheringKey : undefined,
      algorithms,
      direction,
    };
  }
}
