import { Refusal, type Field } from '../decoded.js';
import { toHex } from '../octets.js';

// The little of unaligned PER (ITU-T X.691) that the warning SIBs need.

const SHORT_LENGTHS = 0x80;
const LONG_LENGTHS = 0x4000;

export class BitWriter {
  readonly #bits: number[] = [];

  number(value: number, width: number): this {
    if (!Number.isInteger(value) || value < 0 || value >= 2 ** width) {
      throw new RangeError(`${value} does not fit in ${width} bits`);
    }
    for (let bit = width - 1; bit >= 0; bit--) this.#bits.push((value >> bit) & 1);
    return this;
  }

  flags(...flags: boolean[]): this {
    for (const flag of flags) this.number(Number(flag), 1);
    return this;
  }

  octets(bytes: Buffer): this {
    for (const octet of bytes) this.number(octet, 8);
    return this;
  }

  /** An OCTET STRING of no fixed size. */
  sizedOctets(bytes: Buffer): this {
    if (bytes.length < SHORT_LENGTHS) return this.number(bytes.length, 8).octets(bytes);
    return this.flags(true, false).number(bytes.length, 14).octets(bytes);
  }

  toBuffer(): Buffer {
    const bytes = Buffer.alloc(Math.ceil(this.#bits.length / 8));
    this.#bits.forEach((bit, index) => {
      bytes[index >> 3] = bytes.readUInt8(index >> 3) | (bit << (7 - (index & 7)));
    });
    return bytes;
  }
}

export class BitReader {
  readonly fields: Field[] = [];
  readonly #bytes: Buffer;
  #position = 0;
  #lastStart = 0;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  take(name: string, width: number): number {
    if (this.#position + width > this.#bytes.length * 8) throw new Refusal(`the message ends within ${name}`);
    this.#lastStart = this.#position;
    let value = 0;
    for (; this.#position < this.#lastStart + width; this.#position++) {
      value = value * 2 + (((this.#bytes[this.#position >> 3] as number) >> (7 - (this.#position & 7))) & 1);
    }
    return value;
  }

  flag(name: string): boolean {
    return this.take(name, 1) === 1;
  }

  /** Keeps a field for the octets that hold the bits last taken, or all since bit `start`. */
  note<T extends string | number>(name: string, value: T, start = this.#lastStart): T {
    this.fields.push({
      name,
      value: String(value),
      octets: [(start >> 3) + 1, Math.ceil(this.#position / 8)],
    });
    return value;
  }

  number(name: string, width: number): number {
    return this.note(name, this.take(name, width));
  }

  /** Without a count, the length comes first. */
  hex(name: string, count?: number): string {
    const start = this.#position;
    const length = count ?? this.#length(name);
    const bytes = Buffer.allocUnsafe(length);
    for (let at = 0; at < length; at++) bytes[at] = this.take(name, 8);
    return this.note(name, toHex(bytes), start);
  }

  #length(name: string): number {
    if (!this.flag(name)) return this.take(name, 7);
    const length = this.take(name, 15);
    if (length >= LONG_LENGTHS) throw new Refusal(`${name} is longer than any system information`);
    return length;
  }
}
