import assert from 'node:assert/strict';
import { generateKeyPairSync } from 'node:crypto';
import { appendFileSync, cpSync, rmSync } from 'node:fs';
import { before, test } from 'node:test';
import { seal, unseal } from '../../dist/campaign/evidence/manifest.js';
import { LAB, at, exits, read, resultsOf, save, scripted } from './support.js';
import { narrowSuite } from '../support.js';

narrowSuite('relay-announcing');

function keyPair(name, type = 'ed25519') {
  const { privateKey, publicKey } = generateKeyPairSync(type);
  save(`${name}.key`, privateKey.export({ type: 'pkcs8', format: 'pem' }));
  save(`${name}.pub`, publicKey.export({ type: 'spki', format: 'pem' }));
  return privateKey;
}

function copy(name) {
  cpSync(at('signed'), at(name), { recursive: true });
  return name;
}

keyPair('lab');
const strangersKey = keyPair('stranger');

before(() =>
  exits(1, 'run', ...LAB, ...scripted('ue', { ignores: ['A10002'] }), '--sign', 'lab.key', '--out', 'signed'),
);

test('verify says how far a signature can be trusted', async () => {
  assert.match(
    (await exits(0, 'verify', 'signed', '--key', 'lab.pub')).stdout,
    /signed by the key in lab.pub/,
  );
  assert.match((await exits(0, 'verify', 'signed')).stdout, /does not show who signed/);
  assert.match((await exits(1, 'verify', 'signed', '--key', 'stranger.pub')).stdout, /another key/);
});

test('verify names each changed, missing and added file', async () => {
  const dir = copy('edited');
  appendFileSync(at(dir, 'report.html'), ' ');
  rmSync(at(dir, 'junit.xml'));
  save(`${dir}/deep/.extra`, 'x');
  const { stdout } = await exits(1, 'verify', dir);
  assert.deepEqual(stdout.split('\n').slice(0, 4).sort(), [
    '',
    'added: deep/.extra',
    'changed: report.html',
    'missing: junit.xml',
  ]);
});

test('a new manifest does not hide results that the journal contradicts', async () => {
  const dir = copy('forged');
  const results = resultsOf(dir);
  results.cases.find(({ verdict }) => verdict === 'fail').verdict = 'pass';
  save(`${dir}/results.json`, { ...results, exitCode: 0 });
  unseal(at(dir));
  seal(at(dir));
  const { stdout } = await exits(1, 'verify', dir);
  assert.match(stdout, /results: exitCode is 0 in results.json, but 1 by the journal/);
  assert.match(stdout, /results: LAB-01\/2 is pass in results.json, but fail by the journal/);
});

test('with --key, a signature that is removed, replaced or outdated is found', async () => {
  const dir = copy('resealed');
  save(`${dir}/manifest.json`, `${read(dir, 'manifest.json')} `);
  assert.match((await exits(1, 'verify', dir)).stdout, /signature: it does not hold/);
  rmSync(at(dir, 'manifest.sig'));
  assert.match((await exits(1, 'verify', dir)).stdout, /missing: manifest.sig/);

  seal(at(dir));
  assert.match((await exits(0, 'verify', dir)).stdout, /not signed.*can write a new one/);
  assert.match((await exits(1, 'verify', dir, '--key', 'lab.pub')).stdout, /not signed/);
  seal(at(dir), strangersKey);
  assert.match((await exits(1, 'verify', dir, '--key', 'lab.pub')).stdout, /another key/);
});

test('report leaves a sealed campaign as it is, and signs its copy', async () => {
  const { stdout } = await exits(1, 'report', 'signed', '--format', 'csv', '--sign', 'stranger.key');
  await exits(0, 'verify', /Report: +(.*).report\.html/.exec(stdout)[1], '--key', 'stranger.pub');
  await exits(0, 'verify', 'signed', '--key', 'lab.pub');
});

test('a key of the wrong kind is refused before the run', async () => {
  keyPair('other', 'ed448');
  for (const key of ['other.key', 'lab.pub']) {
    assert.match((await exits(2, 'run', '--sign', key)).stderr, /not an Ed25519 private key/);
  }
});
