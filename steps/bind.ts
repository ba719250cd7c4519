import type { Ixit } from '../profile/ixit-items.js';
import { listed } from '../support/names.js';
import { FeatureError } from '../tester/exceptions.js';
import type { LintContext, Repetition, StepAction, StepDefinition, Table } from './definition.js';
import { nearestPhrasing } from './nearest.js';
import { StepMatcher, type StepMatch } from './step-matcher.js';
import { PARAMETERS, STEPS } from './vocabulary.js';

export interface StepProblem {
  cause: string;
  /** Index in the step's table. */
  row?: number;
}

/** A step's text and table, bound to its definition and arguments. */
export interface BoundStep {
  definition: StepDefinition;
  run: StepAction;
  waitMs(ixit: Ixit): number;
  repetition: Repetition | undefined;
  lint(context: LintContext): StepProblem[];
}

let matcher: StepMatcher | undefined;

/** For the steps defined so far, which a user's files may add to. */
export function stepMatcher(): StepMatcher {
  if (matcher?.size !== STEPS.length) matcher = new StepMatcher(STEPS, PARAMETERS);
  return matcher;
}

/** Binds a step as Cucumber would, but remembers each text. Throws a `FeatureError` if there is no one way. */
export function bindStep(text: string, table?: Table): BoundStep {
  const matches = stepMatcher().matches(text);
  const [match] = matches;
  if (!match) throw new FeatureError(`undefined step "${text}". ${nearestPhrasing(text, STEPS, PARAMETERS)}`);
  if (matches.length > 1) {
    const patterns = matches.map(({ definition }) => `"${definition.pattern}"`);
    throw new FeatureError(`ambiguous step "${text}": it matches ${listed(patterns, 'and')}`);
  }
  if (takesTable(match.definition) !== Boolean(table)) {
    throw new FeatureError(`the step "${text}" ${table ? 'takes no' : 'needs a'} table`);
  }

  return boundTo(match, table);
}

function boundTo(match: StepMatch, table?: Table): BoundStep {
  const { definition } = match;
  const args = (rows = table): never[] =>
    (rows ? [...match.args(), rows.map((row) => [...row])] : match.args()) as never[];
  return {
    definition,
    run: (tester) => definition.run(tester, ...args()),
    waitMs: (ixit) => definition.waitMs?.(ixit, ...args()) ?? 0,
    repetition: definition.repeats?.(...args()),
    lint(context) {
      const ofText = problemsOf(() => definition.lint?.(context, ...args(table && [])));
      if (ofText.length > 0 || !table) return ofText;
      return table.flatMap((cells, row) =>
        problemsOf(() => definition.lint?.(context, ...args([cells])), row),
      );
    },
  };
}

export function takesTable({ pattern }: StepDefinition): boolean {
  return pattern.endsWith(':');
}

function problemsOf(lint: () => unknown, row?: number): StepProblem[] {
  try {
    lint();
    return [];
  } catch (error) {
    if (error instanceof FeatureError) return [{ cause: error.message, row }];
    throw error;
  }
}
