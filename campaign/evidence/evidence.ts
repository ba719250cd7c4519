import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
} from 'node:fs';
import { extname, join, parse } from 'node:path';
import { jsonText } from '../../support/json-parts.js';
import { RESULTS_FILE, replaceFile } from '../store/folder.js';
import type { Campaign, Results } from '../results/results.js';
import { FOUND_FOLDER, foundFile, shortestFound } from '../results/walks.js';

const INPUTS_FOLDER = 'inputs';
const LOG_FILE = 'ue.log';
const INPUTS = ['ics', 'ixit', 'waivers'] as const;

export function writeResults(dir: string, results: Results): void {
  replaceFile(join(dir, RESULTS_FILE), jsonText(results, '  '));
}

/** The scenarios that breaches in walks were shrunk to. */
export function writeFound(dir: string, { walks }: Campaign): void {
  for (const found of shortestFound(walks)) {
    mkdirSync(join(dir, FOUND_FOLDER), { recursive: true });
    replaceFile(join(dir, foundFile(found)), [found.feature]);
  }
}

/** The user's files, byte for byte. The values read from them are in the journal, even if they came by a pipe. */
export function keepInputs(dir: string, files: Partial<Record<(typeof INPUTS)[number], string>>): void {
  const folder = join(dir, INPUTS_FOLDER);
  for (const name of INPUTS) {
    const file = files[name];
    if (file === undefined || !statSync(file).isFile()) continue;
    const bytes = readFileSync(file);
    mkdirSync(folder, { recursive: true });
    const kept = name + extname(file);
    replaceFile(join(folder, kept), [bytes]);
    for (const old of readdirSync(folder))
      if (parse(old).name === name && old !== kept) rmSync(join(folder, old));
  }
}

/** Those that `to` does not have yet. */
export function copyInputs(from: string, to: string): void {
  const folder = join(from, INPUTS_FOLDER);
  if (!existsSync(folder)) return;
  const copy = join(to, INPUTS_FOLDER);
  const own = existsSync(copy) ? readdirSync(copy).map((name) => parse(name).name) : [];
  cpSync(folder, copy, {
    recursive: true,
    filter: (path) => !lstatSync(path).isSymbolicLink() && !own.includes(parse(path).name),
  });
}

/** What the UE logged, under the attempt that it belongs to. `plain` makes a line safe to print. */
export function writeUeLog(
  dir: string,
  { attempts, walks }: Campaign,
  plain: (line: string) => string,
): void {
  const sections = [
    ...[...attempts.values()].flat(),
    ...walks.map((walk) => ({ ...walk, verdict: walk.ending })),
  ]
    .filter(({ log }) => log.length > 0)
    .map(({ id, verdict, startedAt, target, log }) => {
      const lines = [`${id} ${verdict} ${startedAt} ${target}`, ...log.map((line) => `  ${line}`)];
      return `${lines.map(plain).join('\n')}\n`;
    });
  if (sections.length > 0) replaceFile(join(dir, LOG_FILE), sections);
}
