import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { before, describe, test } from 'node:test';
import { promisify } from 'node:util';
import { ROOT } from '../support.js';

const scratch = fs.mkdtempSync(join(tmpdir(), 'install-'));
export const repository = join(scratch, 'repository');
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

export const NPM_FLAGS = ['--prefer-offline', '--no-audit', '--no-fund'];

const TYPED_IMPORTS = `
import type { Stimulus } from 'prose-conformance';
export * as pc5 from 'prose-conformance/pc5';
export * as steps from 'prose-conformance/steps';
// @ts-expect-error: there is no such port.
export const port: Stimulus['port'] = 'usb';
`;

// A user's shell has neither this project's tools nor what `npm run` and the test runner export.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package_|lifecycle_|command|config_local_prefix)|NODE_TEST_)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.endsWith(join('node_modules', '.bin')))
    .join(delimiter),
};

export async function run(cwd, command, ...words) {
  try {
    return (await promisify(execFile)(command, words, { cwd, env })).stdout;
  } catch (cause) {
    throw new Error(`${cause.message}\n${cause.stdout}`, { cause });
  }
}

// With --no, a broken install fails here instead of fetching another package of that name.
export const npx = (cwd, ...words) => run(cwd, 'npx', '--no', '--', ...words);

export function emptyFolder(name) {
  const folder = join(scratch, `${name} lab [1]`);
  fs.mkdirSync(folder);
  return folder;
}

export function assertPassed(folder) {
  const { complete, cases } = JSON.parse(fs.readFileSync(join(folder, 'results.json'), 'utf8'));
  const verdicts = cases.filter(({ selected }) => selected).map(({ verdict }) => verdict);
  assert.deepEqual(new Set(verdicts.filter((verdict) => verdict !== 'n/a')), new Set(['pass']));
  return complete;
}

/** Shows that an install has all that the commands load and read. */
export async function assertMainJobs(folder, cli) {
  await cli('run', '--only', 'WRN-01', 'EMC-01', 'ANN-07', '--out', 'run');
  assertPassed(join(folder, 'run'));
  await cli('explore', '--walks', '2', '--out', 'explore');
  await cli('judge', 'run', '--out', 'judge');
  for (const name of ['explore', 'judge']) {
    const { requirements } = JSON.parse(fs.readFileSync(join(folder, name, 'results.json'), 'utf8'));
    assert.ok(
      requirements.some(({ verdict }) => verdict === 'pass'),
      `${name} passes a requirement`,
    );
  }
  await cli('init', 'c-ue', '--adapter', 'c');
  await run(folder, 'make', '-C', 'c-ue', 'CFLAGS=-Werror');
  assert.ok(fs.existsSync(join(folder, 'c-ue/ue')));
}

/** The work tree as it is now, so that the test sees changes that are not yet committed. */
export async function commitWorkTree() {
  const listed = await run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listed.split('\0')) {
    const source = join(ROOT, file);
    if (fs.lstatSync(source, { throwIfNoEntry: false })?.isFile()) fs.cpSync(source, join(repository, file));
  }
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  await run(repository, 'git', 'init');
  await run(repository, 'git', 'add', '--all');
  await run(
    repository,
    'git',
    ...settings.flatMap((one) => ['-c', one]),
    'commit',
    '--no-verify',
    '-m',
    'Copy',
  );
}

/** The tests of a user's project, which installs the package from `source()`. */
export function describeProject(title, source) {
  describe(title, () => {
    const folder = emptyFolder('project');
    const installed = join(folder, 'node_modules/prose-conformance');
    before(async () => {
      await run(folder, 'npm', 'install', '--prefix', '.', ...NPM_FLAGS, source());
      fs.copyFileSync(join(installed, 'examples/typescript-ue/ue.ts'), join(folder, 'ue.ts'));
    });

    test('run, explore and judge pass, and init writes a C project that builds', () =>
      assertMainJobs(folder, (...words) => npx(folder, 'prose-conformance', ...words)));

    test('a TypeScript adapter runs', async () => {
      await npx(
        folder,
        'prose-conformance',
        'run',
        '--iut',
        'module:ue.ts',
        '--only',
        'WRX-01',
        '--out',
        'ts',
      );
      assertPassed(join(folder, 'ts'));
    });

    test('a TypeScript adapter type-checks, and so do the steps in the manual and every entry point', async () => {
      const manual = fs.readFileSync(join(installed, 'docs/campaigns.md'), 'utf8');
      fs.writeFileSync(join(folder, 'acme.ts'), /```ts\n(\/\/ acme\.ts[^]*?)```/.exec(manual)[1]);
      fs.writeFileSync(join(folder, 'imports.ts'), TYPED_IMPORTS);
      const options = ['--noEmit', '--strict', '--module', 'nodenext', '--types', 'node'];
      assert.equal(await npx(folder, 'tsc', ...options, 'ue.ts', 'imports.ts', 'acme.ts'), '');
    });
  });
}
