// Rewrites one audit ledger for a new text. See docs/audit.md.
import { writeFileSync } from 'node:fs';
import { compareWithNearest } from '../dist/audit/choose-ledger.js';
import { updatedLedgerText } from '../dist/audit/ledger-text.js';
import { loadLedgers } from '../dist/audit/ledger.js';
import { readSource } from '../dist/audit/source.js';
import { printError } from '../dist/cli/messages.js';
import { InputError } from '../dist/support/input-error.js';

const [edition, spec, file] = process.argv.slice(2);

try {
  if (!file) throw new InputError('usage: node scripts/update-ledger.js EDITION SPEC FILE');
  const source = await readSource(file);
  if (source.wrapped) {
    throw new InputError(
      `${file}: its lines look wrapped. A ledger is made from .docx, or a paragraph per line.`,
    );
  }
  const comparison = compareWithNearest(source, loadLedgers(), { spec, edition });
  writeFileSync(comparison.ledger.file, updatedLedgerText(comparison));
  const added = comparison.matches.filter(({ entry }) => !entry).length;
  console.log(`${comparison.ledger.file}: ${added} entries added, ${comparison.gone.length} removed`);
} catch (error) {
  process.exitCode = printError(error);
}
