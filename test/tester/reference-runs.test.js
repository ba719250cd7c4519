// Every short case on the reference UE. A run is costly, so these tests share the first.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { before, describe, test } from 'node:test';
import { exclusionOf } from '../../dist/campaign/plan/selection.js';
import { runCases } from '../../dist/campaign/run/run-cases.js';
import { loadSuite } from '../../dist/catalogue/catalogue.js';
import { connectInProcess } from '../../dist/adapters/in-process.js';
import { VARIANTS } from '../../dist/model/alterations.js';
import { createReferenceAdapter } from '../../dist/model/ue/adapter.js';
import { referenceClaim } from '../../dist/model/ue/claim.js';
import { EDITIONS, existsIn } from '../../dist/profile/edition.js';
import { DEFAULT_IXIT } from '../../dist/profile/ixit-items.js';
import { recording, replayer } from '../../dist/qualification/transcript.js';
import { RunningCase } from '../../dist/steps/running-case.js';
import { readValue } from '../../dist/tester/field-values.js';
import { declarationsOf } from '../../dist/tester/observe/declarations.js';
import { isShort } from '../support.js';

const suite = loadSuite();

/** `qualify` and the campaigns of other tests have the default seed. */
const SEED = 4_000_000_007;

const factoryOf = (edition, alteration) => createReferenceAdapter({ edition, clock: 'virtual', alteration });
const digestOf = ({ id, verdict, trace }) =>
  `${id} ${verdict} ${createHash('sha1').update(JSON.stringify(trace)).digest('hex')}`;

/** A check on a field, a value or a narrowing that the declaration lacks would be refused by the lint. */
function undeclared({ kind, fields, entry, code, procedure, peer }, edition) {
  const [declaration] = declarationsOf(kind, edition, entry.args.rat);
  const ofFields = fields.flatMap(({ name, value }) => {
    const type = declaration.fields[name];
    if (!type) return [`${kind}: the field ${name}`];
    return value === 'absent' || readValue(type, value) === value ? [] : [`${kind}: ${name} = ${value}`];
  });
  const narrowings = Object.entries({ service: code, procedure, peer })
    .filter(([name, value]) => value !== undefined && !declaration.about.includes(name))
    .map(([name]) => `${kind}: about a ${name}`);
  return [...ofFields, ...narrowings];
}

for (const edition of EDITIONS) {
  describe(edition, () => {
    const { cases } = suite.catalogue(edition);
    const usual = { edition, ics: referenceClaim(edition), ixit: DEFAULT_IXIT, seed: SEED };
    const applicable = cases.filter((entry) => isShort(entry) && !exclusionOf(entry, usual.ics));
    const [found, kinds, transcripts, digests] = [new Set(), new Set(), new Map(), []];

    async function run(entry, ue, parameters) {
      const running = new RunningCase(entry, ue, parameters);
      for (const action of entry.actions) await running.step(action);
      const attempt = await running.end();
      for (const event of running.tester.timeline.observations.filter(({ kind }) => kind)) {
        kinds.add(event.kind);
        for (const text of undeclared(event, edition)) found.add(text);
      }
      return attempt;
    }

    before(async () => {
      const calls = [];
      const ue = await connectInProcess(recording(factoryOf(edition), calls));
      for (const entry of applicable) {
        digests.push(digestOf(await run(entry, ue, usual)));
        transcripts.set(entry, calls.splice(0));
      }
      await ue.close();
    });

    test('every case passes with a seed that is not the default', () => {
      assert.ok(digests.length > 1000);
      assert.deepEqual(
        digests.filter((digest) => !digest.includes(' pass ')),
        [],
      );
    });

    test('in the opposite order, and through Cucumber, one seed gives the same traces', async () => {
      const ue = await connectInProcess(factoryOf(edition));
      const attempts = await runCases(applicable.toReversed(), ue, usual);
      await ue.close();
      assert.deepEqual(attempts.map(digestOf).toReversed(), digests);
    });

    test('no event of the reference UE, or of its variants, holds what is not declared', async () => {
      for (const [offset, variant] of VARIANTS.filter((one) => existsIn(one, edition)).entries()) {
        const ue = await connectInProcess(factoryOf(edition, variant));
        const agrees = await replayer(factoryOf(edition, variant));
        const parameters = { ...usual, ics: ue.hello.ics, ixit: { ...DEFAULT_IXIT, ...variant.ixit } };
        // Where it acts exactly as the reference UE, its events have been seen.
        const isSeen = (entry) =>
          !variant.ixit && !variant.claims && transcripts.has(entry) && agrees(transcripts.get(entry));
        for (const entry of cases.filter((one, index) => (index + offset) % 20 === 0 && isShort(one)))
          if (!exclusionOf(entry, parameters.ics) && !isSeen(entry)) await run(entry, ue, parameters);
        await ue.close();
      }
      assert.ok(kinds.size > 40, `only ${kinds.size} kinds of event came`);
      assert.deepEqual([...found], []);
    });
  });
}
