// The fixture was made by a suite whose only feature was lab.feature. Later versions must go on opening it as it is.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { readWaivers } from '../../dist/campaign/results/read-waivers.js';
import { ROOT, narrowSuite } from '../support.js';
import { LAB, exits, journalOf, resultsOf, verdictsOf } from './support.js';

narrowSuite('relay-announcing');

const fixture = (name) => join(ROOT, 'test', 'fixtures', 'format-1', name);

test('verify opens a signed campaign of format 1', async () => {
  const { stdout } = await exits(0, 'verify', fixture('campaign'), '--key', fixture('campaign.pub'));
  assert.match(stdout, /files match the manifest.*signed by the key/s);
});

test('report opens it, with its own catalogue, its waiver and every attempt', async () => {
  await exits(0, 'report', fixture('campaign'), '--out', 'again');
  assert.deepEqual(verdictsOf('again'), {
    'LAB-01/1': 'pass',
    'LAB-01/2': 'fail',
    'LAB-01/3': 'pass',
    'LAB-02/1': 'pass',
    'LAB-03/1': 'n/a',
  });
  assert.equal(resultsOf('again').cases.length, 6);
  assert.equal(journalOf('again', 'attempt').length, 5);
});

test("diff holds it against today's campaign", async () => {
  await exits(0, 'run', ...LAB, '--out', 'today');
  const { stdout } = await exits(0, 'diff', fixture('campaign'), 'today');
  assert.match(stdout, /the suite differs.*Fixes\n {2}LAB-01\/2 +fail -> pass/s);
});

test('a waiver file of format 1 is read', () => {
  assert.deepEqual(readWaivers(fixture('waivers.yaml')), [
    {
      id: 'LAB-01/2',
      reason: 'The service is never announced. Mended in the next firmware.',
      expires: '2099-12-31',
    },
  ]);
});
