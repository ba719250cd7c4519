import { orRefused, Refusal, type Field } from '../decoded.js';
import { countOctets, octetHex } from '../octets.js';
import type { Reader } from '../reader.js';
import type { Coding } from './coding.js';
import type { Element, Layout } from './layout.js';

/** The name of the field that stands for an optional IE which a receiver must ignore. */
export const IGNORED_IE = 'ignored IE';

type Values = Record<string, unknown>;

function takeValue(reader: Reader, { coding, lengthOctets }: Element): Reader {
  const length =
    lengthOctets === 0 ? coding.minOctets : reader.takeNumber(`the length of ${coding.name}`, lengthOctets);
  return reader.takeReader(coding.name, length);
}

function decodeValue<T>(value: Reader, coding: Coding<T>): T {
  if (value.left < coding.minOctets) {
    throw new Refusal(
      `${coding.name} has ${countOctets(value.left)}, and needs at least ${coding.minOctets}`,
    );
  }
  const decoded = coding.decode(value.takeReader(coding.name, Math.min(value.left, coding.maxOctets)));
  // TS 24.007 11.4.2: a value that is too long is no error.
  value.hex('extra octets', value.left);
  return decoded;
}

export function readElement<T>(reader: Reader, element: Element<T>): T {
  return decodeValue(takeValue(reader, element), element.coding);
}

const UNKNOWN_IE = 'not known in this message';

/** An ignored IE that is damaged, and not merely unknown. */
export function isDamagedIe({ name, value }: Field): boolean {
  return name === IGNORED_IE && !value.endsWith(UNKNOWN_IE);
}

/** TS 24.007 11.2.5. */
function comprehensionRequired(iei: number): boolean {
  return iei <= 0x0f || iei === 0x7e || iei === 0x7f;
}

/** TS 24.007 11.2.4: the IEI tells the format. */
function skipUnknown(reader: Reader, iei: number): void {
  if (iei >= 0x80) return;
  reader.take('its value', reader.takeNumber('its length', iei >= 0x70 ? 2 : 1));
}

/** TS 24.554 9.3.4 and 9.3.5. */
function readOptional(reader: Reader, layout: Layout, values: Values): void {
  const elements = Object.entries(layout);
  let latest = -1;

  function readValue(iei: number): void {
    const place = elements.findIndex(([, element]) => element.iei === iei);
    const known = elements[place];
    if (known === undefined) {
      skipUnknown(reader, iei);
      throw new Refusal(UNKNOWN_IE);
    }
    const [key, element] = known;
    const value = takeValue(reader, element);
    if (place <= latest) {
      throw new Refusal(`${element.coding.name} is ${key in values ? 'repeated' : 'out of sequence'}`);
    }
    latest = place;
    values[key] = decodeValue(value, element.coding);
  }

  while (reader.left > 0) {
    const start = reader.position;
    const iei = reader.takeNumber('IEI', 1);
    if (comprehensionRequired(iei)) {
      throw new Refusal(`IE ${octetHex(iei)} (octet ${start + 1}) is unknown and "comprehension required"`);
    }
    const fieldCount = reader.fields.length;
    const refused = orRefused(() => readValue(iei));
    if (!refused) continue;
    reader.fields.length = fieldCount;
    reader.note(IGNORED_IE, `${octetHex(iei)}: ${refused.reason}`, start);
  }
}

/** Adds them to `values`. */
export function readMandatory(reader: Reader, layout: Layout, values: Values): Values {
  for (const key in layout) {
    const element = layout[key] as Element;
    if (element.iei === undefined) values[key] = readElement(reader, element);
  }
  return values;
}

/** Adds to `values` the mandatory elements, then optional ones to the end of the message. */
export function readLayout(reader: Reader, layout: Layout, values: Values): Values {
  readMandatory(reader, layout, values);
  if (reader.left > 0) readOptional(reader, layout, values);
  return values;
}
