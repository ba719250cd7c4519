import assert from 'node:assert/strict';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { Device } from '../../dist/campaign/run/device.js';
import { scratchFolder, narrowSuite } from '../support.js';
import { pathOf, startCli, stdio, until } from './fixtures/support.js';
import { RESET, STIMULUS } from './fixtures/toy-ue.js';

narrowSuite('relay-announcing');

const posixOnly = { skip: process.platform === 'win32' };

/** A connection shows that a process lives; its id would also be there for a zombie. */
async function stubbornFamily(t) {
  const alive = new Set();
  const server = createServer((socket) => {
    alive.add(socket.on('close', () => alive.delete(socket)).on('error', () => {}));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => {
    alive.forEach((socket) => socket.destroy());
    server.close();
  });
  return {
    target: stdio(pathOf('stubborn-ue.js'), server.address().port),
    started: () => until(() => alive.size === 3, 'three processes'),
    crash: () => alive.forEach((socket) => socket.write('!')),
    ended: () => until(() => alive.size === 0, 'every process to end'),
  };
}

test('closing ends the UE, its child and its daemon, though they ignore SIGTERM', posixOnly, async (t) => {
  const family = await stubbornFamily(t);
  const device = new Device(family.target, { startTimeoutMs: 60_000, callTimeoutMs: 60_000 });
  await device.connection();
  await family.started();
  await device.close();
  await family.ended();
});

test('a crash is noticed while a child holds the pipes, and leaves no orphan', posixOnly, async (t) => {
  const family = await stubbornFamily(t);
  const device = new Device(family.target, { startTimeoutMs: 60_000, callTimeoutMs: 60_000 });
  const ue = await device.connection();
  await ue.reset(RESET);
  await family.started();
  family.crash();
  await assert.rejects(ue.send(STIMULUS), { message: /exited with status 1/ });
  await family.ended();
});

for (const signal of ['SIGINT', 'SIGKILL']) {
  test(`nothing outlives a run that gets ${signal}`, posixOnly, async (t) => {
    const family = await stubbornFamily(t);
    const folder = scratchFolder();
    const ixit = join(folder, 'ixit.yaml');
    writeFileSync(ixit, 'call_timeout_ms: 600000\nstart_timeout_ms: 600000');
    const { child, done } = startCli([
      'run',
      '--iut',
      family.target,
      '--ixit',
      ixit,
      '--out',
      join(folder, 'out'),
    ]);
    t.after(() => child.kill('SIGKILL'));
    await family.started();
    child.kill(signal);
    assert.equal((await done).status, signal === 'SIGINT' ? 3 : null);
    await family.ended();
  });
}
