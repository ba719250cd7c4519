import {
  After,
  Before,
  Status,
  defineStep,
  setDefaultTimeout,
  setWorldConstructor,
} from '@cucumber/cucumber';
import type { Tester } from '../tester/tester.js';
import { DRIVERS, type StepAction } from './case-driver.js';

class CaseWorld {
  tester: Tester | undefined;
  actionsLeft: StepAction[] = [];
  runningStep: Promise<void> | undefined;
}

setWorldConstructor(CaseWorld);

// The tester bounds every wait. A step that Cucumber timed out would run on into the next case.
setDefaultTimeout(-1);

Before(async function (this: CaseWorld, { pickle }) {
  const driver = DRIVERS.get(pickle);
  this.tester = await driver?.begin();
  this.actionsLeft = [...(driver?.actions ?? [])];
  return this.tester ? undefined : 'skipped';
});

// The lint has bound each step to its phrasing. Matching again would cost a sixth of a campaign.
defineStep(/^/, async function (this: CaseWorld) {
  const { tester } = this;
  const action = this.actionsLeft.shift();
  if (!tester || !action) throw new Error('more steps ran than the case has');
  this.runningStep = tester.step(() => action(tester));
  await this.runningStep;
});

After(async function (this: CaseWorld, { pickle, result }) {
  const { tester } = this;
  if (!tester) return;
  // The tester's steps never throw, so this is a skipped step, or an exception that nothing caught.
  if (result?.status !== Status.PASSED) {
    tester.abort(result?.exception?.message ?? `a step is ${result?.status.toLowerCase()}`);
    await this.runningStep;
  }
  await DRIVERS.get(pickle)?.end(tester);
});
