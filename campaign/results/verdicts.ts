import { whyUntested, type Requirement } from '../../catalogue/entries.js';
import { merged } from '../../support/merged.js';
import { groupBy } from '../../support/group-by.js';
import { worse, type Verdict } from '../../tester/verdict.js';
import { isSelected, type Plan, type PlannedCase } from '../plan/plan.js';
import { hasJudged } from './coverage.js';
import type {
  Attempt,
  BreachResult,
  CaseResult,
  CaseVerdict,
  MonitorResult,
  Note,
  RequirementResult,
} from './results.js';

const LACKS_FACTS =
  'its monitor had nothing to judge: the recording does not show all that the UE was told since its reset';

/** A conclusive case is never run again. */
export function isConclusive(verdict: CaseVerdict | undefined): boolean {
  return verdict === 'pass' || verdict === 'fail';
}

/** The last attempt gives the verdict. Under `--repeat` it is the worst of the last series, and the first of those. */
export function decidingAttempt(attempts: readonly [Attempt, ...Attempt[]]): Attempt;
export function decidingAttempt(attempts: readonly Attempt[] | undefined): Attempt | undefined;
export function decidingAttempt(attempts: readonly Attempt[] = []): Attempt | undefined {
  const series = lastSeries(attempts);
  const worst = series.map(({ verdict }) => verdict).reduce<Verdict>(worse, 'none');
  return series.find(({ verdict }) => verdict === worst);
}

/** The attempts since the last that was a case's first in a run. */
export function lastSeries(attempts: readonly Attempt[]): Attempt[] {
  return attempts.slice(
    Math.max(
      0,
      attempts.findLastIndex(({ round = 1 }) => round === 1),
    ),
  );
}

export function flakyNote(id: string, attempts: readonly Attempt[]): Note {
  const counts = [...groupBy(lastSeries(attempts), ({ verdict }) => verdict)].map(
    ([verdict, own]) => `${own.length} ${verdict}`,
  );
  return { kind: 'flaky', text: `${id} is flaky: ${counts.join(', ')}. The worst verdict stands.` };
}

/** `stop` says why the run did not reach every case. */
export function judgeCase(
  planned: PlannedCase,
  plan: Plan,
  attempts: readonly Attempt[],
  stop: string,
): CaseResult {
  const { exclusion, chosen, obstacle, shard, ...entry } = planned;
  const selected = isSelected(planned, plan);
  if (exclusion) return merged(entry, { selected, verdict: 'n/a', reason: exclusion });
  const series = lastSeries(attempts);
  const { verdict, reason = '' } = decidingAttempt(series) ?? {};
  const { repeat = 1 } = plan;
  if (verdict === 'pass' && series.length < repeat)
    return merged(entry, {
      selected,
      verdict: 'none',
      reason: `not run ${repeat} times, but ${series.length}: ${stop}`,
    });
  const isFlaky = series.some((attempt) => attempt.verdict !== verdict);
  if (verdict) return merged(entry, { selected, verdict, reason, ...(isFlaky && { flaky: true }) });
  return merged(entry, { selected, verdict: 'none', reason: whyNotRun(planned, plan, stop) });
}

function whyNotRun(planned: PlannedCase, plan: Plan, stop: string): string {
  const { chosen, obstacle, shard = 0 } = planned;
  if (!chosen) return 'not selected';
  if (!isSelected(planned, plan)) return `not selected: it belongs to shard ${shard}/${plan.shard?.count}`;
  if (plan.joined && !plan.joined.indexes.includes(shard)) {
    return `not run: shard ${shard}/${plan.joined.count} is missing`;
  }
  return obstacle || `not reached: ${stop}`;
}

/** What the monitor of a requirement saw. Where no case was run, `isEnough` lets that pass it. */
export interface MonitorEvidence {
  monitor: MonitorResult;
  breach: BreachResult | undefined;
  isEnough: boolean;
  /** No recording runs from the UE's reset with all its primitives. */
  lacksFacts?: boolean;
}

export function judgeRequirement(
  requirement: Requirement,
  cases: readonly CaseResult[],
  evidence?: MonitorEvidence,
): RequirementResult {
  // A campaign of a release with no monitors does not say so of each requirement.
  const result = merged(judgeByCases(requirement, cases), { monitored: requirement.monitored === true });
  if (!evidence || !result.monitored || result.verdict === 'n/a') return result;
  const { monitor, breach, isEnough, lacksFacts } = evidence;
  if (breach && result.verdict !== 'fail')
    return merged(result, { monitor, verdict: 'fail', reason: `during ${breach.during}: ${breach.reason}` });
  if (!isEnough) return merged(result, { monitor });
  return hasJudged(monitor)
    ? merged(result, { monitor, verdict: 'pass', reason: '' })
    : merged(result, { monitor, reason: lacksFacts ? LACKS_FACTS : 'its monitor had nothing to judge' });
}

function judgeByCases(requirement: Requirement, cases: readonly CaseResult[]): RequirementResult {
  if (requirement.untested)
    return merged(requirement, { verdict: 'untested', reason: whyUntested(requirement) });
  const verdicts = cases.flatMap(({ verdict }) => (verdict === 'n/a' ? [] : [verdict]));
  // In `pair`, only the exchanges have cases.
  if (cases.length === 0) return merged(requirement, { verdict: 'none', reason: '' });
  if (verdicts.length === 0) {
    return merged(requirement, {
      verdict: 'n/a',
      reason: [...new Set(cases.map(({ reason }) => reason))].join('; '),
    });
  }
  const worst = verdicts.reduce<Verdict>(worse, 'none');
  const verdict = worst === 'pass' && verdicts.includes('none') ? 'none' : worst;
  const deciding = cases.find((result) => result.verdict === verdict);
  const reason =
    !deciding?.reason || worst === 'none' ? (deciding?.reason ?? '') : `${deciding.id}: ${deciding.reason}`;
  return merged(requirement, { verdict, reason });
}
