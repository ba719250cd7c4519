// Holds Stryker's report against left-out.yaml, and prints the score with and without the mutants listed there.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parse } from 'yaml';

const TARGET_PERCENT = 95;
const SHOWN_CHARACTERS = 70;

const [reportFile = 'results/mutation/mutation.json'] = process.argv.slice(2);
const classes = parse(readFileSync(new URL('left-out.yaml', import.meta.url), 'utf8'));

const brief = (code) => code.replace(/\s+/g, ' ').slice(0, SHOWN_CHARACTERS).trim();

function mutantsOf([file, { source, mutants }]) {
  const lines = source.split('\n');
  const offset = ({ line, column }) =>
    lines.slice(0, line - 1).join('\n').length + Number(line > 1) + column - 1;
  return mutants.map(({ location, replacement, status }) => ({
    file: basename(file),
    line: location.start.line,
    change: `${brief(source.slice(offset(location.start), offset(location.end)))} => ${brief(replacement)}`,
    status,
  }));
}

// A mutant that cannot even be loaded counts neither way, as in Stryker's own score.
const all = Object.entries(JSON.parse(readFileSync(reportFile, 'utf8')).files)
  .flatMap(mutantsOf)
  .filter(({ status }) => !status.endsWith('Error'));
const count = (status) => all.filter((mutant) => mutant.status === status).length;
const detected = count('Killed') + count('Timeout');
const alive = all.filter(({ status }) => status !== 'Killed' && status !== 'Timeout');
const classOf = ({ file, change }) => classes.find(({ mutants }) => mutants[file]?.includes(change));
const unexplained = alive.filter((mutant) => !classOf(mutant));
const percent = (total) => (100 * detected) / total;
const score = percent(detected + unexplained.length);

for (const { file, line, change } of unexplained) console.log(`survived: ${file}:${line}  ${change}`);
console.log(
  `${all.length} mutants: ${count('Killed')} killed, ${count('Timeout')} timed out, ${alive.length} alive`,
);
for (const group of classes)
  console.log(`left out, ${group.name}: ${alive.filter((one) => classOf(one) === group).length}`);
console.log(`Score with nothing left out: ${percent(all.length).toFixed(1)}%`);
console.log(`Score: ${score.toFixed(1)}%, with ${unexplained.length} survivors`);
process.exitCode = score >= TARGET_PERCENT ? 0 : 1;
