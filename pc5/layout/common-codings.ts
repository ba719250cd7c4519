import { bitCoding, bitsOf, opaque, type Coding } from './coding.js';

export const MIC_OCTETS = 4;

export const mic = opaque('MIC', MIC_OCTETS);
export const rsc = opaque('relay service code', 3);
export const status = opaque('status indicator', 1);
export const announcerInfo = opaque('announcer info', 6);
export const discovererInfo = opaque('discoverer info', 6);
export const discovereeInfo = opaque('discoveree info', 6);

const counterBits = { name: 'UTC counter LSB', mask: 0x0f };

/** TS 24.554 11.2.11. The encoder keeps the low four bits, so it may be given the whole counter. */
export const fourCounterBits: Coding<number> = bitCoding(
  counterBits.name,
  [counterBits],
  (counter) => bitsOf(counter, counterBits),
  (reader, octet) => reader.note(counterBits.name, bitsOf(octet, counterBits)),
);
