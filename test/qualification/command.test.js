import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { VARIANTS } from '../../dist/model/alterations.js';
import { referenceAdapter } from '../../dist/model/index.js';
import { at, exits, read } from '../campaign/support.js';
import { narrowSuite } from '../support.js';

narrowSuite('relay-announcing', 'authorisation-contents', 'relay-monitoring');

const stored = (dir) => JSON.parse(read(dir, 'qualification.json'));

test('a selection qualifies in both editions, with its trials shared among threads', async () => {
  const { stdout } = await exits(0, 'qualify', '--only', 'ANN-07', 'ANN-08', '--out', 'two');
  const { format, qualified, editions } = stored('two');
  assert.deepEqual(
    [format, qualified, editions.map(({ edition }) => edition)],
    [1, true, ['draft', 'rel18']],
  );
  for (const { requirements, variants } of editions) {
    // The other columns are requirements that these faults also breach.
    const selected = requirements.filter(({ id }) => ['ANN-07', 'ANN-08'].includes(id));
    assert.ok(selected.length === 2 && variants.length > 40);
    assert.ok(selected.every(({ cases }) => cases.every(({ failedBy }) => failedBy.length > 0)));
  }
  assert.match(stdout, /The selection is qualified/);
});

test('other features are marked not run, unless the whole suite is asked for', async () => {
  const args = ['qualify', '--edition', 'draft', '--only', 'announcer-info-zero'];
  await exits(0, ...args, '--out', 'near');
  await exits(0, ...args, '--out', 'far', '--whole-suite');
  const [near, far] = ['near', 'far'].map((dir) => stored(dir).editions[0].faults[0].verdicts);
  assert.deepEqual([near['ANN-07'], near['ANN-08'], near['AUT-11']], ['fail', 'pass', undefined]);
  assert.deepEqual([far['ANN-07'], far['MON-07'], far['AUT-11']], ['fail', 'pass', 'fail']);
  assert.match(read('near', 'qualification.html'), /<td>not run<\/td>/);
  assert.match(read('far', 'qualification.html'), /<td>fails AUT-11/);
  assert.match((await exits(2, ...args, '--out', 'near')).stderr, /new or empty folder/);
});

test('a selector that matches nothing is refused, and leaves no folder', async () => {
  const { stderr } = await exits(2, 'qualify', '--only', 'ANN-07,announcer-zero', '--out', 'typo');
  assert.match(stderr, /"announcer-zero" matches no fault.*Did you mean announcer-info-zero\?/);
  assert.equal(existsSync(at('typo')), false);
});

test('run takes any fault or variant as its UE', async () => {
  const { stdout } = await exits(1, 'run', '--iut', 'reference:announcer-info-zero', '--only', 'ANN-07');
  assert.match(stdout, /received 000000000000/);
  const { id } = VARIANTS.find(({ trait, ixit, claims }) => !trait && !ixit && !claims);
  await exits(0, 'run', '--iut', `reference:${id}`, '--only', 'ANN-07');
});

test('an unknown id gets a suggestion, and a fault of the other edition is refused', async () => {
  const adapter = (edition, fault) => referenceAdapter({ edition, clock: 'virtual', fault });
  await assert.rejects(
    adapter('draft', 'announcer-zero'),
    /"announcer-zero"\. Did you mean announcer-info-zero\? .*qualify --list.{0,20}$/,
  );
  await assert.rejects(adapter('draft', 'announcer-always-has-room'), /Give --edition rel18/);
  assert.equal(typeof (await adapter('rel18', 'announcer-always-has-room')), 'function');
});
