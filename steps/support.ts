import {
  After,
  Before,
  DataTable,
  Status,
  defineParameterType,
  defineStep,
  setDefaultTimeout,
  setWorldConstructor,
} from '@cucumber/cucumber';
import type { Tester } from '../tester/tester.js';
import { DRIVERS } from './case-driver.js';
import type { StepDefinition } from './definition.js';
import { USER_STEPS } from './user-steps.js';
import { PARAMETERS, STEPS } from './vocabulary.js';

class CaseWorld {
  tester: Tester | undefined;
  runningStep: Promise<void> | undefined;
}

setWorldConstructor(CaseWorld);

// The tester bounds every wait. A step that Cucumber timed out would run on into the next case.
setDefaultTimeout(-1);

for (const { name, regexp, transformer } of PARAMETERS) defineParameterType({ name, regexp, transformer });
for (const definition of [...STEPS, ...USER_STEPS]) defineStep(definition.pattern, throughTester(definition));

Before(async function (this: CaseWorld, { pickle }) {
  this.tester = await DRIVERS.get(pickle)?.begin();
  return this.tester ? undefined : 'skipped';
});

After(async function (this: CaseWorld, { pickle, result }) {
  const { tester } = this;
  if (!tester) return;
  // The tester's steps never throw, so this is an undefined or skipped step, or an exception that nothing caught.
  if (result?.status !== Status.PASSED) {
    tester.abort(result?.exception?.message ?? `a step is ${result?.status.toLowerCase()}`);
    await this.runningStep;
  }
  await DRIVERS.get(pickle)?.end(tester);
});

function throughTester(definition: StepDefinition): (this: CaseWorld, ...given: unknown[]) => Promise<void> {
  const code = async function (this: CaseWorld, ...given: unknown[]): Promise<void> {
    // Cucumber adds a callback after the step's own arguments.
    const args = given.slice(0, -1).map((value) => (value instanceof DataTable ? value.raw() : value));
    const { tester } = this;
    this.runningStep = tester?.step(() => definition.run(tester, ...(args as never[])));
    await this.runningStep;
  };
  // Cucumber refuses a function that does not declare as many parameters as its step has arguments.
  const parameters = definition.pattern.match(/(?<!\\)\{/g)?.length ?? 0;
  return Object.defineProperty(code, 'length', {
    value: parameters + Number(definition.pattern.endsWith(':')),
  });
}
