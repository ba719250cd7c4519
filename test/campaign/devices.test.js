import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  LAB,
  LAB_FEATURE,
  exits,
  journalOf,
  labVerdicts,
  observationsOf,
  resultsOf,
  save,
  scripted,
  verdictsOf,
} from './support.js';
import { narrowSuite } from '../support.js';

narrowSuite('relay-announcing');

const EVERY_CODE = ['A10001', 'A10002', 'A10003', 'A20001', 'A20002'];

test('devices on a real clock work side by side, each case once', async () => {
  const devices = ['left', 'right'].flatMap((name) => scripted(name, { clock: 'real' }));
  const ixit = save(
    'long.yaml',
    'repetition_period_ms: 1000\ntimer_tolerance_ms: 5000\nresponse_time_ms: 10000',
  );
  await exits(
    0,
    'run',
    '--features',
    LAB_FEATURE,
    '--only',
    'LAB-01,LAB-02/1',
    ...devices,
    '--ixit',
    ixit,
    '--out',
    'pair',
  );
  const attempts = journalOf('pair', 'attempt');
  assert.equal(attempts.length, 4);
  const long = attempts.find(({ id }) => id === 'LAB-02/1');
  const endOfLong = Date.parse(long.startedAt) + long.durationMs;
  assert.ok(
    attempts.some(({ target, startedAt }) => target !== long.target && Date.parse(startedAt) < endOfLong),
  );
});

test("a lost device's cases go to the others, the one that it died in too", async () => {
  save('absent.json.dead', '');
  const devices = [...scripted('dying', { dies: EVERY_CODE }), ...scripted('absent'), ...scripted('sound')];
  await exits(0, 'run', ...LAB, ...devices, '--out', 'survived');
  assert.deepEqual(verdictsOf('survived'), labVerdicts());
  assert.deepEqual(
    journalOf('survived', 'attempt')
      .filter(({ id }) => id === 'LAB-01/1')
      .map(({ verdict }) => verdict),
    ['error', 'pass'],
  );
  assert.match(
    observationsOf('survived', 'device'),
    /Not reached: .*absent.json.*\nLost: .*dying.json.*no power/,
  );
});

test('when the only device fails three starts, the run ends with what it has', async () => {
  await exits(3, 'run', ...LAB, ...scripted('only', { dies: ['A10002'] }), '--out', 'lost');
  assert.deepEqual(Object.values(verdictsOf('lost')), ['pass', 'error', 'none', 'none', 'none', 'n/a']);
  assert.equal(
    resultsOf('lost').cases.find(({ id }) => id === 'LAB-01/3').reason,
    'not reached: the device was lost',
  );
});

test('devices that differ are refused', async () => {
  const devices = [...scripted('old'), ...scripted('new', { hello: { version: '2' } })];
  assert.match(
    (await exits(2, 'run', ...LAB, ...devices)).stderr,
    /must be identical.*version "1".*version "2"/,
  );
});
