import { isDeepStrictEqual } from 'node:util';
import { deriveKnrp, deriveKnrProse } from '../../../pc5/keys.js';
import { LCID } from '../../../pc5/pdcp.js';
import { CAUSE } from '../../../pc5/signalling/cause.js';
import { IP_CONFIGURATION_FOR } from '../../../pc5/signalling/elements.js';
import { nullSchemeSuci, type UeIdentity } from '../../../pc5/signalling/identity.js';
import type { Signalling, SignallingBody, SignallingOf } from '../../../pc5/signalling/messages.js';
import type { PrukId } from '../../../pc5/signalling/pruk-id.js';
import type { Policy, SecurityPair } from '../../../pc5/signalling/security.js';
import { utcCounter } from '../../../pc5/utc-counter.js';
import type { Frame } from '../../../adapters/contract/frame.js';
import type { NrService } from '../../../adapters/contract/provisioning.js';
import type { StimulusArgs } from '../../../adapters/contract/primitives.js';
import { ipVersion, type IpVersion } from '../../../adapters/contract/values.js';
import type { Context } from '../context.js';
import { Bearers, CAPABILITIES, securityAfter } from './bearers.js';
import type { Request } from './discovery.js';
import { hplmnIdFor, prukIdOf } from './pruk-id.js';
import type { Host } from './host.js';
import type { KeyStore } from './key-store.js';
import type { LinkLives } from './link-life.js';
import type { FoundRelay, NrDiscovery } from './nr-discovery.js';
import { Refusals, type Refusal } from './refusals.js';
import { RemoteAuthentication } from './remote-authentication.js';
import type { RemoteLink } from './remote-link.js';
import { RelaySelection } from './relay-selection.js';
import type { Restrictions } from './restrictions.js';

type Accept = SignallingOf<'establishment-accept'>;
type Command = SignallingOf<'security-mode-command'>;

const NOT_NEEDED: SecurityPair<Policy> = { integrity: 'not needed', ciphering: 'not needed' };
const SOFTWARE_VERSION = '01';

/** A 5G remote UE's links to relays (TS 24.554 7.2, TS 33.503 steps 2 to 4b). */
export class RemoteLinks {
  links: RemoteLink[] = [];
  readonly refusals: Refusals;
  readonly authentication: RemoteAuthentication;
  readonly selection: RelaySelection;

  constructor(
    private readonly context: Context,
    private readonly discovery: NrDiscovery,
    private readonly keys: KeyStore,
    private readonly host: Host,
    private readonly lives: LinkLives,
    private readonly restrictions: Restrictions,
  ) {
    this.refusals = new Refusals(context);
    this.authentication = new RemoteAuthentication(context, keys, this);
    this.selection = new RelaySelection(context, discovery, this.refusals, (...choice) =>
      this.open(...choice),
    );
  }

  start(request: Request): void {
    this.selection.start(request);
  }

  review(): void {
    this.selection.review();
    // TS 24.554 7.2.6.2.
    for (const link of this.links) {
      if (!link.life || link.service.layer !== 2 || !this.restrictions.isCongested(link.service)) continue;
      link.bearers.release(CAUSE.congestion);
      this.drop(link);
    }
  }

  open(request: Request, service: NrService, relay: FoundRelay): void {
    const { context } = this;
    const bearers = new Bearers(context, {
      rat: 'nr',
      ownId: context.random(3),
      peerId: relay.layer2Id,
      direction: 0,
    });
    const link: RemoteLink = {
      bearers,
      service,
      nonce1: context.random(16),
      sessionIdMsb: context.random(1),
      state: 'requested',
      request,
      relay,
      prukId: this.prukIdFor(service, relay),
    };
    this.links.push(link);
    const body = this.linkRequest(link, relay);
    const send = (): void => {
      // Its MIC holds only for a few seconds.
      const fresh = { ...body, utcCounterLsb: utcCounter(context.unixMs) };
      bearers.signal(
        fresh,
        LCID.unprotected,
        this.keys.protect(bearers.encode(fresh), service, fresh.utcCounterLsb),
      );
    };
    bearers.timers.start('establishment-request', send, () => {
      this.onLost(link);
      context.review();
    });
  }

  onLost(link: RemoteLink): void {
    this.drop(link);
    this.selection.reselect(link, false);
  }

  onRefusal(link: RemoteLink, refusal: Refusal): void {
    this.drop(link);
    this.refusals.note(link.relay, refusal, link.prukId?.id);
    const reselection = this.refusals.reselection(refusal, link.prukId !== undefined);
    if (reselection) this.selection.reselect(link, reselection === 'excluding it');
  }

  prukIdFor(service: NrService, relay: FoundRelay): PrukId | undefined {
    const id = this.keys.pruk(service)?.id;
    return id !== undefined && this.refusals.keepsPruk(id, relay) ? prukIdOf(service, id) : undefined;
  }

  stop(request: Request): void {
    const rsc = this.discovery.serviceFor(request)?.rsc;
    this.selection.withdraw(rsc);
    for (const link of this.links.filter(({ service }) => service.rsc === rsc)) {
      if (link.state === 'established') link.bearers.release(CAUSE.noLongerNeeded);
      this.drop(link);
    }
  }

  addFlow(flow: StimulusArgs<'flow'>): void {
    this.links.at(-1)?.life?.modification.addFlow(flow);
  }

  linkRequest(
    { service, nonce1, sessionIdMsb, prukId }: RemoteLink,
    relay: FoundRelay,
  ): Extract<SignallingBody, { type: 'establishment-request' }> {
    const { context } = this;
    const { imsi } = context.provisioned('identity');
    return {
      type: 'establishment-request',
      sourceUserInfo: context.provisioned('nr').userInfo,
      capabilities: CAPABILITIES,
      signallingPolicy: this.signallingPolicy(service),
      ...(this.keys.duik(service) && { mic: '00000000' }),
      ...(imsi && { nonce1, sessionIdMsb }),
      targetUserInfo: relay.userInfo,
      rsc: service.rsc,
      ...(prukId ? { prukId, hplmnId: hplmnIdFor(prukId, context) } : { identity: this.identity(imsi) }),
      utcCounterLsb: utcCounter(context.unixMs),
    };
  }

  /** TS 24.554 7.2.2.2 i). */
  signallingPolicy({ emergency, signalling: { ciphering } }: NrService): SecurityPair<Policy> {
    if (!emergency) return { integrity: 'required', ciphering };
    return this.context.provisioned('identity').imsi ? { integrity: 'preferred', ciphering } : NOT_NEEDED;
  }

  identity(imsi: string | undefined): UeIdentity {
    return imsi ? { type: 'SUCI', hex: nullSchemeSuci(imsi) } : this.pei('IMEI');
  }

  pei(type: 'IMEI' | 'IMEISV'): UeIdentity {
    const { imei } = this.context.provisioned('identity');
    return { type, digits: type === 'IMEI' ? imei : imei.slice(0, 14) + SOFTWARE_VERSION };
  }

  /** False if the frame is for none of these links. */
  receive(frame: Frame): boolean {
    const link = this.links.find(({ bearers }) => bearers.isAt(frame.dst, 'ownId'));
    if (link && !link.life?.takeFrame(frame)) this.onFrame(link, frame);
    return link !== undefined;
  }

  onFrame(link: RemoteLink, frame: Frame): void {
    if (link.state === 'requested') this.onFirstAnswer(link, frame);
    else if (frame.channel === 'signalling') this.onSignalling(link, link.bearers.readSignalling(frame));
    else {
      const packet = link.bearers.readPacket(frame);
      if (!packet) return;
      link.life?.keepalive.onHeard();
      this.host.fromRelay(packet, link.bearers);
    }
  }

  onFirstAnswer(link: RemoteLink, frame: Frame): void {
    const message = link.bearers.readUnverified(frame);
    if (!message || this.authentication.takes(link, message, frame)) return;
    if (message.type === 'establishment-reject') return this.onRefusal(link, message);
    if (message.type !== 'security-mode-command') return;
    this.followRelay(link, frame);
    const cause = this.objectionTo(link, message, frame);
    if (cause === undefined) return this.complete(link);
    link.bearers.signal({ type: 'security-mode-reject', cause }, LCID.unprotected);
    this.drop(link);
  }

  /** The relay takes a new layer-2 ID for the link. */
  followRelay({ bearers: { ends } }: RemoteLink, { src }: Frame): void {
    ends.peerId = src ?? ends.peerId;
  }

  /** TS 24.554 7.2.10.3 and 7.2.10.5. */
  objectionTo(link: RemoteLink, command: Command, frame: Frame): number | undefined {
    const { integrity, ciphering } = command.algorithms;
    if (!this.echoesCapabilities(command)) return CAUSE.capabilitiesMismatch;
    if (!this.echoesPolicy(link, command)) return CAUSE.signallingPolicyMismatch;
    if (integrity === 'NULL')
      return this.acceptsNullIntegrity(link) ? undefined : CAUSE.signallingPolicyMismatch;
    if (ciphering === 'NULL' && !this.acceptsNullCiphering(link)) return CAUSE.signallingPolicyMismatch;
    return this.verify(link, command, frame) ? undefined : CAUSE.integrityFailure;
  }

  echoesCapabilities({ capabilities }: Command): boolean {
    return capabilities === CAPABILITIES;
  }

  echoesPolicy({ service }: RemoteLink, { signallingPolicy }: Command): boolean {
    return isDeepStrictEqual(signallingPolicy, this.signallingPolicy(service));
  }

  acceptsNullIntegrity({ service }: RemoteLink): boolean {
    return service.emergency;
  }

  acceptsNullCiphering({ service }: RemoteLink): boolean {
    return service.signalling.ciphering !== 'required';
  }

  verify(link: RemoteLink, command: Command, frame: Frame): boolean {
    const root = command.nonce2 && this.rootKey(link, command.nonce2);
    if (!root) return false;
    link.bearers.rootKey = root;
    link.bearers.security = securityAfter(root, link, command);
    return link.bearers.readSignalling(frame, true) !== undefined;
  }

  rootKey({ service, nonce1, pruk: own }: RemoteLink, nonce2: string): string | undefined {
    const pruk = (own ?? this.keys.pruk(service))?.key;
    if (!pruk) return undefined;
    return service.plane === 'user'
      ? deriveKnrp(pruk, service.rsc, nonce1, nonce2)
      : deriveKnrProse(pruk, nonce1, nonce2);
  }

  complete(link: RemoteLink): void {
    const userPlanePolicy = link.bearers.security ? link.service.userPlane : NOT_NEEDED;
    const { layer, sessionType } = link.service;
    const ipConfiguration = layer === 3 ? IP_CONFIGURATION_FOR[sessionType] : undefined;
    link.state = 'secured';
    this.authentication.conclude(link);
    link.bearers.signal(
      {
        type: 'security-mode-complete',
        userPlanePolicy,
        ipConfiguration,
        knrpIdLsbs: this.context.random(2),
      },
      LCID.securityMode,
    );
  }

  onSignalling(link: RemoteLink, message: Signalling | undefined): void {
    if (message?.type === 'identity-request' && message.identityType !== 'SUCI') {
      link.bearers.signal({ type: 'identity-response', identity: this.pei(message.identityType) });
    } else if (message?.type === 'establishment-accept' && link.state === 'secured')
      this.onAccept(link, message);
    else if (message?.type === 'establishment-reject' && link.state === 'secured')
      this.onRefusal(link, message);
    else if (message?.type === 'release-request') {
      link.bearers.acceptRelease(message);
      this.onRefusal(link, message);
    } else if (message) link.life?.onMessage(message);
  }

  onAccept(link: RemoteLink, { userPlaneProtection, ipConfiguration, qosFlows }: Accept): void {
    link.state = 'established';
    link.bearers.timers.stop('establishment-request');
    link.life = this.lives.begin(link.bearers, {
      service: link.service,
      onLost: () => this.onLost(link),
      derive: (nonce1, nonce2) => this.rootKey({ ...link, nonce1 }, nonce2),
      prukId: () => {
        const pruk = link.pruk ?? this.keys.pruk(link.service);
        return pruk && link.prukId && prukIdOf(link.service, pruk.id);
      },
    });
    link.bearers.userPlane = {
      integrity: userPlaneProtection.integrity === 'on',
      ciphering: userPlaneProtection.ciphering === 'on',
    };
    link.life.start(qosFlows);
    if (link.service.layer === 3) this.host.attach(link.bearers, this.ipVersions(link, ipConfiguration));
  }

  /** TS 24.554 8.2.5: the relay's offer decides. Where it offers both, the UE goes by its session type. */
  ipVersions({ service }: RemoteLink, offer: Accept['ipConfiguration']): IpVersion[] {
    const only = ipVersion.options.find((version) => IP_CONFIGURATION_FOR[version] === offer);
    if (only) return [only];
    return service.sessionType === 'ipv4v6' ? ipVersion.options : [service.sessionType];
  }

  drop(link: RemoteLink): void {
    link.bearers.close();
    link.life?.stop();
    this.host.detach(link.bearers);
    this.links = this.links.filter((other) => other !== link);
  }
}
