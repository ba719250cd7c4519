import { FAULTS } from '../../dist/model/alterations.js';
import { existsIn } from '../../dist/profile/edition.js';
import { Bench, Subject } from '../../dist/qualification/bench.js';
import { MODEL } from '../../dist/qualification/roster.js';
import { attemptOf } from '../../dist/qualification/run-steps.js';

/** A case with more primitives than this costs too much to try on any fault but those of its own requirement. */
const LONG_TRACE = 100;

export const faultsOf = (edition) => FAULTS.filter((fault) => existsIn(fault, edition));

const attemptOn = ({ factory, parameters }, entry) => attemptOf(factory, entry, parameters);

/** Gives the reference UE's attempts, and a way to get those of a faulty UE on the whole suite. */
export async function openTrials(catalogue) {
  const bench = new Bench(catalogue, 1);
  const plain = new Subject(bench, MODEL);
  const reference = new Map();
  for (const entry of plain.cases) reference.set(entry.id, await attemptOn(plain, entry));

  async function attemptsOf(fault, isWanted = () => true) {
    const subject = new Subject(bench, fault);
    const attempts = [];
    for (const entry of subject.cases.filter(isWanted)) {
      const usual = reference.get(entry.id);
      const isTried = !(usual?.trace.length > LONG_TRACE) || fault.requirements.includes(entry.requirement);
      attempts.push(isTried && (await subject.mayDiffer(entry)) ? await attemptOn(subject, entry) : usual);
    }
    return attempts;
  }
  return { reference: [...reference.values()], attemptsOf };
}
