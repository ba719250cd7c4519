import { AES, SUPPORTED } from '../../../pc5/algorithms.js';
import { octetHex } from '../../../pc5/octets.js';
import { LCID } from '../../../pc5/pdcp.js';
import { CAUSE } from '../../../pc5/signalling/cause.js';
import type { SignallingOf } from '../../../pc5/signalling/messages.js';
import {
  algorithmsIn,
  type Algorithms,
  type Policy,
  type SecurityPair,
} from '../../../pc5/signalling/security.js';
import type { StimulusArgs } from '../../../adapters/contract/primitives.js';
import type { NrService } from '../../../adapters/contract/provisioning.js';
import type { Context } from '../context.js';
import { securityAfter, type Bearers } from './bearers.js';
import type { ConnectionManagement } from './connection.js';
import { hplmnOf } from './pruk-id.js';
import type { LinkLife } from './link-life.js';
import type { Attachment } from './router.js';

export type Granted = NonNullable<StimulusArgs<'key-response'>['granted']>;

export interface RelayLink {
  bearers: Bearers;
  service: NrService;
  request: SignallingOf<'establishment-request'>;
  state: 'keying' | 'commanded' | 'completing' | 'established';
  prukId?: string;
  pei?: string;
  isForIp?: boolean;
  attachment?: Attachment;
  life?: LinkLife;
  /** The link that it replaces once it succeeds. */
  renews?: RelayLink;
  /** That of its last key request. */
  transaction?: number;
  /** What the network has given for the remote UE with its answer. */
  toPassOn?: { gpi?: string; eapMessage?: string };
  /** The last that it has sent. */
  command?: { algorithms: Algorithms; keying?: { nonce2: string; sessionIdLsb: string } };
}

/** Steps 2 and 3a of the emergency security procedure, at the relay (TS 33.503). */
export class RelaySecurity {
  private readonly transactions = new Map<number, RelayLink>();
  private readonly rekeyings = new Map<number, (key: string, nonce2: string) => void>();
  private nextTransaction = 0;

  constructor(
    private readonly context: Context,
    private readonly connection: ConnectionManagement,
    private readonly drop: (link: RelayLink) => void,
  ) {}

  begin(link: RelayLink): void {
    const { identity } = link.request;
    if (!identity || identity.type === 'SUCI') return this.requestKey(link);
    link.pei = identity.digits;
    this.withoutKey(link);
  }

  requestKey(link: RelayLink, resynchronisation?: { rand: string; auts: string }): void {
    const { service, request } = link;
    const { identity, prukId, nonce1: nonce } = request;
    const transaction = (link.transaction = this.nextTransaction++);
    this.transactions.set(transaction, link);
    const suci = identity?.type === 'SUCI' ? identity.hex : undefined;
    const args = {
      transaction,
      plane: service.plane,
      rsc: service.rsc,
      prukId: prukId?.id,
      hplmn: hplmnOf(request.hplmnId),
      suci,
      nonce,
      ...resynchronisation,
    };
    this.connection.whenConnected('nr', service.emergency, () =>
      this.context.emit({ port: 'network', name: 'key-request', args }),
    );
  }

  /** TS 24.554 7.2.11.3. */
  requestNewKey(
    { service: { plane, rsc, emergency } }: RelayLink,
    {
      prukId,
      hplmnId,
      nonce1: nonce,
    }: Pick<SignallingOf<'rekeying-request'>, 'prukId' | 'hplmnId' | 'nonce1'>,
    then: (key: string, nonce2: string) => void,
  ): void {
    const transaction = this.nextTransaction++;
    this.rekeyings.set(transaction, then);
    const args = { transaction, plane, rsc, prukId: prukId?.id, hplmn: hplmnOf(hplmnId), nonce };
    this.connection.whenConnected('nr', emergency, () =>
      this.context.emit({ port: 'network', name: 'key-request', args }),
    );
  }

  /** TS 24.554 8.2.9.2. */
  onEapRequest({ transaction, hex }: StimulusArgs<'eap-request'>): void {
    const link = this.transactions.get(transaction);
    if (!link || link.bearers.released) return;
    const request = { type: 'aa-message-transport-request', eapMessage: hex } as const;
    link.bearers.ask(request, () => this.giveUp(link), LCID.unprotected);
  }

  /** TS 24.554 8.2.9.4. */
  onEapResponse({ bearers: { timers }, transaction = 0 }: RelayLink, hex: string | undefined): void {
    if (!hex || !timers.isRunning('aa-message-transport-request')) return;
    timers.stop('aa-message-transport-request');
    this.context.emit({ port: 'network', name: 'eap-response', args: { transaction, hex } });
  }

  onKeyResponse({ transaction, granted, eap }: StimulusArgs<'key-response'>): void {
    if (granted) this.rekeyings.get(transaction)?.(granted.key, granted.nonce);
    this.rekeyings.delete(transaction);
    const link = this.transactions.get(transaction);
    this.transactions.delete(transaction);
    if (!link || link.bearers.released) return;
    link.toPassOn = { gpi: granted?.gpi, eapMessage: eap };
    if (granted) this.withKey(link, granted);
    else this.withoutKey(link);
  }

  withKey(link: RelayLink, { key, nonce: nonce2, prukId }: Granted): void {
    const algorithms = this.select(link);
    const sessionIdLsb = this.context.random(1);
    link.prukId = prukId;
    link.bearers.rootKey = key;
    link.bearers.security = securityAfter(key, link.request, { nonce2, sessionIdLsb, algorithms });
    this.command(link, algorithms, { nonce2, sessionIdLsb });
  }

  /** TS 24.554 7.2.10.2. AES, unless the remote UE offers only others that this UE has. */
  select({ request }: RelayLink): Algorithms {
    const offered = algorithmsIn(request.capabilities);
    const choose = <Name extends string>(preferred: Name, own: Name[], peers: Name[]): Name =>
      [preferred, ...own].find((name) => name !== 'NULL' && peers.includes(name)) ?? preferred;
    return {
      integrity: choose(AES.integrity, SUPPORTED.integrity, offered.integrity),
      ciphering: choose(AES.ciphering, SUPPORTED.ciphering, offered.ciphering),
    };
  }

  withoutKey(link: RelayLink): void {
    if (this.isEmergency(link) && this.policyAllows(link))
      return this.command(link, { integrity: 'NULL', ciphering: 'NULL' });
    const cause = link.pei === undefined ? CAUSE.relaySecurityFailure : CAUSE.notAllowed;
    link.bearers.signal(
      { type: 'establishment-reject', cause, eapMessage: link.toPassOn?.eapMessage },
      LCID.unprotected,
    );
    this.drop(link);
  }

  isEmergency({ service }: RelayLink): boolean {
    return service.emergency;
  }

  policyAllows({ pei }: RelayLink): boolean {
    const policy = this.context.lastRegistration('nr').emergencyPolicy;
    if (policy === 'imsi-required') return !this.context.follows('imsiRequiredPolicy') || pei === undefined;
    return policy === 'allowed';
  }

  command(link: RelayLink, algorithms: Algorithms, keying?: { nonce2: string; sessionIdLsb: string }): void {
    const { capabilities, signallingPolicy } = link.request;
    link.state = 'commanded';
    link.command = { algorithms, keying };
    link.bearers.ask(
      {
        type: 'security-mode-command',
        algorithms,
        capabilities,
        signallingPolicy,
        ...keying,
        knrpIdMsbs: this.context.random(2),
        ...link.toPassOn,
      },
      () => this.giveUp(link),
      LCID.securityMode,
    );
  }

  giveUp(link: RelayLink): void {
    this.drop(link);
    this.context.review();
  }

  /** TS 24.554 7.2.10.5. */
  onReject(link: RelayLink, cause: number, { rand, auts }: { rand?: string; auts?: string } = {}): void {
    const { bearers, command } = link;
    if (cause === CAUSE.synchronisationError && rand && auts) return this.resynchronise(link, { rand, auts });
    if (cause !== CAUSE.sessionIdConflict || !command?.keying || !bearers.security) return this.drop(link);
    const sessionIdLsb = this.otherLsb(command.keying.sessionIdLsb);
    bearers.security = {
      ...bearers.security,
      sessionId: bearers.security.sessionId.slice(0, 2) + sessionIdLsb,
    };
    this.command(link, command.algorithms, { ...command.keying, sessionIdLsb });
  }

  /** TS 33.503 6.3.3.2.2 step 5b. */
  resynchronise(link: RelayLink, resynchronisation: { rand: string; auts: string }): void {
    link.bearers.timers.stop('security-mode-command');
    link.bearers.clear();
    link.bearers.security = undefined;
    Object.assign(link, { state: 'keying', command: undefined, toPassOn: undefined, prukId: undefined });
    this.requestKey(link, resynchronisation);
  }

  otherLsb(lsb: string): string {
    return octetHex((parseInt(lsb, 16) + 1) % 256);
  }

  /** Protection is on if there are keys and either UE requires it. */
  agreeUserPlane({ bearers, service }: RelayLink, remote: SecurityPair<Policy>): SecurityPair<boolean> {
    const isOn = (what: 'integrity' | 'ciphering'): boolean =>
      bearers.security !== undefined && [service.userPlane[what], remote[what]].includes('required');
    return { integrity: isOn('integrity'), ciphering: isOn('ciphering') };
  }
}
