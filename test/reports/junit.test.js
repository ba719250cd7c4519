import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { junitReport } from '../../dist/reports/junit.js';
import { campaignWith, HOSTILE, HOSTILE_SHOWN, mixedCampaign } from './campaigns.js';
import { elementsOf, junitOutcomes } from './written.js';

test('each verdict has its element, and only a pass has none', () => {
  assert.deepEqual(junitOutcomes(junitReport(mixedCampaign())), {
    'ANN-01/1': 'passed',
    'ANN-03/1': 'failure fail',
    'ANN-03/2': 'passed',
    'ANN-04/1': 'failure fail',
    'ANN-09/1': 'passed',
    'ANN-09/2': 'skipped',
    'WRN-01/1': 'error error',
    'WRN-01/2': 'error inconc',
    'WRN-02/1': 'error none',
    'WRN-03/1': 'skipped',
  });
});

test('the totals count those elements', () => {
  const [root] = elementsOf(junitReport(mixedCampaign()));
  const totals = ({ tests, failures, errors, skipped }) => [tests, failures, errors, skipped].join();
  assert.deepEqual([root, ...root.children].map(totals), ['10,2,3,2', '6,2,0,1', '4,0,3,1']);
});

test('a failure carries the field at fault, its waiver and the rerun command', () => {
  const [plain, waived] = elementsOf(junitReport(mixedCampaign())).filter(({ tag }) => tag === 'failure');
  assert.match(
    plain.text,
    /^TS 24\.334 X\.2\.2\.2 b\) 3\)[^]*\(octets 2-4\)\n {2}expected 1A2B3C[^]*--only ANN-03\/1$/,
  );
  assert.match(waived.message, /^fail: .*waived until 2099-01-31/);
});

test('exit code 3 is an error even when every case passed', () => {
  const observations = [{ kind: 'waiver', text: 'The waiver has expired.' }];
  const [root, ...elements] = elementsOf(
    junitReport(campaignWith([['pass']], { exitCode: 3, observations })),
  );
  assert.equal(root.errors, '1');
  assert.equal(elements.find(({ tag }) => tag === 'error').message, 'The waiver has expired.');
});

test('the properties give the notice, the versions and the caveats', () => {
  const properties = elementsOf(junitReport(mixedCampaign(HOSTILE))).filter(({ tag }) => tag === 'property');
  const value = (wanted) => properties.find(({ name }) => name === wanted).value;
  assert.match(value('Notice'), /not an official/);
  assert.equal(value('UE'), `${HOSTILE_SHOWN}, version 2.0`);
  assert.equal(value('TS 24.554'), 'V18.3.0');
  assert.equal(value('ANN-01'), 'unaudited');
  assert.equal(value('ANN-04'), 'rests on docs/readings.md: stopping');
  assert.equal(value('WRN-04'), 'untested: A duty of the network.');
});

test('no text from a UE changes the structure', () => {
  const unit = fc.oneof(
    fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)),
    fc.constantFrom('<', '&', '"', ']]>', '\0', '\uffff', '\ud800'),
  );
  const tags = (text) => elementsOf(junitReport(mixedCampaign(text))).map(({ tag }) => tag);
  const expected = tags('plain');
  fc.assert(
    fc.property(fc.string({ unit }), (text) => assert.deepEqual(tags(text), expected)),
    { seed: 1, numRuns: 60 },
  );
});
