import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { LAB, LAB_FEATURE, exits, scripted } from '../campaign/support.js';
import { narrowSuite } from '../support.js';

narrowSuite('relay-announcing');

before(() =>
  Promise.all([
    exits(1, 'run', ...LAB, ...scripted('old', { ignores: ['A10002'], crashes: ['A10003'] }), '--out', 'old'),
    exits(
      1,
      ...['run', '--features', LAB_FEATURE, '--only', 'LAB-01,LAB-02/1,ANN-01/1', '--out', 'new'],
      ...scripted('new', { ignores: ['A10001', 'A10003'], hello: { version: '2' } }),
    ),
  ]),
);

test('diff sorts the changes, and exits 1 on a regression', async () => {
  const { format, setup, ...changes } = JSON.parse((await exits(1, 'diff', 'old', 'new', '--json')).stdout);
  const ids = Object.entries(changes).map(([kind, list]) => [kind, list.map(({ id }) => id)]);
  assert.deepEqual(Object.fromEntries(ids), {
    regressions: ['LAB-01/1'],
    fixes: ['LAB-01/2'],
    changed: ['LAB-01/3'],
    noLongerRun: ['LAB-02/2'],
    newlyRun: ['ANN-01/1'],
  });
  assert.equal(format, 1);
  assert.match(setup[0], /UE identity differs/);

  const { stdout } = await exits(1, 'diff', 'old', 'new');
  assert.match(stdout, /Regressions\n {2}LAB-01\/1 +pass -> fail +no relay announcement/);
  assert.match(stdout, /No longer run\n {2}LAB-02\/2 +pass -> none +not selected/);
});

test('a failure that was there before is no regression', async () => {
  assert.equal((await exits(0, 'diff', 'old', 'old')).stdout, 'No verdict has changed.\n');
});
