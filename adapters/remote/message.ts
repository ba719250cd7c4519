import type { Answer } from '../channel.js';
import { excerpt } from '../contract/excerpt.js';
import { isRecord } from '../contract/validation.js';

export type Message =
  | { kind: 'log' }
  | { kind: 'event'; params: unknown }
  | { kind: 'answer'; id: unknown; answer: Answer }
  | { kind: 'fault'; cause: string };

// A serial line may add a NUL when it comes up. `\s` covers a byte-order mark.
const PADDING = /^[\s\0]+/;

function fault(what: string, line: string): Message {
  return { kind: 'fault', cause: `the UE sent ${what}: ${excerpt(line)}` };
}

function isMeantAsMessage(object: Record<string, unknown>): boolean {
  if ('jsonrpc' in object || object.method === 'event') return true;
  return 'id' in object && ('result' in object || 'error' in object);
}

function readAnswer(object: Record<string, unknown>, line: string): Message {
  const { id, result, error } = object;
  if (error === undefined || error === null) {
    if (result === undefined) return fault('a message with no method, result or error', line);
    return { kind: 'answer', id, answer: { result } };
  }
  if (!isRecord(error) || typeof error.code !== 'number') return fault('an error with no numeric code', line);
  const message = typeof error.message === 'string' ? error.message : '';
  return { kind: 'answer', id, answer: { error: { code: error.code, message } } };
}

/** What one line from a UE is. A line that opens with a brace must be JSON: a damaged event is never just log. */
export function readMessage(text: string): Message {
  const line = text.replace(PADDING, '');
  if (/^\[\s*\{\s*"/.test(line) && line.includes('"jsonrpc"')) return fault('a batch, not one object', line);
  if (!line.startsWith('{')) return { kind: 'log' };

  let object: Record<string, unknown>;
  try {
    object = JSON.parse(line) as Record<string, unknown>;
  } catch {
    return fault('invalid JSON', line);
  }
  if (!isMeantAsMessage(object)) return { kind: 'log' };
  if (object.jsonrpc !== '2.0') return fault('a message without "jsonrpc": "2.0"', line);
  if (object.method === 'event') return { kind: 'event', params: object.params };
  if (object.method === undefined || object.method === null) return readAnswer(object, line);
  return fault('a method other than event (does the link echo?)', line);
}
