import { CucumberExpression, ParameterType, ParameterTypeRegistry } from '@cucumber/cucumber-expressions';
import { InputError } from '../profile/input-error.js';
import { quoted } from '../profile/names.js';
import type { ParameterDefinition, StepDefinition } from '../steps/definition.js';

export interface StepMatch {
  definition: StepDefinition;
  /** Worked out on demand: it is slow, and only a real clock needs it. */
  args(): unknown[];
}

/** Matches step texts as Cucumber will, each distinct text once. */
export class StepMatcher {
  private readonly expressions: { definition: StepDefinition; expression: CucumberExpression }[];
  private readonly known = new Map<string, StepMatch[]>();

  constructor(definitions: readonly StepDefinition[], parameters: readonly ParameterDefinition[]) {
    const registry = new ParameterTypeRegistry();
    for (const { name, regexp, transformer } of parameters) {
      registry.defineParameterType(new ParameterType(name, regexp, null, transformer, false, false));
    }
    this.expressions = definitions.map((definition) => {
      try {
        return { definition, expression: new CucumberExpression(definition.pattern, registry) };
      } catch (error) {
        throw new InputError(`The step ${quoted(definition.pattern)}: ${(error as Error).message}`);
      }
    });
  }

  get patterns(): string[] {
    return this.expressions.map(({ definition }) => definition.pattern);
  }

  matches(text: string): StepMatch[] {
    const found =
      this.known.get(text) ??
      this.expressions
        .filter(({ expression }) => expression.regexp.test(text))
        .map(({ definition, expression }) => ({
          definition,
          args: () => (expression.match(text) ?? []).map((parameter) => parameter.getValue(null)),
        }));
    this.known.set(text, found);
    return found;
  }
}
