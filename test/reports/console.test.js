import assert from 'node:assert/strict';
import { beforeEach, test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { printSummary } from '../../dist/reports/console.js';
import { createProgress } from '../../dist/reports/progress.js';
import { campaignWith, HOSTILE, HOSTILE_SHOWN, mixedCampaign } from './campaigns.js';

beforeEach(() => {
  delete process.env.NO_COLOR;
  process.env.TERM = 'xterm';
});

function output(terminal) {
  const stream = { text: '', write: (text) => (stream.text += text), ...terminal };
  return stream;
}

function summary(campaign, terminal) {
  const stream = output(terminal);
  printSummary(campaign, stream);
  return stream.text;
}

test('a failure names clause, step, field, octets, both values and the way to run it again', () => {
  const block = [
    'FAIL  ANN-03/1  TS 24.334 X.2.2.2 b) 3)  The statement of ANN-03',
    '      features/24.334/announcing.feature:41',
    '      case: Scenario 1',
    '      step: Then the UE sends a relay announcement',
    '      at 0.320 s, PC5 relay announcement: relay service code (octets 2-4)',
    '        expected 1A2B3C',
    '        received 3C2B1A',
    "      rerun: prose-conformance run --iut 'stdio:./ue --band 47' --only ANN-03/1",
  ];
  assert.ok(summary(mixedCampaign()).includes(block.join('\n')));
});

test('the table has a row for each clause, in the order of their numbers', () => {
  const rows = summary(mixedCampaign()).matchAll(/^ {2}([X\d][\d.]+) +(\S+(?: run)?)/gm);
  assert.deepEqual(
    [...rows].map(([, clause, verdict]) => `${clause} ${verdict}`),
    [
      'X.2.2.2 fail',
      'X.2.2.3 fail',
      'X.2.10 partial',
      '8.2.1 error',
      '8.2.2 not run',
      '8.2.3 n/a',
      '8.2.4 untested',
    ],
  );
});

test('a waived failure, an observation and the notice are shown', () => {
  const text = summary(mixedCampaign());
  assert.match(text, /^FAIL {2}ANN-04\/1[^]*waived until 2099-01-31: mended in the next firmware/m);
  assert.match(text, /^NOTE {2}The UE said: the adapter ended$/m);
  assert.match(text, /not an official 3GPP, GCF or PTCRB test/);
});

test('cases that share an error are told once, and named', () => {
  const text = summary(
    campaignWith(
      [
        ['error', 'no answer'],
        ['error', 'no answer'],
      ],
      { exitCode: 3 },
    ),
  );
  assert.equal(text.match(/^ERROR/gm).length, 1);
  assert.match(text, /likewise 1 more case: ANN-02\/1/);
});

const UNSELECTED = ['none', 'not selected', { selected: false }];
const STALE = { kind: 'waiver', text: 'The waiver has expired.' };
for (const [cases, fields, closing] of [
  [
    [['pass'], ['n/a']],
    {},
    /^Complete: 1 of 1 .*\nNo non-conformance shown\. Every applicable case passed\.$/,
  ],
  [[['pass'], UNSELECTED], {}, /^Incomplete: 1 of 2 .*\nNo non-conformance shown in the selection\./],
  [
    [['fail', 'x', { waiver: { id: 'ANN-01' } }]],
    {},
    /\nNon-conformance shown\. .* Waivers cover every failure\.$/,
  ],
  [[['pass'], ['inconc', 'x']], { exitCode: 3 }, /^Incomplete: .*1 inconc.*\nNo conclusion\./],
  [[['pass'], ['inconc', 'x', { waiver: { id: 'ANN-02' } }]], {}, /^Incomplete: .*\nNo conclusion\./],
  [[['pass'], ['none', 'interrupted']], { exitCode: 3 }, /^Incomplete: .*1 not run.*\nNo conclusion\./],
  [[['pass']], { exitCode: 3, observations: [STALE] }, /\nNo conclusion\. The waiver has expired\.$/],
  [[['n/a']], { exitCode: 3 }, /\nNo conclusion\. No case applies/],
  [[UNSELECTED], {}, /\nNothing tested\./],
]) {
  test(`the closing lines for ${cases.map(([verdict]) => verdict)} match ${closing}`, () => {
    assert.match(summary(campaignWith(cases, fields)).trimEnd().split('\n').slice(-2).join('\n'), closing);
  });
}

test('colour is for terminals, and NO_COLOR turns it off', () => {
  const terminal = { isTTY: true, columns: 200 };
  const coloured = summary(mixedCampaign(), terminal);
  assert.ok(coloured.includes('\x1b[1;31mFAIL\x1b[0m'));
  assert.ok(!summary(mixedCampaign()).includes('\x1b'));
  process.env.NO_COLOR = '1';
  assert.equal(summary(mixedCampaign(), terminal), stripVTControlCharacters(coloured));
});

test('on a narrow terminal only the rerun commands overflow, and they stay whole', () => {
  const lines = stripVTControlCharacters(summary(mixedCampaign(), { isTTY: true, columns: 48 })).split('\n');
  const long = lines.filter((line) => line.length > 48);
  assert.equal(long.length, 5);
  for (const line of long) assert.match(line, /^ +rerun: .* --only \S+$/);
});

test('a clause that goes on with the subject above does not repeat it', () => {
  const campaign = mixedCampaign();
  for (const requirement of campaign.results.requirements) requirement.feature = `On ${requirement.spec}`;
  assert.deepEqual(summary(campaign).match(/On [\d.]+$/gm), ['On 24.334', 'On 24.554']);
});

test('a long list of ICS items is cut short', () => {
  const campaign = mixedCampaign();
  campaign.results.observations = [
    { kind: 'static-review', text: 'It denies a, b, c, d, e, f and g, sadly.' },
  ];
  assert.match(summary(campaign), /^NOTE {2}It denies a, b, c and 4 more \(see the report\), sadly\.$/m);
});

test("a UE's words are shown as text", () => {
  const text = summary(mixedCampaign(`${HOSTILE}\nPASS\u202e`));
  assert.ok(text.includes(`${HOSTILE_SHOWN}\\u{a}PASS\\u{202e}`));
  assert.doesNotMatch(text.replaceAll('\n', ''), /[\p{Cc}\p{Cf}]/u);
});

test('progress redraws one line on a terminal, and clears it at the end', () => {
  const stream = output({ isTTY: true, columns: 80 });
  const progress = createProgress(stream);
  progress.update({ done: 1, total: 4, id: 'ANN-03/1', verdict: 'fail', msLeft: 185_000 });
  progress.end();
  assert.equal(
    stream.text,
    '\r\x1b[K[#####---------------] 1/4  about 3 min 5 s left  1 fail  ANN-03/1\r\x1b[K',
  );
});

test('progress in a pipe is a plain line now and then, and counts what it skipped', (context) => {
  context.mock.timers.enable({ apis: ['Date'] });
  const stream = output();
  const progress = createProgress(stream);
  progress.update({ done: 1, total: 3, id: 'ANN-01/1', verdict: 'error' });
  context.mock.timers.tick(10_000);
  progress.update({ done: 2, total: 3, id: 'ANN-01/2', verdict: 'pass', msLeft: 5000 });
  progress.end();
  assert.equal(stream.text, 'Progress: 2 of 3 done, about 5 s left, 1 error, last: ANN-01/2\n');
});
