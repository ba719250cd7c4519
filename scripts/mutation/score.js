// Holds Stryker's report against left-out.yaml, and prints the score with and without the mutants listed there.
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { readMutants } from './mutants.js';

const TARGET_PERCENT = 95;

const [reportFile = 'results/mutation/mutation.json'] = process.argv.slice(2);
const classes = parse(readFileSync(new URL('left-out.yaml', import.meta.url), 'utf8'));

/** An entry excuses one mutant, so it is used up. */
function takeClassOf({ file, code, change }) {
  const group = classes.find(({ mutants }) => mutants[file]?.[code]?.includes(change));
  const changes = group?.mutants[file][code];
  changes?.splice(changes.indexOf(change), 1);
  return group;
}

// A mutant that cannot even be loaded counts neither way, as in Stryker's own score.
const all = readMutants(reportFile).filter(({ status }) => !status.endsWith('Error'));
const count = (status) => all.filter((mutant) => mutant.status === status).length;
const detected = count('Killed') + count('Timeout');
const alive = all
  .filter(({ status }) => status !== 'Killed' && status !== 'Timeout')
  .map((mutant) => ({ ...mutant, group: takeClassOf(mutant) }));
const unexplained = alive.filter(({ group }) => !group);
const percent = (total) => (100 * detected) / total;
const score = percent(detected + unexplained.length);

for (const { file, line, change } of unexplained) console.log(`survived: ${file}:${line}  ${change}`);
for (const [file, lines] of classes.flatMap(({ mutants }) => Object.entries(mutants))) {
  for (const change of Object.values(lines).flat()) console.log(`listed, but not alive: ${file}  ${change}`);
}
console.log(
  `${all.length} mutants: ${count('Killed')} killed, ${count('Timeout')} timed out, ${alive.length} alive`,
);
for (const one of classes)
  console.log(`left out, ${one.name}: ${alive.filter(({ group }) => group === one).length}`);
console.log(`Score with nothing left out: ${percent(all.length).toFixed(1)}%`);
console.log(`Score: ${score.toFixed(1)}%, with ${unexplained.length} survivors`);
process.exitCode = score >= TARGET_PERCENT ? 0 : 1;
