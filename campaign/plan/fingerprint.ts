import { createHash } from 'node:crypto';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT, SUITE } from '../../catalogue/package.js';
import { jsonParts } from '../../support/json-parts.js';

/** The code that a verdict depends on, beside the features. */
const JUDGING_CODE = ['explore', 'steps', 'monitors', 'tester', 'trace', 'pc5', 'adapters/contract'];

/** A SHA-256 of a JSON value, whatever the order of its keys. */
export function fingerprintOf(value: unknown): string {
  const sorted = (_: string, inner: unknown): unknown =>
    inner && typeof inner === 'object' && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner;
  return createHash('sha256').update(JSON.stringify(value, sorted)).digest('hex');
}

/** `texts` are the features and the user's steps. No path enters it, so it is the same on every machine. */
export function suiteFingerprint(texts: readonly string[]): string {
  const code = JUDGING_CODE.flatMap((name) => {
    const folder = join(PACKAGE_ROOT, 'dist', name);
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.js'))
      .map((file) => readFileSync(join(folder, file), 'utf8'));
  });
  const hash = createHash('sha256');
  for (const part of jsonParts([SUITE.version, ...[...code, ...texts].sort()])) hash.update(part);
  return hash.digest('hex');
}
