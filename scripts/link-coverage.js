// Counts the "shall" statements that bind a UE on a UE-to-network link, by what the suite makes of them. See docs/audit.md.
import { auditOf, isClean } from '../dist/audit/audit.js';
import { compareWithNearest } from '../dist/audit/choose-ledger.js';
import { isWithin } from '../dist/audit/clauses.js';
import { loadLedgers } from '../dist/audit/ledger.js';
import { readSource } from '../dist/audit/source.js';
import { loadCatalogue } from '../dist/catalogue/catalogue.js';
import { printError } from '../dist/cli/messages.js';
import { InputError } from '../dist/support/input-error.js';

const CLAUSES = { 24.554: ['7.2', '8.2.3', '9.3'], 24.334: ['9.2'], 38.323: ['5.2.2.1'] };
const SPECS = Object.keys(CLAUSES);

const { requirements } = loadCatalogue('rel18');
const isTested = new Map(requirements.map(({ id, untested }) => [id, !untested]));

async function shallsOf(spec, file) {
  const comparison = compareWithNearest(await readSource(file), loadLedgers(), { spec, edition: 'rel18' });
  const audit = auditOf(comparison, isTested);
  if (!isClean(audit) || audit.absentClauses.length > 0)
    throw new InputError(
      `${file}: it is not the whole text that the ledger of ${spec} was made from. Run audit on it.`,
    );
  return audit.statements.filter(
    ({ clause, text }) => CLAUSES[spec].some((one) => isWithin(clause, one)) && /\bshall\b/.test(text),
  );
}

function classOf({ status, except, label, reason, requirements: [first] }) {
  if (status === 'tested') return except ? 'tested in part' : 'tested';
  if (status !== 'untested') return `left out: ${reason}`;
  return `untested, ${label ?? requirements.find(({ id }) => id === first).untestedLabel}`;
}

try {
  const files = process.argv.slice(2);
  if (files.length !== SPECS.length)
    throw new InputError(
      `usage: node scripts/link-coverage.js ${SPECS.map((spec) => `TS-${spec}`).join(' ')}`,
    );
  const classes = (await Promise.all(SPECS.map((spec, at) => shallsOf(spec, files[at])))).flat().map(classOf);
  const binding = classes.filter((name) => !name.startsWith('left out')).length;
  console.log(`${classes.length} "shall" statements, of which ${binding} bind a UE on a UE-to-network link`);
  for (const name of [...new Set(classes)].sort()) {
    const count = classes.filter((other) => other === name).length;
    const share = name.startsWith('left out') ? '' : ` (${((100 * count) / binding).toFixed(1)}%)`;
    console.log(`${String(count).padStart(5)}  ${name}${share}`);
  }
} catch (error) {
  process.exitCode = printError(error);
}
