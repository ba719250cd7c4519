import { z } from 'zod';
import { EVENTS } from './events.js';
import { METHODS } from './methods.js';
import { STIMULI } from './stimuli.js';
import { PROTOCOL_VERSION } from './ue.js';

type Schema = Record<string, unknown>;

const ref = (name: string): Schema => ({ $ref: `#/definitions/${name}` });

function object(properties: Schema): Schema {
  return { type: 'object', properties, required: Object.keys(properties) };
}

function message(properties: Schema): Schema {
  return object({ jsonrpc: { const: '2.0' }, ...properties });
}

/** Draft 7, which code generators know best. */
export function jsonSchemaOf(schema: z.ZodType): Schema {
  const { $schema, ...rest } = z.toJSONSchema(schema, { io: 'input', target: 'draft-7' });
  return rest;
}

/** Defines `KIND.PORT.NAME` for each primitive's arguments, and `KIND` for any one primitive. */
function primitiveDefinitions(kind: string, table: Record<string, Record<string, z.ZodType>>): Schema {
  const primitives = Object.entries(table).flatMap(([port, names]) =>
    Object.entries(names).map(([name, args]) => ({ port, name, args, id: `${kind}.${port}.${name}` })),
  );
  const choices = primitives.map(({ port, name, id }) =>
    object({ port: { const: port }, name: { const: name }, args: ref(id) }),
  );
  return {
    [kind]: { oneOf: choices },
    ...Object.fromEntries(primitives.map(({ id, args }) => [id, jsonSchemaOf(args)])),
  };
}

/** Any one line of the protocol, in either direction. */
export function protocolJsonSchema(): Schema {
  const id = { type: 'integer' };
  const methods = Object.entries(METHODS);
  const calls = methods.map(([name]) =>
    message({ id, method: { const: name }, params: ref(`${name}.params`) }),
  );
  const methodDefinitions = methods.flatMap(([name, { description, params, result }]) => [
    [`${name}.params`, name === 'send' ? ref('stimulus') : { description, ...jsonSchemaOf(params) }],
    [`${name}.result`, jsonSchemaOf(result)],
  ]);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `prose-conformance UE protocol, version ${PROTOCOL_VERSION}`,
    anyOf: [ref('call'), ref('answer'), ref('notification')],
    definitions: {
      call: { oneOf: calls },
      answer: {
        oneOf: [
          message({ id, result: { anyOf: methods.map(([name]) => ref(`${name}.result`)) } }),
          message({ id, error: object({ code: { type: 'integer' }, message: { type: 'string' } }) }),
        ],
      },
      notification: message({ method: { const: 'event' }, params: ref('event') }),
      ...Object.fromEntries(methodDefinitions),
      ...primitiveDefinitions('stimulus', STIMULI),
      ...primitiveDefinitions('event', EVENTS),
    },
  };
}
