import type { AdapterFactory } from '../../adapters/contract/ue.js';
import { connectInProcess } from '../../adapters/in-process.js';
import type { Case, CaseStep } from '../../catalogue/entries.js';
import { StepMatcher } from '../../catalogue/step-matcher.js';
import { PARAMETERS, STEPS } from '../../steps/vocabulary.js';
import type { Setting } from '../../tester/setting.js';
import { Tester } from '../../tester/tester.js';
import { caseSeed } from '../run-cases.js';
import type { CaseRun } from './matrix.js';

const matcher = new StepMatcher(STEPS, PARAMETERS);

function perform({ text, table }: CaseStep, tester: Tester): Promise<void> | void {
  const [match] = matcher.matches(text);
  if (!match) throw new Error(`undefined step "${text}"`);
  const args = table ? [...match.args(), table.map((row) => [...row])] : match.args();
  return match.definition.run(tester, ...(args as never[]));
}

/** As `runCases`, but it calls the steps itself: Cucumber's own work would double the time. */
export async function runSteps(
  factory: AdapterFactory,
  cases: readonly Case[],
  setting: Setting,
): Promise<CaseRun[]> {
  const runs: CaseRun[] = [];
  let ue = await connectInProcess(factory);
  for (const { id, steps } of cases) {
    const phases = steps.map(({ phase }) => phase);
    const tester = new Tester({ ...setting, ue, seed: caseSeed(setting.seed, id), phases });
    for (const step of steps) await tester.step(() => perform(step, tester));
    const { verdict, reason } = await tester.finish();
    runs.push({ id, verdict, reason });
    if (verdict !== 'error') continue;
    await ue.close();
    ue = await connectInProcess(factory);
  }
  await ue.close();
  return runs;
}
