import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const SCRATCH = mkdtempSync(join(tmpdir(), 'prose-profile-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

export function saved(name, contents) {
  const file = join(SCRATCH, name);
  writeFileSync(file, contents);
  return file;
}

export async function assertRefused(attempt, message) {
  await assert.rejects(async () => attempt(), { name: 'InputError', message });
}
