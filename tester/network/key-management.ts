import type { EventArgs, StimulusArgs } from '../../adapters/contract/primitives.js';
import { eapMessage } from '../../pc5/signalling/eap.js';
import { rootKey } from '../../trace/link-keys.js';
import { namedFields } from '../observation.js';
import type { Peer } from '../peers/identities.js';
import { eapRequestFor, eapResponseTo, gpiFor } from '../facts/challenges.js';
import { peerPrukOf, prukOf, testValue, UE_OWNER } from '../facts/test-keys.js';
import type { CaseContext } from '../case-context.js';
import type { AnsweredEvent, Outgoing } from '../timeline.js';

export type Subscriber = Pick<Peer, 'name' | 'suci'>;

type KeyRequest = EventArgs<'key-request'>;

export function onMaterialRequest(
  context: CaseContext,
  { rsc, material }: EventArgs<'security-material-request'>,
): AnsweredEvent {
  const keys =
    material === 'discovery'
      ? { duik: context.environment.duik(rsc) }
      : { pruk: prukOf(context.seed, UE_OWNER, 'user') };
  return {
    kind: 'security material request',
    code: rsc,
    fields: namedFields({ 'relay service code': rsc, material }),
    replies: [{ stimulus: { port: 'network', name: 'security-material', args: { rsc, ...keys } } }],
  };
}

/** A key request that waits for the remote UE to answer an EAP request. */
interface Authentication {
  request: KeyRequest;
  peer: Subscriber;
  round: number;
}

/** Gives a relay the root keys of its links, after any challenge to the remote UE. */
export class KeyManagement {
  private readonly authentications = new Map<number, Authentication>();

  constructor(
    private readonly context: CaseContext,
    private readonly subscribers: () => Subscriber[],
  ) {}

  onKeyRequest(request: KeyRequest): AnsweredEvent {
    const { plane, rsc, prukId, hplmn, suci, nonce, rand, auts } = request;
    return {
      kind: 'key request',
      fields: namedFields({
        procedure: `${plane} plane`,
        'relay service code': rsc,
        'PRUK ID': prukId,
        HPLMN: hplmn,
        SUCI: suci,
        nonce,
        RAND: rand,
        AUTS: auts,
      }),
      replies: this.context.environment.facts.keyOutcome === 'no answer' ? [] : [this.answer(request)],
    };
  }

  onEapResponse({ transaction, hex }: EventArgs<'eap-response'>): AnsweredEvent {
    const waiting = this.authentications.get(transaction);
    return {
      kind: 'EAP response',
      fields: namedFields({ 'EAP message': hex }),
      replies: waiting ? this.afterRound(waiting, hex) : [],
    };
  }

  private answer(request: KeyRequest): Outgoing {
    const { seed, environment } = this.context;
    const { plane, challenges, renewsPruk } = environment.facts;
    const peer = this.subscribers().findLast(
      ({ name, suci }) =>
        suci === request.suci || peerPrukOf(environment.facts, seed, name).id === request.prukId,
    );
    const needsPruk = request.suci !== undefined || (renewsPruk && plane === 'user');
    if (!peer || !needsPruk || challenges === 0) return this.response(request, peer);
    if (plane === 'control') return this.challenge({ request, peer, round: 1 });
    return this.response(request, peer, { gpi: gpiFor(this.context, peer.name, request.auts ? 2 : 1) });
  }

  private challenge(authentication: Authentication): Outgoing {
    const { request, peer, round } = authentication;
    const args = { transaction: request.transaction, hex: eapRequestFor(this.context, peer.name, round) };
    this.authentications.set(request.transaction, authentication);
    return { stimulus: { port: 'network', name: 'eap-request', args }, label: 'EAP request' };
  }

  private afterRound({ request, peer, round }: Authentication, hex: string): Outgoing[] {
    const { context } = this;
    const isAnswerTo = (one: number): boolean =>
      hex === eapResponseTo(context, eapRequestFor(context, peer.name, one));
    // RFC 3748 4.1: a duplicate is discarded.
    if (isAnswerTo(round - 1)) return [];
    if (isAnswerTo(round) && round < context.environment.facts.challenges)
      return [this.challenge({ request, peer, round: round + 1 })];
    this.authentications.delete(request.transaction);
    return [this.response(request, isAnswerTo(round) ? peer : undefined, { round })];
  }

  private response(
    request: KeyRequest,
    peer: Subscriber | undefined,
    { gpi, round }: { gpi?: string; round?: number } = {},
  ): Outgoing {
    const key = peer && this.grant(request, peer);
    const args = {
      transaction: request.transaction,
      granted: key && gpi ? { ...key, gpi } : key,
      ...(round && { eap: eapMessage(key ? 'success' : 'failure', round) }),
    };
    return {
      stimulus: { port: 'network', name: 'key-response', args },
      label: key ? 'key response' : 'key response: failure',
    };
  }

  /** The key follows from what the relay passed on, so a relay that alters the request cannot secure the link. */
  private grant(
    { plane, rsc, nonce: nonce1, auts }: KeyRequest,
    { name }: Subscriber,
  ): StimulusArgs<'key-response'>['granted'] {
    const { seed, environment } = this.context;
    if (!nonce1 || environment.facts.keyOutcome !== 'success') return undefined;
    const pruk = peerPrukOf(environment.facts, seed, name);
    const nonce2 = testValue(seed, `nonce 2 ${name}${auts ?? ''}`, 16);
    return { key: rootKey({ plane, pruk: pruk.key, rsc, nonce1, nonce2 }), nonce: nonce2, prukId: pruk.id };
  }
}
