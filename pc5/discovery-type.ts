import { messageName, Refusal } from './decoded.js';
import { findByCode } from './layout/layout.js';
import { octetHex } from './octets.js';
import type { Reader } from './reader.js';

/** A discovery message that the specification defines and the suite does not look into. */
export interface OtherDiscovery {
  type: 'other';
  name: string;
}

/** The names of such messages, by content type. */
export type OtherContents = Readonly<Record<number, string>>;

/**
 * The type octet is coded alike in TS 24.334 12.2.2.10 and TS 24.554 11.2.1. A content type that has a table
 * is defined only with that table's discovery type and model.
 */
export function otherDiscoveryName(code: number, others: OtherContents): string | undefined {
  const defined = [code >> 6, code & 0b11].every((typeOrModel) => typeOrModel === 1 || typeOrModel === 2);
  return defined ? others[(code >> 2) & 0x0f] : undefined;
}

export function readDiscoveryType<Table extends { code: number }>(
  reader: Reader,
  tables: Record<string, Table>,
  others: OtherContents,
): { type: string; table: Table } | OtherDiscovery {
  const code = reader.takeNumber('message type', 1);
  const found = findByCode(tables, code);
  if (found !== undefined) {
    const [type, table] = found;
    reader.note('message type', messageName(type));
    return { type, table };
  }
  const name = otherDiscoveryName(code, others);
  if (name === undefined) throw new Refusal(`message type ${octetHex(code)} (octet 1) is not defined`);
  return { type: 'other', name: reader.note('message type', name) };
}
