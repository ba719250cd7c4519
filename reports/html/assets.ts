import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../catalogue/package.js';

const SHEETS = ['base', 'overview', 'clause-map', 'requirements', 'case', 'chart', 'print'];

const IMPORT = /^import\s[^;]*?['"](\.[^'"]+)['"];$/gm;
const EXPORT = /^export (\{[^}]*\};$)?/gm;

// A browser hashes the text with its line ends already made LF.
function read(file: string | URL): string {
  return readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
}

export function pageStyle(sheets = SHEETS): string {
  return sheets
    .map((name) => read(join(PACKAGE_ROOT, 'reports', 'html', 'styles', `${name}.css`)))
    .join('\n');
}

/**
 * The compiled browser modules as one, since an inline script can import nothing.
 * They share a scope, so their top-level names must differ and no import may be renamed.
 */
export function pageScript(): string {
  const seen = new Set<string>();
  const inline = (url: URL): string => {
    if (seen.has(url.href)) return '';
    seen.add(url.href);
    return read(url)
      .replace(EXPORT, '')
      .replace(IMPORT, (_, path: string) => inline(new URL(path, url)));
  };
  return inline(new URL('./browser/main.js', import.meta.url));
}
