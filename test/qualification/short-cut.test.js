import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FAULTS } from '../../dist/model/alterations.js';
import { connectInProcess } from '../../dist/adapters/in-process.js';
import { referenceAdapter } from '../../dist/model/index.js';
import { loadSuite } from '../../dist/catalogue/catalogue.js';
import { Bench } from '../../dist/qualification/bench.js';
import { FaultTrial } from '../../dist/qualification/try-ue.js';
import { runCases } from '../../dist/campaign/run/run-cases.js';
import { exclusionOf } from '../../dist/campaign/plan/selection.js';
import { DEFAULT_IXIT } from '../../dist/profile/ixit-items.js';
import { isShort } from '../support.js';

const suite = loadSuite();

async function attempts(edition, { fault, seed = 1, arrange }) {
  const ue = await connectInProcess(await referenceAdapter({ edition, clock: 'virtual', fault }));
  const { ics } = ue.hello;
  const cases = suite.catalogue(edition).cases.filter((entry) => isShort(entry) && !exclusionOf(entry, ics));
  const done = await runCases(arrange(cases), ue, { edition, ics, ixit: DEFAULT_IXIT, seed });
  await ue.close();
  return done;
}

const byCase = (done, field) => Object.fromEntries(done.map((attempt) => [attempt.id, attempt[field]]));
const backwards = (cases) => cases.toReversed();

for (const [fault, prefix] of [
  ['discoveree-acts-out-of-coverage', 'DSE'],
  ['t4005-shared-by-plmns', 'AUT'],
  ['null-accepted-for-any-code', 'SEC-3'],
]) {
  const own = (cases) => cases.filter(({ id }) => id.startsWith(prefix));

  test(`${fault}: neither order and seed, nor the bench's short cut, changes a verdict`, async () => {
    const straight = await attempts('rel18', { fault, arrange: own });
    const other = await attempts('rel18', { fault, seed: 77, arrange: (cases) => backwards(own(cases)) });
    assert.deepEqual(byCase(other, 'verdict'), byCase(straight, 'verdict'));

    const catalogue = suite.catalogue('rel18');
    const requirements = own(catalogue.requirements).map(({ id }) => id);
    const trial = new FaultTrial(
      new Bench(catalogue, 1),
      FAULTS.find(({ id }) => id === fault),
    );
    const { runs, differing } = await trial.run(requirements, true);
    assert.deepEqual(
      runs.map(({ id, verdict, reason, breaches }) => [
        id,
        verdict,
        reason,
        breaches.map(({ requirement }) => requirement),
      ]),
      straight.map(({ id, verdict, reason, monitored }) => [
        id,
        verdict,
        reason,
        Object.keys(monitored.breached),
      ]),
    );
    assert.ok(runs.some(({ verdict }) => verdict === 'fail'));
    assert.ok(differing > 0 && differing < runs.length);
  });
}
