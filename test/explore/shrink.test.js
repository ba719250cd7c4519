import assert from 'node:assert/strict';
import { test } from 'node:test';
import { explorer } from '../../dist/explore/explorer.js';
import { tidied } from '../../dist/explore/shrink/tidy.js';
import { exits, read, resultsOf, save } from '../campaign/support.js';
import { catalogue, groundOf, numberOf } from './support.js';
import { narrowSuite } from '../support.js';

narrowSuite('relay-announcing', 'group-announcing', 'relay-call');

const REL18 = ['--edition', 'rel18'];

async function foundFor(fault, about, requirement) {
  const ground = await groundOf({ fault });
  const { found } = await explorer.walk(
    ground,
    catalogue,
    numberOf(ground, about),
    (id) => id === requirement,
  );
  assert.equal(found.length, 1);
  return found[0];
}

test('a shrunk script makes no request twice, and has no two waits in a row', () => {
  const [start, stop] = ['starts', 'stops'].map((verb) => ({
    text: `the upper layer ${verb} open announcing`,
  }));
  const waits = [{ text: '59 seconds pass' }, { text: '1 second passes' }];
  assert.deepEqual(tidied([stop, start, start, ...waits, stop]), [start, { text: '1 minute passes' }, stop]);
  assert.equal(tidied([{ steps: [start], times: 3 }]), undefined);
});

test('a fault that counts is shrunk to a repeat, which fails that UE and passes the reference UE', async () => {
  const fault = 'deep-history-handle-wraps';
  const { feature, steps } = await foundFor(fault, /LTE group member: changes of facts/, 'GAN-12');
  assert.ok(steps <= 12, feature);
  assert.match(feature, /are repeated \d+ times/);
  const replay = ['run', ...REL18, '--features', save('counts.feature', feature), '--only', 'FOUND'];
  await Promise.all([
    exits(1, ...replay, '--iut', `reference:${fault}`, '--out', 'faulty'),
    exits(0, ...replay, '--out', 'sound'),
  ]);
});

test('explore stores a campaign with its breach and the scenario found, in plain values', async () => {
  const { stdout } = await exits(
    1,
    'explore',
    ...REL18,
    '--iut',
    'reference:announcer-info-zero',
    '--bail',
    '--out',
    'found',
  );
  const { breaches, walks, requirements, complete } = resultsOf('found');
  assert.deepEqual(
    breaches.map(({ requirement, during, found }) => [requirement, during, found]),
    [['ANN-07', 'walk/3', 'found/ANN-07.feature']],
  );
  assert.deepEqual(
    walks.slice(2, 4).map(({ ending }) => ending),
    ['done', 'not run'],
  );
  assert.equal(complete, false);
  const verdictOf = (id) => requirements.find((one) => one.id === id).verdict;
  assert.deepEqual(['ANN-07', 'ANN-08', 'GAN-01'].map(verdictOf), ['fail', 'pass', 'none']);
  assert.match(
    read('found/found/ANN-07.feature'),
    /Given the UE is an LTE relay\n(?:.*\n){1,2} +Then requirement ANN-07 holds\n$/,
  );
  assert.match(read('found/found/ANN-07.feature'), /1A2B3C/);
  assert.match(stdout, /--features \S*ANN-07.feature\S* --only FOUND/);
});

test('walks are dealt to shards, joined, and not run again on a resume', async () => {
  const run = (shard) => [
    'run',
    ...REL18,
    '--only',
    'ANN-07/1',
    '--walks',
    '2',
    '--shard',
    `${shard}/2`,
    '--out',
    `shard${shard}`,
  ];
  await Promise.all([exits(0, ...run(1)), exits(0, ...run(2))]);
  await Promise.all([exits(0, ...run(1), '--resume'), exits(2, ...run(2), '--walks', '3', '--resume')]);
  assert.equal(read('shard1/journal.ndjson').match(/"type":"walk"/g).length, 1);
  await exits(0, 'report', 'shard1', 'shard2', '--out', 'joined');
  assert.deepEqual(
    resultsOf('joined').walks.map(({ id, ending, stimuli }) => [id, ending, stimuli > 0]),
    [
      ['walk/1', 'done', true],
      ['walk/2', 'done', true],
    ],
  );
});

test('explore --minutes walks until the time is up', async () => {
  await exits(0, 'explore', ...REL18, '--minutes', '0.002', '--out', 'timed');
  const { walks } = resultsOf('timed');
  assert.ok(walks.length >= 1 && walks.length < 100 && walks.every(({ ending }) => ending === 'done'));
  assert.match((await exits(2, 'explore', '--minutes', '1', '--walks', '2')).stderr, /cannot be used with/);
});
