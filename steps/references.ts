import type { FieldType } from '../pc5/field-types.js';
import { quoted, suggestion } from '../support/names.js';
import { FeatureError } from '../tester/exceptions.js';
import {
  eapRequestFor,
  eapResponseTo,
  gpiFor,
  prukFrom,
  resynchronisationFor,
} from '../tester/facts/challenges.js';
import { peerPrukOf, prukOf, UE_OWNER } from '../tester/facts/test-keys.js';
import { equipmentDigits, PEERS } from '../tester/peers/identities.js';
import { nonceOf } from '../tester/peers/remote-peer.js';
import { relayAddress } from '../tester/routines/discovery.js';
import { EMERGENCY } from '../tester/routines/upper-layer.js';
import type { Tester } from '../tester/tester.js';

/** A value that comes from the IXIT, the seed or the UE's own choice, and so cannot stand in a feature as it is. */
export interface Reference {
  /** The kind of field that can have it, and its length if that is fixed. */
  kind: FieldType['kind'];
  octets?: number;
  valueIn(tester: Tester): string | undefined;
}

const reference = (kind: Reference['kind'], valueIn: Reference['valueIn'], octets?: number): Reference => ({
  kind,
  octets,
  valueIn,
});

/** Of the challenges on the link with a peer. A fact sets their length, which any of their fields can hold. */
function challengesOf(peer: string): [string, Reference][] {
  const octets = (
    name: string,
    valueIn: (context: Tester['context']) => string,
    count = 16,
  ): [string, Reference] => [`${peer}'s ${name}`, reference('hex', ({ context }) => valueIn(context), count)];
  const issued = (name: string, challenge: typeof gpiFor): [string, Reference] => [
    `${peer}'s ${name}`,
    reference('text', ({ context }) => prukFrom(context, challenge(context, peer)).id),
  ];
  return [
    ...['', 'second '].flatMap((which, before) => [
      octets(`${which}GPI`, (context) => gpiFor(context, peer, before + 1)),
      octets(`${which}EAP request`, (context) => eapRequestFor(context, peer, before + 1)),
      octets(`${which}EAP response`, (context) =>
        eapResponseTo(context, eapRequestFor(context, peer, before + 1)),
      ),
    ]),
    octets('RAND', (context) => resynchronisationFor(context, gpiFor(context, peer)).rand),
    octets('AUTS', (context) => resynchronisationFor(context, gpiFor(context, peer)).auts, 14),
    issued('PRUK ID by GPI', gpiFor),
    issued('PRUK ID by EAP', eapRequestFor),
  ];
}

const REFERENCES = new Map<string, Reference>([
  ['the emergency code', reference('hex', ({ upper }) => upper.codeOf(EMERGENCY), 3)],
  ["the UE's PEI", reference('digits', ({ context }) => equipmentDigits(context.ixit.imei))],
  [
    "the UE's PRUK ID",
    reference('text', ({ context }) => prukOf(context.seed, UE_OWNER, context.environment.facts.plane).id),
  ],
  ["the UE's discovery source", reference('hex', relayAddress, 3)],
  ...PEERS.flatMap((peer): [string, Reference][] => [
    [`${peer.name}'s PEI`, reference('digits', () => equipmentDigits(peer.imei))],
    [
      `${peer.name}'s PRUK ID`,
      reference('text', ({ context }) => peerPrukOf(context.environment.facts, context.seed, peer.name).id),
    ],
    [`${peer.name}'s SUCI`, reference('hex', () => peer.suci, peer.suci.length / 2)],
    [`${peer.name}'s nonce`, reference('hex', ({ context }) => nonceOf(context.seed, peer), 16)],
    [`${peer.name}'s layer-2 ID`, reference('hex', () => peer.id, 3)],
    [`${peer.name}'s user info`, reference('hex', () => peer.userInfo, 6)],
    ...challengesOf(peer.name),
  ]),
]);

export const REFERENCE_NAMES = [...REFERENCES.keys()];

/** Nothing for a literal value. A text that only looks like a reference is refused. */
export function referenceNamed(text: string): Reference | undefined {
  const found = REFERENCES.get(text);
  if (found || !/^(?:the UE|remote UE \w|relay \w|member \w)['’]?s /i.test(text)) return found;
  throw new FeatureError(`${quoted(text)} has no value here.${suggestion(text, REFERENCE_NAMES)}`);
}

export function canHold(type: FieldType, { kind, octets = 0 }: Reference): boolean {
  if (type.kind !== 'hex') return type.kind === kind;
  return kind === 'hex' && octets >= type.minOctets && octets <= type.maxOctets;
}
