import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CLI } from '../support.js';
import { campaign, cli, serveTcp, stdio, verdictsOf } from './fixtures/support.js';

test('the reference UE passes the same sample over stdio and over TCP', async (t) => {
  const verdicts = [];
  for (const target of [stdio(CLI, 'serve', '--stdio'), await serveTcp(t)]) {
    const run = await campaign(['--shard', '1/12', '--walks', '1', '--iut', target]);
    assert.equal(run.status, 0, run.output);
    assert.ok(run.cases.length > 90 && run.cases.every(({ verdict }) => verdict === 'pass'), target);
    verdicts.push(verdictsOf(run));
  }
  assert.deepEqual(...verdicts);
});

test('cases from every area pass on a real clock', async (t) => {
  const only = [
    ...[
      'ANN-01/3',
      'ANN-12/1',
      'ANN-13/1',
      'MON-01/1',
      'DSR-01/1',
      'DSE-01/1',
      'GAN-01/1',
      'AUT-03/1',
      'MCX-01/1',
    ],
    ...['WRN-01/2', 'WRX-03/4', 'SEC-13/1', 'SEC-28/1', 'SEC-40/1', 'EMC-03/1', 'EMC-14/1'],
  ];
  // The reference repeats every second and reacts at once, so all the rest is room for a busy machine.
  const ixit = {
    response_time_ms: 1000,
    grace_period_ms: 1000,
    timer_tolerance_ms: 1500,
    shortest_timer_ms: 5000,
  };
  const target = await serveTcp(t, '--clock', 'real');
  const devices = only.flatMap(() => ['--iut', target]);
  const run = await campaign([...devices, ...only.flatMap((id) => ['--only', id])], { ixit });
  assert.deepEqual(verdictsOf(run).sort(), only.map((id) => `${id} pass`).sort());
  assert.equal(run.status, 0, run.output);
  assert.match(run.journal, /"clock":"real"/);
});

test('serve follows the edition that it is given', async () => {
  const run = await campaign([
    '--iut',
    stdio(CLI, 'serve', '--stdio', '--edition', 'rel18'),
    '--only',
    'WRX-02',
  ]);
  assert.deepEqual(verdictsOf(run), ['WRX-02/1 pass', 'WRX-02/2 pass']);
});

test('serve refuses bad usage', async () => {
  const usages = [
    [[], /either --stdio or --tcp/],
    [['--stdio', '--tcp', '0'], /either --stdio or --tcp/],
    [['--tcp', 'seven'], /write PORT or HOST:PORT/],
    [['--stdio', '--fault', 'no-such-fault'], /no-such-fault/],
  ];
  for (const [words, message] of usages) {
    const { status, output } = await cli('serve', ...words);
    assert.match(output, message);
    assert.equal(status, 2);
  }
});

test('the TypeScript example passes every case that it claims', async () => {
  const { status, output, cases } = await campaign(['--iut', 'module:examples/typescript-ue/ue.ts']);
  assert.equal(status, 0, output);
  assert.ok(cases.some(({ id, verdict }) => id === 'WRX-03/1' && verdict === 'pass'));
});
