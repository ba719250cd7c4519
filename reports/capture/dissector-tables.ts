import { messageName } from '../../pc5/decoded.js';
import { otherDiscoveryName, type OtherContents } from '../../pc5/discovery-type.js';
import type { BitField, Coding } from '../../pc5/layout/coding.js';
import { v, type Element, type Layout } from '../../pc5/layout/layout.js';
import {
  LTE_OTHER_CONTENTS,
  LTE_TABLES,
  LTE_TRAILER,
  LTE_TRAILER_OCTETS,
  type LteTable,
} from '../../pc5/lte-discovery.js';
import { NR_OTHER_CONTENTS, NR_TABLES } from '../../pc5/nr-discovery.js';
import { LCID, SDU_TYPE } from '../../pc5/pdcp.js';
import { IDENTITY_TYPE } from '../../pc5/signalling/identity.js';
import { SIGNALLING_TABLES } from '../../pc5/signalling/messages.js';
import { OTHER_SIGNALLING } from '../../pc5/signalling/other-messages.js';
import { PRUK_ID_FORMAT, PRUK_ID_TYPE } from '../../pc5/signalling/pruk-id.js';
import { FLOW_OPERATION, PQFI } from '../../pc5/signalling/qos-flows.js';
import { CONTENTS, FRAME_HEADER_VERSION } from './frame-header.js';

// The codecs' tables as plain data for the dissector, so that the two cannot drift apart.

type FieldType = 'bytes' | 'uint32' | 'string' | 'ipv6';

/** Fields that the dissector's own code adds. */
const OWN_FIELDS: Record<FieldType, string[]> = {
  bytes: [
    ...[
      'source layer-2 ID',
      'destination layer-2 ID',
      'KNRP-sess ID',
      'MAC-I',
      'ciphered data',
      'PDCP control PDU',
    ],
    ...['payload', 'spare', 'unknown IE', 'SUCI', 'associated ProSe identifiers', 'QoS parameter'],
  ],
  uint32: ['LCID', 'PDCP sequence number', 'sequence number', 'PQI'],
  string: ['PDU type', 'message type', 'PEI', 'PRUK ID'],
  ipv6: [],
};

const OWN_BITS = { SDU_TYPE, IDENTITY_TYPE, PRUK_ID_TYPE, PRUK_ID_FORMAT, PQFI, FLOW_OPERATION };

const SHAPE_TYPES: Partial<Record<string, FieldType>> = { octets: 'bytes', number: 'uint32', ipv6: 'ipv6' };

function bitsField({ name, values }: BitField): [string, FieldType] {
  return [name, values ? 'string' : 'uint32'];
}

function fieldsOf({ name, shape }: Coding<unknown>): [string, FieldType][] {
  if (shape.kind === 'bits') return shape.parts.map(bitsField);
  const type = SHAPE_TYPES[shape.kind];
  return type ? [[name, type]] : [];
}

/** Every field's name, with its Wireshark type. */
function fields(): Record<string, string> {
  const tables: LteTable[] = [LTE_TABLES, NR_TABLES, SIGNALLING_TABLES].flatMap((group) =>
    Object.values(group),
  );
  const compositions = tables.flatMap(({ composition }) => composition ?? []);
  const elements = [
    ...[LTE_TRAILER, ...tables.map(({ layout }) => layout)].flatMap((layout: Layout) =>
      Object.values(layout),
    ),
    ...compositions.flatMap(({ flagged }) => Object.values(flagged)),
  ];
  return Object.fromEntries([
    ...Object.entries(OWN_FIELDS).flatMap(([type, names]) => names.map((name) => [name, type])),
    ...Object.values(OWN_BITS).map(bitsField),
    ...compositions.map(({ name }) => [name, 'bytes']),
    ...elements.flatMap(({ coding }) => fieldsOf(coding)),
  ]);
}

/** Lua counts lists from 1, so the values are keyed by their codes. */
function bits({ name, mask, values }: BitField): object {
  return { name, mask, values: values && { ...values } };
}

function element({ coding: { name, minOctets, shape }, lengthOctets, iei }: Element): object {
  const parts = shape.kind === 'bits' ? shape.parts.map(bits) : undefined;
  return { name, iei, lengthOctets, octets: minOctets, kind: shape.kind, parts };
}

function messages(tables: Record<string, LteTable>, otherName: (code: number) => string | undefined): object {
  const others = Array.from({ length: 256 }, (_, code) => [
    code,
    otherName(code) && { name: otherName(code) },
  ]);
  const modelled = Object.entries(tables).map(([type, { code, layout, composition }]) => [
    code,
    {
      name: messageName(type),
      elements: Object.values(layout).map(element),
      composition: composition && {
        name: composition.name,
        flagged: Object.values(composition.flagged).map(({ flag, coding }) => ({
          flag,
          ...element(v(coding)),
        })),
      },
    },
  ]);
  return Object.fromEntries([...others, ...modelled]);
}

export function dissectorTables(): Record<string, unknown> {
  const discovery = (others: OtherContents) => (code: number) => otherDiscoveryName(code, others);
  const { 'identity-request': request, 'identity-response': response } = SIGNALLING_TABLES;
  return {
    FRAME_HEADER_VERSION,
    CONTENTS,
    LCID,
    FIELDS: fields(),
    ...Object.fromEntries(Object.entries(OWN_BITS).map(([name, part]) => [name, bits(part)])),
    LTE: messages(LTE_TABLES, discovery(LTE_OTHER_CONTENTS)),
    LTE_TRAILER: Object.values(LTE_TRAILER).map(element),
    LTE_TRAILER_OCTETS,
    NR: messages(NR_TABLES, discovery(NR_OTHER_CONTENTS)),
    SIGNALLING: messages(SIGNALLING_TABLES, (code) => OTHER_SIGNALLING[code]),
    IDENTITY_REQUEST: request.code,
    IDENTITY_RESPONSE: response.code,
  };
}
