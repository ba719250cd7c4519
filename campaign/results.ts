import type { Edition } from '../profile/edition.js';
import type { CaseOutcome, Phase } from '../tester/outcome.js';
import type { Verdict } from '../tester/verdict.js';

export const RESULTS_FORMAT = 1;

export type CaseVerdict = Verdict | 'n/a';
export type RequirementVerdict = CaseVerdict | 'untested';

export interface Waiver {
  /** A case or requirement id. */
  id: string;
  reason: string;
  /** YYYY-MM-DD, the last day on which it holds. */
  expires: string;
}

export interface CaseStep {
  keyword: string;
  text: string;
  table?: string[][];
  line: number;
  phase: Phase;
}

export interface CaseResult {
  /** "ANN-03/1" */
  id: string;
  requirement: string;
  title: string;
  /** "features/24.334/announcing.feature" */
  file: string;
  line: number;
  /** The ICS condition, or empty. */
  condition: string;
  /** Background first. */
  steps: CaseStep[];
  selected: boolean;
  verdict: CaseVerdict;
  reason: string;
  /** Set when a valid waiver covers this verdict. */
  waiver?: Waiver;
}

export interface RequirementResult {
  id: string;
  /** "24.334" */
  spec: string;
  /** "X.2.2.2" */
  clause: string;
  /** The place in the clause, such as "b) 3)" or "step 3a", or empty. */
  item: string;
  strength: 'shall' | 'may' | 'procedure';
  title: string;
  /** The Rule's description. For an untested requirement, the reason. */
  description: string;
  feature: string;
  file: string;
  line: number;
  role: string;
  condition: string;
  /** Ids of the readings that it rests on. */
  readings: string[];
  /** The text of its clause was not at hand. */
  unaudited: boolean;
  verdict: RequirementVerdict;
  reason: string;
}

export interface Specification {
  /** "24.334" */
  id: string;
  /** "TS 24.334" */
  name: string;
  title: string;
  /** "V18.0.0", or what the draft is. */
  version: string;
}

export interface Reading {
  id: string;
  title: string;
  text: string;
}

/** Something that a reader of the campaign must know, beside the verdicts. */
export interface Observation {
  kind: 'static-review' | 'edition' | 'waiver' | 'shard' | 'interruption' | 'device' | 'conflict';
  text: string;
}

/** `results.json`. */
export interface Results {
  format: typeof RESULTS_FORMAT;
  edition: Edition;
  /** Every applicable case is `pass` or `fail`. */
  complete: boolean;
  exitCode: 0 | 1 | 3;
  suite: { name: string; version: string };
  /** `targets` are the values of `--iut`. */
  iut: { name: string; version: string; clock: 'virtual' | 'real'; targets: string[] };
  startedAt: string;
  endedAt: string;
  seed: number;
  only: string[];
  shard: { index: number; count: number } | null;
  fingerprint: { suite: string; ics: string; ixit: string; iut: string };
  /** The options that repeat this campaign's set-up, as separate words: `['--iut', 'stdio:./ue', '--ics', 'ics.yaml']`. */
  rerunOptions: string[];
  ics: Record<string, boolean>;
  ixit: Record<string, unknown>;
  specifications: Specification[];
  readings: Reading[];
  observations: Observation[];
  requirements: RequirementResult[];
  cases: CaseResult[];
}

/** One run of one case: a line of the journal. */
export interface Attempt extends CaseOutcome {
  id: string;
  target: string;
  startedAt: string;
  durationMs: number;
  log: string[];
}

/** All that a report is made from. */
export interface Campaign {
  results: Results;
  /** By case id, oldest first. The last attempt gives the verdict. */
  attempts: ReadonlyMap<string, readonly Attempt[]>;
}
