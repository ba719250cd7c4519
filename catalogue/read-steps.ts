import type { PickleStep, Step } from '@cucumber/messages';
import type { Edition } from '../profile/edition.js';
import type { Ixit } from '../profile/ixit-items.js';
import { bindStep, type BoundStep } from '../steps/bind.js';
import type { LintContext } from '../steps/definition.js';
import { remembered } from '../support/remembered.js';
import { FeatureError } from '../tester/exceptions.js';
import type { Phase } from '../tester/outcome.js';
import type { CaseStep } from './entries.js';
import type { Complain } from './feature-files.js';

export interface ReadStep {
  step: CaseStep;
  bound: BoundStep;
}

/** A text and table with its definition, or why it has none. */
interface Binding extends Pick<CaseStep, 'text' | 'table'> {
  bound: BoundStep | string;
}

/** Most steps stand in many cases, which share one binding. It takes a step's text and table as JSON. */
export type Binder = (json: string) => Binding;

export function newBinder(): Binder {
  return remembered((json) => {
    const { text, table } = JSON.parse(json) as Pick<CaseStep, 'text' | 'table'>;
    return { text, table, bound: bind(text, table) };
  }, Infinity);
}

export const PLACEHOLDER = /<[^<>\s](?:[^<>]*[^<>\s])?>/;

/** `written` holds the same steps as they stand in the file. Gives nothing if one of them cannot run. */
export function readSteps(
  pickled: readonly PickleStep[],
  written: readonly Step[],
  binder: Binder,
  complain: Complain,
): ReadStep[] | undefined {
  let phase: Phase = 'preamble';
  const read = pickled.flatMap(({ text: wording, argument }, index) => {
    const source = written[index] as Step;
    const { keyword: spaced, location, docString } = source;
    const rows = argument?.dataTable?.rows.map((row) => row.cells.map((cell) => cell.value));
    const { text, table, bound } = binder(JSON.stringify({ text: wording, table: rows }));
    const [keyword, line] = [keywordOf(spaced), location.line];
    phase = nextPhase(phase, keyword);
    const step = shared(
      source,
      table ? { keyword, text, table, line, phase } : { keyword, text, line, phase },
    );
    const result = docString ? 'no step takes a doc string' : bound;
    if (typeof result !== 'string') return [{ step, bound: result }];
    complain(line, result);
    return [];
  });
  return read.length === pickled.length ? read : undefined;
}

const lastRead = new WeakMap<Step, CaseStep>();

/** Most steps of an outline or a Background are the same in each of its cases. */
function shared(source: Step, step: CaseStep): CaseStep {
  const last = lastRead.get(source);
  if (last?.text === step.text && last.table === step.table && last.phase === step.phase) return last;
  lastRead.set(source, step);
  return step;
}

const keywordOf = remembered((spaced) => spaced.trim());

function nextPhase(phase: Phase, keyword: string): Phase {
  if (keyword === 'But' || phase === 'control') return 'control';
  return keyword === 'When' || keyword === 'Then' ? 'body' : phase;
}

function bind(text: string, table: CaseStep['table']): BoundStep | string {
  const cells = table ? [text, ...table.flat()] : [text];
  const placeholder = PLACEHOLDER.exec(cells.find((cell) => PLACEHOLDER.test(cell)) ?? '');
  if (placeholder) return `${placeholder[0]} is not a column of the Examples`;

  try {
    return bindStep(text, table);
  } catch (error) {
    if (error instanceof FeatureError) return error.message;
    throw error;
  }
}

/** Holds the names and values in the steps and their tables against what the edition declares. */
export function lintSteps(
  steps: readonly ReadStep[],
  written: readonly Step[],
  edition: Edition,
  complain: Complain,
): void {
  const context: LintContext = { edition };
  for (const [index, { step, bound }] of steps.entries()) {
    context.stepsBefore = index;
    for (const { cause, row = -1 } of bound.lint(context)) {
      complain(written[index]?.dataTable?.rows[row]?.location.line ?? step.line, cause);
    }
  }
}

/** Why these steps could pass without showing anything. */
export function weaknessOf(steps: readonly ReadStep[]): string | undefined {
  const judging = steps.filter(({ bound }) => ['check', 'absence'].includes(bound.definition.kind));
  if (judging.length === 0) return 'the scenario has no check, so it could never fail';
  if (!judging.some(({ step }) => step.phase === 'body')) {
    return 'the scenario has no check between its first When or Then and its But, so it could never fail';
  }
  if (!judging.some(({ bound }) => bound.definition.kind === 'check')) {
    return 'the scenario checks only that nothing happens, which a dead UE would pass. Add a But that makes the UE react.';
  }
  return undefined;
}

export function totalWaitMs(steps: readonly BoundStep[], ixit: Ixit): number {
  const sum = (waits: number[]): number => waits.reduce((total, ms) => total + ms, 0);
  const waits: number[] = [];
  for (const { waitMs, repetition } of steps)
    waits.push(repetition ? repetition.times * sum(waits.slice(-repetition.steps)) : waitMs(ixit));
  const overlapping = waits.filter((_, index) => steps[index]?.definition.overlaps);
  return sum(waits) - sum(overlapping) + Math.max(0, ...overlapping);
}
