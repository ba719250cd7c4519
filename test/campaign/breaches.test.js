import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { exits, resultsOf, save, verdictsOf } from './support.js';
import { narrowSuite } from '../support.js';

narrowSuite('relay-announcing');

// This UE breaches ANN-07 whenever it announces. No case below looks at that field.
const FAULTY = ['--iut', 'reference:announcer-info-zero'];
const scenarios = Array.from(
  { length: 8 },
  (_, index) => `
    Scenario: [${index + 1}] It announces
      Given the UE is an LTE relay
      When the upper layer starts relay announcing for service 1A2B3C
      Then the UE repeats the same relay announcement for 4 periods
`,
);
const FEATURE = save(
  'bystander.feature',
  `@spec:LAB @draft:1.1 @role:relay @ics:relay_announcing
Feature: Cases that do not look at the announcer info

  @req:LAB-01 @shall
  Rule: A relay announces
${scenarios.join('')}`,
);
const lab = (...only) => ['run', '--features', FEATURE, '--only', 'LAB', ...only];
const SELECTED = [...lab('ANN-07/1'), ...FAULTY];

const requirementIn = (dir, id) => resultsOf(dir).requirements.find((requirement) => requirement.id === id);
const labVerdicts = (dir) =>
  Object.entries(verdictsOf(dir)).flatMap(([id, verdict]) => (id.startsWith('LAB') ? verdict : []));

before(async () => {
  await Promise.all([
    exits(0, ...lab(), ...FAULTY, '--out', 'outside'),
    exits(0, ...lab(), '--out', 'clean'),
  ]);
});

test("a breach fails its monitor's requirement, and the case keeps its verdict", () => {
  assert.deepEqual(labVerdicts('outside'), Array(8).fill('pass'));
  assert.deepEqual(
    ['LAB-01', 'ANN-07'].map((id) => requirementIn('outside', id).verdict),
    ['pass', 'fail'],
  );
  const [{ requirement, during, atMs, mismatch, primitive }] = resultsOf('outside').breaches;
  assert.deepEqual([requirement, during, atMs, mismatch.received], ['ANN-07', 'LAB-01/1', 0, '000000000000']);
  assert.match(primitive.args.hex, /^911A2B3C000000000000/);
});

test('outside the selection, a breach is recorded and does not set the exit code', () => {
  const { exitCode, breaches } = resultsOf('outside');
  assert.deepEqual([exitCode, breaches.map(({ selected }) => selected)], [0, Array(5).fill(false)]);
});

test('a monitor that found no breach does not pass a requirement whose cases were not run', () => {
  const { verdict, monitor } = requirementIn('clean', 'ANN-07');
  assert.deepEqual([verdict, monitor.cases, monitor.breaches], ['none', 8, 0]);
});

test('the first few breaches are given, and the rest counted', () => {
  const { breaches, breachedDuring } = requirementIn('outside', 'ANN-07').monitor;
  assert.deepEqual([resultsOf('outside').breaches.length, breachedDuring.length], [5, 8]);
  assert.ok(breaches >= 8);
});

test('diff takes a new breach for a regression, and its end for a fix', async () => {
  const [worse, better] = await Promise.all([
    exits(1, 'diff', 'clean', 'outside', '--json'),
    exits(0, 'diff', 'outside', 'clean', '--json'),
  ]);
  assert.deepEqual(
    JSON.parse(worse.stdout).regressions.map(({ id }) => id),
    ['ANN-07'],
  );
  assert.deepEqual(
    JSON.parse(better.stdout).fixes.map(({ id }) => id),
    ['ANN-07'],
  );
});

const waivers = (id) => [
  '--waivers',
  save(`${id.replace('/', '-')}.json`, [{ id, reason: 'Known', expires: '2999-12-31' }]),
];

test("a case's waiver does not excuse a breach in another case, at which --bail stops; its requirement's does", async () => {
  await exits(1, ...SELECTED, ...waivers('ANN-07/1'), '--bail', '--out', 'bailed');
  assert.deepEqual(labVerdicts('bailed'), ['pass', ...Array(7).fill('none')]);
  const [first] = resultsOf('bailed').breaches.filter(({ waiver }) => !waiver);

  await exits(0, ...SELECTED, ...waivers('ANN-07'), '--bail', '--resume', '--out', 'bailed');
  const { breaches } = resultsOf('bailed');
  assert.deepEqual(labVerdicts('bailed'), Array(8).fill('pass'));
  assert.ok(breaches.every(({ waiver }) => waiver) && breaches.some(({ during }) => during === first.during));
  assert.equal(requirementIn('bailed', 'ANN-07').monitor.breachedDuring.length, 9);
});

test('joined shards have the breaches of the whole campaign', async () => {
  await Promise.all(
    [1, 2].map((shard) => exits(0, ...lab(), ...FAULTY, '--shard', `${shard}/2`, '--out', `shard${shard}`)),
  );
  await exits(0, 'report', 'shard1', 'shard2', '--out', 'joined');
  const [joined, whole] = ['joined', 'outside'].map((dir) => requirementIn(dir, 'ANN-07'));
  assert.deepEqual(
    [joined.verdict, joined.monitor.breaches, joined.monitor.breachedDuring.toSorted()],
    ['fail', whole.monitor.breaches, whole.monitor.breachedDuring],
  );
});
