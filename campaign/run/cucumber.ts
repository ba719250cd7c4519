import { relative, sep } from 'node:path';
import { loadSupport, runCucumber, type IRunOptions, type ISupportCodeLibrary } from '@cucumber/cucumber/api';
import type { Pickle } from '@cucumber/messages';
import type { Case } from '../../catalogue/entries.js';
import { ownFeaturePaths } from '../../catalogue/feature-files.js';
import { PACKAGE_ROOT } from '../../catalogue/package.js';
import { stepMatcher } from '../../steps/bind.js';
import type { CaseHost } from '../../steps/cucumber.js';
import type { StepMatch } from '../../steps/step-matcher.js';
import { BATCHES, HOSTS } from './cucumber-plugin.js';

// Paths are relative to the package, because Cucumber reads them as globs and a folder's name may hold brackets.
const environment = { cwd: PACKAGE_ROOT, env: {} };

const options: Omit<IRunOptions, 'support'> = {
  sources: {
    defaultDialect: 'en',
    // Cucumber asks its plugins for scenarios only once it has read a file.
    paths: ownFeaturePaths()
      .slice(0, 1)
      .map((path) => relative(PACKAGE_ROOT, path).replaceAll(sep, '/')),
    names: [],
    tagExpression: '',
    order: 'defined',
  },
  runtime: {
    dryRun: false,
    failFast: false,
    filterStacktraces: false,
    parallel: 0,
    retry: 0,
    retryTagFilter: '',
    strict: true,
    worldParameters: {},
  },
  formats: {
    stdout: new URL('cucumber-formatter.js', import.meta.url).href,
    files: {},
    publish: false,
    options: {},
  },
};

/** Why a scenario is skipped once the run is over. */
export const STOPPED = 'the run has stopped';

let support: Promise<ISupportCodeLibrary> | undefined;
let lastBatch = 0;

/** A case may run several times, and Cucumber tells its scenarios apart by their ids. */
function pickleOf({ id: caseId, title, file, steps }: Case, position: number): Pickle {
  const id = `${caseId} ${position}`;
  return {
    id,
    uri: file,
    name: title,
    language: 'en',
    tags: [],
    astNodeIds: [],
    steps: steps.map(({ text, table }, index) => {
      const rows = table?.map((row) => ({ cells: row.map((value) => ({ value })) }));
      return {
        id: `${id} ${index}`,
        text,
        astNodeIds: [],
        ...(rows && { argument: { dataTable: { rows } } }),
      };
    }),
  };
}

interface Matching {
  expression: { source: string; match(text: string): unknown };
}

/** Cucumber would match every step against every definition, slowly. The lint has done that once for each text. */
function reuseMatches(library: ISupportCodeLibrary): ISupportCodeLibrary {
  const { stepDefinitions = [] } = library as { stepDefinitions?: Matching[] };
  for (const { expression } of stepDefinitions) {
    const isOwn = ({ definition }: StepMatch): boolean => definition.pattern === expression.source;
    expression.match = (text) => {
      const match = stepMatcher().matches(text).find(isOwn);
      return match ? argumentsOf(match) : null;
    };
  }
  return library;
}

/** Where each stands in the text is left out: only a formatter would ask. */
function argumentsOf({ parameterCount, args }: StepMatch): object[] {
  let values: unknown[] | undefined;
  return Array.from({ length: parameterCount }, (_, index) => ({
    group: {},
    parameterType: {},
    getValue: () => (values ??= args())[index],
  }));
}

/** Runs the cases in order on Cucumber, and rejects with the first error of a host. Runs may overlap. */
export async function runScenarios<One extends Case>(
  cases: readonly One[],
  hostOf: (entry: One) => CaseHost,
): Promise<void> {
  support ??= loadSupport(
    { sources: options.sources, support: { importPaths: ['dist/campaign/run/cucumber-support.js'] } },
    environment,
  ).then(reuseMatches);

  // Cucumber would record a hook's error as a status, and go on.
  const errors: unknown[] = [];
  const keep = (error: unknown): string => {
    errors.push(error);
    return STOPPED;
  };
  const scenarios = cases.map((entry, position) => {
    const pickle = pickleOf(entry, position);
    const host = hostOf(entry);
    HOSTS.set(pickle, {
      begin: async (scenario) => (errors.length > 0 ? STOPPED : host.begin(scenario).catch(keep)),
      onAttempt: async (attempt, scenario) => void (await host.onAttempt(attempt, scenario).catch(keep)),
    });
    return { pickle, gherkinDocument: { uri: pickle.uri, comments: [] }, location: { line: entry.line } };
  });

  const batch = (lastBatch += 1);
  BATCHES.set(batch, scenarios);
  try {
    const plugins = { specifiers: [new URL('cucumber-plugin.js', import.meta.url).href], options: { batch } };
    await runCucumber({ ...options, support: await support, plugins }, environment);
  } finally {
    BATCHES.delete(batch);
  }
  if (errors.length > 0) throw errors[0];
}
