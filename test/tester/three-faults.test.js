import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { at, exits, read, resultsOf } from '../campaign/support.js';
import { allureTests, junitOutcomes } from '../reports/written.js';

const UE = fileURLToPath(new URL('three-faults-ue.js', import.meta.url));

// Allure's page takes as long as the campaign, and a test in external/ has it. With no Java there are only its results.
process.env.JAVA_HOME = at();

const idsOf = (entries, isWanted) =>
  entries
    .filter(([, value]) => isWanted(value))
    .map(([id]) => id)
    .sort();

test('a fault in each core area fails exactly the requirements concerned, in every report', async () => {
  const { stdout } = await exits(
    1,
    'run',
    '--iut',
    `module:${UE}`,
    '--verbose',
    '--walks',
    '0',
    '--format',
    'allure',
    '--out',
    'three',
  );
  const { cases, requirements } = resultsOf('three');
  const notPassed = requirements.filter(({ verdict }) => !['pass', 'n/a', 'untested'].includes(verdict));
  const broken = ['ANN-07', 'AUT-11', 'SEC-32', 'WRN-03'];
  assert.deepEqual(
    notPassed.map(({ id, verdict }) => `${id} ${verdict}`).sort(),
    broken.map((id) => `${id} fail`),
  );

  const failed = idsOf(
    cases.map(({ id, verdict }) => [id, verdict]),
    (verdict) => verdict === 'fail',
  );
  assert.deepEqual(stdout.match(/(?<=^FAIL {2})\S+/gm).sort(), failed);
  const junit = Object.entries(junitOutcomes(read('three', 'junit.xml')));
  assert.deepEqual(
    idsOf(junit, (outcome) => outcome === 'failure fail'),
    failed,
  );
  assert.deepEqual(
    idsOf(junit, (outcome) => outcome === 'failure breach'),
    broken,
  );
  assert.deepEqual(
    idsOf(Object.entries(allureTests(at('three'))), ({ status }) => status === 'failed'),
    [...failed, ...broken].sort(),
  );
  const shown = [
    ...read('three', 'report.html').matchAll(/<details class="case" id="([^"]+)" data-status="(\w+)"/g),
  ];
  assert.deepEqual(
    idsOf(
      shown.map(([, id, status]) => [id, status]),
      (status) => status === 'fail',
    ),
    failed,
  );
});
