import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { CLI, scratchFolder } from '../support.js';
import { runWarm } from '../warm-cli.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export const LAB_FEATURE = here('lab.feature');
/** Five cases that apply to the reference UE, one that does not, and an untested requirement. */
export const LAB = ['--features', LAB_FEATURE, '--only', 'LAB'];

/** The working directory of every command. */
export const SCRATCH = scratchFolder();

export const at = (...parts) => join(SCRATCH, ...parts);
export const read = (...parts) => readFileSync(at(...parts), 'utf8');

export function save(name, contents) {
  mkdirSync(dirname(at(name)), { recursive: true });
  writeFileSync(
    at(name),
    typeof contents === 'string' || Buffer.isBuffer(contents) ? contents : JSON.stringify(contents),
  );
  return name;
}

export function launch(program, args) {
  const child = spawn(program, args, { cwd: SCRATCH });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output))
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  return { child, ended: once(child, 'close').then(([code]) => ({ code, ...output })) };
}

export const start = (...args) => launch(process.execPath, [CLI, ...args]);

/** Runs the command, and checks its exit code and that it shows no stack trace. */
export async function exits(expected, ...args) {
  const result = await (args.includes('--steps') ? start(...args).ended : runWarm(SCRATCH, args));
  assert.equal(result.code, expected, `${args.join(' ')}\n${result.stdout.slice(-1500)}\n${result.stderr}`);
  assert.doesNotMatch(result.stderr, /^\s+at |not foreseen/m);
  return result;
}

/** The `--iut` of scripted-ue.js. Saving the same name again changes how it behaves from its next start. */
export function scripted(name, script = {}) {
  save(`${name}.json`, script);
  return ['--iut', `stdio:"${process.execPath}" "${here('scripted-ue.js')}" ${name}.json`];
}

export const resultsOf = (dir) => JSON.parse(read(dir, 'results.json'));

export function journalOf(dir, type) {
  const lines = read(dir, 'journal.ndjson').trimEnd().split('\n');
  return lines.map((line) => JSON.parse(line)).filter((entry) => entry.type === type);
}

/** Of the selected cases, by id. */
export function verdictsOf(dir) {
  const selected = resultsOf(dir).cases.filter((result) => result.selected);
  return Object.fromEntries(selected.map(({ id, verdict }) => [id, verdict]));
}

export function labVerdicts(changes = {}) {
  const passing = ['LAB-01/1', 'LAB-01/2', 'LAB-01/3', 'LAB-02/1', 'LAB-02/2'].map((id) => [id, 'pass']);
  return { ...Object.fromEntries(passing), 'LAB-03/1': 'n/a', ...changes };
}

export function observationsOf(dir, kind) {
  return resultsOf(dir)
    .observations.filter((entry) => entry.kind === kind)
    .map(({ text }) => text)
    .join('\n');
}

/** Waits for `condition`, or for the child to end. */
export async function until(child, condition) {
  while (child.exitCode === null && !condition()) await sleep(5);
}

export const POSIX_ONLY = { skip: process.platform === 'win32' };
