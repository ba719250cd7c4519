// How often the likely causes are right, for faults that the dictionary is made to forget:
// node bench/diagnosis.js [EDITION] [TRIPLES] [SINGLES]
import { createHash } from 'node:crypto';
import { dictionaryOf } from '../dist/campaign/results/dictionary.js';
import { loadCatalogue } from '../dist/catalogue/catalogue.js';
import { faultsOf, openTrials } from '../scripts/dictionary/trials.js';
import { diagnose, pointsAt } from './diagnosis/diagnose.js';
import { triplesOf } from './diagnosis/triples.js';

const [edition = 'rel18', triples = '80', singles = 'Infinity'] = process.argv.slice(2);
const catalogue = loadCatalogue(edition);
const { attemptsOf } = await openTrials(catalogue);

async function measure(name, ues, partsOf, first) {
  let right = 0;
  for (const ue of ues) {
    const parts = partsOf(ue);
    const known = dictionaryOf(edition).faults.filter(({ id }) => !parts.some((part) => part.id === id));
    const causes = diagnose(catalogue, await attemptsOf(ue), known).slice(0, first);
    right += Number(parts.every((part) => causes.some((cause) => pointsAt(cause, part))));
  }
  console.log(`${name}: ${right} of ${ues.length}`);
}

const faults = faultsOf(edition);
// The weights in campaign/results/causes/blame.ts were fitted on the others.
const unseen = faults.filter((_, index) => index % 2 === 1);
const hashOf = ({ id }) => createHash('sha256').update(id).digest().readUInt32BE();
const sample = unseen.toSorted((a, b) => hashOf(a) - hashOf(b)).slice(0, Number(singles));
await measure('One fault, named by the first cause', sample, (fault) => [fault], 1);
await measure(
  'Three faults, all among the first five',
  triplesOf(faults, Number(triples)),
  ({ parts }) => parts,
  5,
);
