import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../', import.meta.url));
/** The command that tests start. `narrowSuite` changes it for the rest of a test file. */
export let CLI = join(ROOT, 'dist/cli/main.js');

const folders = [];
process.on('exit', () => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** A new folder that lasts until the test file ends. Its name would break a glob or an unquoted word. */
export function scratchFolder() {
  const folder = fs.mkdtempSync(join(tmpdir(), 'prose lab [1] '));
  folders.push(folder);
  return folder;
}

const isKept = (names) => (path) =>
  !/\.(ts|feature)$/.test(path) || names.some((name) => basename(path) === `${name}.feature`);

/**
 * From here on, commands start from a copy of the built package that has only these feature files and their monitors.
 * Reading the whole suite is most of a small campaign's time, and adds nothing to a test of a command. Gives the copy.
 */
export function narrowSuite(...names) {
  const copy = scratchFolder();
  for (const name of ['dist', 'features', 'package.json'])
    fs.cpSync(join(ROOT, name), join(copy, name), { recursive: true, filter: isKept(names) });
  for (const name of ['node_modules', 'audit', 'campaign', 'kits', 'pair', 'reports'])
    fs.symlinkSync(join(ROOT, name), join(copy, name), 'junction');

  const ids = fs
    .readdirSync(join(copy, 'features'), { recursive: true })
    .filter((file) => file.endsWith('.feature'))
    .flatMap((file) => fs.readFileSync(join(copy, 'features', file), 'utf8').match(/(?<=@req:)\S+/g));
  fs.renameSync(join(copy, 'dist/monitors/index.js'), join(copy, 'dist/monitors/all.js'));
  fs.writeFileSync(
    join(copy, 'dist/monitors/index.js'),
    `import { MONITORS as ALL } from './all.js';
    export const MONITORS = ALL.filter(({ requirement }) => ${JSON.stringify(ids)}.includes(requirement));`,
  );
  CLI = join(copy, 'dist/cli/main.js');
  return copy;
}

/** False for a call of thousands of packets. Those few cases take as long as all the others. */
export const isShort = ({ steps }) => !steps.some(({ text }) => /\d{4} \w+ packets/.test(text));
