import { nullSchemeSuci } from '../../pc5/signalling/identity.js';
import { octetHex } from '../../pc5/octets.js';
import { FeatureError } from '../exceptions.js';

export interface Peer {
  /** "remote UE A" */
  name: string;
  id: string;
  /** The layer-2 ID that it takes for a link, if the case has it take a new one. */
  linkId: string;
  userInfo: string;
  imei: string;
  suci: string;
}

const MARKS = { relay: '13', 'remote UE': '35', member: '57' };
const LETTERS = ['A', 'B', 'C', 'D'];

export const ROLES = Object.keys(MARKS);
export const MOST_NUMBERED = 600;

export const PEERS: readonly Peer[] = Object.entries(MARKS).flatMap(([role, mark]) =>
  LETTERS.map((letter, index) => ({
    name: `${role} ${letter}`,
    id: `${letter}1${mark}79`,
    linkId: `${letter}3${mark}8B`,
    userInfo: `${letter}2${mark}68ACE024`,
    imei: `00101${mark}246813${index + 1}0`,
    suci: nullSchemeSuci(`0010198765${mark}43${index + 1}`),
  })),
);

/** A zero octet in each place, all ones, and top bits. Peers five apart differ in one octet only. */
const ID_FORMS = ['00kn', 'k00n', 'nk00', 'nFFk', '7Fnk'];

function numberedPeer(role: string, mark: string, number: number): Peer {
  const form = number % ID_FORMS.length;
  const idOf = (use: number): string =>
    (ID_FORMS[form] ?? '')
      .replace('k', octetHex(1 + form + ID_FORMS.length * (2 * ROLES.indexOf(role) + use)))
      .replace('n', octetHex(0x80 + Math.floor(number / ID_FORMS.length)));
  const [id, digits] = [idOf(0), String(number).padStart(3, '0')];
  return {
    name: `${role} ${number}`,
    id,
    linkId: idOf(1),
    userInfo: [`${id}00FF80`, `FF8000${id}`][number % 2] ?? '',
    imei: `99900${mark}0000${digits}0`,
    suci: nullSchemeSuci(`0010100000${mark}${digits}`),
  };
}

let index: Map<string, Peer> | undefined;

/** By its name or one of its layer-2 IDs. */
function peerBy(key: string): Peer | undefined {
  if (!index) {
    const numbered = Object.entries(MARKS).flatMap(([role, mark]) =>
      Array.from({ length: MOST_NUMBERED }, (_, before) => numberedPeer(role, mark, before + 1)),
    );
    index = new Map(
      [...PEERS, ...numbered].flatMap((peer) => [peer.name, peer.id, peer.linkId].map((one) => [one, peer])),
    );
  }
  return index.get(key);
}

export function peerNamed(name: string): Peer {
  const peer = PEERS.find((candidate) => candidate.name === name) ?? peerBy(name);
  if (!peer) throw new FeatureError(`there is no peer "${name}"`);
  return peer;
}

export function peerWithId(id: string | undefined): Peer | undefined {
  return id === undefined ? undefined : peerBy(id);
}

/** An IMEI and an IMEISV differ after the type allocation code and serial number. */
export function equipmentDigits(pei: string): string {
  return pei.slice(0, 14);
}

/** The ways in which a peer spoils a message on purpose. */
export const FLAWS = [
  'with a wrong MIC',
  'with no MIC',
  'with a wrong MAC-I',
  'with no protection',
  'on the unprotected bearer',
  'with a MAC-I by 128-NIA2 all the same',
  'without an IP address configuration',
  'with altered capabilities',
  'with an altered policy',
  'naming another relay',
  'as another user',
  'made in the second before',
  'with its code in clear',
  'ciphered with another key',
  'with its MIC made before the ciphering',
  'with no octets at all',
  'with message type 0',
  'with bit 7 of its message type set',
  'with bit 8 of its message type set',
  'cut after its message type',
  'cut inside its mandatory part',
  'with an empty mandatory IE',
  'with an unknown type 4 IE that requires comprehension',
  'with an unknown type 6 IE that requires comprehension',
  'with unknown IEs',
  'with each optional IE repeated',
  'with an IE out of sequence',
  'with its code out of sequence',
  'with a bad optional IE',
  'with spare bits set',
  'with discovery type 00',
  'with discovery type 11',
  'with a reserved content type',
  'with discovery model 00',
  'with discovery model 11',
  'forged under the COUNT of its next PDU',
  'forged under a COUNT far ahead',
  'after 2000 PDUs that were lost',
  'held back until after its next PDU',
  'in a PDU cut inside its header',
  'in a control PDU of a reserved type',
  'with a reserved SDU type',
  'under an unknown KNRP-sess ID',
  'under another MSB of KNRP-sess ID',
  'under another LSB of KNRP-sess ID',
  'under its old keys',
  'between the old layer-2 IDs',
] as const;

export type Flaw = (typeof FLAWS)[number];
