// RRC counts UTC from 1 January 1900 (timeInfoUTC).
const SECONDS_FROM_1900_TO_1970 = 2_208_988_800;

/** The UTC-based counter of TS 24.334 12.2.2.18 and TS 24.554 11.2.5. */
export function utcCounter(unixMs: number): number {
  return (Math.floor(unixMs / 1000) + SECONDS_FROM_1900_TO_1970) >>> 0;
}

/** LTE public safety discovery sends 8 bits, and 5G sends 4. */
export function counterLsb(counter: number, bits: 4 | 8): number {
  return counter % 2 ** bits;
}

/** The counter nearest to the receiver's own that ends in the received bits. A tie goes to the past. */
export function nearestCounter(own: number, lsb: number, bits: 4 | 8): number {
  const span = 2 ** bits;
  const ahead = (lsb - own) & (span - 1);
  return (own + (ahead < span / 2 ? ahead : ahead - span)) >>> 0;
}
