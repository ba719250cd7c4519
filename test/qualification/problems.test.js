import assert from 'node:assert/strict';
import { test } from 'node:test';
import { qualifyWith } from './support.js';
import { narrowSuite } from '../support.js';

narrowSuite('relay-announcing', 'relay-call');

test('a fault survives if its requirement passes, is only inconclusive, or is one of two that it names', async () => {
  const faults = `[
    { id: 'harmless', description: '<b>x</b>', requirements: ['ANN-07'], alter() {} },
    { ...shipped('announcer-info-zero'), id: 'fails-another', requirements: ['ANN-08'] },
    { ...shipped('announcer-info-zero'), id: 'fails-one-of-two', requirements: ['ANN-07', 'ANN-08'] },
    { ...shipped('announcer-needs-radio-parameters'), id: 'inconclusive', requirements: ['ANN-15'] },
  ]`;
  const ids = ['harmless', 'fails-another', 'fails-one-of-two', 'inconclusive'];
  const { code, stdout, qualification, matrix, problems, html } = await qualifyWith(
    'survivors',
    { faults },
    { only: ids },
  );
  assert.equal(code, 1);
  assert.equal(qualification.qualified, false);
  assert.deepEqual(
    problems,
    ids.map((id) => `survivor ${id}`),
  );
  assert.ok(matrix.faults.every(({ caught }) => !caught));
  assert.match(stdout, /inconclusive +ANN-15\/1 is inconc/);
  assert.match(html, /Not qualified: 4 problems/);
  assert.match(html, /&lt;b&gt;x/);
});

test('a tested requirement with no fault is not qualified', async () => {
  const { code, problems } = await qualifyWith(
    'no-fault',
    { faults: "naming('ANN-07')" },
    { only: ['ANN-07', 'ANN-08'] },
  );
  assert.equal(code, 1);
  assert.deepEqual(problems, ['no-fault ANN-08']);
});

test('a case that only the fault of another requirement fails is not qualified', async () => {
  const faults = "[shipped('announcer-code-of-first-entry'), shipped('announcer-needs-radio-parameters')]";
  const only = ['ANN-08', 'announcer-needs-radio-parameters'];
  const { code, matrix, problems } = await qualifyWith('never-fails', { faults }, { only });
  assert.equal(code, 1);
  assert.ok(matrix.faults[1].notPassed.some(({ id, verdict }) => id === 'ANN-08/1' && verdict === 'fail'));
  assert.deepEqual(problems, ['never-fails ANN-08/1']);
});

test('a legal variant has to pass, under its own IXIT and claims', async () => {
  const variants = `[
    { id: 'undeclared', description: '', alter: slow },
    { id: 'declared', description: '', alter: slow, ixit: { repetition_period_ms: 5000 } },
    { id: 'unclaimed', description: '', alter: slow, claims: { relay_announcing: false } },
    { id: 'boastful', description: '', alter() {}, ixit: { repetition_period_ms: 100, timer_tolerance_ms: 10 } },
  ];
  function slow(ue) { ue.lteDiscovery.periodMs = 5000; }`;
  const { code, problems } = await qualifyWith(
    'variants',
    { faults: "naming('ANN-12')", variants },
    { only: ['ANN-12'] },
  );
  assert.equal(code, 1);
  assert.deepEqual(problems, ['variant-rejected undeclared', 'variant-rejected boastful']);
});

test("a fault's claims make cases apply, and a legal UE has to pass those too", async () => {
  const { code, matrix, problems } = await qualifyWith(
    'claims',
    { faults: "naming('EMC-05')" },
    { only: ['EMC-05'] },
  );
  const { cases } = matrix.requirements.find(({ id }) => id === 'EMC-05');
  assert.equal(code, 1);
  assert.deepEqual(
    problems,
    cases.map(({ id }) => `never-passes ${id}`),
  );
});

test('a fault that crashes, or names a requirement that is not there, is not caught', async () => {
  const faults = `[
    { id: 'crash', description: '', requirements: ['ANN-07'], alter(ue) { ue.lteDiscovery.send = () => { throw new Error('broken'); }; } },
    { ...shipped('announcer-info-zero'), id: 'typo', requirements: ['ANN-07', 'ANN-77'] },
    { ...shipped('announcer-always-has-room'), id: 'no-edition', trait: undefined },
  ]`;
  const { code, problems } = await qualifyWith(
    'broken',
    { faults },
    { only: ['crash', 'typo', 'no-edition'] },
  );
  assert.equal(code, 1);
  assert.deepEqual(problems, ['misnamed typo', 'misnamed no-edition', 'survivor crash', 'error crash']);
});

// It goes wrong only after it has been stopped, which no case of ANN-07 does.
const SECOND_START = `{
  id: 'second-start', description: '', requirements: ['ANN-07'],
  alter(ue) {
    const [receive, emit] = [ue.receive.bind(ue), ue.context.emit];
    let wasStopped = false;
    ue.receive = (stimulus) => { wasStopped ||= stimulus.name === 'stop'; receive(stimulus); };
    ue.context.emit = ({ port, name, args }) =>
      emit({ port, name, args: wasStopped && args.hex ? { ...args, hex: args.hex.replace(/^(91.{6}).{12}/, '$1000000000000') } : args });
  },
}`;

test('a breach in any case catches a fault, and rejects a legal UE whose cases pass', async () => {
  const variants = `[{ ...shipped('announcer-info-zero'), id: 'breaching' }]`;
  const { matrix, problems } = await qualifyWith(
    'breaches',
    { faults: `[${SECOND_START}, ...naming('ANN-08')]`, variants },
    { only: ['second-start', 'ANN-08'] },
  );
  const [{ caught, notPassed, breaches, unchecked }] = matrix.faults;
  assert.ok(caught && notPassed.every(({ id }) => !id.startsWith('ANN-07')));
  assert.deepEqual([breaches[0].requirement, unchecked[0].requirement], ['ANN-07', 'ANN-07']);
  assert.deepEqual([problems, matrix.variants[1].notPassed], [['variant-rejected breaching'], []]);
  assert.match(matrix.problems[0].text, /^it breaches ANN-07 during ANN-08/);
});

test('a monitor that no fault trips is not qualified, and such a fault is not caught by the monitors alone', async () => {
  const faults = "[{ id: 'harmless', description: '', requirements: ['ANN-07'], alter() {} }]";
  const { problems, stdout } = await qualifyWith('untripped', { faults }, { only: ['ANN-07'] });
  assert.ok(problems.includes('never-trips ANN-07'));
  assert.match(stdout, /Faults caught by the monitors alone +0 of 1/);
});
