import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { before, test } from 'node:test';
import {
  LAB,
  LAB_FEATURE,
  at,
  exits,
  labVerdicts,
  observationsOf,
  resultsOf,
  verdictsOf,
} from './support.js';
import { narrowSuite } from '../support.js';

narrowSuite('relay-announcing');

before(() =>
  Promise.all([
    exits(0, 'run', ...LAB, '--shard', '1/2', '--out', 'one'),
    exits(0, 'run', ...LAB, '--shard', '2/2', '--out', 'two'),
    exits(0, 'run', ...LAB, '--shard', '2/2', '--seed', '9', '--out', 'reseeded'),
  ]),
);

test('a missing shard is named and exits 3, and can be joined later', async () => {
  assert.deepEqual(resultsOf('one').shard, { index: 1, count: 2 });
  const { stdout } = await exits(3, 'report', 'one', '--out', 'half');
  assert.match(stdout, /Shard 2\/2 is missing/);
  assert.deepEqual(verdictsOf('half'), labVerdicts({ 'LAB-01/2': 'none', 'LAB-02/1': 'none' }));
  assert.match((await exits(2, 'run', ...LAB, '--resume', '--out', 'half')).stderr, /joined from shards/);

  await exits(0, 'report', 'half', 'two', '--out', 'whole');
  assert.deepEqual(verdictsOf('whole'), labVerdicts());
  assert.equal(observationsOf('whole', 'shard'), '');
});

test('a shard that is repeated or from another campaign is named and refused', async () => {
  const { stderr } = await exits(2, 'report', 'one', 'two', 'two', 'reseeded', '--out', 'mixed');
  assert.match(stderr, /Shard 2\/2 is repeated: in two and in two/);
  assert.match(stderr, /reseeded is from another campaign than one: the seed differs: 1, then 9/);
  assert.equal(existsSync(at('mixed')), false);
});

test('report overwrites no campaign', async () => {
  assert.match((await exits(2, 'report', 'one', 'two', '--out', 'one')).stderr, /never overwritten/);
  await exits(0, 'verify', 'one');
});

test('an empty shard exits 0', async () => {
  await exits(0, 'run', '--features', LAB_FEATURE, '--only', 'LAB-01/1', '--shard', '2/2', '--out', 'empty');
  assert.deepEqual(verdictsOf('empty'), {});
});
