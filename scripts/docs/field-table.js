import { jsonSchemaOf } from '../../dist/adapters/contract/json-schema.js';
import { code, table } from './markdown.js';

function stringType({ pattern, maxLength }) {
  if (pattern === undefined) return maxLength ? `string, up to ${maxLength} characters` : 'string';
  const hexDigits = /^\^\[0-9a-fA-F\]\{(\d+)\}\$$/.exec(pattern)?.[1];
  if (hexDigits) return `${hexDigits} hex digits`;
  if (pattern.includes('[0-9a-fA-F]{2})*')) return 'hex';
  const [, fewest, most] = /^\^\\d\{(\d+),(\d+)\}\$$/.exec(pattern) ?? [];
  return fewest ? `string of ${fewest} or ${most} digits` : `string matching ${code(pattern)}`;
}

function integerType({ minimum, exclusiveMinimum, maximum }) {
  const lowest = exclusiveMinimum === undefined ? minimum : exclusiveMinimum + 1;
  if (lowest === Number.MIN_SAFE_INTEGER) return 'integer';
  return maximum === Number.MAX_SAFE_INTEGER ? `integer from ${lowest}` : `integer, ${lowest} to ${maximum}`;
}

/** Lays zod schemas out as tables. A schema in `named` is linked to, and not spelt out in place. */
export class FieldTables {
  constructor(named) {
    this.names = new Map(
      Object.entries(named).map(([name, schema]) => [this.keyOf(jsonSchemaOf(schema)), name]),
    );
  }

  keyOf(schema) {
    return JSON.stringify(schema.properties ?? schema.enum);
  }

  link(schema) {
    const name = this.names.get(this.keyOf(schema));
    return name && `[${name}](#${name.toLowerCase().replaceAll(' ', '-')})`;
  }

  typeOf(schema) {
    return this.link(schema) ?? this.speltOut(schema);
  }

  speltOut(schema) {
    if ('const' in schema) return code(schema.const);
    if (schema.enum) return schema.enum.map(code).join(', ');
    if (schema.type === 'array') return `list of ${this.typeOf(schema.items)}`;
    if (schema.type === 'string') return stringType(schema);
    if (schema.type === 'integer') return integerType(schema);
    if (schema.propertyNames) return `object of ${this.typeOf(schema.additionalProperties)}`;
    if (schema.type === undefined) throw new Error(`no words for the schema ${JSON.stringify(schema)}`);
    return schema.type;
  }

  rowsOf({ properties = {}, required = [] }, prefix) {
    return Object.entries(properties).flatMap(([name, field]) => {
      const inner = field.items ?? field;
      const label = code(`${prefix}${name}${required.includes(name) ? '' : '?'}`);
      const nested = this.link(inner)
        ? []
        : this.rowsOf(inner, `${prefix}${name}${field.items ? '[]' : ''}.`);
      return [[label, this.typeOf(field), field.description ?? inner.description ?? ''], ...nested];
    });
  }

  /** The fields of an object or the values of an enumeration, whether named or not. */
  definition(zodSchema) {
    const schema = jsonSchemaOf(zodSchema);
    if (schema.enum) return `One of ${this.speltOut(schema)}.`;
    const rows = this.rowsOf(schema, '');
    return rows.length > 0 ? table(['Field', 'Type', 'Meaning'], rows) : code('{}');
  }

  fields(zodSchema) {
    const link = this.link(jsonSchemaOf(zodSchema));
    return link ? `Fields: ${link}.` : this.definition(zodSchema);
  }
}
