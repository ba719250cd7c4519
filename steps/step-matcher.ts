import { CucumberExpression, ParameterType, ParameterTypeRegistry } from '@cucumber/cucumber-expressions';
import { InputError } from '../support/input-error.js';
import { quoted } from '../support/names.js';
import { remembered } from '../support/remembered.js';
import type { ParameterDefinition, StepDefinition } from './definition.js';

export interface StepMatch {
  definition: StepDefinition;
  parameterCount: number;
  /** New values at each call, since a step may change them. */
  args(): unknown[];
}

interface Phrasing {
  definition: StepDefinition;
  expression: CucumberExpression;
  parameters: (ParameterType<unknown> | undefined)[];
}

/** Generated steps differ without end, and must not fill the memory. */
const MOST_REMEMBERED = 4000;

/** Matches step texts against their Cucumber expressions, each distinct text once. */
export class StepMatcher {
  private readonly phrasings: Phrasing[];

  readonly matches = remembered(
    (text): StepMatch[] =>
      this.phrasings
        .filter(({ expression }) => expression.regexp.test(text))
        .map((phrasing) => ({
          definition: phrasing.definition,
          parameterCount: phrasing.parameters.length,
          args: () => argumentsOf(phrasing, text),
        })),
    MOST_REMEMBERED,
  );

  constructor(definitions: readonly StepDefinition[], parameters: readonly ParameterDefinition[]) {
    const registry = new ParameterTypeRegistry();
    for (const { name, regexp, transformer } of parameters) {
      registry.defineParameterType(new ParameterType(name, regexp, null, transformer, false, false));
    }
    this.phrasings = definitions.map((definition) => ({
      definition,
      expression: expressionOf(definition, registry),
      parameters: [...definition.pattern.matchAll(/(?<!\\)\{(.*?)\}/g)].map(([, type]) =>
        registry.lookupByTypeName(type ?? ''),
      ),
    }));
  }

  get size(): number {
    return this.phrasings.length;
  }
}

function expressionOf({ pattern }: StepDefinition, registry: ParameterTypeRegistry): CucumberExpression {
  try {
    return new CucumberExpression(pattern, registry);
  } catch (error) {
    throw new InputError(`The step ${quoted(pattern)}: ${(error as Error).message}`);
  }
}

/** `match` is slow because it finds where each group begins. Most parameters, though not `{string}`, are just one group. */
function argumentsOf({ expression, parameters }: Phrasing, text: string): unknown[] {
  const [, ...groups] = expression.regexp.exec(text) ?? [];
  if (groups.length === parameters.length && parameters.every((parameter) => parameter !== undefined)) {
    return groups.map((group, index) => parameters[index]?.transform(null, [group]));
  }
  return (expression.match(text) ?? []).map((argument) => argument.getValue(null));
}
