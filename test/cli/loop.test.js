import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readIcs } from '../../dist/profile/read-ics.js';
import { readIxit } from '../../dist/profile/read-ixit.js';
import {
  LAB,
  LAB_FEATURE,
  POSIX_ONLY,
  at,
  exits,
  journalOf,
  labVerdicts,
  observationsOf,
  resultsOf,
  save,
  scripted,
  verdictsOf,
} from '../campaign/support.js';
import { narrowSuite } from '../support.js';

narrowSuite('relay-announcing');

const IXIT = `response_time_ms: 1234
warnings:
  - { text: Flood warning., message_identifier: 4371, serial_number: 0x4A51 }
  - { format: etws-primary, message_identifier: 4352, serial_number: 0x7A52 }`;

test('--rerun runs only what did not pass, with its settings, and never its program', async () => {
  const ue = scripted('mending', { ignores: ['A10002'], lacks: ['A20001'] });
  await exits(1, 'run', ...LAB, ...ue, '--seed', '7', '--ixit', save('ixit.yaml', IXIT), '--out', 'first');
  assert.match(
    (await exits(2, 'run', '--rerun', 'first')).stderr,
    /needs --iut, since a folder never supplies/,
  );

  scripted('mending');
  await exits(0, 'run', '--rerun', 'first', '--features', LAB_FEATURE, ...ue, '--out', 'second');
  assert.deepEqual(
    journalOf('second', 'attempt').map(({ id }) => id),
    ['LAB-01/2', 'LAB-02/1'],
  );
  const { seed, ixit, subset, complete } = resultsOf('second');
  assert.deepEqual([seed, ixit.response_time_ms, subset, complete], [7, 1234, 'rerun', false]);
  assert.match((await exits(0, 'run', '--rerun', 'second')).stdout, /^Nothing in second needs/);
});

test('init --from writes files that read back as the campaign used them', async () => {
  await exits(0, 'init', 'profile', '--from', 'first');
  const { ics, ixit } = resultsOf('first');
  assert.deepEqual(await readIcs(at('profile/ics.yaml'), 'draft'), ics);
  assert.deepEqual(JSON.parse(JSON.stringify(await readIxit(at('profile/ixit.yaml')))), ixit);
});

test('under --repeat the worst verdict stands, and --trace shows each run', async () => {
  const ue = scripted('wavering', { wavers: ['A10002'] });
  const only = ['--features', LAB_FEATURE, '--only', 'LAB-01/1,LAB-01/2'];
  const { stdout } = await exits(1, 'run', ...only, ...ue, '--repeat', '3', '--trace', '--out', 'thrice');
  assert.equal(journalOf('thrice', 'attempt').length, 6);
  assert.deepEqual(verdictsOf('thrice'), { 'LAB-01/1': 'pass', 'LAB-01/2': 'fail' });
  assert.equal(
    observationsOf('thrice', 'flaky'),
    'LAB-01/2 is flaky: 2 pass, 1 fail. The worst verdict stands.',
  );
  assert.equal(stdout.match(/^LAB-01\/2 {2}Service A10002$/gm).length, 3);
  assert.match(
    stdout,
    /^ {2}When .*\n[^]*^ +\d\.\d{3} s {2}UE -> pc5 {2}relay announcement\n.*relay service code A10001/m,
  );
});

test('--reset-command brings a lost device back', POSIX_ONLY, async () => {
  const ue = scripted('dying', { dies: ['A10002'] });
  await exits(
    3,
    'run',
    ...LAB,
    ...ue,
    '--reset-command',
    'test -n "$PROSE_CONFORMANCE_IUT" && rm dying.json.dead',
    '--out',
    'revived',
  );
  assert.deepEqual(verdictsOf('revived'), labVerdicts({ 'LAB-01/2': 'error' }));
  assert.match(observationsOf('revived', 'device'), /^Reset: .* The reset command succeeded\.$/s);
});

test('a reset command that hangs is stopped, and is not tried again', POSIX_ONLY, async () => {
  const { stderr } = await exits(
    3,
    'run',
    ...LAB,
    '--iut',
    'stdio:exit 1',
    '--reset-command',
    'sleep 60',
    '--reset-timeout',
    '1',
  );
  assert.match(stderr, /failed after the reset command, which was stopped after 1 s/);
});

test('a quick campaign runs what list --quick shows, and is never complete', async () => {
  const listing = JSON.parse((await exits(0, 'list', '--quick', '--only', 'ANN-01', '--json')).stdout);
  const { stdout } = await exits(0, 'run', '--quick', '--only', 'ANN-01', '--out', 'quick');
  const attempts = journalOf('quick', 'attempt');
  assert.deepEqual(attempts.map(({ id }) => id).sort(), listing.cases.map(({ id }) => id).sort());
  assert.ok(listing.deviceTimeMs > 0);
  assert.match(stdout, /Incomplete, as a quick campaign always is/);
});
