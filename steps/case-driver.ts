import type { Pickle } from '@cucumber/messages';
import type { Tester } from '../tester/tester.js';

/** A step of a case, with its arguments. */
export type StepAction = (tester: Tester) => Promise<void> | void;

/** What the runner does for one scenario. */
export interface CaseDriver {
  actions: readonly StepAction[];
  /** No tester means that the case is not to run after all. */
  begin(): Promise<Tester | undefined>;
  end(tester: Tester): Promise<void>;
}

/** Cucumber passes a hook nothing but JSON, so a scenario's driver is looked up by its pickle. */
export const DRIVERS = new WeakMap<Pickle, CaseDriver>();
