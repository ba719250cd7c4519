import { AES, SUPPORTED } from '../../pc5/algorithms.js';
import { securityContext } from '../../pc5/security-context.js';
import type { Packet, Udp } from '../../pc5/ip/packet.js';
import { deriveSessionKey } from '../../pc5/keys.js';
import { fromHex, toHex } from '../../pc5/octets.js';
import { CAUSE } from '../../pc5/signalling/cause.js';
import { IP_CONFIGURATION_FOR } from '../../pc5/signalling/elements.js';
import { newFlow, type QosFlow } from '../../pc5/signalling/qos-flows.js';
import type { Signalling, SignallingBody, SignallingOf } from '../../pc5/signalling/messages.js';
import type { Algorithms } from '../../pc5/signalling/security.js';
import { rootKey } from '../../trace/link-keys.js';
import { CheckFailed, FeatureError } from '../exceptions.js';
import type { SecurityPolicy } from '../facts/facts.js';
import { prukOf, testValue, UE_OWNER } from '../facts/test-keys.js';
import type { CaseContext } from '../case-context.js';
import type { Outgoing } from '../timeline.js';
import { Challenger } from './challenger.js';
import type { Flaw, Peer } from './identities.js';
import { IpServer } from './ip-server.js';
import { Link } from './link.js';
import type { LinkedPeer, Reaction } from './linked-peer.js';
import { Upkeep } from './upkeep.js';

function inWords({ integrity, ciphering }: Algorithms): string {
  if (integrity === 'NULL')
    return ciphering === 'NULL' ? 'the NULL algorithms' : `NULL integrity and ${ciphering}`;
  return `${integrity} and ${ciphering === 'NULL' ? 'NULL ciphering' : ciphering}`;
}

/** Each pair that a command can select, by its name in a step. */
export const ALGORITHMS: Record<string, Algorithms> = Object.fromEntries(
  SUPPORTED.integrity
    .flatMap((integrity) => SUPPORTED.ciphering.map((ciphering) => ({ integrity, ciphering })))
    .map((pair) => [inWords(pair), pair]),
);

const SESSION_ID_LSB = 'D4';
/** It needs no rates. */
const DEFAULT_FLOW = newFlow(1, 60);

/** What an attacker who bids down would have the relay echo. */
function echoOf(
  { capabilities, signallingPolicy }: SignallingOf<'establishment-request'>,
  flaw: Flaw | undefined,
): Pick<SignallingOf<'establishment-request'>, 'capabilities' | 'signallingPolicy'> {
  if (flaw === 'with altered capabilities') {
    const altered = fromHex(capabilities).map((octet, index) => (index === 0 ? octet ^ 0x40 : octet));
    return { capabilities: toHex(altered), signallingPolicy };
  }
  if (flaw !== 'with an altered policy') return { capabilities, signallingPolicy };
  const ciphering = signallingPolicy.ciphering === 'not needed' ? 'preferred' : 'not needed';
  return { capabilities, signallingPolicy: { ...signallingPolicy, ciphering } };
}

/** A forged command needs no true key, so it can answer a request that brought no inputs for one. */
function withAnyKeyInputs(
  request: SignallingOf<'establishment-request'>,
): SignallingOf<'establishment-request'> {
  return {
    ...request,
    nonce1: request.nonce1 ?? '00'.repeat(16),
    sessionIdMsb: request.sessionIdMsb ?? '00',
  };
}

/** A relay, played against a remote UE under test. */
export class RelayPeer implements LinkedPeer {
  readonly link: Link;
  readonly ip: IpServer;
  readonly upkeep: Upkeep;
  readonly challenger: Challenger;
  /** The algorithms of a soundly protected command that the UE has not completed. */
  unanswered: Algorithms | undefined;
  private uePolicy: SecurityPolicy | undefined;
  private ueFlows: QosFlow[] | undefined;

  /** An LTE link comes up with no request. */
  constructor(
    private readonly context: CaseContext,
    peer: Peer,
    ueId: string,
    readonly request?: SignallingOf<'establishment-request'>,
  ) {
    this.link = new Link(context, peer, ueId, true);
    this.challenger = new Challenger(this.link);
    this.challenger.onNamed(request?.prukId?.id);
    this.ip = new IpServer(this.link);
    this.upkeep = new Upkeep(this.link, {
      rootKey: (...inputs) => this.rootKey(request?.rsc ?? '', ...inputs),
    });
  }

  command(algorithms: Algorithms, flaw?: Flaw): Outgoing {
    const { request, link } = this;
    if (!request) throw new FeatureError(`${link.peer.name} has no link request to answer`);
    const nonce2 = testValue(this.context.seed, `nonce 2 ${link.peer.name}`, 16);
    const keyed = algorithms.integrity !== 'NULL' || algorithms.ciphering !== 'NULL';
    if (algorithms.integrity !== 'NULL')
      this.deriveKeys(
        flaw === 'with a wrong MAC-I' ? withAnyKeyInputs(request) : request,
        nonce2,
        flaw === 'with a MAC-I by 128-NIA2 all the same'
          ? { ...algorithms, integrity: AES.integrity }
          : algorithms,
      );
    link.cipherSignalling = algorithms.ciphering !== 'NULL';
    this.unanswered = link.keys && !flaw ? algorithms : undefined;
    if (this.context.environment.facts.peerTakesNewId) link.peerId = link.peer.linkId;
    const body: SignallingBody = {
      type: 'security-mode-command',
      algorithms,
      ...echoOf(request, flaw),
      ...(keyed && { nonce2, sessionIdLsb: SESSION_ID_LSB }),
      knrpIdMsbs: '3E5A',
      ...this.challenger.outcome(link.keys !== undefined),
    };
    return link.signal(body, flaw);
  }

  accept(flaw?: Flaw): Outgoing {
    const { link, uePolicy } = this;
    const { peerUserPlane, layer, sessionType, peerOffer } = this.context.environment.facts;
    const isOn = (what: keyof SecurityPolicy): boolean =>
      link.keys !== undefined && [peerUserPlane[what], uePolicy?.[what]].includes('required');
    link.userPlane = { integrity: isOn('integrity'), ciphering: isOn('ciphering') };
    const body: SignallingBody = {
      type: 'establishment-accept',
      sourceUserInfo: link.peer.userInfo,
      userPlaneProtection: {
        integrity: isOn('integrity') ? 'on' : 'off',
        ciphering: isOn('ciphering') ? 'on' : 'off',
      },
      ...(layer === 3 && {
        qosFlows: this.ueFlows ?? [DEFAULT_FLOW],
        ipConfiguration: IP_CONFIGURATION_FOR[peerOffer ?? sessionType],
      }),
    };
    return link.signal(body, flaw);
  }

  leave(): Outgoing[] {
    return [this.link.signal({ type: 'release-request', cause: CAUSE.noLongerNeeded, knrpIdMsbs: '7E9A' })];
  }

  onSignalling(message: Signalling): Reaction {
    if (message.type === 'security-mode-complete') {
      this.uePolicy = message.userPlanePolicy;
      this.ueFlows = message.qosFlows;
      this.unanswered = undefined;
    }
    return {};
  }

  onPacket(packet: Packet): Reaction {
    return this.ip.onPacket(packet);
  }

  isRemoteEndpoint(address: string): boolean {
    return this.ip.isClientAddress(address);
  }

  datagram(text: string): Udp {
    return this.ip.datagram(text);
  }

  private rootKey(rsc: string, nonce1: string, nonce2: string, prukId?: string): string {
    const { seed, environment } = this.context;
    const { plane } = environment.facts;
    this.challenger.onNamed(prukId);
    const { key: pruk } = this.challenger.pruk ?? prukOf(seed, UE_OWNER, plane);
    return rootKey({ plane, pruk, rsc, nonce1, nonce2 });
  }

  private deriveKeys(
    { rsc, nonce1, sessionIdMsb }: SignallingOf<'establishment-request'>,
    nonce2: string,
    algorithms: Algorithms,
  ): void {
    if (!rsc || !nonce1 || !sessionIdMsb) {
      throw new CheckFailed(
        'no key can be derived: the link request lacks its code, nonce 1 or MSB of KNRP-sess ID',
      );
    }
    const root = (this.link.root = this.rootKey(rsc, nonce1, nonce2));
    this.link.keys = securityContext(
      deriveSessionKey(root, nonce1, nonce2),
      sessionIdMsb + SESSION_ID_LSB,
      algorithms,
    );
  }
}
