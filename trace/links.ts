import type { Frame } from '../adapters/contract/frame.js';
import type { EventArgs, StimulusArgs } from '../adapters/contract/primitives.js';
import { CAUSE } from '../pc5/signalling/cause.js';
import type { SignallingType } from '../pc5/signalling/messages.js';
import type { Attempts } from './attempts.js';
import { isOutOfSync, UsimExchanges } from './authentication.js';
import type { Keying, Link, Message, Pdu, Upset } from './link.js';
import type { Way } from './seen.js';
import { successorOf } from './succession.js';
import { nrService, nrServices, type Told } from './told.js';
import { takeQuestion } from './turns.js';
import { followUpkeep } from './upkeep.js';

/** A frame may still come for a link that has ended, but not for one of long ago. */
const ENDED_LINKS_KEPT = 16;

const ENDINGS: SignallingType[] = ['establishment-reject', 'security-mode-reject', 'release-request'];

const UNREADABLE: Upset[] = ['too short', 'undefined type', 'mandatory error'];

const unused = (): Pick<Link, 'sent' | 'received' | 'attempts' | 'unanswered' | 'keepalive' | 'flows'> => ({
  sent: {},
  received: {},
  attempts: {},
  unanswered: {},
  keepalive: {},
  flows: new Map(),
});

/** TS 24.554 7.2.2.5: a request from the layer-2 ID of a live link, with another user or policy, leaves that link as it is. */
export function conflicts(old: Link, link: Link): boolean {
  const [first, second] = [old.request?.message, link.request?.message];
  if (!first || !second || old === link || old.peerId !== link.peerId || !(old.command ?? old.keying))
    return false;
  return (
    first.sourceUserInfo !== second.sourceUserInfo ||
    first.signallingPolicy.integrity !== second.signallingPolicy.integrity ||
    first.signallingPolicy.ciphering !== second.signallingPolicy.ciphering
  );
}

/** Follows each link from its request to its end. */
export class Links {
  /** The open ones and the last that ended, the latest first. */
  recent: Link[] = [];
  open: Link[] = [];
  /** When the latest link ended that `recent` no longer holds. */
  forgottenAtMs = -Infinity;
  /** The last few frames that the UE had to ignore, or that came out of order, the latest first. */
  upsets: { why: Upset; from: string | undefined; atMs: number; index: number }[] = [];
  /** The causes with which relays have rejected or released the UE's links. */
  readonly refusals = new Set<number>();
  readonly usim = new UsimExchanges();
  private readonly usedNonces = new Set<string>();
  private readonly byTransaction = new Map<number, [Link, Keying]>();

  constructor(private readonly attempts: Attempts) {}

  /** The link that a frame is on. One of its two IDs is enough, so that a wrong other one can be told. */
  of(way: Way, { rat, src, dst }: Pick<Frame, 'rat' | 'src' | 'dst'>): Link | undefined {
    const [ueId, peerId] = way === 'sent' ? [src, dst] : [dst, src];
    const some = (fits: (link: Link) => boolean): Link | undefined =>
      this.recent.find((link) => link.rat === rat && fits(link));
    return (
      some((link) => link.ueId === ueId && link.peerId === peerId) ??
      some(({ former }) => former !== undefined && former.ueId === ueId && former.peerId === peerId) ??
      some((link) => link.role === 'remote' && link.ueId === ueId) ??
      some((link) => link.peerId === peerId)
    );
  }

  /** The link that a relay's message is on, where it has the layer-2 IDs of `old`. */
  answeredBy(old: Link, type: string, atMs: number): Link {
    return successorOf(old, type, this.open, (attempt) => this.attempts.isDue(attempt, atMs)) ?? old;
  }

  raiseLte({ rsc, role, peer }: StimulusArgs<'link'>, told: Told, atMs: number): Link {
    const { lte } = told;
    const ueId =
      role === 'relay'
        ? lte?.relayServices.find((service) => service.rsc === rsc)?.relayUeId
        : lte?.unicastId;
    return this.add({
      rat: 'lte',
      role,
      rsc,
      told,
      beganAtMs: atMs,
      upAtMs: atMs,
      ueId: ueId ?? '',
      peerId: peer,
      ...unused(),
    });
  }

  /** A request begins a link, unless it repeats one that is still being set up. */
  onRequest(way: Way, request: Message<'establishment-request'>, told: Told): Link {
    const { frame, message, atMs } = request;
    const { rsc, nonce1, identity } = message;
    const role = way === 'sent' ? 'remote' : 'relay';
    const [ueId = '', peerId = ''] = way === 'sent' ? [frame.src, frame.dst] : [frame.dst, frame.src];
    // A timer that should have been stopped shows as a retransmission on a link that has ended.
    const isDue = ({ attempts: { 'establishment-request': attempt } }: Link): boolean =>
      attempt !== undefined && nonce1 !== undefined && this.attempts.isDue(attempt, atMs);
    const repeated = this.recent.find((link) => {
      const { request: first, accept, command } = link;
      return (
        first &&
        first.frame.src === frame.src &&
        (first.frame.dst === frame.dst || (way === 'sent' && link.peerId === frame.dst)) &&
        first.message.rsc === rsc &&
        (way === 'sent' || first.message.sourceUserInfo === message.sourceUserInfo) &&
        first.message.nonce1 === nonce1 &&
        (isDue(link) || (link.endedAtMs === undefined && !accept && (way === 'sent' || command)))
      );
    });
    if (repeated) return repeated;
    const pei = identity && identity.type !== 'SUCI' ? identity.digits : undefined;
    const pruk = this.usim.named(message.prukId?.id);
    return this.add({
      rat: 'nr',
      role,
      rsc,
      service: nrService(told, role, rsc),
      told,
      beganAtMs: atMs,
      ueId,
      peerId,
      request,
      pei,
      pruk,
      namedPruk: pruk,
      ...unused(),
    });
  }

  onMessage(way: Way, link: Link, pdu: Message<SignallingType>): void {
    const { message, frame, atMs } = pdu;
    const isFromRelay = (way === 'sent') === (link.role === 'relay');
    const isAskedAgain =
      (link.received['establishment-request']?.index ?? 0) > (link.command?.index ?? Infinity) ||
      isOutOfSync(link, link.received['security-mode-reject']?.message);
    if (way === 'sent') this.onSent(link, pdu);
    else this.onReceived(link, pdu, pdu);
    if (pdu.ignorable) return;
    if (way === 'sent' || pdu.isSound) followUpkeep(link, pdu, way === 'sent');
    if (way === 'sent' || pdu.isSound) Object.assign(link[way], { [message.type]: pdu });
    if (message.type === 'security-mode-command' && isFromRelay && !link.complete) {
      if (way === 'received' || !link.command || isAskedAgain)
        link[way === 'sent' ? 'ueId' : 'peerId'] = frame.src ?? '';
      link.command = { ...pdu, message };
      link.isCleared = undefined;
      if (way === 'received' && pdu.isSound) this.usedNonces.add(link.request?.message.nonce1 ?? '');
    }
    if (way === 'received' && !pdu.isSound) return;
    if (message.type === 'aa-message-transport-request' && isFromRelay && !link.command)
      link[way === 'sent' ? 'ueId' : 'peerId'] = frame.src ?? '';
    if (message.type === 'security-mode-complete' && !isFromRelay && link.command)
      link.complete ??= { ...pdu, message };
    // The keys of a GPI that was out of synchronisation are gone, and the network has given no others.
    if (
      message.type === 'identity-request' &&
      isAskedAgain &&
      link.command?.message.gpi &&
      !link.keying?.answer?.granted
    )
      link.keys = undefined;
    if (message.type === 'identity-response' && message.identity.type !== 'SUCI')
      link.pei = message.identity.digits;
    if (message.type === 'establishment-accept' && isFromRelay && (way === 'sent' || link.complete)) {
      link.accept ??= { ...pdu, message };
      link.upAtMs ??= atMs;
    }
    if (way === 'received' && link.role === 'remote' && 'cause' in message && ENDINGS.includes(message.type))
      this.refusals.add(message.cause);
    // TS 24.554 7.2.10.5 a).
    const goesOn =
      message.type === 'security-mode-reject' &&
      (pdu.isRekeying ||
        isOutOfSync(link, message) ||
        (way === 'received' && message.cause === CAUSE.sessionIdConflict));
    if (ENDINGS.includes(message.type) && !goesOn) this.end(link, way === 'sent' ? 'UE' : 'peer', atMs);
  }

  /** Before a frame from the peer is read: the UE may have given up meanwhile. */
  review(link: Link, atMs: number): void {
    if (!this.attempts.hasGivenUp(link, atMs)) return;
    link.isGivenUp = true;
    this.end(link, 'UE', atMs);
  }

  /** Any PDU from the peer. Only signalling that decodes has a `message`. */
  onReceived(
    link: Link | undefined,
    {
      ignorable,
      isSound,
      isOvertaken,
      macI,
      frame,
      message,
    }: Pdu & Partial<Pick<Message<SignallingType>, 'message'>>,
    { atMs, index }: { atMs: number; index: number },
  ): void {
    const why = macI === 'wrong' ? 'forgery' : (ignorable ?? (isOvertaken && 'reordering'));
    if (why) this.noteUpset(why, frame, { atMs, index });
    if (!link) return;
    // A command that fails its check may be answered with a reject.
    if (message && !ignorable && (isSound || message.type === 'security-mode-command'))
      link.unanswered[message.type] = (link.unanswered[message.type] ?? 0) + 1;
    // What cannot be read, or answers no request, stops no timer, but may pass for a sign of life.
    const isStray =
      why === 'inopportune' && link.accept && message && !/^(security|establishment)/.test(message.type);
    if (isStray || (why && UNREADABLE.includes(why)))
      return this.attempts.disturb(link, (type) => type === 'keepalive-request');
    if (!isSound) return ignorable === 'collision' ? undefined : this.attempts.disturb(link);
    link.heard = { atMs, index };
    if (link.former && frame.src === link.peerId) link.former.isLeft = true;
    this.attempts.onReceived(link, atMs, message);
  }

  noteUpset(why: Upset, { src: from }: Frame, { atMs, index }: { atMs: number; index: number }): void {
    this.upsets = [{ why, from, atMs, index }, ...this.upsets.slice(0, ENDED_LINKS_KEPT)];
  }

  private onSent(link: Link, pdu: Message<SignallingType>): void {
    const { message } = pdu;
    this.attempts.onSent(link, pdu);
    pdu.isUnasked = !takeQuestion(link, pdu);
    if (message.type !== 'keepalive-response') link.spokeAtIndex = pdu.index;
    if (message.type === 'identity-request') {
      link.identityRequests = (link.identityRequests ?? 0) + 1;
      link.earlierIdentityRequestAtMs = link.sent['identity-request']?.atMs;
    }
    if (pdu.before?.isRepeated) return;
    if (message.type === 'keepalive-response' && !pdu.isUnasked) link.isAdrift = false;
    if (message.type === 'rekeying-request' && message.prukId) link.pruk = this.usim.named(message.prukId.id);
    const isNew = message.type === 'rekeying-request' || link.request?.index === pdu.index;
    const nonce = isNew && 'nonce1' in message ? message.nonce1 : undefined;
    pdu.reusesNonce = nonce !== undefined && this.usedNonces.has(nonce);
    if (message.type === 'security-mode-complete' && link.rekeying?.isByUe)
      this.usedNonces.add(link.rekeying.request.message.nonce1 ?? '');
  }

  /** The link that a key is asked for: by what the request passes on, or else the latest that might need one. */
  onKeyRequest(request: EventArgs<'key-request'>): Link | undefined {
    const { prukId, suci, nonce, transaction } = request;
    const waiting = this.recent.filter((link) => link.role === 'relay' && link.request);
    const isNamed = ({ request: asked }: Link): boolean => {
      const { prukId: id, identity, nonce1 } = asked?.message ?? {};
      const hasIdentity = prukId ? prukId === id?.id : identity?.type === 'SUCI' && identity.hex === suci;
      return hasIdentity && nonce === nonce1;
    };
    const rekeyed = this.open.find(({ rekeying }) => {
      const asked = rekeying?.isByUe === false && !rekeying.keying ? rekeying.request.message : undefined;
      return asked && (asked.nonce1 === nonce || (!rekeying?.command && asked.prukId?.id === prukId));
    });
    const link =
      rekeyed ??
      waiting.findLast((one) => isNamed(one) && !one.keying && one.endedAtMs === undefined) ??
      waiting.find(isNamed) ??
      waiting.find(({ keying }) => !keying);
    if (!link) return undefined;
    const keying = { request };
    (rekeyed?.rekeying ?? link).keying = keying;
    this.byTransaction.set(transaction, [link, keying]);
    return link;
  }

  /** An EAP message on its way between the network and the remote UE. */
  onEap(way: Way, { transaction, hex }: EventArgs<'eap-response'>, index: number): Link | undefined {
    const [link, keying] = this.byTransaction.get(transaction) ?? [];
    if (keying && way === 'sent') keying.eapResponse = { hex, index };
    else if (keying) keying.eapRequests = [...(keying.eapRequests ?? []), hex];
    return link;
  }

  /** A command that the USIM's answer has shown to be sound. */
  onVerified(link: Link, command: Message<'security-mode-command'>): void {
    link.command = link.received['security-mode-command'] = command;
    this.usedNonces.add(link.request?.message.nonce1 ?? '');
  }

  onKeyResponse({ transaction, granted, eap }: StimulusArgs<'key-response'>, atMs: number): Link | undefined {
    const [link, keying] = this.byTransaction.get(transaction) ?? [];
    this.byTransaction.delete(transaction);
    if (keying) keying.answer = { atMs, granted, eap };
    return link;
  }

  /** The upper layer's `stop` ends a remote UE's links for that service. */
  onWithdrawal({ rsc, emergency }: StimulusArgs<'stop'>, told: Told, atMs: number): void {
    const codes = emergency
      ? nrServices(told, 'remote').flatMap((service) => (service.emergency ? service.rsc : []))
      : [rsc];
    const isMeant = (link: Link): boolean =>
      codes.includes(link.rsc) || (emergency === true && link.service?.emergency === true);
    for (const link of this.open)
      if (link.role === 'remote' && link.rat === 'nr' && isMeant(link)) this.end(link, 'upper layer', atMs);
  }

  /** TS 24.554 7.2.6.1: a link whose radio link has gone is released locally. */
  onIndication({ peer, what }: StimulusArgs<'link-indication'>, atMs: number): Link | undefined {
    const link = this.open.find(({ rat, peerId }) => rat === 'nr' && peerId === peer);
    if (!link) return undefined;
    link.indications = { [what]: atMs, ...link.indications };
    if (what === 'poor-relay') link.isAdrift = true;
    if (what === 'radio-link-failure' || what === 'rrc-release') this.end(link, 'peer', atMs);
    return link;
  }

  private add(link: Link): Link {
    const isReplaced = (old: Link): boolean =>
      old.rat === link.rat &&
      old.peerId === link.peerId &&
      (link.role === 'relay' ? !conflicts(old, link) : old.ueId === link.ueId);
    for (const old of this.open.filter(isReplaced)) {
      if (link.role === 'relay') link.renews = old.accept ? old : old.renews;
      old.renews = undefined;
      this.end(old, link.role === 'remote' && link.request ? 'UE' : 'peer', link.beganAtMs);
    }
    const forgotten = this.recent.filter(({ endedAtMs }) => endedAtMs !== undefined).slice(ENDED_LINKS_KEPT);
    this.forgottenAtMs = Math.max(
      this.forgottenAtMs,
      ...forgotten.flatMap(({ endedAtMs }) => endedAtMs ?? []),
    );
    this.recent = [link, ...this.recent.filter((other) => !forgotten.includes(other))];
    this.open = [link, ...this.open];
    return link;
  }

  private end(link: Link, by: Link['endedBy'], atMs: number): void {
    link.endedAtMs ??= atMs;
    link.endedBy ??= by;
    this.open = this.open.filter((other) => other !== link);
    this.attempts.stop(link, atMs, (type) => type !== 'release-request');
    const { renews } = link;
    link.renews = undefined;
    if (renews && !link.accept) this.revive(renews);
  }

  private revive(link: Link): void {
    Object.assign(link, { endedAtMs: undefined, endedBy: undefined, hasOutlivedRenewal: true });
    this.open = [link, ...this.open];
    this.recent = [link, ...this.recent.filter((other) => other !== link)];
  }
}
