// What a maintainer would do to add an edition or a cipher, done to a copy of the built package.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT, scratchFolder } from '../support.js';
import { warmCli } from '../warm-cli.js';

const copy = scratchFolder();
for (const name of ['dist', 'features', 'reports/html/styles', 'package.json'])
  cpSync(join(ROOT, name), join(copy, name), { recursive: true });
symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');

/** Started anew after each edit. */
let cli;

function edit(file, from, to) {
  const text = readFileSync(join(copy, file), 'utf8');
  assert.ok(text.includes(from), `${file} lacks ${from}`);
  writeFileSync(join(copy, file), text.replace(from, to));
  cli = warmCli(join(copy, 'dist/cli/main.js'));
}

async function command(...args) {
  const { code, stdout, stderr } = await cli(copy, args);
  assert.equal(code, 0, stdout.slice(-2000) + stderr);
  return stdout;
}

const listing = async (edition) => JSON.parse(await command('list', '--json', '--edition', edition));
const faultsIn = async (edition) =>
  (await command('qualify', '--list', '--edition', edition)).match(/^\S+/gm);

async function attemptsOf(...args) {
  rmSync(join(copy, 'results'), { recursive: true, force: true });
  await command('run', '--format', 'junit', '--out', 'results', ...args);
  const lines = readFileSync(join(copy, 'results', 'journal.ndjson'), 'utf8')
    .trimEnd()
    .split('\n');
  return lines.map((line) => JSON.parse(line)).filter(({ type }) => type === 'attempt');
}

/** Requirements that a UE without the traits of rel18 fails. */
const SAMPLE = ['ANN-10', 'AUT-04', 'DSE-14', 'EMC-26', 'MON-08', 'WRN-07'].flatMap((id) => ['--only', id]);

test('an edition that inherits from rel18 takes one file, and loses no case and no fault', async () => {
  const last = '};\nexport const EDITIONS';
  edit(
    'dist/profile/edition.js',
    last,
    `rel19: { description: 'a trial', parent: 'rel18', traits: [] },\n${last}`,
  );
  assert.deepEqual(await listing('rel19'), { ...(await listing('rel18')), edition: 'rel19' });
  assert.deepEqual(await faultsIn('rel19'), await faultsIn('rel18'));
  const outcomes = async (edition) =>
    (await attemptsOf('--edition', edition, ...SAMPLE)).map(({ id, verdict, trace }) => [
      id,
      verdict,
      trace.length,
    ]);
  assert.deepEqual(await outcomes('rel19'), await outcomes('rel18'));
});

test('with a second file, that edition drops a trait and the Rule that rests on it', async () => {
  edit(
    'dist/profile/edition.js',
    "parent: 'rel18', traits: []",
    "parent: 'rel18', traits: ['!renewalAtT4015']",
  );
  edit('features/24.334/authorisation-procedure.feature', '@req:AUT-04', '@req:AUT-04 @except:rel19');
  const idsIn = async (edition) => (await listing(edition)).requirements.map(({ id }) => id);
  const [before, after] = [await idsIn('rel18'), await idsIn('rel19')];
  assert.deepEqual(
    before.filter((id) => !after.includes(id)),
    ['AUT-04'],
  );
  assert.ok(!(await faultsIn('rel19')).includes('authorisation-not-renewed-at-t4015'));
});

const CIPHER_FEATURE = `@spec:TOY @draft:1 @role:remote
Feature: A toy cipher
@req:TOY-01 @shall
Rule: A remote UE ciphers as it is told
Scenario: [1] The complete is ciphered
Given the UE is a 5G remote UE
And the UE has discovered relay A for service 1A2B3C
When the UE gets a link to relay A for service 1A2B3C, with 128-NIA2 and NEA7
Then the UE has sent a security mode complete with:
| ciphered    | yes   |
| MAC-I check | valid |`;

test('a toy cipher takes one file, and a second for the case that uses it', async () => {
  const registry = "ciphering: { '128-NEA2': nea2";
  edit(
    'dist/pc5/algorithms.js',
    registry,
    `${registry}, NEA7: (key, input, data) => data.map((octet) => ~octet)`,
  );
  writeFileSync(join(copy, 'toy.feature'), CIPHER_FEATURE);
  const [{ verdict, trace }] = await attemptsOf('--features', 'toy.feature', '--only', 'TOY');
  assert.equal(verdict, 'pass');
  const { args, messageHex } = trace.find(({ label }) => label === 'security mode complete');
  const inverted = Buffer.from(messageHex, 'hex')
    .map((octet) => ~octet)
    .toString('hex');
  assert.ok(args.hex.includes(inverted.toUpperCase()));
});
