import { inspect } from 'node:util';

/** A value from a UE as one short line with no control character, for a message. */
export function excerpt(value: unknown, length = 120): string {
  const text =
    typeof value === 'string'
      ? value.slice(0, length + 1)
      : inspect(value, { depth: 1, breakLength: Infinity, maxArrayLength: 8, maxStringLength: length });
  const shown = text.slice(0, length).replace(/\p{Cc}+/gu, ' ') + (text.length > length ? '...' : '');
  return typeof value === 'string' ? `"${shown}"` : shown;
}
