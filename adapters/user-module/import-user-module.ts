import { createRequire, register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { isCommonJsTypeScript, isTypeScript } from './module-format.js';

let hasImportHooks = false;

/** Loads a user's JavaScript or TypeScript file, from an ESM or a CommonJS project. `file` is absolute. */
export async function importUserModule(file: string): Promise<unknown> {
  if (isCommonJsTypeScript(file)) {
    await import('./require-hooks.js');
    return createRequire(file)(file);
  }
  if (isTypeScript(file) && !hasImportHooks) {
    register('./import-hooks.js', import.meta.url);
    hasImportHooks = true;
  }
  return import(pathToFileURL(file).href);
}
