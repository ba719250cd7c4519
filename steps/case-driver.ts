import type { Pickle } from '@cucumber/messages';
import type { Tester } from '../tester/tester.js';

/** What the runner does around one scenario. */
export interface CaseDriver {
  /** No tester means that the case is not to run after all. */
  begin(): Promise<Tester | undefined>;
  end(tester: Tester): Promise<void>;
}

/** Cucumber passes a hook nothing but JSON, so a scenario's driver is looked up by its pickle. */
export const DRIVERS = new WeakMap<Pickle, CaseDriver>();
