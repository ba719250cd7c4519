import { encodeWarningSib } from './sib.js';
import type { Warning } from './warning.js';

/** An SI message has at most 2976 bits (TS 38.331 5.2.1), and the fields around a segment take up to 97. */
const LARGEST_SEGMENT_OCTETS = Math.floor((2976 - 97) / 8);
const MAX_SEGMENTS = 64;

/** The hex of part `index`, when the octets are shared as evenly as can be among `count` parts. */
function share(hex: string, index: number, count: number): string {
  const boundary = (part: number): number => 2 * Math.ceil((part * hex.length) / 2 / count);
  return hex.slice(boundary(index), boundary(index + 1));
}

function segmentCount(contents: string, coordinates: string, maxSegmentOctets: number): number {
  // Every segment needs an octet of the contents.
  for (let count = 1; count <= Math.min(MAX_SEGMENTS, contents.length / 2); count++) {
    const largest = share(contents, 0, count) + share(coordinates, 0, count);
    if (largest.length / 2 <= maxSegmentOctets) return count;
  }
  throw new RangeError(`the warning does not fit in ${MAX_SEGMENTS} segments of ${maxSegmentOctets} octets`);
}

/** One `BCCH-DL-SCH-Message` per segment. The limit is on a segment's contents and coordinates together. */
export function warningMessages(warning: Warning, maxSegmentOctets = LARGEST_SEGMENT_OCTETS): Buffer[] {
  if (warning.sib === 6) return [encodeWarningSib({ ...warning, segmentNumber: 0, last: true })];
  const { dcs, contents, coordinates = '' } = warning;
  if (dcs === undefined || !contents)
    throw new RangeError(`SIB${warning.sib} needs contents and a coding scheme`);
  if (warning.sib === 7 && coordinates) throw new RangeError('SIB7 cannot carry warning area coordinates');

  const count = segmentCount(contents, coordinates, maxSegmentOctets);
  return Array.from({ length: count }, (_, index) =>
    encodeWarningSib({
      ...warning,
      segmentNumber: index,
      last: index === count - 1,
      dcs: index === 0 ? dcs : undefined,
      contents: share(contents, index, count),
      coordinates: share(coordinates, index, count) || undefined,
    }),
  );
}
