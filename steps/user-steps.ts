import { InputError } from '../profile/input-error.js';
import type { StepDefinition, StepKind } from './definition.js';

/** `kind` follows from the keyword. Give `absence` for a `Then` that checks that something does not happen. */
export type StepOptions = Partial<Pick<StepDefinition, 'kind' | 'waitMs'>>;

type DefineStep = (pattern: string, run: StepDefinition['run'], options?: StepOptions) => void;

/** The steps that the files of `--steps` have defined. */
export const USER_STEPS: StepDefinition[] = [];

function definer(kind: StepKind): DefineStep {
  return (pattern, run, options = {}) => {
    if (typeof pattern !== 'string' || typeof run !== 'function') {
      throw new InputError('a step is a Cucumber expression, as a string, and then a function');
    }
    USER_STEPS.push({ pattern, kind, description: '', run, ...options });
  };
}

export const Given: DefineStep = definer('setup');
export const When: DefineStep = definer('stimulus');
export const Then: DefineStep = definer('check');
