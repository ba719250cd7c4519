import { decidingAttempt } from '../../campaign/results/verdicts.js';
import { merged } from '../../support/merged.js';
import { groupBy } from '../../support/group-by.js';
import type {
  Attempt,
  BreachResult,
  Campaign,
  CaseResult,
  RequirementResult,
  RequirementVerdict,
  Specification,
} from '../../campaign/results/results.js';
import {
  runsCases,
  statusByMonitor,
  statusOf,
  statusOfGroup,
  tallyOf,
  tallyText,
  type CaseStatus,
  type Status,
} from './status.js';

export interface OutlineCase extends CaseResult {
  status: CaseStatus;
  /** Oldest first. */
  attempts: readonly Attempt[];
  /** The attempt that gave the verdict. */
  outcome?: Attempt;
  parent: OutlineRequirement;
  /** The requirements that were breached while it ran. */
  breached: string[];
}

export interface OutlineRequirement extends RequirementResult {
  status: Status;
  /** "TS 24.334 X.2.2.2 b) 3)" */
  source: string;
  specification: Specification;
  cases: OutlineCase[];
  /** The first few. */
  breaches: BreachResult[];
}

interface Group {
  status: Status;
  requirements: OutlineRequirement[];
  cases: OutlineCase[];
}

/** The requirements of one clause that one feature holds. */
export interface OutlineTopic extends Group {
  feature: string;
}

export interface OutlineClause extends Group {
  number: string;
  topics: OutlineTopic[];
}

export interface OutlineSpecification extends Specification {
  clauses: OutlineClause[];
}

/** The results in reading order: specification > clause > requirement > case. */
export interface Outline {
  specifications: OutlineSpecification[];
  requirements: OutlineRequirement[];
  cases: OutlineCase[];
}

// A clause passes only when none of its requirements is still open.
const PRECEDENCE: readonly RequirementVerdict[] = ['error', 'fail', 'inconc', 'none', 'pass', 'n/a'];

export function outlineOf({ results, attempts }: Campaign): Outline {
  const casesOf = groupBy(runsCases(results) ? results.cases : [], (result) => result.requirement);
  const breachesOf = groupBy(results.breaches, ({ requirement }) => requirement);
  const breachedIn = groupBy(
    results.requirements.flatMap(({ id, monitor }) =>
      (monitor?.breachedDuring ?? []).map((during) => ({ id, during })),
    ),
    ({ during }) => during,
  );
  const known = new Map(results.specifications.map((specification) => [specification.id, specification]));

  const linked = results.requirements.map((result) => {
    const { spec, clause, item } = result;
    const specification = known.get(spec) ?? { id: spec, name: spec, title: '', version: '' };
    const own = casesOf.get(result.id) ?? [];
    const source = `${specification.name} ${clause} ${item}`.trim();
    const status = runsCases(results) ? statusOfGroup(result.verdict, own) : statusByMonitor(result.verdict);
    const breaches = breachesOf.get(result.id) ?? [];
    const parent: OutlineRequirement = merged(result, {
      status,
      source,
      specification,
      cases: [] as OutlineCase[],
      breaches,
    });
    parent.cases = own.map((each) => {
      const tried = attempts.get(each.id) ?? [];
      const outcome = decidingAttempt(tried)?.verdict === each.verdict ? decidingAttempt(tried) : undefined;
      const breached = breachedIn.get(each.id)?.map(({ id }) => id) ?? [];
      return merged(each, { status: statusOf(each), attempts: tried, outcome, parent, breached });
    });
    return parent;
  });

  const order = [...new Set([...known.keys(), ...linked.map(({ spec }) => spec)])];
  const specifications = [...groupBy(linked, ({ spec }) => spec).values()]
    .map((own) => ({ ...own[0].specification, clauses: clausesOf(own) }))
    .sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
  const requirements = specifications.flatMap(({ clauses }) =>
    clauses.flatMap((clause) => clause.requirements),
  );
  return { specifications, requirements, cases: requirements.flatMap(({ cases }) => cases) };
}

/** "1 fail, 223 pass, 24 untested; 6 unaudited". */
export function requirementsText({ requirements }: Outline): string {
  const verdicts = tallyText(tallyOf(requirements.map(({ status }) => status)));
  const unaudited = requirements.filter((requirement) => requirement.unaudited).length;
  return unaudited > 0 ? `${verdicts}; ${unaudited} unaudited` : verdicts;
}

/** Pads each number, so that 5.9 sorts before 5.10, and 10.3 before 10A.2. */
function sortKey(clause: string): string {
  return clause.replace(/\d+/g, (digits) => digits.padStart(6, '0'));
}

function clausesOf(all: readonly OutlineRequirement[]): OutlineClause[] {
  return [...groupBy(all, ({ clause }) => clause)]
    .sort(([a], [b]) => (sortKey(a) < sortKey(b) ? -1 : 1))
    .map(([number, requirements]) => {
      const topics = [...groupBy(requirements, ({ feature }) => feature)].map(([feature, own]) => ({
        feature,
        ...groupOf(own),
      }));
      return { number, topics, ...groupOf(topics.flatMap((topic) => topic.requirements)) };
    });
}

function groupOf(requirements: OutlineRequirement[]): Group {
  const cases = requirements.flatMap((requirement) => requirement.cases);
  const verdict = PRECEDENCE.find((each) => requirements.some((requirement) => requirement.verdict === each));
  const isUnjudged = verdict === 'none' && cases.length === 0;
  return {
    status: isUnjudged ? 'not judged' : statusOfGroup(verdict ?? 'untested', cases),
    requirements,
    cases,
  };
}
