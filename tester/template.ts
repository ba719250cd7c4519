import type { Procedure } from '../adapters/contract/values.js';
import { fieldOf, type Observation } from './observation.js';
import type { Kind } from './observe/kinds.js';
import type { Mismatch } from './outcome.js';

/** One row of a table in a feature: the field is one of `values` or, if `negated`, none of them. */
export interface FieldTemplate {
  name: string;
  /** `present` and `absent` stand for themselves. */
  values: string[];
  negated: boolean;
}

/** Which events a check is about, and what they must hold. */
export interface Template {
  kinds: Kind[];
  code?: string;
  peer?: string;
  procedure?: Procedure;
  subject?: string;
  fields?: FieldTemplate[];
  /** The exact bytes. */
  hex?: string;
}

/** The MCPTT procedures are the relay procedures, so a UE may name either. */
function sameProcedure(a: Procedure | undefined, b: Procedure): boolean {
  return a?.replace('mcptt-', 'relay-') === b.replace('mcptt-', 'relay-');
}

export function isOfKind(template: Template, { kind }: Observation): boolean {
  return kind !== undefined && template.kinds.includes(kind);
}

export function isAbout(template: Template, observation: Observation): boolean {
  const { code, peer, procedure, subject } = template;
  return (
    isOfKind(template, observation) &&
    (code === undefined || code === observation.code) &&
    (peer === undefined || peer === observation.peer) &&
    (subject === undefined || subject === observation.subject) &&
    (procedure === undefined || sameProcedure(observation.procedure, procedure))
  );
}

/** Shows the bytes from the first that differs. */
function differingBytes(expected: string, received: string): Mismatch[] {
  if (expected === received) return [];
  let at = 0;
  while (expected.slice(at, at + 2) === received.slice(at, at + 2)) at += 2;
  const from = (hex: string): string =>
    `${hex.slice(at, at + 16) || 'its end'} (of ${hex.length / 2} octets)`;
  return [
    {
      field: 'data unit',
      octets: [at / 2 + 1, at / 2 + 1],
      expected: from(expected),
      received: from(received),
    },
  ];
}

export function mismatches({ fields = [], hex }: Template, observation: Observation): Mismatch[] {
  const bytes = hex === undefined ? [] : differingBytes(hex, String(observation.entry.args['hex']));
  return [...differingFields(fields, observation), ...bytes];
}

function differingFields(fields: FieldTemplate[], observation: Observation): Mismatch[] {
  return fields.flatMap(({ name, values, negated }) => {
    const field = fieldOf(observation, name);
    const received = field?.value ?? 'absent';
    const listed = values.includes(received) || (field !== undefined && values.includes('present'));
    // "Other than X" still asks for a value: leaving the field out must not pass.
    if (negated ? field !== undefined && !listed : listed) return [];
    const expected = `${negated ? 'other than ' : ''}${values.join(' or ')}`;
    return [{ field: name, ...(field?.octets && { octets: field.octets }), expected, received }];
  });
}

export function matches(template: Template, observation: Observation): boolean {
  return isAbout(template, observation) && mismatches(template, observation).length === 0;
}

/** How an event of the right kind falls short, its code and addressee included. */
export function shortfall(template: Template, observation: Observation): Mismatch[] {
  const found = mismatches(template, observation);
  if (template.code !== undefined && template.code !== observation.code) {
    const name = fieldOf(observation, 'discovery group ID') ? 'discovery group ID' : 'relay service code';
    found.unshift(...differingFields([{ name, values: [template.code], negated: false }], observation));
  }
  if (template.peer !== undefined && template.peer !== observation.peer) {
    found.unshift({
      field: 'addressee',
      expected: template.peer,
      received: observation.peer ?? 'no known peer',
    });
  }
  return found;
}

export function inWords({ kinds, code, peer, procedure }: Template): string {
  const purpose = code ?? procedure?.replace('-', ' ');
  return `${kinds.join(' or ')}${purpose ? ` for ${purpose}` : ''}${peer ? ` to ${peer}` : ''}`;
}
