import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { campaignOf } from '../../dist/campaign/results/campaign-of.js';
import { readJournal } from '../../dist/campaign/store/read-journal.js';
import { readWaivers } from '../../dist/campaign/results/read-waivers.js';
import { LAB, at, exits, observationsOf, resultsOf, save, scripted } from './support.js';
import { narrowSuite } from '../support.js';

narrowSuite('relay-announcing');

const waiver = (id, expires = '2999-12-31') => ({ id, reason: 'Known', expires });
const faulty = scripted('faulty', { ignores: ['A10002'], lacks: ['A20001'] });
const RUN = ['run', ...LAB, ...faulty, '--out', 'waived'];

before(() => exits(0, ...RUN, '--waivers', save('good.json', [waiver('LAB-01/2'), waiver('lab-02')])));

/** The stored campaign, judged with other waivers on 1 June 2030. */
function judgedWith(waivers, alter = () => {}) {
  const journal = readJournal(at('waived'));
  Object.assign(
    journal.entries.findLast(({ type }) => type === 'start'),
    { waivers, at: '2030-06-01T23:59:59.000Z' },
  );
  journal.entries.forEach(alter);
  const { exitCode, observations } = campaignOf(journal).results;
  return [exitCode, ...observations.filter(({ kind }) => kind === 'waiver').map(({ text }) => text)];
}

const BOTH = [waiver('LAB-01/2'), waiver('LAB-02')];

test('a waived case keeps its verdict, and does not set the exit code', () => {
  const waived = resultsOf('waived').cases.filter((result) => result.waiver);
  assert.deepEqual(
    waived.map(({ id, verdict }) => [id, verdict]),
    [
      ['LAB-01/2', 'fail'],
      ['LAB-02/1', 'inconc'],
    ],
  );
});

test('a waiver holds through its last day', () => {
  assert.deepEqual(judgedWith([waiver('LAB-01/2', '2030-06-01'), waiver('LAB-02')]), [0]);
  assert.deepEqual(judgedWith([waiver('LAB-01/2', '2030-05-31'), waiver('LAB-02')]), [
    1,
    'The waiver for LAB-01/2 expired on 2030-05-31.',
  ]);
});

test('a waiver that matches nothing or covers a pass is stale, and one for a case not selected is not', () => {
  assert.deepEqual(judgedWith([...BOTH, waiver('ANN-01/1')]), [0]);
  assert.deepEqual(judgedWith([...BOTH, waiver('LAB-01/1')]), [
    3,
    'The waiver for LAB-01/1 is no longer needed: LAB-01/1 passes.',
  ]);
  assert.match(
    judgedWith([...BOTH, waiver('LAB-01/9')]).join(' '),
    /^3 The waiver for LAB-01\/9 matches no case/,
  );
});

test("a requirement's waiver is stale once all its cases pass", () => {
  const mend = (entry) => entry.verdict === 'inconc' && (entry.verdict = 'pass');
  assert.deepEqual(judgedWith(BOTH, mend), [3, 'The waiver for LAB-02 is no longer needed: LAB-02 passes.']);
});

for (const verdict of ['error', 'none']) {
  test(`no waiver excuses ${verdict}`, () => {
    assert.deepEqual(
      judgedWith(BOTH, (entry) => entry.verdict === 'fail' && (entry.verdict = verdict)),
      [3],
    );
  });
}

test('--resume judges by a new waiver file, and report exits as that run did', async () => {
  const { stdout } = await exits(
    3,
    ...RUN,
    '--resume',
    '--waivers',
    save('stale.json', [...BOTH, waiver('LAB-03', '2001-01-01')]),
  );
  assert.match(stdout, /The waiver for LAB-03 expired on 2001-01-01/);
  await exits(3, 'report', 'waived', '--out', 'again');
  assert.equal(observationsOf('again', 'waiver'), observationsOf('waived', 'waiver'));
});

const CLEAN = 'format: 1\nwaivers:\n  - id: ANN-03/1\n    reason: Café 0012\n    expires: 2030-02-01\n';

test('a waiver file reads the same as Windows and word processors save it', () => {
  for (const contents of [
    CLEAN,
    `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`,
    Buffer.from(`\uFEFF${CLEAN}`, 'utf16le'),
    '- ID: ANN\u201303/1\n  Reason: "Café 0012"\n  Expires: 2030/2/1',
  ]) {
    assert.deepEqual(readWaivers(at(save('w.yaml', contents))), [
      { id: 'ANN-03/1', reason: 'Café 0012', expires: '2030-02-01' },
    ]);
  }
});

for (const [contents, message] of [
  [CLEAN.replace('2030-02-01', '01/02/2030'), /w.yaml:5: expires is "01\/02\/2030".*YYYY-MM-DD/],
  [CLEAN.replace('02-01', '02-30'), /w.yaml:5: .*a real date/],
  [CLEAN.replace('Café 0012', ''), /w.yaml:3: the waiver needs reason/],
  [CLEAN.replace('expires', 'expiry'), /w.yaml:5: unknown key "expiry". Did you mean expires/],
  [CLEAN + CLEAN.slice(CLEAN.indexOf('  - ')), /w.yaml:6: "ANN-03\/1" has a waiver already/],
  [CLEAN.replace('1', '2'), /format 2.*Upgrade/],
  [Buffer.from(CLEAN, 'latin1'), /w.yaml:4: .*Save it as UTF-8/],
  ['ANN-03/1', /not a list of waivers/],
]) {
  test(`a waiver file is refused with ${message}`, () => {
    assert.throws(() => readWaivers(at(save('w.yaml', contents))), { name: 'InputError', message });
  });
}
