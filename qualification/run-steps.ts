import type { AdapterFactory } from '../adapters/contract/ue.js';
import { connectInProcess } from '../adapters/in-process.js';
import type { RunnableCase } from '../catalogue/catalogue.js';
import type { Monitored } from '../monitors/monitored.js';
import { RunningCase, type Attempt } from '../steps/running-case.js';
import type { TestParameters } from '../tester/test-parameters.js';
import type { CaseRun, FirstBreach } from './matrix.js';

type RunParameters = TestParameters & { ignoresChecks?: boolean };

/** As `runCases`, with the same definitions, but bound by the lint: Cucumber would match each step anew for each UE. */
export async function attemptOf(
  factory: AdapterFactory,
  runnable: RunnableCase,
  parameters: RunParameters,
): Promise<Attempt> {
  const ue = await connectInProcess(factory);
  const running = new RunningCase(runnable, ue, parameters);
  for (const action of runnable.actions) await running.step(action);
  const attempt = await running.end();
  await ue.close();
  return attempt;
}

/** What the matrix keeps of an attempt. */
export async function runSteps(
  factory: AdapterFactory,
  runnable: RunnableCase,
  parameters: RunParameters,
): Promise<CaseRun> {
  const { id, verdict, reason, monitored } = await attemptOf(factory, runnable, parameters);
  return { id, verdict, reason, breaches: breachesOf(id, monitored) };
}

/** The first of each requirement that a campaign would count. */
export function breachesOf(during: string, monitored: Monitored | undefined): FirstBreach[] {
  const counted = (monitored?.breaches ?? []).filter(
    ({ assumesDirection }) => !(assumesDirection && monitored?.readsOtherDirection),
  );
  return firstOfEach(counted.map(({ requirement, reason }) => ({ requirement, during, reason })));
}

export function firstOfEach(breaches: readonly FirstBreach[]): FirstBreach[] {
  return breaches.filter(
    (breach) => breaches.find(({ requirement }) => requirement === breach.requirement) === breach,
  );
}
