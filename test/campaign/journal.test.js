import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { entriesOf, JournalWriter, writeJournal } from '../../dist/campaign/store/journal.js';
import { readJournal } from '../../dist/campaign/store/read-journal.js';
import { jsonParts } from '../../dist/support/json-parts.js';
import { scratchFolder } from '../support.js';

const plain = (value) => JSON.parse(JSON.stringify(value));

/** A stored campaign with two more attempts, one of them longer than a chunk of the reader. */
function grownCampaign() {
  const dir = scratchFolder();
  cpSync(new URL('../fixtures/format-1/campaign', import.meta.url), dir, { recursive: true });
  const writer = new JournalWriter(dir, readJournal(dir));
  const [first] = plain(entriesOf(writer.journal, 'attempt'));
  const added = ['Évacuez 避難 🌊'.repeat(30_000), 'other'].map((label) => ({
    ...first,
    trace: [{ ...first.trace[0], label }],
    monitored: { judged: { 'ANN-01': 2 }, breached: {}, breaches: [], conditions: {} },
  }));
  for (const entry of added) writer.append(entry);
  writer.close();
  return { dir, file: join(dir, 'journal.ndjson'), added, journal: writer.journal };
}

test('an attempt reads as it was written, in any order, from the writer, the file and a copy', () => {
  const { dir, added, journal } = grownCampaign();
  const copy = scratchFolder();
  writeJournal(copy, journal);
  for (const { entries } of [journal, readJournal(dir), readJournal(copy)]) {
    for (const index of [-2, -1, -2]) {
      assert.deepEqual(plain(entries.at(index)), added.at(index));
      assert.equal(entries.at(index).trace[0], entries.at(index).trace[0]);
    }
  }
});

test('a whole last attempt with no line end is kept when the journal grows', () => {
  const { dir, file, added } = grownCampaign();
  const bytes = readFileSync(file);
  writeFileSync(file, bytes.subarray(0, -1));
  const writer = new JournalWriter(dir, readJournal(dir));
  writer.append(added[0]);
  writer.close();
  for (const { entries } of [writer.journal, readJournal(dir)])
    assert.deepEqual(plain(entries.slice(-3)), [...added, added[0]]);
});

test('a trace that was edited after its line was checked is refused', () => {
  const { dir, file } = grownCampaign();
  const { entries } = readJournal(dir);
  writeFileSync(file, readFileSync(file, 'utf8').replace('"label":"other"', '"label":"OTHER"'));
  assert.throws(() => entries.at(-1).trace, /journal.ndjson: the journal was changed while it was in use/);
});

test('JSON that is written in parts is that of JSON.stringify', () => {
  const value = fc.anything({ withDate: true, maxDepth: 3 }).map((one) => ({ one, list: [one, undefined] }));
  const property = fc.property(value, fc.constantFrom('', '  '), (each, indent) =>
    assert.equal([...jsonParts(each, indent)].join(''), JSON.stringify(each, undefined, indent)),
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
