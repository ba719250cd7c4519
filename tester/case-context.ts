import { utcCounter } from '../pc5/utc-counter.js';
import { remembered } from '../support/remembered.js';
import type { TestParameters } from './test-parameters.js';
import type { Environment } from './facts/environment.js';

/** What the simulated peers and network know of the case. */
export interface CaseContext extends TestParameters {
  readonly environment: Environment;
  /** The UE's time at 0 ms, ISO 8601. */
  utc: string;
  nowMs(): number;
}

const msOf = remembered(Date.parse);

export function counterAt({ utc, nowMs }: CaseContext, testTimeMs = nowMs()): number {
  return utcCounter(msOf(utc) + testTimeMs);
}
