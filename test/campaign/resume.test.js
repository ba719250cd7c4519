import assert from 'node:assert/strict';
import { appendFileSync, cpSync, existsSync, readFileSync, readdirSync, rmSync, truncateSync } from 'node:fs';
import { test } from 'node:test';
import { referenceClaim } from '../../dist/model/ue/claim.js';
import {
  LAB,
  LAB_FEATURE,
  POSIX_ONLY,
  at,
  exits,
  journalOf,
  labVerdicts,
  observationsOf,
  read,
  resultsOf,
  save,
  scripted,
  start,
  until,
  verdictsOf,
} from './support.js';
import { narrowSuite } from '../support.js';

narrowSuite('relay-announcing');

const attemptsOf = (dir) => journalOf(dir, 'attempt').map(({ id, verdict }) => `${id} ${verdict}`);
const patient = ['--ixit', save('patient.yaml', 'call_timeout_ms: 120000')];

/** A run that has finished two cases and is stuck in its third. */
async function stuckRun(dir) {
  const run = start('run', ...LAB, ...scripted(dir, { hangs: ['A10003'] }), ...patient, '--out', dir);
  await until(run.child, () => existsSync(at(`${dir}.json.hanging`)));
  return run;
}

const TWO_DONE = labVerdicts({ 'LAB-01/3': 'none', 'LAB-02/1': 'none', 'LAB-02/2': 'none' });

test(
  'Ctrl-C keeps the finished cases and writes the reports; meanwhile no other run gets the folder',
  POSIX_ONLY,
  async () => {
    const { child, ended } = await stuckRun('stopped');
    try {
      assert.match(
        (await exits(2, 'run', '--resume', '--out', 'stopped')).stderr,
        /in use by another run \(process \d+/,
      );
      assert.match((await exits(2, 'report', 'stopped')).stderr, /in use by another run/);
    } finally {
      child.kill('SIGINT');
    }
    const { code, stdout } = await ended;
    assert.equal(code, 3);
    assert.match(stdout, /same command with --resume/);
    assert.deepEqual(verdictsOf('stopped'), TWO_DONE);
    assert.match(observationsOf('stopped', 'interruption'), /interrupted by Ctrl-C/);
    await exits(0, 'verify', 'stopped');

    await exits(0, 'run', '--resume', '--out', 'stopped', '--features', LAB_FEATURE, ...scripted('stopped'));
    assert.deepEqual(verdictsOf('stopped'), labVerdicts());
    assert.equal(attemptsOf('stopped').length, 5);
    await exits(0, 'verify', 'stopped');
  },
);

test('after SIGKILL the folder says that it is incomplete, and report needs nothing but the journal', async () => {
  const { child, ended } = await stuckRun('killed');
  child.kill('SIGKILL');
  await ended;
  assert.equal(resultsOf('killed').complete, false);
  assert.match((await exits(1, 'verify', 'killed')).stdout, /missing: manifest.json/);

  rmSync(at('killed', 'results.json'));
  await exits(3, 'report', 'killed');
  assert.deepEqual(verdictsOf('killed'), TWO_DONE);
  assert.match(observationsOf('killed', 'interruption'), /was killed/);
  assert.ok(!readdirSync(at('killed')).includes('.lock'));
  await exits(0, 'verify', 'killed');
});

test('a torn last line costs only its own case, and the edit stays on record', async () => {
  await exits(0, 'run', ...LAB, '--out', 'torn');
  const bytes = readFileSync(at('torn', 'journal.ndjson'));
  truncateSync(at('torn', 'journal.ndjson'), bytes.lastIndexOf('{"type":"attempt"') + 100);

  await exits(3, 'report', 'torn', '--out', 'torn-report');
  assert.deepEqual(verdictsOf('torn-report'), labVerdicts({ 'LAB-02/2': 'none' }));

  await exits(0, 'run', ...LAB, '--out', 'torn', '--resume');
  assert.deepEqual(verdictsOf('torn'), labVerdicts());
  assert.equal(attemptsOf('torn').length, 5);
  assert.match(
    observationsOf('torn', 'interruption'),
    /Line 7 of the journal is torn.*changed since its manifest/s,
  );
});

test('--resume runs inconclusive and broken cases again, keeps every attempt, and never retries a failure', async () => {
  const run = ['run', ...LAB, '--out', 'retried'];
  await exits(
    1,
    ...run,
    ...scripted('retried', { ignores: ['A10001'], lacks: ['A10002'], crashes: ['A10003'] }),
  );
  await exits(1, ...run, ...scripted('retried'), '--resume');
  assert.deepEqual(verdictsOf('retried'), labVerdicts({ 'LAB-01/1': 'fail' }));
  assert.deepEqual(
    attemptsOf('retried').filter((attempt) => attempt.startsWith('LAB-01')),
    ['LAB-01/1 fail', 'LAB-01/2 inconc', 'LAB-01/3 error', 'LAB-01/2 pass', 'LAB-01/3 pass'],
  );
});

test('--resume refuses a changed set-up, names each change, and leaves the campaign as it was', async () => {
  cpSync(LAB_FEATURE, at('own.feature'));
  const run = ['run', '--features', 'own.feature', '--out', 'fixed'];
  await exits(0, ...run, '--only', 'LAB-01', ...scripted('fixed'));

  appendFileSync(at('own.feature'), '# edited\n');
  const { stderr } = await exits(
    2,
    ...[...run, '--resume', '--only', 'LAB-02', '--seed', '2', '--shard', '1/2'],
    ...['--ics', save('other.json', { ...referenceClaim('draft'), ipv6: false })],
    ...['--ixit', save('other.yaml', 'grace_period_ms: 5')],
    ...scripted('fixed', { hello: { version: '2' } }),
  );
  for (const change of [
    /the suite differs/,
    /the UE identity differs: "Scripted UE" version "1".*version "2"/,
    /the ICS differs in ipv6\n/,
    /the IXIT differs in grace_period_ms\n/,
    /the seed differs: 1, then 2/,
    /the selection differs: --only LAB-01, then --only LAB-02/,
    /the shard differs: none, then 1\/2/,
  ]) {
    assert.match(stderr, change);
  }
  await exits(0, 'verify', 'fixed');
});

test('a journal of a later format, or with no plan, is refused', async () => {
  save('later/journal.ndjson', '{"type":"plan","format":2}\n');
  assert.match((await exits(2, 'report', 'later')).stderr, /format 2.*Upgrade/);
  save('junk/journal.ndjson', 'hello\n');
  assert.match(
    (await exits(2, 'run', '--resume', '--out', 'junk')).stderr,
    /journal.ndjson:1: not a campaign's plan/,
  );
  assert.equal(read('junk', 'journal.ndjson'), 'hello\n');
});
