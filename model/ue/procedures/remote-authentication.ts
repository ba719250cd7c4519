import type { Frame } from '../../../adapters/contract/frame.js';
import type { EventArgs, StimulusArgs } from '../../../adapters/contract/primitives.js';
import { LCID } from '../../../pc5/pdcp.js';
import { CAUSE } from '../../../pc5/signalling/cause.js';
import type { Signalling } from '../../../pc5/signalling/messages.js';
import type { Context } from '../context.js';
import type { KeyStore } from './key-store.js';
import { prukIdOf } from './pruk-id.js';
import type { RemoteLink } from './remote-link.js';

export type UsimAnswer = StimulusArgs<'usim-response'>;

interface Establishment {
  followRelay(link: RemoteLink, frame: Frame): void;
  onFirstAnswer(link: RemoteLink, frame: Frame): void;
  drop(link: RemoteLink): void;
}

/** How a remote UE gets a PRUK while it sets up a link: by a GPI or by EAP (TS 33.503 6.3.3.2.2, 6.3.3.3.2). */
export class RemoteAuthentication {
  private readonly waiting = new Map<number, (answer: UsimAnswer) => void>();
  /** The GPI that each link's PRUK came from. */
  private readonly gpis = new WeakMap<RemoteLink, string>();
  private nextTransaction = 0;

  constructor(
    private readonly context: Context,
    private readonly keys: KeyStore,
    private readonly establishment: Establishment,
  ) {}

  /** True if the message has to wait for the USIM. */
  takes(link: RemoteLink, message: Signalling, frame: Frame): boolean {
    const eap = message.type === 'aa-message-transport-request' ? message.eapMessage : undefined;
    const gpi = message.type === 'security-mode-command' ? message.gpi : undefined;
    if (!eap && (!gpi || this.gpis.get(link) === gpi)) return false;
    this.establishment.followRelay(link, frame);
    if (gpi) this.ask(link, { gpi }, (answer) => this.onGpiAnswer(link, answer, gpi, frame));
    else this.ask(link, { eap }, (answer) => this.onEapAnswer(link, answer));
    return true;
  }

  ask(
    link: RemoteLink,
    challenge: Omit<EventArgs<'usim-request'>, 'transaction'>,
    then: (answer: UsimAnswer) => void,
  ): void {
    const transaction = this.nextTransaction++;
    this.waiting.set(transaction, (answer) => {
      if (link.state === 'requested' && !link.bearers.released) then(answer);
    });
    this.context.emit({ port: 'upper', name: 'usim-request', args: { transaction, ...challenge } });
  }

  onAnswer(answer: UsimAnswer): void {
    this.waiting.get(answer.transaction)?.(answer);
    this.waiting.delete(answer.transaction);
  }

  /** TS 24.554 8.2.9.3. */
  onEapAnswer(link: RemoteLink, { eap: eapMessage, pruk }: UsimAnswer): void {
    link.pruk = pruk ?? link.pruk;
    if (eapMessage)
      link.bearers.signal({ type: 'aa-message-transport-response', eapMessage }, LCID.unprotected);
  }

  /** TS 24.554 7.2.10.3. */
  onGpiAnswer(link: RemoteLink, { pruk, resynchronisation }: UsimAnswer, gpi: string, command: Frame): void {
    if (!pruk) return this.refuse(link, resynchronisation);
    link.pruk = pruk;
    this.gpis.set(link, gpi);
    this.establishment.onFirstAnswer(link, command);
  }

  /** TS 24.554 7.2.10.5. */
  refuse(link: RemoteLink, resynchronisation: UsimAnswer['resynchronisation']): void {
    const cause = resynchronisation ? CAUSE.synchronisationError : CAUSE.protocolError;
    link.bearers.signal({ type: 'security-mode-reject', cause, ...resynchronisation }, LCID.unprotected);
    this.establishment.drop(link);
  }

  /** A command under the new PRUK shows that the network has it too. */
  conclude(link: RemoteLink): void {
    const { pruk, service, bearers } = link;
    if (!pruk || !bearers.security) return;
    this.keys.obtained.set(service.rsc, pruk);
    link.prukId = prukIdOf(service, pruk.id);
  }
}
