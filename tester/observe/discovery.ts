import { hasTrait } from '../../profile/edition.js';
import type { Frame } from '../../adapters/contract/frame.js';
import { messageName, type Field } from '../../pc5/decoded.js';
import { discoveryMic } from '../../pc5/mic.js';
import type { NrDiscovery } from '../../pc5/nr-discovery.js';
import { fromHex } from '../../pc5/octets.js';
import { merged } from '../../support/merged.js';
import type { DiscoveryFrame, Seen } from '../../trace/seen.js';
import { namedFields, type DecodedEvent } from '../observation.js';
import type { TraceField } from '../outcome.js';
import { peerWithId } from '../peers/identities.js';
import type { CaseContext } from '../case-context.js';
import { counterCheck, micCheck } from './freshness.js';
import { named } from './kinds.js';

const COMPOSITION_SPARE_BITS: Record<string, number> = { 'URDS composition': 0x7f, 'GMDS composition': 0x3f };

export function addressFields({ src, dst }: Frame): TraceField[] {
  return namedFields({ 'source layer-2 ID': src, 'destination layer-2 ID': dst });
}

function spareBits(fields: Field[]): TraceField {
  const set = fields.find(({ name, value }) =>
    name === 'spare' ? /[^0]/.test(value) : parseInt(value, 16) & (COMPOSITION_SPARE_BITS[name] ?? 0),
  );
  return { ...set, name: 'spare bits', value: set?.value ?? 'zero' };
}

/** The draft has another field where the published layout has the Status Indicator. */
export function lteFields(fields: Field[], { edition }: CaseContext): Field[] {
  const renamed = (field: Field): Field =>
    field.name === 'status indicator' ? { ...field, name: 'radio layer information' } : field;
  return hasTrait(edition, 'statusIndicator') ? fields : fields.map(renamed);
}

function readLte(context: CaseContext, decoded: DiscoveryFrame): DecodedEvent {
  const { message, code } = decoded;
  const fields: TraceField[] = [...lteFields(decoded.fields, context), spareBits(decoded.fields)];
  if (hasTrait(context.edition, 'relayDiscoveryCounter') || 'groupId' in message) {
    fields.push({
      name: 'UTC counter',
      value: counterCheck(context, message.utcCounterLsb, [8, 4]),
      octets: [29, 29],
    });
  }
  return merged(named(messageName(message.type)), {
    code,
    fields,
  });
}

function readNr(context: CaseContext, decoded: DiscoveryFrame): DecodedEvent {
  const { frame } = decoded;
  const message = decoded.message as NrDiscovery;
  const bytes = fromHex(frame.hex);
  const fields: TraceField[] = [
    ...decoded.fields,
    ...addressFields(frame),
    { name: 'UTC counter', value: counterCheck(context, bytes.readUInt8(1), [4, 8]), octets: [2, 2] },
    ...namedFields({ 'MIC check': micCheck(context, discoveryMic, bytes, message) }),
  ];
  return merged(named(messageName(message.type)), {
    code: message.rsc,
    peer: peerWithId(frame.dst)?.name,
    fields,
  });
}

/** A UE may repeat a message with the counter that it first had, so the same frame keeps its first reading. */
export class DiscoveryReader {
  private readonly known = new Map<string, DecodedEvent>();

  constructor(private readonly context: CaseContext) {}

  read(frame: Frame, seen: Seen): DecodedEvent {
    if (seen.kind === 'sent unreadable')
      return { label: 'discovery message', fields: [], malformed: seen.reason };
    if (seen.kind === 'sent other') return { label: seen.name, fields: seen.fields };
    const key = [frame.rat, frame.src, frame.dst, frame.hex].join();
    const decodedEvent =
      this.known.get(key) ?? (frame.rat === 'lte' ? readLte : readNr)(this.context, seen as DiscoveryFrame);
    this.known.set(key, decodedEvent);
    return decodedEvent;
  }
}
