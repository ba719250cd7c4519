import type { Frame } from '../../adapters/contract/frame.js';
import type { EventArgs, UeEvent } from '../../adapters/contract/primitives.js';
import type { UnknownEvent } from '../../adapters/contract/ue.js';
import type { Seen } from '../../trace/seen.js';
import type { Network } from '../network/network.js';
import { onUsimRequest } from '../network/usim.js';
import { namedFields, type DecodedEvent } from '../observation.js';
import { peerWithId } from '../peers/identities.js';
import type { Peers } from '../peers/peers.js';
import type { CaseContext } from '../case-context.js';
import type { AnsweredEvent } from '../timeline.js';
import { DiscoveryReader } from './discovery.js';
import type { Kind } from './kinds.js';
import { LinkStateReader } from './link-state.js';
import { payloadText } from './packets.js';
import { UnicastReader } from './unicast.js';
import { readBroadcast, readWarning } from './warnings.js';

type LocalEvent = Exclude<
  Extract<UeEvent, { port: 'upper' | 'radio' }>,
  { name: 'link-state' | 'usim-request' | 'forward-sib' }
>;

function aboutOperation(kind: Kind, args: EventArgs<'start'> & { userInfo?: string }): DecodedEvent {
  const { procedure, rsc, groupId, userInfo, discoveryUeId } = args;
  const fields = namedFields({
    procedure,
    'relay service code': rsc,
    'discovery group ID': groupId,
    'user info': userInfo,
    'discovery UE ID': discoveryUeId,
  });
  return { kind, procedure, code: rsc ?? groupId, subject: userInfo, fields };
}

function flowFields({
  dst,
  pqi,
  txProfile,
  pqfi,
}: EventArgs<'receive'> & { pqfi?: number }): DecodedEvent['fields'] {
  return namedFields({ 'destination layer-2 ID': dst, PQFI: pqfi, PQI: pqi, 'Tx profile': txProfile });
}

function readLocal({ name, args }: LocalEvent): DecodedEvent {
  switch (name) {
    case 'discovered':
      return aboutOperation('discovery report', args);
    case 'start':
      return aboutOperation('start instruction', args);
    case 'stop':
      return aboutOperation('stop instruction', args);
    case 'release-resources':
      return aboutOperation('resource release', args);
    case 'request-resources':
      return { kind: 'resource request', fields: [] };
    case 'flow':
      return { kind: 'flow instruction', fields: flowFields(args) };
    case 'receive':
      return { kind: 'reception instruction', fields: flowFields(args) };
    case 'warning':
      return { kind: 'warning delivery', ...readWarning(args.hex) };
    case 'link-cleared':
      return { kind: 'clearing instruction', peer: peerWithId(args.dst)?.name, fields: [] };
    case 'datagram': {
      const payload = payloadText(args.hex);
      return { kind: 'application datagram', subject: payload, fields: namedFields({ payload }) };
    }
  }
}

/** Hands each event to the part of the tester that understands it. */
export class EventReader {
  private readonly flows: EventArgs<'flow'>[] = [];
  private readonly linkStates = new LinkStateReader();
  private readonly discovery: DiscoveryReader;
  private readonly unicast: UnicastReader;

  constructor(
    private readonly context: CaseContext,
    private readonly peers: Peers,
    private readonly network: Network,
  ) {
    this.discovery = new DiscoveryReader(context);
    this.unicast = new UnicastReader(context, peers);
  }

  read(event: UeEvent | UnknownEvent, seen: Seen): AnsweredEvent {
    if (event.name === 'unknown') return { label: `unknown event ${event.args.name}`, fields: [] };
    // Work on the other radio technology is another role's: it is shown, and never judged.
    if ('rat' in event.args && event.args.rat !== this.context.environment.rat) {
      return { label: `${event.args.rat.toUpperCase()} ${event.name}`, fields: [] };
    }
    if (event.name === 'stop' && event.args.procedure === 'own-emergency') this.peers.ownEmergency = false;
    if (event.name === 'flow') this.flows.push(event.args);
    if (event.name === 'link-state') return this.linkStates.read(seen as Seen<'sent link-state'>);
    if (event.name === 'usim-request')
      return this.network.usimBacklog.take(onUsimRequest(this.context, event.args));
    if (event.name === 'forward-sib') return this.readForwarded(event.args);
    if (event.port === 'network') return this.network.hear(event, seen);
    return event.port === 'pc5' ? this.readFrame(event.args, seen) : readLocal(event);
  }

  /** A layer-2 ID that a remote UE has given up reaches nobody. */
  private readForwarded({ dst, hex }: EventArgs<'forward-sib'>): DecodedEvent {
    const peer = peerWithId(dst);
    const presentId = (peer && this.peers.find(peer)?.link.peerId) ?? dst;
    return { kind: 'forwarded SIB', peer: presentId === dst ? peer?.name : undefined, ...readWarning(hex) };
  }

  private readFrame(frame: Frame, seen: Seen): AnsweredEvent {
    if (frame.channel === 'discovery') return this.discovery.read(frame, seen);
    if (frame.lcid !== undefined) return this.unicast.read(frame, seen);
    if (frame.channel === 'signalling')
      return { label: 'signalling', fields: [], malformed: 'the frame has no lcid' };
    return readBroadcast(frame, this.flows, this.context.environment.facts);
  }
}
