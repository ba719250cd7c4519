import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { loadCatalogue } from '../../dist/catalogue/catalogue.js';
import { referenceClaim } from '../../dist/model/ue/claim.js';
import { exclusionOf } from '../../dist/campaign/plan/selection.js';
import { CLI, ROOT, narrowSuite } from '../support.js';

const CUCUMBER = join(ROOT, 'node_modules/@cucumber/cucumber/bin/cucumber.js');
const ANNOUNCING = 'features/24.334/relay-announcing.feature';
const copy = narrowSuite('relay-announcing');
copyFileSync(join(ROOT, 'cucumber.js'), join(copy, 'cucumber.js'));
const folder = join(copy, 'project');
mkdirSync(folder);

function cucumber(args, parameters, cwd = copy) {
  const words = [
    CUCUMBER,
    ...args,
    ...(parameters ? ['--world-parameters', JSON.stringify(parameters)] : []),
  ];
  return new Promise((resolve) =>
    execFile(process.execPath, words, { cwd, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, output: stdout + stderr }),
    ),
  );
}

function save(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** As in a user's project, which has no profile of ours. */
const inProject = (args, parameters) =>
  cucumber(['--import', '../dist/cli/cucumber.js', ...args], parameters, folder);

const own = (steps) => `@spec:OWN @draft:1 @role:relay
Feature: Own
@req:OWN-01 @shall
Rule: Own
Scenario: [1] Own
Given the UE is an LTE relay
When the upper layer starts relay announcing for service 1A2B3C
Then the UE sends a relay announcement
${steps}`;

test('with no arguments, every case that applies to the reference UE passes and the rest are skipped', async () => {
  const applicable = loadCatalogue('draft').cases.filter((one) => !exclusionOf(one, referenceClaim('draft')));
  const { code, output } = await cucumber([], undefined, ROOT);
  assert.equal(code, 0, output);
  assert.match(output, new RegExp(`scenarios \\(\\d+ skipped, ${applicable.length} passed\\)`));
});

test('a faulty UE fails, at the step and its definition', async () => {
  const { code, output } = await cucumber([ANNOUNCING], { iut: 'reference:announcer-info-zero' });
  assert.equal(code, 1);
  const [, line] = /Then the UE sends a relay announcement.* # dist.steps.events\.js:(\d+)/.exec(output);
  assert.match(readFileSync(join(ROOT, 'dist/steps/events.js'), 'utf8').split('\n')[line - 1], /^Then\(/);
  assert.match(output, /fail: PC5 relay announcement: announcer info .* received 000000000000/);
});

test('--tags, --name and the edition choose the cases', async () => {
  const tagged = [ANNOUNCING, '--tags', '@req:ANN-10', '--name', '^\\[1\\]'];
  assert.match((await cucumber(tagged)).output, /1 scenario \(1 skipped\)/);
  assert.match((await cucumber(tagged, { edition: 'rel18' })).output, /1 scenario \(1 passed\)/);
});

test('--dry-run finds one definition for every step, and starts no UE', async () => {
  const { code, output } = await cucumber(['--dry-run'], { iut: 'stdio:no-such-program' }, ROOT);
  assert.equal(code, 0, output);
  assert.match(output, /(\d+) steps \(\1 skipped\)/);
});

test('an ICS and an IXIT are read, and a UE may be another process', async () => {
  const ics = save('ics.json', JSON.stringify({ ...referenceClaim('draft'), relay_announcing: false }));
  assert.match((await cucumber([ANNOUNCING], { ics })).output, /(\d+) scenarios \(\1 skipped\)/);
  const ixit = save('ixit.json', JSON.stringify({ repetition_period_ms: 40, timer_tolerance_ms: 1 }));
  assert.equal((await cucumber([ANNOUNCING], { ixit })).code, 1);
  const iut = `stdio:"${process.execPath}" "${CLI}" serve --stdio --edition rel18`;
  assert.match((await cucumber([ANNOUNCING, '--tags', '@req:ANN-10'], { iut })).output, /\(\d+ passed\)/);
});

for (const [parameters, message] of [
  [{ itu: 'reference:announcer-info-zero' }, /"itu" is not one of iut, edition/],
  [{ edition: 'rel17' }, /edition: .*rel18/],
  [{ iut: 'reference:no-such-fault' }, /no fault or variant "no-such-fault"/],
]) {
  test(`${JSON.stringify(parameters)} is refused`, async () => {
    const { code, output } = await cucumber([ANNOUNCING], parameters);
    assert.notEqual(code, 0);
    assert.match(output, message);
  });
}

save(
  'steps.mjs',
  `import assert from 'node:assert';
   import { Then } from '${pathToFileURL(join(copy, 'dist/steps/index.js'))}';
   Then('{int} equals:', (tester, number, rows) => assert.deepEqual(rows, [[String(number)]]));
   Then('a step throws', () => null.length);`,
);

for (const [steps, expected, message] of [
  ['And 7 equals:\n| 7 |', 0, /1 passed/],
  ['And 7 equals:\n| 8 |', 1, /fail: /],
  ['But 7 equals:\n| 8 |', 1, /inconc: the control did not succeed/],
  ['And a step throws', 1, /error: .*length/],
  ['And the UE sends no link accept with:\n| cipherd | no |', 1, /own.feature:10: .*Did you mean ciphered/],
]) {
  test(`a user's feature and steps give ${message}`, async () => {
    save('own.feature', own(steps));
    const { code, output } = await inProject(['--import', 'steps.mjs', 'own.feature']);
    assert.match(output, message);
    assert.equal(code, expected);
  });
}
