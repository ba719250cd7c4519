import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FAULTS, VARIANTS } from '../../dist/model/alterations.js';
import { exits } from '../campaign/support.js';

test('--list names every fault and variant once, by an id that a shell and --only leave alone', async () => {
  const { stdout } = await exits(0, 'qualify', '--list');
  const listed = stdout
    .trim()
    .split('\n')
    .map((line) => line.split(' ')[0]);
  assert.deepEqual(listed.toSorted(), [...FAULTS, ...VARIANTS].map(({ id }) => id).sort());
  assert.equal(new Set([...listed, 'model', 'faults', 'variants']).size, listed.length + 3);
  for (const id of listed) assert.match(id, /^[a-z0-9]+(-[a-z0-9]+)*$/);
});

test('a specification selects the faults that name its requirements', async () => {
  const { stdout } = await exits(0, 'qualify', '--list', '--only', '23.179', '23.280');
  const faults = FAULTS.filter(({ id }) => new RegExp(`^${id} `, 'm').test(stdout));
  assert.ok(faults.length > 0);
  assert.deepEqual(
    faults,
    FAULTS.filter(({ requirements }) => requirements.some((id) => id.startsWith('MCX-'))),
  );
});
