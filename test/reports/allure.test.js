import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { writeReports } from '../../dist/reports/formats.js';
import { scratchFolder } from '../support.js';
import { campaignWith, HOSTILE, HOSTILE_SHOWN, mixedCampaign } from './campaigns.js';
import { allureTests, written } from './written.js';

process.env.JAVA_HOME = scratchFolder();

const report = await written(mixedCampaign(HOSTILE), 'allure');
const tests = allureTests(report.dir);

test('without Java there are the results and a hint', () => {
  assert.equal(report.written.at(-1), join(report.dir, 'allure-results'));
  assert.match(report.hints.join(), /needs Java.*--format allure/);
});

test('each verdict has its status', () => {
  assert.deepEqual(Object.fromEntries(Object.entries(tests).map(([id, { status }]) => [id, status])), {
    'ANN-01/1': 'passed',
    'ANN-03/1': 'failed',
    'ANN-03/2': 'passed',
    'ANN-04/1': 'failed',
    'ANN-09/1': 'passed',
    'ANN-09/2': 'skipped',
    'WRN-01/1': 'broken',
    'WRN-01/2': 'broken',
    'WRN-02/1': 'broken',
    'WRN-03/1': 'skipped',
  });
  assert.equal(tests['WRN-01/1'].statusDetails.message, `error: ${HOSTILE_SHOWN}`);
  assert.match(tests['WRN-01/2'].statusDetails.message, /^inconc: /);
});

test('a case has its groups, its steps and its trace', () => {
  const { labels, steps, attachments } = tests['ANN-03/1'];
  const groups = ['parentSuite', 'suite', 'subSuite'].map(
    (level) => labels.find(({ name }) => name === level).value,
  );
  assert.deepEqual(groups, ['TS 24.334', 'X.2.2.2', 'ANN-03 The statement of ANN-03']);
  assert.deepEqual(
    steps.map(({ status }) => status),
    ['passed', 'passed', 'failed', 'skipped'],
  );
  const trace = report.read(join('allure-results', attachments[0].source));
  assert.match(
    trace,
    /0\.320 s {2}UE -> pc5 {2}relay announcement {2}<== AT FAULT\n.*\n +relay service code \(octets 2-4\): 3C2B1A/,
  );
});

test('history ids differ between cases and editions, and not between campaigns', async () => {
  const historyIn = async (edition) =>
    allureTests((await written(campaignWith([['fail', 'x']], { edition }), 'allure')).dir)['ANN-01/1']
      .historyId;
  assert.equal(new Set(Object.values(tests).map(({ historyId }) => historyId)).size, 10);
  assert.equal(await historyIn('draft'), tests['ANN-01/1'].historyId);
  assert.notEqual(await historyIn('rel18'), tests['ANN-01/1'].historyId);
});

test('exit code 3 is broken even when every case passed, and writing again leaves nothing behind', async () => {
  const { dir } = await written(campaignWith([['pass']], { exitCode: 3 }), 'allure');
  assert.equal(allureTests(dir).campaign.status, 'broken');
  await writeReports(campaignWith([['pass']]), dir, ['allure']);
  assert.equal(
    readdirSync(join(dir, 'allure-results')).filter((name) => name.endsWith('-result.json')).length,
    1,
  );
});
