// Module hooks for TypeScript in ES modules. ts-node's own fail in CommonJS projects.
import { readFile } from 'node:fs/promises';
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { create } from 'ts-node';
import { compilerOptions } from './compiler.js';
import { isTypeScript } from './module-format.js';

const compiler = create(compilerOptions('esnext'));

function isTypeScriptUrl(url = ''): boolean {
  return url.startsWith('file:') && isTypeScript(fileURLToPath(url));
}

/** TypeScript sources name each other by the output's extension, or by none. */
export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  if (specifier.startsWith('.') && isTypeScriptUrl(context.parentURL)) {
    for (const source of [
      specifier.replace(/\.(m?)js$/, '.$1ts'),
      `${specifier}.ts`,
      `${specifier}/index.ts`,
    ]) {
      try {
        return await nextResolve(source, context);
      } catch {
        // The last attempt, below, reports the name as it was written.
      }
    }
  }
  return nextResolve(specifier, context);
};

export const load: LoadHook = async (url, context, nextLoad) => {
  if (!isTypeScriptUrl(url)) return nextLoad(url, context);
  const file = fileURLToPath(url);
  const text = await readFile(file, 'utf8');
  try {
    return { format: 'module', source: compiler.compile(text, file), shortCircuit: true };
  } catch (error) {
    // ts-node's own error class loses its message on the way out of the hooks' thread.
    throw new SyntaxError((error as Error).message, { cause: error });
  }
};
