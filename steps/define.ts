import type { Tester } from '../tester/tester.js';
import type { StepDefinition, StepKind } from './definition.js';

type Run = StepDefinition['run'];

/** The preamble's facts wait for its first stimulus. Later, a change of facts is a stimulus itself. */
export function setup(pattern: string, description: string, run: Run): StepDefinition {
  const runThenTell = async (tester: Tester, ...args: never[]): Promise<void> => {
    await run(tester, ...args);
    if (tester.check.phase !== 'preamble') await tester.tellNews();
  };
  return { pattern, kind: 'setup', description, run: runThenTell };
}

function acting(kind: StepKind) {
  return (
    pattern: string,
    description: string,
    run: Run,
    waitMs?: StepDefinition['waitMs'],
  ): StepDefinition => ({
    pattern,
    kind,
    description,
    waitMs,
    async run(tester, ...args) {
      await tester.tellNews();
      await run(tester, ...args);
      if (kind === 'absence') tester.check.closeStimuli();
    },
  });
}

export const stimulus = acting('stimulus');
export const check = acting('check');
export const absence = acting('absence');

/** The step, and the same step ending in "with:" and a table. */
export function orWithTable(step: StepDefinition, tableDescription: string): StepDefinition[] {
  return [step, { ...step, pattern: `${step.pattern} with:`, description: tableDescription }];
}
