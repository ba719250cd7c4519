import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { closeSync, constants, existsSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { exclusionOf } from '../../dist/campaign/plan/selection.js';
import { loadCatalogue } from '../../dist/catalogue/catalogue.js';
import { referenceClaim } from '../../dist/model/ue/claim.js';
import { campaign, cli, pathOf, until, verdictsOf } from '../adapters/fixtures/support.js';
import { CLI, scratchFolder } from '../support.js';

/** Runs a Node program at one end of a pseudo-terminal pair, and gives the other end as a value for `--iut`. */
async function onSerialLine(t, ...words) {
  const folder = scratchFolder();
  const socat = spawn('socat', ['pty,raw,echo=0,link=tester', 'pty,raw,echo=0,link=ue'], { cwd: folder });
  t.after(() => socat.kill());
  await until(() => existsSync(join(folder, 'ue')), 'socat');
  const line = openSync(join(folder, 'ue'), constants.O_RDWR | constants.O_NOCTTY);
  const ue = spawn(process.execPath, words, { stdio: [line, line, 'ignore'] });
  closeSync(line);
  t.after(() => ue.kill());
  return `serial:${join(folder, 'tester')}?baud=115200`;
}

test('over a serial line, the reference UE passes every case that it passes in-process', async (t) => {
  const target = await onSerialLine(t, CLI, 'serve', '--stdio');
  const serial = await campaign(['--iut', target, '--walks', '3']);
  const applicable = loadCatalogue('draft').cases.filter((one) => !exclusionOf(one, referenceClaim('draft')));
  assert.deepEqual(
    verdictsOf(serial),
    applicable.map(({ id }) => `${id} pass`),
  );
  assert.equal(serial.status, 0, serial.output);
});

test('after a fault the port is opened again, and what is left on the line does no harm', async (t) => {
  const target = await onSerialLine(t, pathOf('stuttering-ue.js'));
  const { cases } = await campaign(['--iut', target, '--only', 'ANN-01/1,ANN-01/2,ANN-01/3']);
  assert.deepEqual(
    cases.map(({ verdict }) => verdict),
    ['pass', 'error', 'pass'],
  );
  assert.match(cases[1].reason, /invalid JSON/);
});

test('a port that does not exist is named', async () => {
  const { status, output } = await cli('doctor', '--iut', `serial:${join(scratchFolder(), 'none')}`);
  assert.match(output, /the serial port did not open: .*none/);
  assert.equal(status, 3);
});
