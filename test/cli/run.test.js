import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { referenceClaim } from '../../dist/model/ue/claim.js';
import {
  LAB,
  LAB_FEATURE,
  at,
  exits,
  journalOf,
  labVerdicts,
  observationsOf,
  read,
  resultsOf,
  save,
  scripted,
  verdictsOf,
} from '../campaign/support.js';
import { narrowSuite } from '../support.js';

narrowSuite('relay-announcing');

const requirementVerdicts = (dir) =>
  resultsOf(dir)
    .requirements.filter(({ spec }) => spec === 'LAB')
    .map(({ verdict }) => verdict);

test('a passing selection exits 0, gets a folder in results/, and ends by saying where the report is', async () => {
  const { stdout } = await exits(0, 'run', ...LAB);
  const [name] = readdirSync(at('results'));
  const dir = `results/${name}`;
  assert.match(stdout, new RegExp(`Report: +results.${name}.report\\.html\\n$`));
  assert.deepEqual(readdirSync(at(dir)).sort(), [
    'journal.ndjson',
    'junit.xml',
    'manifest.json',
    'report.html',
    'results.json',
  ]);
  assert.deepEqual(verdictsOf(dir), labVerdicts());
  assert.deepEqual(requirementVerdicts(dir), ['pass', 'pass', 'n/a', 'untested']);

  const { format, edition, complete, cases } = resultsOf(dir);
  assert.deepEqual({ format, edition, complete }, { format: 1, edition: 'draft', complete: false });
  const { selected, verdict, reason } = cases.find(({ id }) => id === 'ANN-01/1');
  assert.deepEqual(
    { selected, verdict, reason },
    { selected: false, verdict: 'none', reason: 'not selected' },
  );

  const journal = read(dir, 'journal.ndjson');
  assert.match((await exits(2, 'run', ...LAB, '--out', dir)).stderr, /never overwritten/);
  assert.equal(read(dir, 'journal.ndjson'), journal);
});

test('a folder with other files in it is refused', async () => {
  save('mine/report.html', 'mine');
  assert.match((await exits(2, 'run', '--out', 'mine')).stderr, /holds report.html.*new or empty/);
  assert.deepEqual(readdirSync(at('mine')), ['report.html']);
});

test('a failure exits 1 even beside an error, and the UE is restarted after the error', async () => {
  const ue = scripted('mixed', { crashes: ['A10001'], ignores: ['A10002'], lacks: ['A20001'] });
  await exits(1, 'run', ...LAB, ...ue, '--out', 'mixed');
  assert.deepEqual(
    verdictsOf('mixed'),
    labVerdicts({ 'LAB-01/1': 'error', 'LAB-01/2': 'fail', 'LAB-02/1': 'inconc' }),
  );
  assert.deepEqual(requirementVerdicts('mixed'), ['error', 'inconc', 'n/a', 'untested']);
  assert.match(journalOf('mixed', 'attempt')[0].reason, /assertion failed on A10001/);
  assert.match(read('mixed', 'ue.log'), /^LAB-01\/1 error .*\n {2}assertion failed on A10001\n/);
});

test('an inconclusive case exits 3, and a requirement that is partly run is none', async () => {
  await exits(
    3,
    'run',
    '--features',
    LAB_FEATURE,
    '--only',
    'lab-01/1',
    'LAB-02/1',
    ...scripted('lacks', { lacks: ['A20001'] }),
    '--out',
    'lacks',
  );
  assert.deepEqual(requirementVerdicts('lacks'), ['none', 'inconc', 'n/a', 'untested']);
});

test('a selection with no applicable case exits 3', async () => {
  await exits(3, 'run', '--features', LAB_FEATURE, '--only', 'LAB-03,LAB-04', '--out', 'nothing');
  assert.deepEqual(verdictsOf('nothing'), { 'LAB-03/1': 'n/a' });
});

test('--bail stops at the first failure', async () => {
  await exits(1, 'run', ...LAB, ...scripted('bail', { ignores: ['A10002'] }), '--bail', '--out', 'bail');
  assert.deepEqual(Object.values(verdictsOf('bail')), ['pass', 'fail', 'none', 'none', 'none', 'n/a']);
  assert.equal(
    resultsOf('bail').cases.find(({ id }) => id === 'LAB-01/3').reason,
    'not reached: --bail stopped it after LAB-01/2',
  );
});

test('a UE that cannot be reached exits 3 with its log, and stores nothing', async () => {
  save('off.json.dead', '');
  const { stderr } = await exits(3, 'run', ...LAB, ...scripted('off'), '--out', 'off');
  assert.match(stderr, /cannot be reached.*no power/s);
  assert.equal(existsSync(at('off')), false);
});

test('with no ICS in hello, --ics is needed', async () => {
  const ue = scripted('modest', { hello: { ics: {} } });
  assert.match((await exits(2, 'run', ...LAB, ...ue)).stderr, /no role is claimed/);
  const mute = scripted('mute', { withholdsIcs: true });
  assert.match((await exits(2, 'run', ...LAB, ...mute)).stderr, /There is no ICS.*--ics/);
});

test("an edition other than the UE's runs, warns and is recorded", async () => {
  const ue = scripted('newer', { hello: { edition: 'rel18' } });
  const { stderr } = await exits(0, 'run', ...LAB, ...ue, '--edition', 'draft', '--out', 'newer');
  assert.match(stderr, /warning: The UE says that it follows the rel18 edition/);
  assert.match(observationsOf('newer', 'edition'), /judged by draft/);
  assert.ok(resultsOf('newer').rerunOptions.join(' ').includes('--edition draft'));
});

test('rerunOptions repeat the set-up and the trace of a case', async () => {
  const files = [
    '--ics',
    save('my ics.json', referenceClaim('draft')),
    '--ixit',
    save('ixit.yaml', 'response_time_ms: 700'),
  ];
  await exits(
    1,
    'run',
    ...LAB,
    ...scripted('again', { ignores: ['A10003'] }),
    ...files,
    '--seed',
    '77',
    '--out',
    'first',
  );
  await exits(1, 'run', ...resultsOf('first').rerunOptions, '--only', 'LAB-01/3', '--out', 'second');
  assert.deepEqual(resultsOf('second').fingerprint, resultsOf('first').fingerprint);
  assert.equal(resultsOf('second').seed, 77);
  assert.deepEqual(journalOf('second', 'attempt')[0].trace, journalOf('first', 'attempt')[2].trace);
  assert.equal(read('first', 'inputs', 'ixit.yaml'), 'response_time_ms: 700');
});

test('on a real clock, a case that would wait too long is not started', async () => {
  const ixit = save('short.yaml', 'longest_wait_ms: 10000');
  const only = ['--features', LAB_FEATURE, '--only', 'LAB-01/1,LAB-02/2'];
  await exits(3, 'run', ...only, ...scripted('real', { clock: 'real' }), '--ixit', ixit, '--out', 'real');
  assert.deepEqual(verdictsOf('real'), { 'LAB-01/1': 'pass', 'LAB-02/2': 'none' });
  assert.match(
    resultsOf('real').cases.find(({ id }) => id === 'LAB-02/2').reason,
    /wait 30000 ms.*longest_wait_ms is 10000/,
  );
  assert.deepEqual(
    journalOf('real', 'attempt').map(({ id }) => id),
    ['LAB-01/1'],
  );
});
