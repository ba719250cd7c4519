import assert from 'node:assert/strict';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratchFolder, narrowSuite } from '../support.js';
import { campaign, pathOf, stdio } from './fixtures/support.js';
import { MISBEHAVIOURS } from './fixtures/misbehaviours.js';
import { serveWayward } from './fixtures/wayward-ue.js';

narrowSuite('relay-announcing', 'warning-reception');

const ANNOUNCING = ['--only', '24.334:X.2.2'];
const verdicts = ({ cases }) => cases.map(({ verdict }) => verdict);

async function listening(t, onConnection) {
  const server = createServer({ noDelay: true }, (socket) =>
    onConnection(
      socket.on('error', () => {}),
      server,
    ),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close());
  return `tcp://127.0.0.1:${server.address().port}`;
}

test('each misbehaviour costs one case, within a capped heap', async (t) => {
  const target = stdio(pathOf('misbehaving-ue.js'), join(scratchFolder(), 'starts'));
  const options = {
    ixit: { call_timeout_ms: 3000, start_timeout_ms: 60_000 },
    nodeOptions: ['--max-old-space-size=160'],
  };
  const run = await campaign(['--iut', target, ...ANNOUNCING], options);
  const errors = run.cases.filter(({ verdict }) => verdict !== 'pass');

  for (const [index, [name, { cause }]] of Object.entries(MISBEHAVIOURS).entries()) {
    await t.test(`the UE ${name}`, () => {
      const { verdict, reason } = errors[index];
      assert.equal(verdict, 'error');
      assert.match(reason, cause);
      assert.match(reason, /last log lines: .*about to misbehave/);
      assert.equal(run.cases[run.cases.indexOf(errors[index]) + 1].verdict, 'pass');
    });
  }
  assert.equal(errors.length, Object.keys(MISBEHAVIOURS).length);
  assert.match(run.journal, /"log":\["Wayward UE booting"\]/);
  assert.equal(run.status, 3);
});

test('a UE that drops the connection is connected again', async (t) => {
  const misbehaviours = [{ act: (socket) => socket.end() }];
  const target = await listening(t, (socket) => serveWayward(socket, socket, misbehaviours.shift()));
  const run = await campaign(['--iut', target, '--only', 'ANN-01/1,ANN-01/2,ANN-01/3']);
  assert.deepEqual(verdicts(run), ['pass', 'error', 'pass']);
  assert.match(run.cases[1].reason, /dropped the connection.*about to misbehave/);
});

test('after three failed starts the run ends with what it has', async (t) => {
  const target = await listening(t, (socket, server) => {
    server.close();
    return serveWayward(socket, socket, { act: () => socket.end() });
  });
  const words = ['--iut', target, '--only', 'ANN-01/1,ANN-01/2,ANN-01/3'];
  const run = await campaign(words, { ixit: { start_timeout_ms: 3000 } });
  assert.deepEqual(verdicts(run), ['pass', 'error', 'none']);
  assert.match(run.output, /3 starts in a row failed/);
  assert.equal(run.status, 3);
});

function moduleAround(body) {
  const file = join(scratchFolder(), 'ue.mjs');
  const reference = new URL('../../dist/model/index.js', import.meta.url);
  writeFileSync(
    file,
    `import { referenceAdapter } from '${reference}';
     import { UnsupportedPrimitive } from '${import.meta.resolve('prose-conformance')}';
     const reference = await referenceAdapter({ edition: 'draft', clock: 'virtual' });
     export default (emit) => { ${body} };`,
  );
  return `module:${file}`;
}

test('an unsupported primitive gives inconc, and the next case passes', async () => {
  const target = moduleAround(`const ue = reference(emit);
     return { ...ue, send(stimulus) { if (stimulus.name === 'start') throw new UnsupportedPrimitive(); ue.send(stimulus); } };`);
  const run = await campaign(['--iut', target, '--only', 'ANN-01/1,WRX-01/1']);
  assert.deepEqual(verdicts(run), ['inconc', 'pass']);
  assert.match(run.cases[0].reason, /does not support the primitive upper start/);
  assert.equal(run.status, 3);
});

test('an event that arrives late does not satisfy the next case', async () => {
  // It holds each case's events back until the next reset. Both cases expect the same announcement.
  const target = moduleAround(`const held = [];
     const ue = reference((event) => held.push(event));
     return { ...ue, reset(params) { held.splice(0).forEach(emit); ue.reset(params); } };`);
  const run = await campaign(['--iut', target, '--only', 'ANN-01/1,ANN-01/2']);
  assert.deepEqual(verdicts(run), ['fail', 'fail']);
});
