import { closeSync, fstatSync, fsyncSync, openSync, readSync, truncateSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { jsonText } from '../../support/json-parts.js';
import { Scratch } from '../../support/scratch.js';
import { entryJson, placeOf, storedAttempt } from './stored-attempt.js';
import type { RecordingRecord } from './recording-record.js';
import type { WalkRecord } from './walk-record.js';
import { JOURNAL_FILE, replaceFile } from './folder.js';
import type { Plan } from '../plan/plan.js';
import type { Attempt, Note, Waiver } from '../results/results.js';

export const JOURNAL_FORMAT = 1;

/** A run begins: the campaign's first, or a `--resume`. */
export interface Start {
  at: string;
  targets: string[];
  waivers: Waiver[];
  formats: string[];
}

export interface End {
  at: string;
  /** Why the run stopped before its last case, or empty. */
  cause: string;
}

export type Entry =
  | ({ type: 'start' } & Start)
  | ({ type: 'attempt' } & Attempt)
  | ({ type: 'walk' } & WalkRecord)
  | ({ type: 'recording' } & RecordingRecord)
  | ({ type: 'observation' } & Note)
  | ({ type: 'end' } & End);

/** `journal.ndjson`: the plan on the first line, then an entry on each. */
export interface Journal {
  plan: Plan;
  entries: Entry[];
}

/** A case that took this long is worth the wait for the disk, so that not even a power cut loses it. */
const WORTH_SYNCING_MS = 100;

export function entriesOf<T extends Entry['type']>(journal: Journal, type: T): Extract<Entry, { type: T }>[] {
  return journal.entries.filter((entry): entry is Extract<Entry, { type: T }> => entry.type === type);
}

/** Its waivers and formats are those in force. Every journal has a start. */
export function latestStart(journal: Journal): Start {
  return entriesOf(journal, 'start').at(-1) as Start;
}

/** An entry as it is held in memory, given its line and where that begins in the file. */
export function toKeep(entry: Entry, file: string, offset: number, line: Buffer): Entry {
  return entry.type === 'attempt' ? storedAttempt(entry, placeOf(file, offset, line)) : entry;
}

/** The file appears whole or not at all. */
export function writeJournal(dir: string, journal: Journal): void {
  replaceFile(join(dir, JOURNAL_FILE), textOf(journal));
}

function* textOf({ plan, entries }: Journal): Generator<string> {
  yield* jsonText({ type: 'plan', format: JOURNAL_FORMAT, ...plan });
  for (const entry of entries) yield `${entryJson(entry)}\n`;
}

/** Appends to a journal, on disk and then in memory. */
export class JournalWriter {
  private readonly file: string;
  private readonly descriptor: number;
  private readonly scratch = new Scratch();

  constructor(
    dir: string,
    readonly journal: Journal,
  ) {
    this.file = resolve(dir, JOURNAL_FILE);
    this.descriptor = openSync(this.file, 'a+');
    const { size } = fstatSync(this.descriptor);
    const unended = unendedLine(this.descriptor, size);
    // A last line with no end is written again as it was read: whole, or as the note that it is torn.
    const last = unended.toString().trim() && entryJson(journal.entries.pop() as Entry);
    if (unended.length > 0) truncateSync(this.file, size - unended.length);
    if (last) this.append(JSON.parse(last) as Entry);
  }

  append(entry: Entry): void {
    const line = this.scratch.join([JSON.stringify(entry), '\n']);
    const { size } = fstatSync(this.descriptor);
    writeFileSync(this.descriptor, line);
    this.journal.entries.push(toKeep(entry, this.file, size, line));
    if (!('durationMs' in entry) || entry.durationMs >= WORTH_SYNCING_MS) fsyncSync(this.descriptor);
  }

  close(): void {
    closeSync(this.descriptor);
  }
}

/** What follows the file's last line end. */
function unendedLine(descriptor: number, size: number): Buffer {
  for (let length = 1; ; length *= 16) {
    const tail = Buffer.alloc(Math.min(length, size));
    readSync(descriptor, tail, 0, tail.length, size - tail.length);
    if (tail.includes('\n') || length >= size) return tail.subarray(tail.lastIndexOf('\n') + 1);
  }
}
