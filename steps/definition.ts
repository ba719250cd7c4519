import type { Ixit } from '../profile/ixit-items.js';
import type { Tester } from '../tester/tester.js';

/** An `absence` is a check that something does not happen. It proves nothing without a `check` in the same case. */
export type StepKind = 'setup' | 'stimulus' | 'check' | 'absence';

export type Table = string[][];

export interface StepDefinition {
  /** A Cucumber expression. One that ends with a colon takes a table, passed last as rows of cells. */
  pattern: string;
  kind: StepKind;
  description: string;
  run(tester: Tester, ...args: never[]): Promise<void> | void;
  /** How long the step waits even for a UE that answers at once. It takes the arguments of `run`. */
  waitMs?(ixit: Ixit, ...args: never[]): number;
  /** The waits of such steps run from one instant, so only the longest counts. */
  overlaps?: true;
}

export interface ParameterDefinition {
  name: string;
  description: string;
  /** It has no capture groups. */
  regexp: RegExp;
  transformer(text: string): unknown;
}
