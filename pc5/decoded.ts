import { remembered } from '../support/remembered.js';

export interface Field {
  name: string;
  value: string;
  /** First and last octet, counted from 1. */
  octets: [number, number];
}

export interface Refused {
  ok: false;
  reason: string;
}

export type Decoded<T> = { ok: true; message: T; fields: Field[] } | Refused;

/** Thrown inside a decoder, which returns it as `Refused`. */
export class Refusal extends Error {
  constructor(reason: string) {
    // Refusals are routine, and a stack trace costs more than decoding a message.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(reason);
    Error.stackTraceLimit = stackTraceLimit;
  }
}

const PARTS_READ = new WeakMap<Refused, Field[]>();

/** What a decoder had read when it refused. */
export function fieldsBefore(refused: Refused): Field[] {
  return PARTS_READ.get(refused) ?? [];
}

/** `fields` is the list that the attempt fills. */
export function orRefused<T>(attempt: () => T, fields?: Field[]): T | Refused {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const refused = { ok: false, reason: error.message } as const;
    if (fields) PARTS_READ.set(refused, fields);
    return refused;
  }
}

/** The `type` of a message in words: "relay announcement". */
export const messageName = remembered((type) => type.replaceAll('-', ' ').replace(/^aa /, 'AA '));
