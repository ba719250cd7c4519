// A program: serves the adapter of `--iut module:FILE` on its standard input and output.
import type { AdapterFactory } from '../contract/ue.js';
import { isRecord } from '../contract/validation.js';
import { serveAdapter } from '../serve/serve-adapter.js';
import { importUserModule } from '../user-module/import-user-module.js';

/** Compiled CommonJS has its default export one level further down. */
function defaultExport(exported: unknown): unknown {
  return isRecord(exported)
    ? defaultExport(exported.default === exported ? undefined : exported.default)
    : exported;
}

async function loadFactory(file: string): Promise<AdapterFactory> {
  const factory = defaultExport(await importUserModule(file));
  if (typeof factory === 'function') return factory as AdapterFactory;
  throw new Error(`the default export of ${file} must be a function that takes emit and returns the adapter`);
}

process.setSourceMapsEnabled(true);
const server = await serveAdapter(async (emit) => (await loadFactory(process.argv[2] ?? ''))(emit), {
  stdio: true,
});
await server.closed;
process.exit();
