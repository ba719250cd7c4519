import type { Frame } from '../adapters/contract/frame.js';
import type { EventArgs, StimulusArgs } from '../adapters/contract/primitives.js';
import type { NrService, Pruk } from '../adapters/contract/provisioning.js';
import type { Rat } from '../adapters/contract/values.js';
import type { Field } from '../pc5/decoded.js';
import type { OtherIpPacket, Packet } from '../pc5/ip/packet.js';
import type { SecurityContext } from '../pc5/security-context.js';
import type { SignallingOf, SignallingType } from '../pc5/signalling/messages.js';
import type { TimedType } from '../pc5/signalling/timers.js';
import type { Unprotected } from './protection.js';
import type { NrRole, Told } from './told.js';

export interface LinkKeys extends SecurityContext {
  /** KNRP or KNR_ProSe. */
  root: string;
  /** The remote UE sent their command, which swaps the DIRECTION bits. */
  isReversed?: boolean;
}

/** Why a receiver has to act as if a PDU had not come. */
export type Ignorable =
  | 'too short'
  | 'undefined type'
  | 'mandatory error'
  | 'inopportune'
  | 'collision'
  | 'replay'
  | 'old keys'
  | 'unknown session';

/** What may upset a receiver. */
export type Upset = Ignorable | 'forgery' | 'reordering';

/** A message of the UE that runs a timer, with its retransmissions. */
export interface Attempt {
  first: Message<TimedType>;
  lastAtMs: number;
  /** The first included. */
  count: number;
  /** When its answer came, or anything else that stops the timer. */
  stoppedAtMs?: number;
  /** Something has come that may have stopped or restarted the timer. */
  isDisturbed?: boolean;
}

/** A PDCP PDU, deciphered. */
export interface Pdu extends Unprotected {
  frame: Frame;
  /** Absent if the frame belongs to no link that the trace has shown. */
  link?: Link;
  lcid: number;
  sessionId: string;
  count: number;
  /** An earlier PDU had this COUNT under the same keys: with the `same` bytes, or with `other` ones. */
  earlier?: 'same' | 'other';
  /** The keys that it was opened with. */
  keys?: LinkKeys;
  ignorable?: Ignorable;
  /** A PDU with a higher COUNT has come before it, so a receiver may have stopped waiting for it. */
  isOvertaken?: boolean;
  /** It has the protection that the link asks for, and is not ignorable, so a receiver takes it. */
  isSound: boolean;
}

/** What the code and the PRUK ID of a link request were ciphered under. */
export interface Ciphering {
  key: string;
  counter: number;
}

export interface SignallingPdu<Type extends SignallingType = SignallingType> extends Pdu {
  message: SignallingOf<Type>;
  fields: Field[];
  /** Of a link request. Its `message` and `fields` are then in clear, and its `sdu` is as it was sent. */
  ciphering?: Ciphering;
  /** It belongs to the security mode control of a re-keying. */
  isRekeying?: boolean;
  /** From the UE: an answer, with nothing that it could answer. */
  isUnasked?: boolean;
  /** From the UE: the attempt of its type as it stood, and whether this one repeats it. */
  before?: Attempt & { isRepeated: boolean };
  /** From the UE: it brings a nonce that a key has already been derived from. */
  reusesNonce?: boolean;
}

export interface DataPdu extends Pdu {
  packet: Packet | OtherIpPacket;
  fields: Field[];
}

export type Message<Type extends SignallingType> = SignallingPdu<Type> & { atMs: number; index: number };

/** A relay's request to the network for the root key, and its answer. */
export interface Keying {
  request: EventArgs<'key-request'>;
  answer?: { atMs: number } & Pick<StimulusArgs<'key-response'>, 'granted' | 'eap'>;
  /** The EAP messages that the network has sent for the remote UE meanwhile. */
  eapRequests?: string[];
  /** The last that the relay has passed back. */
  eapResponse?: { hex: string; index: number };
}

/** A remote UE's request to its USIM, and the answer. */
export interface Challenge {
  request: EventArgs<'usim-request'>;
  answer?: StimulusArgs<'usim-response'>;
}

export interface Rekeying {
  request: Message<'rekeying-request'>;
  isByUe: boolean;
  keying?: Keying;
  command?: Message<'security-mode-command'>;
  complete?: Message<'security-mode-complete'>;
}

export interface IdentifierUpdate {
  request: Message<'identifier-update-request'>;
  isByUe: boolean;
  accept?: Message<'identifier-update-accept'>;
  ack?: Message<'identifier-update-ack'>;
}

/** One unicast link, or the attempt at one, as far as the trace has shown it. */
export interface Link {
  rat: Rat;
  /** The UE's role on it. */
  role: NrRole;
  rsc: string | undefined;
  /** As configured when the link began. */
  service?: NrService;
  told: Told;
  beganAtMs: number;
  /** The two layer-2 IDs. The relay's is the source of its command. */
  ueId: string;
  peerId: string;

  request?: Message<'establishment-request'>;
  keying?: Keying;
  /** At a remote UE: the latest, and the EAP responses that the USIM has given. */
  challenge?: Challenge;
  eapAnswers?: string[];
  /** The PRUK that the USIM has given on this link, and one from an earlier link that the request names. */
  newPruk?: Pruk;
  namedPruk?: Pruk;
  /** The one last named or given, which the next root key comes from. Absent if that is the provisioned one. */
  pruk?: Pruk;
  /** The latest, sound or not. */
  command?: Message<'security-mode-command'>;
  /** From the peer, only a sound one counts: so for this and the accept. */
  complete?: Message<'security-mode-complete'>;
  accept?: Message<'establishment-accept'>;
  /** Set once it can carry data. An LTE link comes up with no signalling. */
  upAtMs?: number;
  /** The remote UE's, if it has given it. */
  pei?: string;
  /** Absent under NULL integrity, and where the UE has no root key. */
  keys?: LinkKeys;
  /** Those that are coming, or that have been replaced. A PDU's KNRP-sess ID tells which it is under. */
  otherKeys?: LinkKeys;
  /** The latest of each. */
  rekeying?: Rekeying;
  update?: IdentifierUpdate;
  modification?: {
    request: Message<'modification-request'>;
    isByUe: boolean;
    answer?: { atMs: number; index: number };
  };
  /** The UE's last modification requests that were rejected, the latest first. */
  rejectedFlows?: { request: Message<'modification-request'>; reject: Message<'modification-reject'> }[];
  /** How many of the UE's identifier update requests, or accepts, in a row have left its half of the KNRP-sess ID as it was. */
  keptHalves?: { [Type in SignallingType]?: number };
  /** The last application layer ID that the UE gave in an identifier update. */
  toldUserInfo?: string;
  /** By PQFI. An `isOwn` flow is one that the UE added by a modification. */
  flows: Map<number, { pqi: number | undefined; isOwn: boolean; isUnsure?: boolean }>;
  /** When the lower layers reported each thing. */
  indications?: Partial<Record<StimulusArgs<'link-indication'>['what'], number>>;
  /** What the UE last told them, and whether it has had them drop the link. */
  state?: EventArgs<'link-state'>;
  isCleared?: true;
  /** The layer-2 IDs before the last identifier update. */
  former?: {
    ueId: string;
    peerId: string;
    untilMs: number;
    /** The peer has used the new ones. */ isLeft?: true;
  };
  attempts: { [Type in TimedType]?: Attempt };
  /** How many messages of each type the UE has taken, and not answered. */
  unanswered: { [Type in SignallingType]?: number };
  identityRequests?: number;
  /** When the identity request before the last was sent. */
  earlierIdentityRequestAtMs?: number;
  /** The last sound PDU from the peer. */
  heard?: { atMs: number; index: number };
  /** The last PDU from the UE, other than a keepalive response. */
  spokeAtIndex?: number;
  /** The peer's highest counter and maximum inactivity period, and the counters of the UE's last two responses. */
  keepalive: { highest?: number; inactivityMs?: number; answered?: number; answeredBefore?: number };
  /** The UE has lacked an answer for so long that it may have released the link locally. */
  isAdrift?: boolean;
  /** It has surely done so. */
  isGivenUp?: true;
  /** The link that this one replaces, if it succeeds (TS 24.554 7.2.2.6.2). */
  renews?: Link;
  /** An attempt to replace it has failed. */
  hasOutlivedRenewal?: true;
  /** The UE protects its PDUs under the other DIRECTION bit, so no verdict can rest on them. */
  isInDoubt?: true;
  /** The latest message of each type from the UE, and the latest sound one to it. */
  sent: { [Type in SignallingType]?: Message<Type> };
  received: Link['sent'];

  /** From the first sign that either end is giving it up. */
  endedAtMs?: number;
  endedBy?: 'UE' | 'peer' | 'upper layer';
}
