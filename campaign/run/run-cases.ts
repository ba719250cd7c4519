import type { UeConnection } from '../../adapters/contract/ue.js';
import { Device } from './device.js';
import type { RunnableCase } from '../../catalogue/catalogue.js';
import type { Case } from '../../catalogue/entries.js';
import type { Tracer } from '../../tester/observer.js';
import { RunningCase } from '../../steps/running-case.js';
import type { TestParameters } from '../../tester/test-parameters.js';
import { runScenarios, STOPPED } from './cucumber.js';
import { startFailure } from './devices.js';
import type { Attempt } from '../results/results.js';

export interface Watcher {
  onAttempt?(attempt: Attempt): void;
  /** Asked before each case. */
  shouldStop?(): boolean;
  tracerOf?(entry: Case): Tracer | undefined;
}

/**
 * Runs the cases in the order given, whatever the ICS says of them, and keeps nothing: the watcher gets each
 * attempt. It stops early if the watcher says so or the device is lost. A `Device` is restarted
 * after an `error`. The seed in `parameters` is the campaign's.
 */
export async function watchCases(
  cases: readonly RunnableCase[],
  source: Device | UeConnection,
  parameters: TestParameters,
  watcher: Watcher,
): Promise<void> {
  const device = source instanceof Device ? source : undefined;
  let stopped = false;

  await runScenarios(cases, (entry) => ({
    async begin() {
      stopped ||= Boolean(watcher.shouldStop?.() || (device && (await startFailure(device))));
      if (stopped) return STOPPED;
      const ue = source instanceof Device ? await source.connection() : source;
      return new RunningCase(entry, ue, { ...parameters, tracer: watcher.tracerOf?.(entry) }, device?.target);
    },
    async onAttempt(attempt) {
      watcher.onAttempt?.(attempt);
      if (attempt.verdict === 'error') await device?.restart();
    },
  }));
}

/** As `watchCases`, but it gives the attempts, which are those of the first cases. */
export async function runCases(
  cases: readonly RunnableCase[],
  source: Device | UeConnection,
  parameters: TestParameters,
  watcher: Watcher = {},
): Promise<Attempt[]> {
  const attempts: Attempt[] = [];
  const onAttempt = (attempt: Attempt): void => {
    attempts.push(attempt);
    watcher.onAttempt?.(attempt);
  };
  await watchCases(cases, source, parameters, { ...watcher, onAttempt });
  return attempts;
}
