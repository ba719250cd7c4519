import { securityContext } from '../../pc5/security-context.js';
import type { Packet, Udp } from '../../pc5/ip/packet.js';
import { deriveSessionKey } from '../../pc5/keys.js';
import { CAUSE } from '../../pc5/signalling/cause.js';
import type { Signalling, SignallingBody, SignallingOf } from '../../pc5/signalling/messages.js';
import { isGbr } from '../../pc5/signalling/qos-flows.js';
import type { PrukId } from '../../pc5/signalling/pruk-id.js';
import type { Policy } from '../../pc5/signalling/security.js';
import { rootKey } from '../../trace/link-keys.js';
import { FeatureError } from '../exceptions.js';
import { eapResponseTo, resynchronisationFor } from '../facts/challenges.js';
import { emergencyCodeOf } from '../facts/facts.js';
import { peerPrukOf, testValue } from '../facts/test-keys.js';
import { counterAt, type CaseContext } from '../case-context.js';
import type { Outgoing } from '../timeline.js';
import { equipmentDigits, peerNamed, type Flaw, type Peer } from './identities.js';
import { IpClient } from './ip-client.js';
import { Link } from './link.js';
import type { LinkedPeer, Reaction } from './linked-peer.js';
import { protectRequest } from './protect-request.js';
import { CAPABILITIES, Upkeep } from './upkeep.js';

export const IDENTITIES = ['its PRUK ID', 'its SUCI', 'its PEI only'] as const;
export type Identity = (typeof IDENTITIES)[number];

const OTHER_RELAY = peerNamed('relay D');
const OTHER_USER = peerNamed('remote UE D');
const VOICE_KBPS = 64;
const SESSION_ID_MSB = '6B';
const SOFTWARE_VERSION = '42';

export const nonceOf = (seed: number, peer: Peer): string => testValue(seed, `nonce 1 ${peer.name}`, 16);

export const rateFor = (pqi: number): number | undefined => (isGbr(pqi) ? VOICE_KBPS : undefined);

/** A remote UE, played against a relay under test. */
export class RemotePeer implements LinkedPeer {
  readonly link: Link;
  readonly ip: IpClient;
  readonly upkeep: Upkeep;
  /** It answers the security mode command without waiting for a step. */
  completesAtOnce = false;
  state: 'requested' | 'commanded' | 'accepted' | 'ended' = 'requested';
  private asked: { identity: Identity; ueId: string } | undefined;
  private hasLeft = false;
  /** What the last command has brought. */
  private gpi: string | undefined;
  /** Those of a GPI that was out of synchronisation, which a real UE would not have. */
  private refusedKeys: Link['keys'];

  constructor(
    private readonly context: CaseContext,
    peer: Peer,
    ueId: string,
    readonly rsc: string,
    delegatedPrefixes: () => string[],
  ) {
    this.link = new Link(context, peer, ueId, false);
    this.ip = new IpClient(this.link, delegatedPrefixes);
    this.upkeep = new Upkeep(this.link, {
      rootKey: (nonce1, nonce2) => this.rootKey(nonce1, nonce2),
      identity: () => this.keyIdentity,
    });
  }

  get emergency(): boolean {
    return this.rsc === emergencyCodeOf(this.context.environment.facts);
  }

  request(identity: Identity, flaw?: Flaw): Outgoing {
    const { link, rsc } = this;
    const ageMs = flaw === 'made in the second before' ? 1000 : 0;
    const context = { ...this.context, nowMs: () => this.context.nowMs() - ageMs };
    const { userInfo, peerSignalling, peerCapabilities } = context.environment.facts;
    const integrity = peerSignalling ?? this.usualPolicy(identity);
    this.asked = { identity, ueId: link.ueId };
    const hasMic = context.environment.duik(rsc) !== undefined && flaw !== 'with no MIC';
    const body: SignallingBody = {
      type: 'establishment-request',
      sourceUserInfo: (flaw === 'as another user' ? OTHER_USER : link.peer).userInfo,
      capabilities: peerCapabilities ?? CAPABILITIES,
      signallingPolicy: { integrity, ciphering: integrity === 'not needed' ? integrity : 'preferred' },
      ...(hasMic && { mic: '00000000' }),
      ...(integrity !== 'not needed' && {
        nonce1: nonceOf(context.seed, link.peer),
        sessionIdMsb: SESSION_ID_MSB,
      }),
      targetUserInfo: flaw === 'naming another relay' ? OTHER_RELAY.userInfo : userInfo,
      rsc,
      ...(identity === 'its PRUK ID' && this.keyIdentity),
      ...(identity === 'its SUCI' && { identity: { type: 'SUCI', hex: link.peer.suci } }),
      ...(identity === 'its PEI only' && { identity: { type: 'IMEI', digits: link.peer.imei } }),
      utcCounterLsb: counterAt(context),
    };
    return link.signal(body, flaw, protectRequest(context, link.encode(body, flaw), rsc, flaw));
  }

  /** As if the command had been lost: to the address of the first, and ready for the next command. */
  repeatRequest(): Outgoing {
    const { link, asked } = this;
    if (!asked) throw new FeatureError(`${link.peer.name} has sent no link request`);
    link.ueId = asked.ueId;
    link.ueLinkId = undefined;
    this.completesAtOnce = true;
    return this.request(asked.identity);
  }

  rejectCommand(cause: number, flaw?: Flaw): Outgoing {
    if (cause !== CAUSE.sessionIdConflict) this.state = 'ended';
    return this.link.signal({ type: 'security-mode-reject', cause }, flaw);
  }

  /** Its USIM finds the GPI out of synchronisation. */
  rejectGpi(completesNext: boolean): Outgoing {
    const { context, link, gpi = '' } = this;
    link.ueLinkId = undefined;
    this.completesAtOnce = completesNext;
    this.refusedKeys = link.keys;
    const cause = CAUSE.synchronisationError;
    return link.signal({ type: 'security-mode-reject', cause, ...resynchronisationFor(context, gpi) });
  }

  answerEap(request: string, flaw?: Flaw): Outgoing {
    const eapMessage = eapResponseTo(this.context, request);
    return this.link.signal({ type: 'aa-message-transport-response', eapMessage }, flaw);
  }

  complete(flaw?: Flaw): Outgoing {
    const { peerUserPlane, layer } = this.context.environment.facts;
    const unprotected = { integrity: 'not needed', ciphering: 'not needed' } as const;
    const body: SignallingBody = {
      type: 'security-mode-complete',
      userPlanePolicy: this.link.keys && !flaw?.includes('protect') ? peerUserPlane : unprotected,
      ...(layer === 3 &&
        flaw !== 'without an IP address configuration' && {
          ipConfiguration: 'DHCPv4 server and IPv6 router',
        }),
      knrpIdLsbs: '5C7E',
    };
    return this.link.signal(body, flaw);
  }

  leave(): Outgoing[] {
    const { state, link } = this;
    this.state = 'ended';
    this.hasLeft = true;
    if (state === 'commanded')
      return [link.signal({ type: 'security-mode-reject', cause: CAUSE.protocolError })];
    if (state !== 'accepted') return [];
    return [link.signal({ type: 'release-request', cause: CAUSE.noLongerNeeded, knrpIdMsbs: '7E9A' })];
  }

  identify(asked = 'IMEI', flaw?: Flaw): Outgoing {
    const { imei } = this.link.peer;
    const imeisv = { type: 'IMEISV', digits: equipmentDigits(imei) + SOFTWARE_VERSION } as const;
    const identity = asked === 'IMEISV' ? imeisv : ({ type: 'IMEI', digits: imei } as const);
    return this.link.signal({ type: 'identity-response', identity }, flaw);
  }

  onSignalling(message: Signalling): Reaction {
    const { link } = this;
    switch (message.type) {
      case 'security-mode-command':
        this.gpi = message.gpi;
        if (this.state !== 'accepted') this.deriveKeys(message);
        if (this.state === 'requested') this.state = 'commanded';
        return { replies: this.completesAtOnce ? [this.complete()] : [] };
      case 'aa-message-transport-request':
        return { replies: message.eapMessage && !this.hasLeft ? [this.answerEap(message.eapMessage)] : [] };
      case 'identity-request':
        if (link.keys === this.refusedKeys) link.keys = undefined;
        return { replies: [this.identify(message.identityType)] };
      case 'establishment-accept': {
        const { integrity, ciphering } = message.userPlaneProtection;
        link.userPlane = { integrity: integrity === 'on', ciphering: ciphering === 'on' };
        this.state = 'accepted';
        // The accept has crossed its leaving.
        return { replies: this.hasLeft ? this.leave() : [] };
      }
      case 'release-request':
      case 'establishment-reject':
        this.state = 'ended';
        return {};
      default:
        return {};
    }
  }

  onPacket(packet: Packet): Reaction {
    return this.ip.onPacket(packet);
  }

  isRemoteEndpoint(address: string, port: number): boolean {
    return this.ip.isEndpoint(address, port);
  }

  datagram(text: string): Udp {
    return this.ip.datagram(text);
  }

  /** From its own PRUK, as a real remote UE does, whatever key the relay got from the network. */
  private deriveKeys({
    algorithms,
    nonce2 = '',
    sessionIdLsb = '00',
  }: SignallingOf<'security-mode-command'>): void {
    const { context, link } = this;
    const nonce1 = nonceOf(context.seed, link.peer);
    const root = (link.root = this.rootKey(nonce1, nonce2));
    const keys = securityContext(
      deriveSessionKey(root, nonce1, nonce2),
      SESSION_ID_MSB + sessionIdLsb,
      algorithms,
    );
    link.keys = algorithms.integrity === 'NULL' ? undefined : keys;
    link.cipherSignalling = algorithms.ciphering !== 'NULL';
  }

  private rootKey(nonce1: string, nonce2: string): string {
    const { plane } = this.context.environment.facts;
    return rootKey({ plane, pruk: this.pruk.key, rsc: this.rsc, nonce1, nonce2 });
  }

  private get keyIdentity(): { prukId: PrukId; hplmnId?: string } {
    const type = this.context.environment.facts.plane === 'user' ? 'UP-PRUK' : 'CP-PRUK';
    const { id } = this.pruk;
    return id.includes('@')
      ? { prukId: { type, format: 'NAI', id } }
      : { prukId: { type, format: '64-bit', id }, hplmnId: this.context.environment.facts.peerHplmnId };
  }

  private get pruk(): { id: string; key: string } {
    return peerPrukOf(this.context.environment.facts, this.context.seed, this.link.peer.name);
  }

  /** TS 24.554 7.2.2.2. */
  private usualPolicy(identity: Identity): Policy {
    if (!this.emergency) return 'required';
    return identity === 'its PEI only' ? 'not needed' : 'preferred';
  }
}
