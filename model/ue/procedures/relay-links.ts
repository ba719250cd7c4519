import { isDeepStrictEqual } from 'node:util';
import { linkRequestMic } from '../../../pc5/mic.js';
import { fromHex } from '../../../pc5/octets.js';
import { LCID, openPdcp } from '../../../pc5/pdcp.js';
import { CAUSE } from '../../../pc5/signalling/cause.js';
import { IP_CONFIGURATION_FOR } from '../../../pc5/signalling/elements.js';
import { newFlow } from '../../../pc5/signalling/qos-flows.js';
import { decodeSignalling } from '../../../pc5/signalling/codec.js';
import type { Signalling, SignallingOf } from '../../../pc5/signalling/messages.js';
import type { Frame } from '../../../adapters/contract/frame.js';
import type { NrService } from '../../../adapters/contract/provisioning.js';
import type { Context } from '../context.js';
import { Bearers } from './bearers.js';
import type { ConnectionManagement } from './connection.js';
import { hplmnOf } from './pruk-id.js';
import type { KeyStore } from './key-store.js';
import { known } from './known.js';
import type { LinkLives } from './link-life.js';
import type { NrPermissions } from './nr-permissions.js';
import { RelaySecurity, type RelayLink } from './relay-security.js';
import type { Restrictions } from './restrictions.js';
import type { Attachment, Router } from './router.js';
import type { Sessions } from './sessions.js';

const DEFAULT_FLOW = newFlow(1, 60);

export interface RelayParts {
  connection: ConnectionManagement;
  permissions: NrPermissions;
  keys: KeyStore;
  sessions: Sessions;
  router: Router;
  lives: LinkLives;
  restrictions: Restrictions;
}

/** A 5G relay's links, from the request to the Remote UE Report (TS 24.554 7.2, TS 23.304 6.5.1.1). */
export class RelayLinks {
  readonly links = new Map<string | undefined, RelayLink>();
  readonly security: RelaySecurity;

  constructor(
    private readonly context: Context,
    private readonly parts: RelayParts,
  ) {
    this.security = new RelaySecurity(context, parts.connection, (link) => this.drop(link));
  }

  connectedAtLayer2(): string[] {
    const connected = [...this.links.values()].filter(
      ({ service, state }) => service.layer === 2 && state === 'established',
    );
    return connected.map(({ bearers }) => bearers.ends.peerId);
  }

  review(): void {
    for (const link of this.links.values()) {
      const isAllowed = this.mayGoOn(link);
      if (isAllowed && !this.parts.restrictions.isCongested(link.service)) continue;
      if (link.state === 'established') link.bearers.release(isAllowed ? CAUSE.congestion : CAUSE.notAllowed);
      else if (isAllowed)
        link.bearers.signal({ type: 'establishment-reject', cause: CAUSE.congestion }, LCID.unprotected);
      this.drop(link);
    }
  }

  /** A relay has a normal registration and one emergency, here its own (TS 23.304 5.4.4). It accepts only what it may serve. */
  mayGoOn({ state, request, service }: RelayLink): boolean {
    const { permissions } = this.parts;
    if (!permissions.hasNormalRegistration()) return false;
    if (service.emergency && permissions.ownEmergency && permissions.isBusy(service)) return false;
    if (state === 'established') return true;
    const configured = this.serviceOf(request);
    return configured !== undefined && permissions.mayServe(configured);
  }

  receive(frame: Frame): void {
    const link = this.linkOf(frame);
    if (frame.lcid === LCID.unprotected && this.context.config.nr) this.onUnlinked(frame);
    if (!link || link.bearers.released || link.life?.takeFrame(frame)) return;
    if (frame.channel === 'signalling') {
      const message = link.bearers.readSignalling(frame);
      if (message) this.onSignalling(link, message);
      return;
    }
    const packet = link.bearers.readPacket(frame);
    if (!packet) return;
    link.life?.keepalive.onHeard();
    if (link.attachment) this.parts.router.fromRemoteUe(link.attachment, packet);
  }

  linkOf({ src, dst }: Frame): RelayLink | undefined {
    const link =
      this.links.get(src) ?? [...this.links.values()].find(({ bearers }) => bearers.isAt(src, 'peerId'));
    return link?.renews?.bearers.isAt(dst, 'ownId') ? link.renews : link;
  }

  decode(sdu: Buffer): ReturnType<typeof decodeSignalling> {
    return decodeSignalling(sdu);
  }

  onUnlinked({ hex, src = '' }: Frame): void {
    const opened = openPdcp(LCID.unprotected, fromHex(hex));
    if (!opened.ok || opened.message.type !== 'data') return;
    const { sdu } = opened.message;
    const clear = this.parts.keys.reveal(sdu);
    const request = clear && known(this.decode(clear));
    if (request?.type !== 'establishment-request') return;
    const service = this.serviceOf(request);
    if (
      service &&
      this.isTarget(request) &&
      this.parts.keys.verify(linkRequestMic, sdu, service, request.utcCounterLsb)
    ) {
      const existing = this.links.get(src);
      if (existing) this.onFurtherRequest(existing, request, service);
      else this.onRequest(src, request, service);
    }
  }

  /** TS 24.554 7.2.2.5 and 7.2.2.6.2. A retransmission needs nothing new. */
  onFurtherRequest(
    link: RelayLink,
    request: SignallingOf<'establishment-request'>,
    service: NrService,
  ): void {
    const { request: first, state, bearers } = link;
    const { peerId } = bearers.ends;
    if (
      first.sourceUserInfo !== request.sourceUserInfo ||
      !isDeepStrictEqual(first.signallingPolicy, request.signallingPolicy)
    )
      return this.reject(peerId, CAUSE.layer2IdConflict);
    const isAnswered = state === 'commanded' || state === 'completing';
    if (isAnswered && first.rsc === request.rsc && first.nonce1 === request.nonce1) return;
    if (state !== 'established') this.drop(link);
    const old = this.links.get(peerId);
    // The old link is no rival of the new one, and stays until that succeeds.
    this.links.delete(peerId);
    this.noteEmergencies();
    this.onRequest(peerId, request, service);
    if (old) this.keepUntilRenewed(old, this.links.get(peerId));
  }

  keepUntilRenewed(old: RelayLink, link: RelayLink | undefined): void {
    if (link) link.renews = old;
    else this.links.set(old.bearers.ends.peerId, old);
    this.noteEmergencies();
  }

  reject(peerId: string, cause: number): void {
    this.bearersTo(peerId).signal({ type: 'establishment-reject', cause }, LCID.unprotected);
  }

  /** It says nothing while it is no relay, or is busy with another emergency (TS 23.304 5.4.4.3). */
  refuse(peerId: string, service: NrService): void {
    const { permissions } = this.parts;
    if (permissions.hasNormalRegistration() && !(service.emergency && permissions.isBusy(service)))
      this.reject(peerId, CAUSE.notAllowed);
  }

  isTarget({ targetUserInfo }: SignallingOf<'establishment-request'>): boolean {
    return targetUserInfo === undefined || targetUserInfo === this.context.provisioned('nr').userInfo;
  }

  serviceOf({ rsc }: SignallingOf<'establishment-request'>): NrService | undefined {
    return this.context.provisioned('nr').relayServices.find((service) => service.rsc === rsc);
  }

  onRequest(peerId: string, request: SignallingOf<'establishment-request'>, service: NrService): void {
    if (!this.parts.permissions.mayRelay(service)) return this.refuse(peerId, service);
    const cause = this.parts.restrictions.objectionTo(service);
    if (cause !== undefined) return this.reject(peerId, cause);
    if (!this.context.room && this.context.follows('linkProcedures'))
      return this.reject(peerId, CAUSE.lackOfResources);
    const bearers = this.bearersTo(peerId);
    const link: RelayLink = { bearers, service, request, state: 'keying' };
    this.links.set(peerId, link);
    this.noteEmergencies();
    this.security.begin(link);
  }

  onSignalling(link: RelayLink, message: Signalling): void {
    const { bearers, state } = link;
    if (message.type === 'security-mode-complete' && state === 'commanded') {
      link.state = 'completing';
      bearers.timers.stop('security-mode-command');
      bearers.userPlane = this.security.agreeUserPlane(link, message.userPlanePolicy);
      link.isForIp = message.ipConfiguration !== undefined;
      if (this.changesTypeOfData(link)) {
        bearers.signal({ type: 'establishment-reject', cause: CAUSE.layer2IdConflict });
        this.drop(link);
      } else if (this.needsPei(link)) bearers.signal({ type: 'identity-request', identityType: 'IMEI' });
      else this.connect(link);
    } else if (
      message.type === 'identity-response' &&
      state === 'completing' &&
      message.identity.type !== 'SUCI'
    ) {
      link.pei = message.identity.digits;
      this.connect(link);
    } else if (message.type === 'security-mode-reject' && state !== 'established') {
      this.security.onReject(link, message.cause, message);
    } else if (message.type === 'aa-message-transport-response') {
      this.security.onEapResponse(link, message.eapMessage);
    } else if (bearers.acceptRelease(message)) this.drop(link);
    else link.life?.onMessage(message);
  }

  /** TS 24.554 7.2.2.5 b). */
  changesTypeOfData({ service, isForIp, renews }: RelayLink): boolean {
    return service.layer === 3 && renews?.service.layer === 3 && renews.isForIp !== isForIp;
  }

  needsPei({ prukId, pei }: RelayLink): boolean {
    return prukId === undefined && pei === undefined;
  }

  /** A layer-3 relay has its PDU session before it accepts. */
  connect(link: RelayLink): void {
    const { layer, emergency, sessionType: type } = link.service;
    if (layer === 2) return this.accept(link);
    this.parts.sessions.establish(
      { rat: 'nr', emergency, type },
      (session) => {
        if (link.bearers.released) return this.parts.sessions.release(session);
        link.attachment = this.parts.router.attach(link.bearers, session);
        this.accept(link);
        this.report(link, link.attachment);
      },
      () => this.onNoSession(link),
    );
  }

  /** TS 24.554 7.2.2.5. */
  onNoSession(link: RelayLink): void {
    if (link.bearers.released) return;
    link.bearers.signal({ type: 'establishment-reject', cause: CAUSE.protocolError });
    this.drop(link);
  }

  accept(link: RelayLink): void {
    const { integrity, ciphering } = link.bearers.userPlane;
    link.state = 'established';
    if (link.renews) this.drop(link.renews);
    link.life = this.parts.lives.begin(link.bearers, {
      service: link.service,
      hasOtherPeer: (id) => (this.links.get(id) ?? link) !== link,
      isOutOfArea: () => this.parts.restrictions.isOutOfArea(link.service),
      onLost: () => this.drop(link),
      fetch: (request, then) => this.security.requestNewKey(link, request, then),
      onNewPeerId: (old) => {
        this.links.delete(old);
        this.links.set(link.bearers.ends.peerId, link);
      },
    });
    link.bearers.signal({
      type: 'establishment-accept',
      sourceUserInfo: this.context.provisioned('nr').userInfo,
      userPlaneProtection: { integrity: integrity ? 'on' : 'off', ciphering: ciphering ? 'on' : 'off' },
      ...(link.attachment && {
        qosFlows: [DEFAULT_FLOW],
        ipConfiguration: IP_CONFIGURATION_FOR[link.service.sessionType],
      }),
    });
    link.life.start(link.attachment && [DEFAULT_FLOW]);
  }

  report({ prukId, pei, request }: RelayLink, { session, ports, prefix }: Attachment): void {
    const hplmn = prukId && hplmnOf(request.hplmnId);
    const args = { session: session.session, prukId, hplmn, pei, ipv4Ports: ports, ipv6Prefix: prefix };
    this.context.emit({ port: 'network', name: 'remote-ue-report', args });
  }

  /** TS 24.554 7.2.6.1. */
  reportDisconnection({ prukId, pei }: RelayLink, { session: { session } }: Attachment): void {
    if (this.context.follows('linkProcedures'))
      this.context.emit({ port: 'network', name: 'remote-ue-disconnected', args: { session, prukId, pei } });
  }

  drop(link: RelayLink): void {
    const { bearers, renews, life } = link;
    const { peerId } = bearers.ends;
    const holder = this.links.get(peerId);
    bearers.close();
    life?.stop();
    if (holder?.renews === link) holder.renews = undefined;
    else if (renews) this.links.set(peerId, renews);
    else this.links.delete(peerId);
    if (link.attachment) {
      this.reportDisconnection(link, link.attachment);
      this.parts.router.detach(link.attachment);
      this.parts.sessions.release(link.attachment.session);
    }
    this.noteEmergencies();
  }

  private bearersTo(peerId: string): Bearers {
    return new Bearers(this.context, { rat: 'nr', ownId: this.context.random(3), peerId, direction: 1 });
  }

  private noteEmergencies(): void {
    this.parts.permissions.relayingEmergency = [...this.links.values()].some(
      ({ service }) => service.emergency,
    );
  }
}
