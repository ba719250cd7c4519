import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { newerFormat } from '../../support/file-format.js';
import { InputError } from '../../support/input-error.js';
import { chunksOf } from '../../support/lines.js';
import { holdsCampaign, JOURNAL_FILE } from './folder.js';
import { entrySchema, planSchema } from './journal-schema.js';
import { JOURNAL_FORMAT, toKeep, type Entry, type Journal } from './journal.js';
import { parseJson } from '../../support/parse-json.js';
import type { Plan } from '../plan/plan.js';

/** A line that is torn or damaged becomes an observation, so its case counts as not run and the others survive. */
export function readJournal(dir: string): Journal {
  const file = join(dir, JOURNAL_FILE);
  requireCampaign(dir);
  const records = recordsIn(file);
  const path = resolve(file);
  let plan: Plan;
  try {
    plan = planFrom(records.next().value?.value, file);
  } catch (error) {
    records.return(undefined);
    throw error;
  }
  const ids = new Set(plan.cases.map(({ id }) => id));
  const entries = Array.from(records, ({ value, line, offset, bytes }): Entry => {
    const { data } = entrySchema.safeParse(value);
    if (data && (data.type !== 'attempt' || ids.has(data.id)))
      return toKeep(value as Entry, path, offset, bytes);
    const text = `Line ${line} of the journal is torn or damaged. What it recorded is left out.`;
    return { type: 'observation', kind: 'interruption', text };
  });
  if (!entries.some(({ type }) => type === 'start')) {
    throw new InputError(`${file}:2: the journal is damaged: it does not say when the run began`);
  }
  return { plan, entries };
}

export function requireCampaign(dir: string): void {
  const stats = statSync(dir, { throwIfNoEntry: false });
  if (!stats) throw new InputError(`${dir}: there is no such folder`);
  if (!stats.isDirectory()) throw new InputError(`${dir}: this is a file. Name the campaign's folder.`);
  if (!holdsCampaign(dir)) {
    const inner = readdirSync(dir)
      .map((name) => join(dir, name))
      .findLast(holdsCampaign);
    const hint = inner ? `. Did you mean ${inner}?` : '';
    throw new InputError(`${dir}: the folder holds no campaign, since it has no ${JOURNAL_FILE}${hint}`);
  }
}

function planFrom(value: unknown, file: string): Plan {
  const { format, type, ...plan } = (value ?? {}) as Record<string, unknown>;
  if (typeof format === 'number' && format > JOURNAL_FORMAT) throw newerFormat(file, format, JOURNAL_FORMAT);
  const place = planSchema.safeParse(value).error?.issues[0]?.path.join('.');
  if (place === undefined) return plan as unknown as Plan;
  throw new InputError(`${file}:1: not a campaign's plan, or a damaged one${place ? ` (at ${place})` : ''}`);
}

function* recordsIn(
  file: string,
): Generator<{ value: unknown; line: number; offset: number; bytes: Buffer }, undefined> {
  let [line, offset] = [1, 0];
  for (const bytes of linesIn(file)) {
    const text = bytes.toString().trim();
    if (text) yield { value: parseJson(text), line, offset, bytes };
    line += 1;
    offset += bytes.length;
  }
}

/** Each with its end. A long campaign's journal may not fit in memory. */
function* linesIn(file: string): Generator<Buffer> {
  const held: Buffer[] = [];
  for (const chunk of chunksOf(file)) {
    let start = 0;
    for (let end; (end = chunk.indexOf('\n', start) + 1) > 0; start = end)
      yield Buffer.concat([...held.splice(0), chunk.subarray(start, end)]);
    held.push(chunk.subarray(start));
  }
  yield Buffer.concat(held);
}
