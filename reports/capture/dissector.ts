import { dissectorTables } from './dissector-tables.js';
import { FRAMES } from './lua-frames.js';
import { VALUES } from './lua-values.js';

/** The protocol's name in Wireshark, and the start of its fields' names. */
export const DISSECTOR_NAME = 'prose';

function luaLiteral(value: unknown, indent = ''): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const items = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => {
      const index = /^\d+$/.test(key) ? key : JSON.stringify(key);
      return `${Array.isArray(value) ? '' : `[${index}] = `}${luaLiteral(item, inner)}`;
    });
  const line = `{ ${items.join(', ')} }`;
  return line.length <= 120 ? line : `{\n${items.map((item) => `${inner}${item},\n`).join('')}${indent}}`;
}

/** The text of the Lua dissector. */
export function dissector(): string {
  return [
    '-- The PC5 frames in the captures of prose-conformance, which generated this file.',
    `-- wireshark -X lua_script:${DISSECTOR_NAME}.lua CASE.pcapng`,
    '',
    `local NAME = "${DISSECTOR_NAME}"`,
    ...Object.entries(dissectorTables()).map(([name, table]) => `local ${name} = ${luaLiteral(table)}`),
    VALUES,
    FRAMES,
  ].join('\n');
}
