import { createRequire } from 'node:module';
import type { CreateOptions } from 'ts-node';

/** Types are not checked and the user's tsconfig.json is not read: that is the job of their own build. */
export function compilerOptions(module: 'commonjs' | 'esnext'): CreateOptions {
  return {
    transpileOnly: true,
    skipProject: true,
    skipIgnore: true,
    pretty: false,
    // Ours: the user's project may have none, or one that ts-node cannot drive.
    compiler: createRequire(import.meta.url).resolve('typescript'),
    compilerOptions: { module, target: 'es2022', moduleResolution: 'bundler', esModuleInterop: true },
  };
}
