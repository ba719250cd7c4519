import type { EventArgs, StimulusArgs } from '../adapters/contract/primitives.js';
import { CAUSE } from '../pc5/signalling/cause.js';
import type { Signalling } from '../pc5/signalling/messages.js';
import type { Challenge, Link } from './link.js';

// How a remote UE comes by a PRUK while a link is set up: TS 33.503 6.3.3.2.2 step 5b and 6.3.3.3.2 step 7.

const PRUKS_KEPT = 64;

/** The relay may fetch a fresh GPI, so the establishment need not be over (TS 24.554 7.2.10.5 b). */
export const isOutOfSync = ({ command }: Link, message: Signalling | undefined): boolean =>
  message?.type === 'security-mode-reject' &&
  message.cause === CAUSE.synchronisationError &&
  message.rand !== undefined &&
  message.auts !== undefined &&
  command?.message.gpi !== undefined;

/** The USIM's answer to this GPI, once it has come. */
export const answerTo = ({ challenge }: Link, gpi: string): Challenge['answer'] =>
  challenge?.request.gpi === gpi ? challenge.answer : undefined;

/** Follows what a remote UE asks its USIM. */
export class UsimExchanges {
  /** The links on which the USIM has given a PRUK, the latest first. */
  yielding: Link[] = [];
  private readonly byTransaction = new Map<number, [Link, Challenge]>();

  /** The link that brought the challenge, or else the latest that brought any. */
  onRequest(request: EventArgs<'usim-request'>, recent: Link[]): Link | undefined {
    const brought = ({ role, command, received }: Link): string[] =>
      [
        command?.message.gpi,
        command?.message.eapMessage,
        received['aa-message-transport-request']?.message.eapMessage,
        received['establishment-reject']?.message.eapMessage,
      ].flatMap((hex) => (role === 'remote' && hex) || []);
    const link =
      recent.find((one) => brought(one).includes(request.gpi ?? request.eap ?? '')) ??
      recent.find((one) => brought(one).length > 0);
    if (!link) return undefined;
    const isRepeated = request.gpi !== undefined && link.challenge?.request.gpi === request.gpi;
    link.challenge = { request, answer: isRepeated ? link.challenge?.answer : undefined };
    this.byTransaction.set(request.transaction, [link, link.challenge]);
    return link;
  }

  onResponse(answer: StimulusArgs<'usim-response'>): Link | undefined {
    const [link, challenge] = this.byTransaction.get(answer.transaction) ?? [];
    this.byTransaction.delete(answer.transaction);
    if (!link || !challenge) return undefined;
    challenge.answer = answer;
    if (answer.eap) link.eapAnswers = [...(link.eapAnswers ?? []), answer.eap];
    if (answer.pruk) {
      link.pruk = link.newPruk = answer.pruk;
      this.yielding = [link, ...this.yielding.filter((other) => other !== link).slice(0, PRUKS_KEPT)];
    }
    return link;
  }

  /** The PRUK with this ID, if the USIM has given it. */
  named(id: string | undefined): Link['newPruk'] {
    return this.yielding.find(({ newPruk }) => newPruk?.id === id)?.newPruk;
  }
}
