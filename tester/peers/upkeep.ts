import { AES, type Algorithms } from '../../pc5/algorithms.js';
import { deriveSessionKey } from '../../pc5/keys.js';
import { octetHex } from '../../pc5/octets.js';
import { securityContext } from '../../pc5/security-context.js';
import {
  acceptersId,
  type Signalling,
  type SignallingBody,
  type SignallingOf,
} from '../../pc5/signalling/messages.js';
import type { PrukId } from '../../pc5/signalling/pruk-id.js';
import type { QosFlow } from '../../pc5/signalling/qos-flows.js';
import { capabilitiesOf } from '../../pc5/signalling/security.js';
import type { SignallingPdu } from '../../trace/link.js';
import { FeatureError } from '../exceptions.js';
import { testValue } from '../facts/test-keys.js';
import type { Outgoing } from '../timeline.js';
import type { Flaw } from './identities.js';
import type { Link } from './link.js';

type Body<Type> = Extract<SignallingBody, { type: Type }>;

export const CAPABILITIES = capabilitiesOf({
  integrity: ['NULL', '128-NIA2'],
  ciphering: ['NULL', '128-NEA2'],
});

const NULL: Algorithms = { integrity: 'NULL', ciphering: 'NULL' };
const HIGHEST_COUNTER = 2 ** 32 - 1;
const NEW_ADDRESS = 'fe80::7e57:1';

/** What a peer's end needs for new keys. */
export interface Subscriber {
  /** From the remote UE's PRUK, which a rekeying request names. */
  rootKey(nonce1: string, nonce2: string, prukId?: string): string;
  /** The peer's own, if it is the remote UE. */
  identity?(): { prukId: PrukId; hplmnId?: string };
}

/** What either kind of peer does on an established link: TS 24.554 7.2.3 to 7.2.6, and 7.2.11. */
export class Upkeep {
  /** What the UE has last sent for the peer to answer. */
  readonly asked: {
    counter?: number;
    accept?: SignallingOf<'identifier-update-accept'>;
    flows?: QosFlow[];
    update?: SignallingOf<'identifier-update-request'>;
    rekeying?: SignallingOf<'rekeying-request'>;
  } = {};
  private highestCounter = -1;
  private update: Body<'identifier-update-request'> | undefined;
  /** The last accept of an identifier update, by either end. */
  private accept: Body<'identifier-update-accept'> | undefined;
  private rekeying: Body<'rekeying-request'> | undefined;
  private isCommanding = false;
  private draws = 0;

  constructor(
    private readonly link: Link,
    private readonly subscriber: Subscriber,
  ) {}

  get nextCounter(): number {
    return Math.min(this.highestCounter + 1, HIGHEST_COUNTER);
  }

  keepalive(counter: number, flaw?: Flaw, maxInactivitySeconds?: number): Outgoing {
    this.highestCounter = Math.max(this.highestCounter, counter);
    return this.link.signal({ type: 'keepalive-request', counter, maxInactivitySeconds }, flaw);
  }

  askForUpdate(withUserInfo: boolean, sourceId = this.otherId, flaw?: Flaw): Outgoing {
    this.update = {
      type: 'identifier-update-request',
      sessionIdMsb: this.otherHalf(0),
      sourceId,
      ...(withUserInfo && this.newUserInfo()),
    };
    return this.link.signal(this.update, flaw);
  }

  askForRekeying(flaw?: Flaw): Outgoing {
    const { link, subscriber } = this;
    this.rekeying = {
      type: 'rekeying-request',
      capabilities: link.context.environment.facts.peerCapabilities ?? CAPABILITIES,
      ...(link.keys && {
        nonce1: this.draw(16),
        sessionIdMsb: this.otherHalf(0),
        ...subscriber.identity?.(),
      }),
    };
    return link.signal(this.rekeying, flaw);
  }

  acceptUpdate(withUserInfo: boolean, flaw?: Flaw): Outgoing {
    const { update } = this.asked;
    if (!update) throw new FeatureError(`${this.link.peer.name} has no identifier update to accept`);
    return this.link.signal(Object.assign(this.acceptOf(update), withUserInfo && this.newUserInfo()), flaw);
  }

  acknowledge(flaw?: Flaw): Outgoing {
    const { update, link } = this;
    const { accept } = this.asked;
    if (!update || !accept)
      throw new FeatureError(`${link.peer.name} has no identifier update to acknowledge`);
    const targetId = acceptersId(accept, update.sourceId);
    const { sessionIdLsb, sourceUserInfo: targetUserInfo, sourceAddress: targetAddress } = accept;
    const ack = link.signal(
      { type: 'identifier-update-ack', sessionIdLsb, targetId, targetUserInfo, targetAddress },
      flaw,
    );
    if (!ack.fields) return ack;
    this.update = undefined;
    this.takeIdentifiers(update.sourceId, targetId, { ...update, sessionIdLsb });
    return ack;
  }

  /** The accept again, as if the UE's ack had been lost. */
  repeatAccept(): Outgoing {
    if (!this.accept) throw new FeatureError(`${this.link.peer.name} has accepted no identifier update`);
    return this.link.signal(this.accept, 'between the old layer-2 IDs');
  }

  /** Answers the UE's rekeying request. By default the algorithms stay as they are. */
  command(selected?: Algorithms, flaw?: Flaw): Outgoing {
    const { link } = this;
    const request = this.asked.rekeying;
    if (!request) throw new FeatureError(`${link.peer.name} has no rekeying request to answer`);
    const inUse = {
      ...(link.keys?.algorithms ?? AES),
      ...(!link.cipherSignalling && { ciphering: NULL.ciphering }),
    };
    const algorithms = selected ?? (link.keys ? inUse : NULL);
    const isKeyed = algorithms.integrity !== 'NULL';
    const { capabilities } = request;
    const body: Body<'security-mode-command'> = {
      type: 'security-mode-command',
      algorithms,
      capabilities:
        flaw === 'with altered capabilities'
          ? flipped(capabilities.slice(0, 2)) + capabilities.slice(2)
          : capabilities,
      ...(isKeyed && { nonce2: this.draw(16), sessionIdLsb: this.otherHalf(1) }),
      ...(isKeyed && link.peerSendsCommand && { knrpIdMsbs: '3E5B' }),
    };
    if (isKeyed) this.takeKeys(request, body, true);
    this.isCommanding = true;
    return link.signal(body, isKeyed ? flaw : 'with no protection');
  }

  /** Follows a message of the UE. It answers without a step, so that a UE's own housekeeping never stalls a case. */
  onSignalling(pdu: SignallingPdu, isSilent: boolean): Outgoing[] {
    const { link, asked } = this;
    const { message, isRekeying, macI, count } = pdu;
    const isRepeated = pdu.before?.isRepeated === true;
    if (message.type === 'keepalive-request') asked.counter = message.counter;
    if (message.type === 'identifier-update-accept') asked.accept = message;
    if (message.type === 'modification-request') asked.flows = message.qosFlows;
    if (message.type === 'rekeying-request') asked.rekeying = message;
    if (message.type === 'identifier-update-request') asked.update = message;
    if (message.type === 'identifier-update-ack' && asked.update && this.accept) {
      this.takeIdentifiers(this.accept.sourceId, asked.update.sourceId, this.accept);
      asked.update = undefined;
    }
    if (isSilent) return [];
    if (message.type === 'rekeying-request') return isRepeated && this.isCommanding ? [] : [this.command()];
    if (message.type === 'identifier-update-accept') return this.update ? [this.acknowledge()] : [];
    if (message.type === 'security-mode-command' && isRekeying)
      return !link.keys || macI === 'valid' ? this.complete(message, count) : [];
    if (message.type === 'security-mode-complete' && isRekeying) {
      this.isCommanding = false;
      return [link.signal({ type: 'rekeying-response' })];
    }
    const answer = this.answerTo(message, isRepeated);
    return answer ? [link.signal(answer)] : [];
  }

  private answerTo(message: Signalling, isRepeated: boolean): SignallingBody | undefined {
    switch (message.type) {
      case 'keepalive-request':
        return { type: 'keepalive-response', counter: message.counter };
      case 'release-request':
        return { type: 'release-accept', knrpIdLsbs: '9A7C' };
      case 'modification-request':
        return {
          type: 'modification-accept',
          qosFlows: message.operation.startsWith('remove') ? undefined : message.qosFlows,
        };
      case 'identifier-update-request':
        if (isRepeated && this.accept?.targetId === message.sourceId) return undefined;
        return this.acceptOf(message);
      default:
        return undefined;
    }
  }

  private acceptOf(request: SignallingOf<'identifier-update-request'>): Body<'identifier-update-accept'> {
    return (this.accept = {
      type: 'identifier-update-accept',
      sessionIdLsb: this.otherHalf(1),
      sessionIdMsb: request.sessionIdMsb,
      sourceId: this.otherId,
      targetId: request.sourceId,
      targetUserInfo: request.sourceUserInfo,
      targetAddress: request.sourceAddress,
    });
  }

  private complete(command: SignallingOf<'security-mode-command'>, count: number): Outgoing[] {
    const { rekeying, link } = this;
    if (!rekeying) return [];
    this.rekeying = undefined;
    if (link.keys) this.takeKeys(rekeying, command, false);
    if (link.keys && count === 0 && !link.peerSendsCommand) link.restartCounts();
    const { peerUserPlane } = link.context.environment.facts;
    const userPlanePolicy = link.keys
      ? peerUserPlane
      : ({ integrity: 'not needed', ciphering: 'not needed' } as const);
    return [
      link.signal({
        type: 'security-mode-complete',
        userPlanePolicy,
        knrpIdLsbs: command.knrpIdMsbs && '5C7F',
      }),
    ];
  }

  private takeIdentifiers(
    peerId: string,
    ueId: string,
    halves: { sessionIdMsb: string; sessionIdLsb: string },
  ): void {
    const { link } = this;
    Object.assign(link.old, { peerId: link.peerId, ueId: link.ueId, sessionId: link.keys?.sessionId });
    Object.assign(link, { peerId, ueId, ueLinkId: ueId });
    link.keys &&= { ...link.keys, sessionId: halves.sessionIdMsb + halves.sessionIdLsb };
  }

  private takeKeys(
    { nonce1 = '', sessionIdMsb = '00', prukId }: Body<'rekeying-request'>,
    { nonce2 = '', sessionIdLsb = '00', algorithms }: Body<'security-mode-command'>,
    isCommander: boolean,
  ): void {
    const { link } = this;
    // TS 24.554 7.2.11.3: only the remote UE's request gives a new root key.
    if (isCommander === link.peerSendsCommand)
      link.root = this.subscriber.rootKey(nonce1, nonce2, prukId?.id);
    Object.assign(link.old, { keys: link.keys, direction: link.direction });
    const sessionKey = deriveSessionKey(link.root ?? '', nonce1, nonce2);
    link.keys = securityContext(sessionKey, sessionIdMsb + sessionIdLsb, algorithms);
    link.direction = (link.context.ixit.command_sender_direction === 1) === isCommander ? 1 : 0;
  }

  private newUserInfo(): { sourceUserInfo: string; sourceAddress?: string } {
    const usesIp = this.link.context.environment.facts.layer === 3;
    return { sourceUserInfo: this.draw(6), ...(usesIp && { sourceAddress: NEW_ADDRESS }) };
  }

  /** A peer has two layer-2 IDs, and takes them in turn. */
  private get otherId(): string {
    const { peerId, peer } = this.link;
    return peerId === peer.id ? peer.linkId : peer.id;
  }

  /** An octet of a new KNRP-sess ID, unlike the present one. */
  private otherHalf(half: 0 | 1): string {
    const present = parseInt((this.link.keys?.sessionId ?? '0000').slice(2 * half, 2 * half + 2), 16);
    return octetHex(((present + 0x34) % 0xff) + 1);
  }

  private draw(octets: number): string {
    const { context, peer } = this.link;
    return testValue(context.seed, `upkeep ${this.draws++} ${peer.name}`, octets);
  }
}

const flipped = (octet: string): string => octetHex(parseInt(octet, 16) ^ 0x40);
