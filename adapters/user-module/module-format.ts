import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export function isTypeScript(file: string): boolean {
  return /\.[cm]?ts$/.test(file);
}

function packageType(folder: string): unknown {
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest))
    return (JSON.parse(readFileSync(manifest, 'utf8').trim()) as { type?: unknown }).type;
  return dirname(folder) === folder ? 'module' : packageType(dirname(folder));
}

/** By Node's rule, except that a file outside any package is an ES module. */
export function isCommonJsTypeScript(file: string): boolean {
  return file.endsWith('.cts') || (file.endsWith('.ts') && packageType(dirname(file)) !== 'module');
}
