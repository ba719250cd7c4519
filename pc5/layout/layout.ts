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

function encodeElement({ coding, lengthOctets, iei }: Element, value: unknown): Buffer[] {
  if (iei !== undefined && value === undefined) return [];
  const bytes = encodeValue(coding, value);
  return [
    ...(iei === undefined ? [] : [unsigned(iei, 1)]),
    ...(lengthOctets === 0 ? [] : [unsigned(bytes.length, lengthOctets)]),
    bytes,
  ];
}

export function encodeLayout(layout: Layout, values: Record<string, unknown>): Buffer {
  return Buffer.concat(
    Object.entries(layout).flatMap(([key, element]) => encodeElement(element, values[key])),
  );
}

export function findByCode<Table extends { code: number }>(
  tables: Record<string, Table>,
  code: number,
): [type: string, table: Table] | undefined {
  return Object.entries(tables).find(([, table]) => table.code === code);
}
