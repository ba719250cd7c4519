import { countOctets, unsigned } from '../octets.js';
import type { Coding } from './coding.js';

/** An information element in one of the formats of TS 24.007 11.2.1.1. */
export interface Element<T = unknown> {
  coding: Coding<T>;
  lengthOctets: 0 | 1 | 2;
  iei?: number;
}

export interface OptionalElement<T = unknown> extends Element<T> {
  iei: number;
}

/** A message's table: its elements in order, by their key in the decoded message. */
export type Layout = Readonly<Record<string, Element>>;

type ValueOf<E> = E extends Element<infer T> ? T : never;

export type Values<L> = {
  -readonly [Key in keyof L as L[Key] extends OptionalElement ? never : Key]: ValueOf<L[Key]>;
} & {
  -readonly [Key in keyof L as L[Key] extends OptionalElement ? Key : never]?: ValueOf<L[Key]>;
};

export interface MessageTable {
  /** The message type octet. */
  code: number;
  layout: Layout;
}

/** The union of the messages that some tables describe. */
export type MessageOf<Tables extends Record<string, MessageTable>> = {
  [Type in keyof Tables]: { type: Type } & Values<Tables[Type]['layout']>;
}[keyof Tables];

export const v = <T>(coding: Coding<T>): Element<T> => ({ coding, lengthOctets: 0 });
export const lv = <T>(coding: Coding<T>): Element<T> => ({ coding, lengthOctets: 1 });
export const lvE = <T>(coding: Coding<T>): Element<T> => ({ coding, lengthOctets: 2 });
export const tv = <T>(iei: number, coding: Coding<T>): OptionalElement<T> => ({ ...v(coding), iei });
export const tlv = <T>(iei: number, coding: Coding<T>): OptionalElement<T> => ({ ...lv(coding), iei });
export const tlvE = <T>(iei: number, coding: Coding<T>): OptionalElement<T> => ({ ...lvE(coding), iei });

export function encodeValue(coding: Coding<unknown>, value: unknown): Buffer {
  if (value === undefined) throw new RangeError(`${coding.name} is missing`);
  const bytes = coding.encode(value);
  if (bytes.length < coding.minOctets || bytes.length > coding.maxOctets) {
    throw new RangeError(`${coding.name} cannot have ${countOctets(bytes.length)}`);
  }
  return bytes;
}

export function encodeLayout(layout: Layout, values: Record<string, unknown>): Buffer {
  const parts: Buffer[] = [];
  for (const key in layout) {
    const { coding, lengthOctets, iei } = layout[key] as Element;
    if (iei !== undefined && values[key] === undefined) continue;
    const bytes = encodeValue(coding, values[key]);
    if (iei !== undefined) parts.push(unsigned(iei, 1));
    if (lengthOctets > 0) parts.push(unsigned(bytes.length, lengthOctets));
    parts.push(bytes);
  }
  return Buffer.concat(parts);
}

export function findByCode<Table extends { code: number }>(
  tables: Record<string, Table>,
  code: number,
): [type: string, table: Table] | undefined {
  for (const type in tables) if (tables[type]?.code === code) return [type, tables[type]];
  return undefined;
}
