import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support.js';

export const SCRATCH = scratchFolder();

export function saved(name, contents) {
  const file = join(SCRATCH, name);
  writeFileSync(file, contents);
  return file;
}

export async function assertRefused(attempt, message) {
  await assert.rejects(async () => attempt(), { name: 'InputError', message });
}
