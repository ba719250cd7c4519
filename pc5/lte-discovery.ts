import { Refusal, type Decoded } from './decoded.js';
import { readDiscoveryType, type OtherContents, type OtherDiscovery } from './discovery-type.js';
import { integer, opaque, type Coding } from './layout/coding.js';
import { announcerInfo, discovereeInfo, discovererInfo, mic, rsc, status } from './layout/common-codings.js';
import {
  encodeLayout,
  encodeValue,
  v,
  type Layout,
  type MessageTable,
  type Values,
} from './layout/layout.js';
import { readMandatory } from './layout/read-layout.js';
import { countOctets, octetHex, unsigned } from './octets.js';
import { decodeWith, type Reader } from './reader.js';

/** An octet whose flags say which of some elements follow it. */
export interface Composition {
  name: string;
  exactlyOne: boolean;
  flagged: Record<string, { flag: number; coding: Coding<string> }>;
}

export interface LteTable extends MessageTable {
  composition?: Composition;
}

const MESSAGE_OCTETS = 29;
export const LTE_TRAILER_OCTETS = 5;

const relayUeId = opaque('relay UE ID', 3);
const groupId = v(opaque('discovery group ID', 3));
const ueId = v(opaque('ProSe UE ID', 3));

/** TS 24.334 tables 11.2.5.1.4 to 11.2.5.1.9, up to the spare bits. */
export const LTE_TABLES = {
  'relay-announcement': {
    code: 0x91,
    layout: { rsc: v(rsc), userInfo: v(announcerInfo), relayUeId: v(relayUeId), status: v(status) },
  },
  'relay-solicitation': {
    code: 0x96,
    layout: { rsc: v(rsc), userInfo: v(discovererInfo) },
    composition: {
      name: 'URDS composition',
      exactlyOne: false,
      flagged: { relayUeId: { flag: 0x80, coding: relayUeId } },
    },
  },
  'relay-response': {
    code: 0x92,
    layout: { rsc: v(rsc), userInfo: v(discovereeInfo), relayUeId: v(relayUeId), status: v(status) },
  },
  'group-announcement': { code: 0x99, layout: { groupId, userInfo: v(announcerInfo), ueId } },
  'group-solicitation': {
    code: 0x9e,
    layout: { groupId, userInfo: v(discovererInfo) },
    composition: {
      name: 'GMDS composition',
      exactlyOne: true,
      flagged: {
        targetUserInfo: { flag: 0x80, coding: opaque('target user info', 6) },
        targetGroupInfo: { flag: 0x40, coding: opaque('target group info', 3) },
      },
    },
  },
  'group-response': { code: 0x9a, layout: { groupId, userInfo: v(discovereeInfo), ueId } },
} satisfies Record<string, LteTable>;

export const LTE_TRAILER = { mic: v(mic), utcCounterLsb: v(integer('UTC counter LSB', 1)) };

export const LTE_OTHER_CONTENTS: OtherContents = {
  0: 'direct discovery announcement or response',
  1: 'direct discovery query',
  2: 'direct discovery with application-controlled extension',
  8: 'relay discovery additional information',
};

type Tables = typeof LTE_TABLES;
type Flagged<Table> = Table extends { composition: { flagged: infer F } }
  ? { [Key in keyof F]?: string }
  : unknown;

export type LteDiscovery = {
  [Type in keyof Tables]: { type: Type } & Values<Tables[Type]['layout'] & typeof LTE_TRAILER> &
    Flagged<Tables[Type]>;
}[keyof Tables];

function encodeComposition(
  { name, exactlyOne, flagged }: Composition,
  values: Record<string, unknown>,
): Buffer[] {
  const present = Object.entries(flagged).filter(([key]) => values[key] !== undefined);
  if (exactlyOne && present.length !== 1) throw new RangeError(`${name} must name exactly one target`);
  const flags = present.reduce((octet, [, { flag }]) => octet | flag, 0);
  return [unsigned(flags, 1), ...present.map(([key, { coding }]) => encodeValue(coding, values[key]))];
}

export function encodeLteDiscovery(message: LteDiscovery): Buffer {
  const { code, layout, composition }: LteTable = LTE_TABLES[message.type];
  const flagged = composition ? encodeComposition(composition, message) : [];
  const padded = Buffer.concat(
    [unsigned(code, 1), encodeLayout(layout, message), ...flagged],
    MESSAGE_OCTETS - LTE_TRAILER_OCTETS,
  );
  return Buffer.concat([padded, encodeLayout(LTE_TRAILER, message)]);
}

/** Gives the elements that follow it. */
function readComposition(reader: Reader, { name, exactlyOne, flagged }: Composition): Layout {
  const flags = reader.takeNumber(name, 1);
  reader.note(name, octetHex(flags));
  const present = Object.entries(flagged).filter(([, { flag }]) => flags & flag);
  if (exactlyOne && present.length !== 1) {
    throw new Refusal(
      `${name} (octet ${reader.position}) is ${octetHex(flags)}, and must name exactly one target`,
    );
  }
  return Object.fromEntries(present.map(([key, { coding }]) => [key, v(coding)]));
}

export function decodeLteDiscovery(bytes: Buffer): Decoded<LteDiscovery | OtherDiscovery> {
  return decodeWith(bytes, (reader) => {
    if (bytes.length !== MESSAGE_OCTETS) {
      throw new Refusal(
        `the message has ${countOctets(bytes.length)}, and PC5_DISCOVERY has ${MESSAGE_OCTETS}`,
      );
    }
    const found = readDiscoveryType<LteTable>(reader, LTE_TABLES, LTE_OTHER_CONTENTS);
    if (!('table' in found)) return found;
    const { layout, composition } = found.table;
    const message = readMandatory(reader, layout, { type: found.type });
    if (composition) readMandatory(reader, readComposition(reader, composition), message);
    reader.hex('spare', reader.left - LTE_TRAILER_OCTETS);
    return readMandatory(reader, LTE_TRAILER, message) as LteDiscovery;
  });
}
