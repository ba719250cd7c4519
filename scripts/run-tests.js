// Node 20 expands no globs for --test, and not every shell does.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.argv[2];
const files = readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith('.test.js') && !file.startsWith('external'))
  .sort()
  .map((file) => join(folder, file));

if (files.length === 0) throw new Error(`${folder} holds no test`);

const options = ['--test', '--test-reporter=spec', '--test-concurrency=2'];
const { status } = spawnSync(process.execPath, [...options, ...files], { stdio: 'inherit' });
process.exitCode = status ?? 1;
