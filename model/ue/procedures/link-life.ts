import { addressInPrefix, LINK_LOCAL_PREFIX } from '../../../pc5/ip/address.js';
import { CAUSE } from '../../../pc5/signalling/cause.js';
import type { Signalling } from '../../../pc5/signalling/messages.js';
import type { QosFlow } from '../../../pc5/signalling/qos-flows.js';
import type { Frame } from '../../../adapters/contract/frame.js';
import type { StimulusArgs } from '../../../adapters/contract/primitives.js';
import type { NrService } from '../../../adapters/contract/provisioning.js';
import type { Context } from '../context.js';
import type { Bearers } from './bearers.js';
import { IdentifierUpdate } from './identifier-update.js';
import { Keepalive } from './keepalive.js';
import { LowerLayers } from './lower-layers.js';
import { Modification } from './modification.js';
import { PrivacyTimer } from './privacy-timer.js';
import { Rekeying, type KeySource } from './rekeying.js';

/** After which an update that had to give way is tried again. */
const RETRY_MS = 500;

/** What the role that holds a link does for it. */
export interface LinkOwner extends KeySource {
  service: NrService;
  /** The peer does not answer. */
  onLost(): void;
  onNewPeerId?(oldPeerId: string): void;
  hasOtherPeer?(id: string): boolean;
  isOutOfArea?(): boolean;
}

/** The procedures that both ends of an established link have, and which of them gives way to which. */
export class LinkLife {
  readonly keepalive: Keepalive;
  readonly update: IdentifierUpdate;
  readonly rekeying: Rekeying;
  readonly modification: Modification;
  readonly privacy: PrivacyTimer;
  readonly lowerLayers: LowerLayers;

  constructor(
    private readonly context: Context,
    readonly bearers: Bearers,
    readonly owner: LinkOwner,
    id: number,
  ) {
    this.keepalive = new Keepalive(context, bearers, () => this.lose());
    this.privacy = new PrivacyTimer(context, () => this.updateSoon());
    this.update = new IdentifierUpdate(context, bearers, {
      onChange: (old) => {
        this.privacy.restart(this.update.news && 0);
        owner.onNewPeerId?.(old);
      },
      isTaken: (peerId) => owner.hasOtherPeer?.(peerId) === true,
    });
    this.rekeying = new Rekeying(context, bearers, owner, () => this.release(CAUSE.connectionNotAvailable));
    this.modification = new Modification(context, bearers, {
      isRekeying: () => this.rekeying.isRunning,
      isOutOfArea: () => owner.isOutOfArea?.() === true,
    });
    const { flows } = this.modification;
    this.lowerLayers = new LowerLayers(context, { id, bearers, service: owner.service, flows });
  }

  /** The accept has been sent or taken, with these flows. */
  start(flows: QosFlow[] = []): void {
    this.modification.store(flows);
    this.privacy.restart();
    this.lowerLayers.tellChanges();
  }

  stop(): void {
    this.keepalive.stop();
    this.privacy.stop();
  }

  release(cause: number): void {
    this.bearers.release(cause);
    this.lose();
  }

  /** The link is released locally. */
  lose(): void {
    this.owner.onLost();
    this.context.review();
  }

  /** TS 24.554 7.2.6.1, 7.2.3.5 and 8.2.3.2 a). */
  onIndication(what: StimulusArgs<'link-indication'>['what']): void {
    if (what === 'no-resources') this.modification.hasResources = false;
    else if (what === 'radio-link-failure' || what === 'rrc-release') this.lose();
    else this.release(CAUSE.noLongerNeeded);
  }

  /** TS 24.554 7.2.4.2. The message has room only for a link-local IPv6 address. */
  changeUserInfo(sourceUserInfo: string): void {
    const address = addressInPrefix(LINK_LOCAL_PREFIX, this.context.random(8));
    this.update.news = {
      sourceUserInfo,
      sourceAddress: this.owner.service.layer === 3 ? address : undefined,
    };
    this.updateSoon();
  }

  updateSoon(): void {
    if (this.mayRefresh()) this.update.start();
    else this.privacy.restart(RETRY_MS);
  }

  refresh(what: StimulusArgs<'refresh'>['what']): void {
    if (!this.mayRefresh()) return;
    if (what === 'identifiers') this.update.start();
    else if (this.bearers.security) this.rekeying.start();
  }

  mayRefresh(): boolean {
    const { timers } = this.bearers;
    return (
      !this.rekeying.isRunning &&
      !timers.isRunning('identifier-update-request') &&
      !timers.isRunning('identifier-update-accept')
    );
  }

  /** True if the frame needs no more reading. */
  takeFrame(frame: Frame): boolean {
    const { bearers } = this;
    if (frame.dst === bearers.ends.ownId) bearers.oldEnds = undefined;
    if (!this.rekeying.takeCommand(frame)) return false;
    this.lowerLayers.tellChanges();
    return true;
  }

  onMessage(message: Signalling): void {
    this.keepalive.onHeard(message);
    if (this.givesWay(message)) return;
    // TS 24.554 7.2.11.5 c).
    if (message.type === 'identifier-update-request') this.bearers.timers.stop('rekeying-request');
    this.update.onMessage(message);
    this.rekeying.onMessage(message);
    this.modification.onMessage(message);
    this.lowerLayers.tellChanges();
  }

  /** TS 24.554 7.2.4.7.1 c) and 7.2.10.6.1 c). */
  givesWay({ type }: Signalling): boolean {
    const { timers } = this.bearers;
    if (type === 'rekeying-request') return timers.isRunning('identifier-update-request');
    return (
      timers.isRunning('security-mode-command') &&
      (type === 'modification-request' || type === 'identifier-update-request')
    );
  }
}

/** Makes each one, so that a fault or variant has a place to alter it. */
export class LinkLives {
  private lastId = 0;

  constructor(private readonly context: Context) {}

  begin(bearers: Bearers, owner: LinkOwner): LinkLife {
    return new LinkLife(this.context, bearers, owner, ++this.lastId);
  }
}
