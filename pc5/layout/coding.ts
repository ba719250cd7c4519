import { Refusal } from '../decoded.js';
import { fromHex, octetHex, unsigned } from '../octets.js';
import type { Reader } from '../reader.js';

/** Some adjacent bits of one octet. */
export interface BitField<Name extends string = string> {
  name: string;
  mask: number;
  values?: Readonly<Record<number, Name>>;
}

/** The shape of a value as plain data, from which the Wireshark dissector is generated. */
export type Shape =
  | { kind: 'octets' | 'number' | 'ipv6' | 'identity' | 'pruk-id' | 'qos-flows' }
  | { kind: 'bits'; parts: BitField[] };

/** How the value part of an information element is coded. */
export interface Coding<T> {
  name: string;
  minOctets: number;
  maxOctets: number;
  shape: Shape;
  encode(value: T): Buffer;
  /** The reader holds the value part alone, with a length within the limits. */
  decode(reader: Reader): T;
}

export interface NamedBits<Name extends string> extends BitField<Name> {
  values: Readonly<Record<number, Name>>;
  /** How a receiver takes a value that has no name. Without it, such a value is refused. */
  otherwise?: Name;
}

export function opaque(name: string, minOctets: number, maxOctets = minOctets): Coding<string> {
  return {
    name,
    minOctets,
    maxOctets,
    shape: { kind: 'octets' },
    encode: fromHex,
    decode: (reader) => reader.hex(name, reader.left),
  };
}

export function integer(name: string, octets: number): Coding<number> {
  return {
    name,
    minOctets: octets,
    maxOctets: octets,
    shape: { kind: 'number' },
    encode: (value) => unsigned(value, octets),
    decode: (reader) => reader.number(name, octets),
  };
}

function lowestBit(mask: number): number {
  return mask & -mask;
}

export function bitsOf(octet: number, { mask }: BitField): number {
  return (octet & mask) / lowestBit(mask);
}

export function writeNamed<Name extends string>(part: NamedBits<Name>, name: Name): number {
  for (const code in part.values) if (part.values[code] === name) return Number(code) * lowestBit(part.mask);
  throw new RangeError(`${part.name} cannot be "${name}"`);
}

/** `octet` is the one that the reader took last. */
export function readNamed<Name extends string>(reader: Reader, part: NamedBits<Name>, octet: number): Name {
  const code = bitsOf(octet, part);
  const name = part.values[code];
  if (name !== undefined) return reader.note(part.name, name);
  if (part.otherwise === undefined) {
    throw new Refusal(`${part.name} (octet ${reader.position}) has the undefined value ${code}`);
  }
  reader.note(part.name, `undefined value ${code}`);
  return part.otherwise;
}

/** Spare bits get a field only when one of them is set. */
export function noteSpareBits(reader: Reader, octet: number, parts: BitField[]): void {
  const spare = parts.reduce((rest, { mask }) => rest & ~mask, octet);
  if (spare !== 0) reader.note('spare bits', octetHex(spare));
}

export function bitCoding<T>(
  name: string,
  parts: BitField[],
  write: (value: T) => number,
  read: (reader: Reader, octet: number) => T,
): Coding<T> {
  return {
    name,
    minOctets: 1,
    maxOctets: 1,
    shape: { kind: 'bits', parts },
    encode: (value) => unsigned(write(value), 1),
    decode(reader) {
      const octet = reader.takeNumber(name, 1);
      const value = read(reader, octet);
      noteSpareBits(reader, octet, parts);
      return value;
    },
  };
}

export function enumerated<const Name extends string>(part: NamedBits<Name>): Coding<Name> {
  return bitCoding<Name>(
    part.name,
    [part],
    (name) => writeNamed(part, name),
    (reader, octet) => readNamed(reader, part, octet),
  );
}
