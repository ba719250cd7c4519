import type { Edition } from '../profile/edition.js';
import { quoted, suggestion } from '../support/names.js';
import type { Requirement } from './entries.js';
import { parseFeature, type Complain, type FeatureFile } from './feature-files.js';
import { lintDescriptions } from './lint-descriptions.js';
import { readCases, type LintedCase } from './read-cases.js';
import { inheritTags, readRequirement } from './read-requirement.js';
import type { Binder } from './read-steps.js';
import { READINGS_FILE } from './readings.js';
import { readTags } from './tags.js';

/** A Rule in one edition. */
export interface RuleEntry {
  edition: Edition;
  requirement: Requirement;
  cases: LintedCase[];
}

/** What it returns is fit for use only if it did not complain. */
export function readFeature(
  file: FeatureFile,
  readingIds: readonly string[],
  binder: Binder,
  complain: Complain,
): RuleEntry[] {
  const parsed = parseFeature(file, complain);
  if (!parsed) return [];
  const { feature } = parsed;
  if (feature.language !== 'en') {
    complain(1, "the keywords must be English, since they divide a case's preamble, body and control");
    return [];
  }
  lintDescriptions(feature, file.text, complain);
  if (!feature.children.some((child) => child.rule ?? child.scenario)) {
    complain(feature.location.line, 'the Feature has no Rule');
  }

  const featureTags = readTags(feature.tags, 'Feature', complain);
  const pickles = new Map(parsed.pickles.map((pickle) => [pickle.astNodeIds.at(-1) ?? '', pickle]));

  return feature.children.flatMap(({ rule, scenario }) => {
    if (scenario)
      complain(scenario.location.line, 'the scenario is outside a Rule, so it tests no requirement');
    if (!rule) return [];
    const tags = inheritTags(featureTags, readTags(rule.tags, 'Rule', complain));
    for (const { key, value, line } of tags) {
      if (key !== 'reading' || readingIds.includes(value)) continue;
      complain(
        line,
        `${quoted(value)} is not a reading in ${READINGS_FILE}.${suggestion(value, readingIds)}`,
      );
    }

    const requirements = readRequirement(rule, tags, parsed, complain);
    const context = { parsed, rule, tags, requirements, pickles, binder, complain };
    const all = rule.children.flatMap((child) => (child.scenario ? readCases(child.scenario, context) : []));
    return [...requirements].map(([edition, requirement]) => {
      const cases = all.filter(([home]) => home === edition).map(([, runnable]) => runnable);
      if (requirement.untested && cases.length > 0)
        complain(requirement.line, 'the Rule is @untested, but has a scenario');
      if (cases.length === 0 && all.length > 0 && !requirement.untested) {
        complain(requirement.line, `the Rule has a clause in ${edition}, but no case there`);
      }
      return { edition, requirement, cases };
    });
  });
}
