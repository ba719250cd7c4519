import { z } from 'zod';
import { EVENTS } from './events.js';
import type { Frame } from './frame.js';
import { primitive } from './methods.js';
import type { Port, Stimulus, UeEvent } from './primitives.js';
import { excerpt } from './excerpt.js';
import { STIMULI } from './stimuli.js';
import type { UnknownEvent } from './ue.js';

/** A message that does not fit its schema. The text names the field. */
export class InvalidMessage extends Error {
  override readonly name = 'InvalidMessage';
}

// Deeper than any schema, and shallow enough for the stack.
const MAX_DEPTH = 8;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function withoutNulls(value: unknown, depth = 0): unknown {
  if (depth === MAX_DEPTH) return value;
  if (Array.isArray(value)) return value.map((item) => withoutNulls(item, depth + 1));
  if (!isRecord(value)) return value;
  const present = Object.entries(value).filter(([, field]) => field !== null);
  return Object.fromEntries(present.map(([name, field]) => [name, withoutNulls(field, depth + 1)]));
}

function explain(issue: z.core.$ZodIssue, root: string): string {
  const field = [root, ...issue.path.map((part) => String(part).slice(0, 60))].join('.');
  if (issue.input === undefined) return `${field} is missing`;
  const rule = issue.message.replace(/^Invalid \w+: /, '').replace(/, received \w+$/, '');
  return `${field} is ${excerpt(issue.input)} (${rule})`;
}

const compiledSchemas = new WeakMap<z.ZodType, z.ZodType>();

function compiled<Schema extends z.ZodType>(schema: Schema): Schema {
  if (!compiledSchemas.has(schema)) compiledSchemas.set(schema, z.compile(schema));
  return compiledSchemas.get(schema) as Schema;
}

/** A null field reads as absent: many JSON writers cannot leave a field out. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  root: string,
): z.infer<Schema> {
  const asSent = compiled(schema).safeParse(value);
  if (asSent.success) return asSent.data;
  const cleaned = schema.safeParse(withoutNulls(value), { reportInput: true });
  if (cleaned.success) return cleaned.data;
  const faults = cleaned.error.issues.slice(0, 3).map((issue) => explain(issue, root));
  throw new InvalidMessage(faults.join('; '));
}

type Table = Record<Port, Record<string, z.ZodType>>;

const envelope = primitive.omit({ args: true });

/** `args` is undefined for a name that the table lacks. */
function readPrimitive(table: Table, params: unknown): { port: Port; name: string; args: unknown } {
  const { port, name } = validate(envelope, params, 'params');
  const schema = Object.hasOwn(table[port], name) ? table[port][name] : undefined;
  const { args } = params as { args?: unknown };
  return { port, name, args: schema && validate(schema, args ?? {}, `${port} ${name}: args`) };
}

function checkAddresses(frame: Frame): void {
  const missing = (field: string, needs: string): InvalidMessage =>
    new InvalidMessage(`pc5 frame: args.${field} is missing (${needs} needs it)`);
  if (frame.rat === 'lte' && frame.channel === 'discovery') return;
  if (frame.src === undefined) throw missing('src', 'every frame but LTE discovery');
  if (frame.dst === undefined) throw missing('dst', 'every frame but LTE discovery');
  if (frame.channel === 'signalling' && frame.lcid === undefined) throw missing('lcid', 'a signalling frame');
}

export function readEvent(params: unknown): UeEvent | UnknownEvent {
  const read = readPrimitive(EVENTS, params);
  if (read.args === undefined) return { port: read.port, name: 'unknown', args: { name: read.name } };
  const event = read as UeEvent;
  if (event.name === 'frame') checkAddresses(event.args);
  return event;
}

/** Undefined for a name that this version does not define. */
export function readStimulus(params: unknown): Stimulus | undefined {
  const read = readPrimitive(STIMULI, params);
  return read.args === undefined ? undefined : (read as Stimulus);
}
