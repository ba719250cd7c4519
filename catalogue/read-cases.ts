import type { Pickle, Rule, Scenario } from '@cucumber/messages';
import type { Edition } from '../profile/edition.js';
import type { Ixit } from '../profile/ixit-items.js';
import type { StepAction } from '../steps/definition.js';
import type { Case, Group, Requirement } from './entries.js';
import type { Complain, ParsedFeature } from './feature-files.js';
import { linksShown } from './links-needed.js';
import {
  lintSteps,
  PLACEHOLDER,
  readSteps,
  totalWaitMs,
  weaknessOf,
  type Binder,
  type ReadStep,
} from './read-steps.js';
import { admits, conditionOf, readTags, valueOf, type KeyedTag } from './tags.js';
import type { CaseOutline } from '../steps/running-case.js';

export interface LintedCase extends Case {
  /** One for each step. */
  actions: StepAction[];
  /** How long the case waits on a real clock, even for a UE that answers at once. */
  waitMs(ixit: Ixit): number;
}

export type RunnableCase = LintedCase & Pick<CaseOutline, 'panelFor'>;

/** What is stored and shown of a case. */
export function entryOf({ actions, waitMs, panelFor, ...entry }: RunnableCase): Case {
  return entry;
}

export interface RuleContext {
  parsed: ParsedFeature;
  rule: Rule;
  tags: readonly KeyedTag[];
  requirements: ReadonlyMap<Edition, Requirement>;
  /** By the id of the Examples row, or of the scenario if it has no Examples. */
  pickles: ReadonlyMap<string, Pickle>;
  binder: Binder;
  complain: Complain;
}

interface Row {
  nodeId: string;
  line: number;
  tags: KeyedTag[];
}

/** A case for each row of the scenario, in each edition that the row belongs to. */
export function readCases(scenario: Scenario, context: RuleContext): [Edition, LintedCase][] {
  const { parsed, rule, requirements, complain } = context;
  const backgrounds = [...parsed.feature.children, ...rule.children].flatMap(
    (child) => child.background?.steps ?? [],
  );
  const written = [...backgrounds, ...scenario.steps];

  return rowsOf(scenario, context).flatMap(({ nodeId, line, tags }) => {
    const pickle = context.pickles.get(nodeId) as Pickle;
    const [, number, title = ''] = /^\[([1-9]\d*)\]\s+(.+)$/.exec(pickle.name) ?? [];
    const placeholder = PLACEHOLDER.exec(pickle.name)?.[0];
    if (placeholder) complain(scenario.location.line, `${placeholder} is not a column of the Examples`);
    else if (!number) complain(line, 'a scenario\'s name is its number and a title, such as "[1] It starts"');

    const bound = readSteps(pickle.steps, written, context.binder, complain);
    const weakness = bound && weaknessOf(bound);
    if (weakness) complain(scenario.location.line, weakness);

    const editions = [...requirements].filter(([edition]) => admits(tags, edition));
    if (editions.length === 0 && requirements.size > 0) {
      const narrowing = tags
        .filter(({ key }) => key === 'only' || key === 'except')
        .map(({ key, value }) => `@${key}:${value}`);
      complain(line, `${narrowing.join(' ')} leaves the case in no edition of its Rule`);
    }
    for (const [edition] of editions) lintSteps(bound ?? [], written, edition, complain);
    const means = meansToRun(bound ?? []);
    const shown = linksShown(means.steps);
    const links = Number(valueOf(tags, 'links') ?? shown);
    if (links < shown) complain(line, `@links:${links} is too few: the steps hold ${shown} links at once`);
    return editions.map(([edition, requirement]): [Edition, LintedCase] => [
      edition,
      {
        id: `${requirement.id}/${number ?? `line ${line}`}`,
        requirement: requirement.id,
        title,
        file: parsed.file,
        line,
        condition: conditionOf(tags, edition, complain),
        group: (valueOf(tags, 'group') ?? 'valid') as Group,
        ...(links > 1 && { links }),
        ...means,
      },
    ]);
  });
}

/** Apart from `readCases`, so that its closures do not keep the whole syntax tree alive. */
function meansToRun(read: readonly ReadStep[]): Pick<LintedCase, 'steps' | 'actions' | 'waitMs'> {
  const bound = read.map((each) => each.bound);
  return {
    steps: read.map(({ step }) => step),
    actions: bound.map(({ run }) => run),
    waitMs: (ixit) => totalWaitMs(bound, ixit),
  };
}

function rowsOf(scenario: Scenario, { tags: ruleTags, complain }: RuleContext): Row[] {
  const { id, keyword, location, examples } = scenario;
  const tags = [...ruleTags, ...readTags(scenario.tags, 'Scenario', complain)];
  if (examples.length === 0) {
    if (!/Outline|Template/.test(keyword)) return [{ nodeId: id, line: location.line, tags }];
    complain(location.line, 'the outline has no rows: add Examples');
  }
  return examples.flatMap((table) => {
    const rowTags = [...tags, ...readTags(table.tags, 'Examples', complain)];
    const columns = table.tableHeader?.cells.map((cell) => cell.value) ?? [];
    const repeated = columns.find((column, index) => columns.indexOf(column) < index);
    if (repeated !== undefined)
      complain(table.location.line, `the Examples have two columns named "${repeated}"`);
    if (table.tableBody.length === 0) complain(table.location.line, 'the Examples have no rows');
    return table.tableBody.map((row) => ({ nodeId: row.id, line: row.location.line, tags: rowTags }));
  });
}
