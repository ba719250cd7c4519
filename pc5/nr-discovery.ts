import type { Decoded } from './decoded.js';
import { readDiscoveryType, type OtherContents, type OtherDiscovery } from './discovery-type.js';
import { opaque } from './layout/coding.js';
import * as common from './layout/common-codings.js';
import { encodeLayout, tlv, tv, v, type MessageOf, type MessageTable } from './layout/layout.js';
import { readLayout } from './layout/read-layout.js';
import { fromHex, unsigned } from './octets.js';
import { decodeWith } from './reader.js';

const header = { utcCounterLsb: v(common.fourCounterBits), mic: v(common.mic) };

const offer = {
  rsc: v(common.rsc),
  status: v(common.status),
  ncgi: tv(0x52, opaque('NCGI', 8)),
  rrcContainer: tlv(0x63, opaque('RRC container', 1, 255)),
};

/** TS 24.554 tables 10.2.1.8 to 10.2.1.10. */
export const NR_TABLES = {
  'relay-announcement': { code: 0x91, layout: { ...header, userInfo: v(common.announcerInfo), ...offer } },
  'relay-solicitation': {
    code: 0x96,
    layout: {
      ...header,
      userInfo: v(common.discovererInfo),
      rsc: v(common.rsc),
      targetUserInfo: tv(0x29, opaque('target discoveree info', 6)),
    },
  },
  'relay-response': { code: 0x92, layout: { ...header, userInfo: v(common.discovereeInfo), ...offer } },
} satisfies Record<string, MessageTable>;

export const NR_OTHER_CONTENTS: OtherContents = {
  0: 'direct discovery announcement or response',
  1: 'direct discovery solicitation',
  2: 'UE-to-UE relay announcement or response',
  3: 'UE-to-UE relay solicitation',
  6: 'group announcement or response',
  7: 'group solicitation',
  8: 'relay discovery additional information',
  9: 'ranging announcement or response',
  10: 'ranging solicitation',
  11: 'ranging group announcement or response',
  12: 'ranging group solicitation',
};

export type NrDiscovery = MessageOf<typeof NR_TABLES>;

/** `extraIes` is hex, appended as it is. */
export function encodeNrDiscovery(message: NrDiscovery, extraIes = ''): Buffer {
  const { code, layout } = NR_TABLES[message.type];
  return Buffer.concat([unsigned(code, 1), encodeLayout(layout, message), fromHex(extraIes)]);
}

export function decodeNrDiscovery(bytes: Buffer): Decoded<NrDiscovery | OtherDiscovery> {
  return decodeWith(bytes, (reader) => {
    const found = readDiscoveryType<MessageTable>(reader, NR_TABLES, NR_OTHER_CONTENTS);
    if (!('table' in found)) return found;
    return readLayout(reader, found.table.layout, { type: found.type }) as NrDiscovery;
  });
}
