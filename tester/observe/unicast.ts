import type { Frame } from '../../adapters/contract/frame.js';
import { toHex } from '../../pc5/octets.js';
import { merged } from '../../support/merged.js';
import type { Pdu, SignallingPdu } from '../../trace/link.js';
import type { Seen } from '../../trace/seen.js';
import { namedFields } from '../observation.js';
import type { TraceField } from '../outcome.js';
import type { Peers } from '../peers/peers.js';
import { flowFindings, requestFindings, upkeepFindings } from './link-findings.js';
import { named } from './kinds.js';
import { readUserData } from './user-data.js';
import type { CaseContext } from '../case-context.js';
import type { AnsweredEvent, Outgoing } from '../timeline.js';
import { equipmentDigits, peerWithId } from '../peers/identities.js';
import { signallingLabel, type Link } from '../peers/link.js';
import type { LinkedPeer } from '../peers/linked-peer.js';
import { RelayPeer } from '../peers/relay-peer.js';

const OTHER_DIRECTION =
  'its MAC-I is valid only under the other DIRECTION bit; if the UE is right, change command_sender_direction in the IXIT';

/** The first of these gives the relay's layer-2 ID for the link. */
const NAMING_THE_LINK = ['aa-message-transport-request', 'security-mode-command'];
const QUESTIONS = ['aa-message-transport-request', 'identity-request'];

/** The link's two layer-2 IDs are those of the link request and of the security mode command. */
function addressChecks(
  { ueLinkId, peerId, keys }: Link,
  { frame: { src, dst }, sessionId }: Pdu,
): TraceField[] {
  const check = (found = 'none', known = found): string =>
    found === known ? "the link's" : `${found}, while the link has ${known}`;
  return namedFields({
    'source check': check(src, ueLinkId),
    'destination check': check(dst, peerId),
    'KNRP-sess ID check': check(sessionId, keys?.sessionId),
  });
}

/** The trace reader knows the key that the UE was given. The peer may hold another, if the UE asked for the wrong one. */
function macICheck({ macI, earlier, keys, link }: Pdu, own: Link | undefined): string {
  if (macI !== 'valid') return macI;
  // A peer that does not answer a re-keying never takes the new keys.
  const isKnown = [own?.keys, own?.old.keys].some((known) => known?.integrityKey === keys?.integrityKey);
  if (!isKnown && keys !== link?.otherKeys) return 'wrong';
  return earlier === 'other' ? 'valid under a COUNT that was used before' : macI;
}

/** Names the fields of the PDCP PDUs that the UE sends on a link, and lets the peer at its other end reply. */
export class UnicastReader {
  private hasSeenSuci = false;

  constructor(
    private readonly context: CaseContext,
    private readonly peers: Peers,
  ) {}

  read(frame: Frame, seen: Seen): AnsweredEvent {
    const peer = peerWithId(frame.dst);
    const pdu = 'sdu' in seen ? seen : 'pdu' in seen ? seen.pdu : undefined;
    if (!pdu) {
      const fields = 'fields' in seen ? seen.fields : [];
      return {
        label: 'PDCP PDU',
        peer: peer?.name,
        fields,
        malformed: 'reason' in seen ? seen.reason : undefined,
      };
    }
    const linked = peer && this.peers.find(peer);
    if (linked && frame.src && frame.src !== linked.link.old.ueId) linked.link.ueId = frame.src;

    const heard = this.readContents(frame, seen, linked);
    if (peer && seen.kind === 'sent data' && this.peers.manners.has(peer)) heard.replies = [];
    const { sessionId, ciphered, macI, sdu } = pdu;
    heard.fields.push(
      ...namedFields({ 'KNRP-sess ID': sessionId, 'MAC-I check': macICheck(pdu, linked?.link), ciphered }),
    );
    // A link request has just begun another link.
    const current = peer && this.peers.find(peer);
    if (current) heard.fields.push(...addressChecks(current.link, pdu));
    heard.peer = peer?.name;
    heard.messageHex = toHex(sdu);
    if (macI === 'valid in the other direction') heard.doubt = OTHER_DIRECTION;
    return heard;
  }

  private readContents(frame: Frame, seen: Seen, linked: LinkedPeer | undefined): AnsweredEvent {
    if (seen.kind === 'sent data') return readUserData(seen, linked);
    if (seen.kind === 'sent other') return { label: seen.name, fields: [...seen.fields] };
    if (seen.kind !== 'sent unreadable') return this.readSignalling(seen as SignallingPdu, linked);
    const label = frame.channel === 'data' ? 'user data' : 'signalling message';
    return { label, fields: [], malformed: seen.reason };
  }

  private readSignalling(decoded: SignallingPdu, linked: LinkedPeer | undefined): AnsweredEvent {
    const { message, frame, sdu, link } = decoded;
    const fields: TraceField[] = decoded.fields.map((field) =>
      field.name === 'PEI' ? { ...field, value: equipmentDigits(field.value) } : field,
    );
    const label = named(signallingLabel(message.type));

    if (message.type === 'establishment-request') {
      const peer = peerWithId(frame.dst);
      const isRetransmitted = linked !== undefined && link?.request?.frame !== frame;
      const isFree = this.peers.all.every((other) => other === linked || other.link.ueId !== frame.src);
      if (peer && frame.src && !isRetransmitted)
        this.peers.add(new RelayPeer(this.context, peer, frame.src, message));
      const findings = [
        ...requestFindings(this.context, sdu, message),
        ...namedFields({
          'nonce used before': decoded.reusesNonce === true,
          'SUCI given before': this.hasSeenSuci,
          'source is free': isFree,
          retransmitted: decoded.before !== undefined,
          'ciphered with the DUCK': this.context.environment.facts.duck ? !!decoded.ciphering : undefined,
        }),
      ];
      this.hasSeenSuci ||= message.identity?.type === 'SUCI' && !isRetransmitted;
      return merged(label, { code: message.rsc, fields: fields.concat(findings) });
    }
    if (linked && NAMING_THE_LINK.includes(message.type)) linked.link.ueLinkId ??= frame.src;
    if (message.type === 'modification-accept') fields.push(...flowFindings(message));
    const others =
      message.type === 'establishment-accept' || message.type === 'establishment-reject'
        ? this.peers.emergenciesBesides(linked)
        : undefined;
    fields.push(
      ...upkeepFindings(decoded),
      ...namedFields({ 'other emergencies': others, unasked: decoded.isUnasked || undefined }),
    );
    return merged(label, { fields, replies: linked && this.repliesTo(decoded, linked) });
  }

  private repliesTo(pdu: SignallingPdu, linked: LinkedPeer): Outgoing[] {
    const { message, isRekeying } = pdu;
    const { link, upkeep } = linked;
    const manner = this.peers.manners.get(link.peer);
    if (manner === 'miscounting' && message.type === 'keepalive-request')
      return [link.signal({ type: 'keepalive-response', counter: (message.counter + 1) % 2 ** 32 })];
    const isPassedOver = isRekeying || (manner !== undefined && QUESTIONS.includes(message.type));
    const { replies = [] } = isPassedOver ? {} : linked.onSignalling(message);
    return [...replies, ...upkeep.onSignalling(pdu, manner !== undefined)];
  }
}
