import { closeSync, openSync, readSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import type { Monitored } from '../../monitors/monitored.js';
import { InputError } from '../../support/input-error.js';
import { Scratch } from '../../support/scratch.js';
import { readFailure } from '../../support/text-file.js';
import type { Attempt } from '../results/results.js';

// Traces are most of a journal, and few verdicts need one. So they stay on disk, and memory does not grow with them.

/** Where a line lies in a journal. */
export interface Place {
  file: string;
  offset: number;
  length: number;
  checksum: number;
}

const PLACE = Symbol('its line of the journal');
const JUDGED = Symbol('its counts as JSON');

type Stored = { [PLACE]: Place };

/** The one that was read last, so that a reader of one attempt sees the same entries each time. */
let latest: { place: Place; trace: Attempt['trace'] } | undefined;

const scratch = new Scratch();

export function placeOf(file: string, offset: number, line: Buffer): Place {
  return { file, offset, length: line.length, checksum: crc32(line) };
}

function lineAt({ file, offset, length, checksum }: Place): string {
  const line = scratch.take(length);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    if (readSync(descriptor, line, 0, length, offset) === length && crc32(line) === checksum)
      return line.toString().trim();
  } catch (error) {
    throw readFailure(file, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  throw new InputError(`${file}: the journal was changed while it was in use`);
}

function readTrace(this: Stored): Attempt['trace'] {
  const place = this[PLACE];
  if (latest?.place !== place) latest = { place, trace: (JSON.parse(lineAt(place)) as Attempt).trace };
  return latest.trace;
}

function readJudged(this: { [JUDGED]: string }): Monitored['judged'] {
  return JSON.parse(this[JUDGED]) as Monitored['judged'];
}

/** As an object, the counts of some fifty monitors would outweigh all the rest. */
function compact({ judged, ...rest }: Monitored): Monitored {
  return Object.defineProperties(rest, {
    [JUDGED]: { value: Buffer.from(JSON.stringify(judged)).toString() },
    judged: { enumerable: true, get: readJudged },
  }) as Monitored;
}

/** The same attempt, which reads its trace from the journal when asked. */
export function storedAttempt<One extends Attempt>(attempt: One, place: Place): One {
  const { trace, ...rest }: Attempt = attempt;
  if (rest.monitored) rest.monitored = compact(rest.monitored);
  return Object.defineProperties(rest, {
    [PLACE]: { value: place },
    trace: { enumerable: true, get: readTrace },
  }) as One;
}

/** Any entry of a journal as JSON. That of a stored attempt is copied, with no need to parse it. */
export function entryJson(entry: object): string {
  return PLACE in entry ? lineAt((entry as Stored)[PLACE]) : JSON.stringify(entry);
}

/** How much of its journal an attempt takes up, in octets. */
export function storedSize(attempt: Attempt | undefined): number {
  return (attempt as Partial<Stored> | undefined)?.[PLACE]?.length ?? 0;
}
