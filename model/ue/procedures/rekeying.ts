import type { Algorithms } from '../../../pc5/algorithms.js';
import { LCID } from '../../../pc5/pdcp.js';
import { CAUSE } from '../../../pc5/signalling/cause.js';
import type { Signalling, SignallingBody, SignallingOf } from '../../../pc5/signalling/messages.js';
import type { PrukId } from '../../../pc5/signalling/pruk-id.js';
import type { Frame } from '../../../adapters/contract/frame.js';
import type { Context } from '../context.js';
import { CAPABILITIES, securityAfter, type Bearers } from './bearers.js';
import { hplmnIdFor } from './pruk-id.js';

type Request = Extract<SignallingBody, { type: 'rekeying-request' }>;
type Command = Extract<SignallingBody, { type: 'security-mode-command' }>;

/** Where a new root key comes from. Only the remote UE's request gives one. */
export interface KeySource {
  /** At the relay: the network. */
  fetch?(request: Request, then: (key: string, nonce2: string) => void): void;
  /** At the remote UE: its PRUK. */
  derive?(nonce1: string, nonce2: string): string | undefined;
  prukId?(): PrukId | undefined;
}

/** The re-keying of one link, from either end (TS 24.554 7.2.11 and 7.2.10). */
export class Rekeying {
  private request: Request | undefined;

  constructor(
    private readonly context: Context,
    private readonly bearers: Bearers,
    private readonly source: KeySource,
    private readonly fail: () => void,
  ) {}

  get isRunning(): boolean {
    const { timers } = this.bearers;
    return timers.isRunning('rekeying-request') || timers.isRunning('security-mode-command');
  }

  start(): void {
    const { context, bearers } = this;
    this.request = {
      type: 'rekeying-request',
      capabilities: CAPABILITIES,
      nonce1: this.nonce(),
      sessionIdMsb: context.random(1),
      prukId: this.source.prukId?.(),
      hplmnId: hplmnIdFor(this.source.prukId?.(), context),
    };
    bearers.ask(this.request, this.fail);
  }

  nonce(): string {
    return this.context.random(16);
  }

  onMessage(message: Signalling): void {
    const { bearers } = this;
    const { timers } = bearers;
    if (message.type === 'rekeying-request') return this.onRequest(message);
    if (message.type === 'rekeying-response' && !this.request && timers.isRunning('rekeying-request')) {
      timers.stop('rekeying-request');
      this.forgetOldKeys();
    }
    if (!timers.isRunning('security-mode-command') || !message.type.startsWith('security-mode')) return;
    timers.stop('security-mode-command');
    if (message.type !== 'security-mode-complete') return this.fail();
    this.forgetOldKeys();
    bearers.signal({ type: 'rekeying-response' });
  }

  forgetOldKeys(): void {
    this.bearers.oldSecurity = undefined;
  }

  onRequest(request: SignallingOf<'rekeying-request'>): void {
    const { bearers, source } = this;
    const command = (key: string, nonce2: string): void => {
      if (!bearers.released) this.command(request, key, nonce2);
    };
    if (bearers.security && source.fetch) source.fetch(request, command);
    else command(bearers.rootKey, this.nonce());
  }

  /** 7.2.10.2: what is NULL stays NULL, and what is not does not become so. */
  algorithms(): Algorithms {
    const { algorithms, cipherSignalling } = this.bearers.security ?? {};
    return {
      integrity: algorithms?.integrity ?? 'NULL',
      ciphering: cipherSignalling && algorithms ? algorithms.ciphering : 'NULL',
    };
  }

  command(request: Request, rootKey: string, nonce2: string): void {
    const { context, bearers, source } = this;
    const algorithms = this.algorithms();
    const isKeyed = algorithms.integrity !== 'NULL';
    const command: Command = {
      type: 'security-mode-command',
      algorithms,
      capabilities: request.capabilities,
      ...(isKeyed && { nonce2, sessionIdLsb: context.random(1) }),
      ...(isKeyed && source.fetch && { knrpIdMsbs: context.random(2) }),
    };
    if (isKeyed) this.takeKeys(request, command, rootKey, !source.fetch);
    bearers.ask(command, this.fail, LCID.securityMode);
  }

  /** False unless the frame is the command that the UE is waiting for. It has to be read before it can be verified. */
  takeCommand(frame: Frame): boolean {
    const { request, bearers } = this;
    if (!request || frame.lcid !== LCID.securityMode || !bearers.timers.isRunning(request.type)) return false;
    const command = bearers.readUnverified(frame);
    if (command?.type !== 'security-mode-command') return false;
    const cause = this.objectionTo(request, command, frame);
    this.request = undefined;
    if (cause === undefined) {
      const userPlanePolicy = { integrity: 'preferred', ciphering: 'preferred' } as const;
      const knrpIdLsbs = command.knrpIdMsbs && this.context.random(2);
      bearers.signal({ type: 'security-mode-complete', userPlanePolicy, knrpIdLsbs }, LCID.securityMode);
    } else {
      bearers.timers.stop(request.type);
      bearers.signal({ type: 'security-mode-reject', cause }, LCID.unprotected);
    }
    return true;
  }

  objectionTo(request: Request, command: Command, frame: Frame): number | undefined {
    const { bearers, source } = this;
    if (command.capabilities !== request.capabilities) return CAUSE.capabilitiesMismatch;
    if (command.algorithms.integrity === 'NULL') return CAUSE.signallingPolicyMismatch;
    const { security, rootKey } = bearers;
    const newRootKey = source.derive?.(request.nonce1 ?? '', command.nonce2 ?? '') ?? rootKey;
    this.takeKeys(request, command, newRootKey, !source.derive);
    if (bearers.readSignalling(frame, true)) return undefined;
    Object.assign(bearers, { security, rootKey, oldSecurity: undefined });
    return CAUSE.integrityFailure;
  }

  takeKeys(request: Request, command: Command, rootKey: string, isReversed: boolean): void {
    const { bearers } = this;
    const security = securityAfter(rootKey, request, command);
    Object.assign(bearers, { oldSecurity: bearers.security, security: { ...security, isReversed }, rootKey });
  }
}
