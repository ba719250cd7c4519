import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { at, launch, save } from '../campaign/support.js';
import { CLI } from '../support.js';

const built = (path) => JSON.stringify(pathToFileURL(join(dirname(CLI), '..', path)).href);

/**
 * Runs the command on the draft edition with a roster of its own, and no walks. `faults` and `variants` are source text, in
 * which `shipped(id)` is a fault of the package and `naming(requirement)` all that name a requirement.
 */
export async function qualifyWith(name, { faults = '[]', variants = '[]' }, flags) {
  save(
    `${name}-roster.mjs`,
    `import * as all from ${built('model/alterations.js')};
    const shipped = (id) => all.FAULTS.find((fault) => fault.id === id);
    const naming = (id) => all.FAULTS.filter((fault) => fault.requirements.includes(id));
    export const FAULTS = ${faults};
    export const VARIANTS = ${variants};
    export async function* search() {}`,
  );
  const roster = JSON.stringify(pathToFileURL(at(`${name}-roster.mjs`)).href);
  const script = save(
    `${name}.mjs`,
    `import { qualifyCommand } from ${built('cli/qualify.js')};
    process.exitCode = await qualifyCommand(${JSON.stringify({ edition: 'draft', out: name, ...flags })}, ${roster}, ${roster});`,
  );
  const { code, stdout, stderr } = await launch(process.execPath, [script]).ended;
  if (stderr) throw new Error(stderr);
  const stored = (extension) => readFileSync(at(name, `qualification.${extension}`), 'utf8');
  const qualification = JSON.parse(stored('json'));
  const [matrix] = qualification.editions;
  const problems = matrix.problems.map(({ kind, subject }) => `${kind} ${subject}`);
  return { code, stdout, qualification, matrix, problems, html: stored('html') };
}
