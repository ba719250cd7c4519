import type { Decoded } from './decoded.js';
import { kdf } from './keys.js';
import { mic, MIC_OCTETS } from './layout/common-codings.js';
import { decodeNrDiscovery } from './nr-discovery.js';
import { fromHex, toHex, unsigned } from './octets.js';
import { decodeSignalling } from './signalling/codec.js';

/** Both work on the encoded message, with the whole 32-bit UTC-based counter. */
export interface MicScheme {
  /** A copy with the right MIC. The message must have a MIC field, of any value. */
  sign(message: Buffer, duik: string, counter: number): Buffer;
  /** False too for a message without a MIC. */
  verify(message: Buffer, duik: string, counter: number): boolean;
}

function scheme(fc: number, decode: (message: Buffer) => Decoded<unknown>): MicScheme {
  function signed(message: Buffer, duik: string, counter: number): Buffer | undefined {
    const decoded = decode(message);
    const field = decoded.ok ? decoded.fields.find(({ name }) => name === mic.name) : undefined;
    if (field === undefined) return undefined;
    const [first, last] = field.octets;
    const copy = Buffer.from(message).fill(0, first - 1, last);
    const output = fromHex(kdf(duik, fc, toHex(unsigned(counter, 4)), toHex(copy)));
    return copy.fill(output.subarray(-MIC_OCTETS), first - 1, last);
  }

  return {
    sign(message, duik, counter) {
      const result = signed(message, duik, counter);
      if (result === undefined) throw new RangeError('the message has no MIC field to fill');
      return result;
    },
    verify: (message, duik, counter) => signed(message, duik, counter)?.equals(message) ?? false,
  };
}

/** 5G discovery, TS 33.503 A.6. */
export const discoveryMic = scheme(0x89, decodeNrDiscovery);

/** The establishment request, TS 33.503 A.9. */
export const linkRequestMic = scheme(0x8b, decodeSignalling);
