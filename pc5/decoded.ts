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
export class Refusal extends Error {}

export function orRefused<T>(attempt: () => T): T | Refused {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, reason: error.message };
    throw error;
  }
}

/** The `type` of a message in words: "relay announcement". */
export function messageName(type: string): string {
  return type.replaceAll('-', ' ');
}
