import type { Edition } from '../profile/edition.js';
import { listed } from '../support/names.js';
import { refuseIfAny } from '../support/problems.js';
import { remembered } from '../support/remembered.js';
import { UNTESTED_LABELS, type Reading, type Requirement, type Specification } from './entries.js';
import { ownFeaturePaths, readFeatureFiles, type FeatureFile } from './feature-files.js';
import { monitorProblems, panelMaker } from './monitoring.js';
import type { RunnableCase } from './read-cases.js';
import { readFeature, type RuleEntry } from './read-feature.js';
import { newBinder } from './read-steps.js';
import { loadReadings } from './readings.js';
import { specificationOf, specificationsOf } from './specifications.js';

export type { RunnableCase };

export interface Catalogue {
  edition: Edition;
  specifications: Specification[];
  /** Those that the edition's requirements rest on. */
  readings: Reading[];
  requirements: Requirement[];
  cases: RunnableCase[];
  panelFor: RunnableCase['panelFor'];
}

/** The features of every edition. */
export interface Suite {
  /** The text of each feature file. */
  texts: string[];
  catalogue(edition: Edition): Catalogue;
}

/** Each call reads and lints the features again, so keep what it returns. */
export function loadCatalogue(edition: Edition, userFeatures: readonly string[] = []): Catalogue {
  return loadSuite(userFeatures).catalogue(edition);
}

/** Reads the files and refuses them, with every problem at once, unless they pass the lint. */
export function lintFeatures(files: readonly FeatureFile[], readings = loadReadings()): RuleEntry[] {
  const readingIds = readings.map(({ id }) => id);
  const problems = new Set<string>();
  const binder = newBinder();
  const entries = files.flatMap((file) =>
    readFeature(file, readingIds, binder, (line, cause) => problems.add(`${file.name}:${line}: ${cause}`)),
  );
  refuseIfAny([...problems, ...duplicateIds(entries)]);
  return entries;
}

/** The suite's own features and the user's, linted. */
export function loadSuite(userFeatures: readonly string[] = []): Suite {
  const files = readFeatureFiles(userFeatures);
  const readings = loadReadings();
  const entries = lintFeatures(files, readings);
  const ownNames = new Set(files.slice(0, ownFeaturePaths().length).map(({ name }) => name));
  const all = entries.map(({ requirement }) => requirement);
  const ofSuite = all.filter(({ file }) => ownNames.has(file));
  const ofUser = all.filter(({ file }) => !ownNames.has(file));
  refuseIfAny([...monitorProblems(ofSuite, ofUser), ...missingLabels(ofSuite)]);

  return {
    texts: files.map(({ text }) => text),
    catalogue: remembered((edition: Edition) => {
      const own = entries.filter((entry) => entry.edition === edition);
      const requirements = own.map((entry) => entry.requirement);
      const specs = new Set([
        ...specificationsOf(edition).map(({ id }) => id),
        ...requirements.map(({ spec }) => spec),
      ]);
      const used = new Set(requirements.flatMap((requirement) => requirement.readings));
      const cases = own.flatMap((entry) => entry.cases);
      const panelFor = panelMaker(requirements, cases);
      return {
        edition,
        specifications: [...specs].flatMap((id) => specificationOf(id, edition) ?? []),
        readings: readings.filter(({ id }) => used.has(id)),
        requirements,
        cases: cases.map((linted) => Object.assign(linted, { panelFor })),
        panelFor,
      };
    }),
  };
}

/** Each of the suite's own untested Rules says which kind it is. */
export function missingLabels(requirements: readonly Requirement[]): Set<string> {
  const tags = listed(
    Object.keys(UNTESTED_LABELS).map((kind) => `@untested:${kind}`),
    'or',
  );
  return new Set(
    requirements
      .filter(({ untested, untestedLabel }) => untested && !untestedLabel)
      .map(({ file, line }) => `${file}:${line}: the Rule needs a label: ${tags}`),
  );
}

/** An id may stand for one Rule in `draft` and for another in `rel18`. Letter case does not tell ids apart. */
function duplicateIds(entries: readonly RuleEntry[]): Set<string> {
  const places = new Map<string, string>();
  const problems = new Set<string>();
  for (const { edition, requirement, cases } of entries) {
    for (const { id, file, line } of [requirement, ...cases]) {
      const key = `${edition} ${id.toUpperCase()}`;
      const first = places.get(key);
      if (first) problems.add(`${file}:${line}: duplicate id ${id}, first used at ${first}`);
      else places.set(key, `${file}:${line}`);
      if (first && id === requirement.id) break;
    }
  }
  return problems;
}
