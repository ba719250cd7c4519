import { createRequire, register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { compilerOptions } from './compiler.js';
import { isCommonJsTypeScript, isTypeScript } from './module-format.js';

let hasImportHooks = false;
let hasRequireHooks = false;

/** Loads a user's JavaScript or TypeScript file, from an ESM or a CommonJS project. `file` is absolute. */
export async function importUserModule(file: string): Promise<unknown> {
  if (isCommonJsTypeScript(file)) {
    const tsNode = await import('ts-node');
    if (!hasRequireHooks) tsNode.register({ ...compilerOptions('commonjs'), experimentalResolver: true });
    hasRequireHooks = true;
    return createRequire(file)(file);
  }
  if (isTypeScript(file) && !hasImportHooks) {
    register('./hooks.js', import.meta.url);
    hasImportHooks = true;
  }
  return import(pathToFileURL(file).href);
}
