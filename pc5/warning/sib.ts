import { orRefused, Refusal, type Decoded } from '../decoded.js';
import { fromHex } from '../octets.js';
import { merged } from '../../support/merged.js';
import { BitReader, BitWriter } from './bits.js';
import type { Warning } from './warning.js';

/** What one SIB carries: `contents` and `coordinates` are this segment's part, and only segment 0 has `dcs`. */
export interface WarningSib extends Warning {
  /** 0 in SIB6, which has no segments. */
  segmentNumber: number;
  last: boolean;
}

/** `sib-TypeAndInfo` counts from SIB2. */
const FIRST_SIB = 2;

/** A UPER `BCCH-DL-SCH-Message` of TS 38.331 with this one SIB. */
export function encodeWarningSib(segment: WarningSib): Buffer {
  const { sib, dcs, coordinates } = segment;
  const writer = new BitWriter()
    .number(0, 3) // c1, systemInformation, systemInformation
    .flags(false, false) // no non-critical extensions
    .number(0, 5) // one SIB
    .number(sib - FIRST_SIB, 4)
    .flags(false); // no extension additions
  if (sib !== 6) writer.flags(dcs !== undefined);
  if (sib === 8) writer.flags(coordinates !== undefined);
  writer.flags(false).number(segment.messageId, 16).number(segment.serial, 16);

  if (sib === 6) {
    if (segment.warningType?.length !== 4) throw new RangeError('SIB6 needs a warning type of two octets');
    return writer.octets(fromHex(segment.warningType)).toBuffer();
  }
  writer
    .flags(segment.last)
    .number(segment.segmentNumber, 6)
    .sizedOctets(fromHex(segment.contents ?? ''));
  if (dcs !== undefined) writer.number(dcs, 8);
  if (sib === 8 && coordinates !== undefined) writer.sizedOctets(fromHex(coordinates));
  return writer.toBuffer();
}

function readSibType(reader: BitReader): Warning['sib'] {
  if (reader.take('the message type', 3) !== 0) throw new Refusal('it is not a SystemInformation message');
  reader.take('the message header', 2);
  const count = reader.take('the number of SIBs', 5) + 1;
  if (count > 1) throw new Refusal(`the message carries ${count} SIBs, not one`);
  const sib = reader.take('the SIB type', 4) + FIRST_SIB;
  if (sib !== 6 && sib !== 7 && sib !== 8) throw new Refusal('the SIB is not SIB6, SIB7 or SIB8');
  reader.note('SIB', `SIB${sib}`);
  return sib;
}

/** Extensions come after all that is read here, so they are left alone. */
function readSib(reader: BitReader): WarningSib {
  const sib = readSibType(reader);
  reader.flag('the SIB header');
  const hasDcs = sib !== 6 && reader.flag('the SIB header');
  const hasCoordinates = sib === 8 && reader.flag('the SIB header');
  reader.flag('the SIB header');
  const identity = {
    sib,
    messageId: reader.number('message identifier', 16),
    serial: reader.number('serial number', 16),
  };
  if (sib === 6)
    return merged(identity, { segmentNumber: 0, last: true, warningType: reader.hex('warning type', 2) });

  const last = reader.flag('segment type');
  reader.note('segment type', last ? 'last' : 'not last');
  return merged(identity, {
    last,
    segmentNumber: reader.number('segment number', 6),
    contents: reader.hex('warning message segment'),
    ...(hasDcs && { dcs: reader.number('data coding scheme', 8) }),
    ...(hasCoordinates && { coordinates: reader.hex('warning area coordinates segment') }),
  });
}

export function decodeWarningSib(bytes: Buffer): Decoded<WarningSib> {
  const reader = new BitReader(bytes);
  return orRefused(() => ({ ok: true, message: readSib(reader), fields: reader.fields }), reader.fields);
}
