import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT, narrowSuite } from '../support.js';
import { at, exits, resultsOf, save, verdictsOf } from './support.js';

const copy = narrowSuite('relay-announcing');

mkdirSync(at('node_modules'));
symlinkSync(copy, at('node_modules', 'prose-conformance'), 'junction');
symlinkSync(join(ROOT, 'node_modules', 'chai'), at('node_modules', 'chai'), 'junction');
save('package.json', { type: 'module' });

const guide = readFileSync(join(ROOT, 'docs', 'campaigns.md'), 'utf8');
const example = (language) => new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 's').exec(guide)[1];

test("the guide's TypeScript step runs, and enters the suite's fingerprint", async () => {
  const run = [
    'run',
    '--features',
    save('acme.feature', example('gherkin')),
    '--steps',
    'acme.ts',
    '--only',
    'ACME',
    '--out',
    'acme',
  ];
  save('acme.ts', example('ts'));
  await exits(0, ...run);
  assert.deepEqual(verdictsOf('acme'), { 'ACME-01/1': 'pass' });

  save('acme.ts', example('ts').replace('at.most', 'at.least'));
  assert.match((await exits(2, ...run, '--resume')).stderr, /the suite differs/);
});

const STEPS = `import { expect } from 'chai';
import { Given, Then } from 'prose-conformance/steps';
Given('the bench is cold', () => void expect('warm').to.equal('cold'));
Then('{int} equals:', (tester, number, rows) => void expect(rows).to.deep.equal([[String(number)]]));
Then('a step throws', () => null.length);
Then('a step says that it is skipped', () => 'skipped');
Then('a timer of the step throws', () => new Promise((resolve) => {
  setTimeout(() => { setTimeout(resolve, 20); throw new Error('stray'); });
}));`;

const ANNOUNCES = `Given the UE is an LTE relay
When the upper layer starts relay announcing for service 1A2B3C
Then the UE sends a relay announcement`;

const CASES = [
  [`${ANNOUNCES}\nAnd 7 equals:\n| 7 |`, 'pass', /^$/],
  [`${ANNOUNCES}\nAnd 7 equals:\n| 8 |`, 'fail', /to deeply equal/],
  [`Given the bench is cold\n${ANNOUNCES}`, 'inconc', /preamble.*warm/],
  [`${ANNOUNCES}\nAnd a step throws`, 'error', /length/],
  [`${ANNOUNCES}\nAnd a timer of the step throws`, 'error', /stray/],
  [`${ANNOUNCES}\nAnd a step says that it is skipped`, 'error', /skipped/],
  ['Then 7 equals:\n| 7 |', 'error', /saw the UE do nothing/],
];

test("a user's step is judged as the suite's own are", async () => {
  const scenarios = CASES.map(([steps], index) => `Scenario: [${index + 1}] Case\n${steps}`);
  const feature = `@spec:OWN @draft:1 @role:any\nFeature: Own\n@req:OWN-01 @shall\nRule: Own\n${scenarios.join('\n')}`;
  await exits(
    1,
    'run',
    '--features',
    save('own.feature', feature),
    '--steps',
    save('own.js', STEPS),
    '--only',
    'OWN',
    '--out',
    'own',
  );
  const results = resultsOf('own').cases.filter(({ selected }) => selected);
  assert.deepEqual(
    results.map(({ verdict }) => verdict),
    CASES.map(([, verdict]) => verdict),
  );
  results.forEach(({ reason }, index) => assert.match(reason, CASES[index][2]));
});

for (const [code, message] of [
  ['this is not JavaScript', /bad.js: Unexpected/],
  ['export {};', /bad.js: defines no step/],
  [
    "import { Given } from 'prose-conformance/steps'; Given(/a/, () => {});",
    /bad.js: a step is a Cucumber expression/,
  ],
  [
    "import { Given } from 'prose-conformance/steps'; Given('a {colour}', () => {});",
    /a {colour}.*Undefined parameter type/s,
  ],
]) {
  test(`a step file is refused with ${message}`, async () => {
    assert.match((await exits(2, 'list', '--steps', save('bad.js', code))).stderr, message);
  });
}
