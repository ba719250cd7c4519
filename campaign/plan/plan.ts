import type { Catalogue, RunnableCase } from '../../catalogue/catalogue.js';
import type { Case, Reading, Requirement, Specification } from '../../catalogue/entries.js';
import { SUITE } from '../../catalogue/package.js';
import { entryOf } from '../../catalogue/read-cases.js';
import type { Pair } from '../store/walk-record.js';
import type { Edition } from '../../profile/edition.js';
import type { Ics } from '../../profile/ics-items.js';
import type { Ixit } from '../../profile/ixit-items.js';
import { runsCases } from '../results/commands.js';
import { merged } from '../../support/merged.js';
import { fingerprintOf } from './fingerprint.js';
import type { Note, Results } from '../results/results.js';
import { exclusionOf, requirementExclusion, select } from './selection.js';
import type { Identity } from '../run/devices.js';

export const DEFAULT_SEED = 1;

export interface PlannedCase extends Case {
  /** Why the ICS excludes it, or empty. */
  exclusion: string;
  /** It matches `--only`, and is in the subset if there is one. */
  chosen: boolean;
  /** Why it cannot be started on this UE, or empty. */
  obstacle: string;
  /** The shard that it falls to. */
  shard?: number;
}

/** The user's files, as named on the command line. */
export interface Inputs {
  ics?: string | undefined;
  ixit?: string | undefined;
  features: string[];
  steps: string[];
  /** For `pair`: the options that name the two UEs and their files. */
  sides?: string[];
}

/** All that is fixed when a campaign begins. It holds the catalogue, so that any later version can judge the journal. */
export interface Plan {
  /** Absent for `run`. */
  command?: Results['command'];
  edition: Edition;
  suite: Results['suite'];
  iut: Identity;
  seed: number;
  only: string[];
  /** Of the cases that `only` matches, those that `--quick` or `--rerun` chose, in the order in which they run. */
  subset?: { kind: NonNullable<Results['subset']>; cases: string[] };
  /** Absent for 1. */
  repeat?: number;
  shard: Results['shard'];
  /** Set when `report` made the campaign from shards: how many there are, and which it was given. */
  joined?: { count: number; indexes: number[] };
  fingerprint: Results['fingerprint'];
  inputs: Inputs;
  ics: Ics;
  ixit: Ixit;
  specifications: Specification[];
  readings: Reading[];
  observations: Note[];
  requirements: Requirement[];
  cases: PlannedCase[];
  /** How many walks all the shards have together, and the pairs of procedures that they can bring about. */
  walks?: { count: number; pairs: Pair[] };
}

export type Setup = Pick<
  Plan,
  | 'iut'
  | 'seed'
  | 'only'
  | 'subset'
  | 'repeat'
  | 'shard'
  | 'inputs'
  | 'ics'
  | 'ixit'
  | 'observations'
  | 'command'
  | 'walks'
>;

export function makePlan(catalogue: Catalogue, suiteFingerprint: string, setup: Setup): Plan {
  const { edition, specifications, readings, requirements } = catalogue;
  const { iut, ics, ixit, shard } = setup;
  const selection = select(catalogue, setup.only);

  const subset = setup.subset && new Set(setup.subset.cases);

  let dealt = 0;
  const cases = catalogue.cases.map((runnable): PlannedCase => {
    const entry = entryOf(runnable);
    const exclusion = exclusionOf(entry, ics, ixit);
    const chosen = runsCases(setup) && selection.cases.has(entry.id) && (subset?.has(entry.id) ?? true);
    const obstacle = iut.clock === 'real' ? tooLong(runnable, ixit) : '';
    const share = shard && chosen && !exclusion ? { shard: (dealt++ % shard.count) + 1 } : {};
    return merged(entry, { exclusion, chosen, obstacle, ...share });
  });

  const conflicts = requirements
    .filter((requirement) => requirement.conflict && !requirementExclusion(requirement, cases, ics))
    .map(({ id, description }): Note => ({ kind: 'conflict', text: `${id}: ${description}` }));

  return {
    edition,
    suite: SUITE,
    ...setup,
    fingerprint: {
      suite: suiteFingerprint,
      ics: fingerprintOf(ics),
      ixit: fingerprintOf(ixit),
      iut: fingerprintOf(iut),
    },
    specifications,
    readings,
    observations: [...setup.observations, ...conflicts],
    requirements,
    cases,
  };
}

export function isSelected({ chosen, shard }: PlannedCase, plan: Plan): boolean {
  return chosen && (!plan.shard || shard === undefined || shard === plan.shard.index);
}

export const walkId = (number: number): string => `walk/${number}`;

/** The walks are dealt to the shards in turn, as the cases are. */
export function plannedWalks({ walks, shard }: Plan): string[] {
  const numbers = Array.from({ length: walks?.count ?? 0 }, (_, index) => index + 1);
  return numbers.filter((number) => !shard || (number - 1) % shard.count === shard.index - 1).map(walkId);
}

export function tooLong(runnable: RunnableCase, ixit: Ixit): string {
  const waitMs = runnable.waitMs(ixit);
  return waitMs > ixit.longest_wait_ms
    ? `not run: it would wait ${Math.ceil(waitMs)} ms on a real clock, and the IXIT's longest_wait_ms is ${ixit.longest_wait_ms}`
    : '';
}
