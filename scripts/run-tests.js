// `node --test` would sort the files by name, and Node 20 expands no globs for it.
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, resolve } from 'node:path';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';

/** These start first, so that no core is left idle at the end. */
const LONGEST = [
  ...['install', 'python-ue', 'install-git', 'serial', 'guide', 'c-ue'],
  ...['reference-runs', 'editions', 'cucumber', 'three-faults', 'idle-ue', 'misbehaviour', 'transports'],
];
const rank = (file) => LONGEST.indexOf(basename(file, '.test.js')) + 1 || Infinity;

const folder = process.argv[2];
const files = readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith('.test.js') && !file.startsWith('external'))
  .sort()
  .sort((a, b) => rank(a) - rank(b) || 0)
  .map((file) => resolve(folder, file));

if (files.length === 0) throw new Error(`${folder} holds no test`);

// One file more than there are cores, since some wait on a real clock.
run({ files, concurrency: Math.min(availableParallelism() + 1, 6) })
  .on('test:fail', () => (process.exitCode = 1))
  .compose(new spec())
  .pipe(process.stdout);
