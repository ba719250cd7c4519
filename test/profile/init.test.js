import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { DEFAULT_IXIT } from '../../dist/profile/ixit-items.js';
import { readIcs } from '../../dist/profile/read-ics.js';
import { readIxit } from '../../dist/profile/read-ixit.js';
import { CLI } from '../support.js';
import { assertRefused, saved, SCRATCH } from './scratch.js';

const init = (...args) => spawnSync(process.execPath, [CLI, 'init', ...args], { encoding: 'utf8' });

function ueClaiming(ics) {
  const hello = JSON.stringify({ protocol: 1, name: 'Tiny', version: '1', clock: 'real', ics });
  return `module:${saved('ue.mjs', `export default () => ({ hello: () => (${hello}), reset() {}, send() {} });`)}`;
}

test('each form holds the claim of the UE, and an edited IXIT is kept', async () => {
  const folder = join(SCRATCH, 'new', 'ue');
  const iut = ueClaiming({ l3_relay: true, warning_relay: true, ipv4: false });
  for (const format of ['yaml', 'csv', 'xlsx']) {
    assert.equal(init(folder, '--iut', iut, '--format', format).status, 0);
    const ics = await readIcs(join(folder, `ics.${format}`), 'draft');
    assert.deepEqual(
      Object.keys(ics).filter((name) => ics[name]),
      ['l3_relay', 'warning_relay'],
    );
    const ixit = format === 'yaml' ? DEFAULT_IXIT : { ...DEFAULT_IXIT, grace_period_ms: 7 };
    assert.deepEqual(readIxit(join(folder, 'ixit.yaml')), ixit);
    writeFileSync(join(folder, 'ixit.yaml'), 'grace_period_ms: 7');
  }
});

test('an existing ICS is left as it is', () => {
  const file = saved('ics.yaml', 'mine');
  const { status, stderr } = init(SCRATCH);
  assert.deepEqual([status, readFileSync(file, 'utf8')], [2, 'mine']);
  assert.match(stderr, /overwrites nothing/);
  assert.equal(readdirSync(SCRATCH).includes('ixit.yaml'), false);
});

test('a UE with no claim gets blank answers, which do not read as no', async () => {
  const folder = join(SCRATCH, 'blank');
  assert.match(init(folder, '--iut', ueClaiming(undefined)).stdout, /blank answers/);
  await assertRefused(() => readIcs(join(folder, 'ics.yaml'), 'draft'), /has no answer/);
});

test('nothing is written for a UE that does not start', () => {
  const folder = join(SCRATCH, 'dead');
  assert.equal(init(folder, '--iut', `module:${saved('dead.mjs', 'process.exit(1)')}`).status, 3);
  assert.equal(existsSync(folder), false);
});
