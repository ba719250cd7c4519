import type { UeEvent } from '../contract/primitives.js';
import type { AdapterFactory, UeAdapter } from '../contract/ue.js';

const REQUIRED = ['hello', 'reset', 'send'] as const;

async function checked(factory: AdapterFactory, emit: (event: UeEvent) => void): Promise<UeAdapter> {
  const adapter = await factory(emit);
  const missing = REQUIRED.filter(
    (method) => typeof (adapter as UeAdapter | undefined)?.[method] !== 'function',
  );
  if (missing.length > 0) throw new Error(`the factory returned an adapter with no ${missing.join(', ')}`);
  return adapter;
}

/** A factory that fails is reported in the answer to each call, and is no unhandled rejection before the first. */
export function createAdapter(factory: AdapterFactory, emit: (event: UeEvent) => void): Promise<UeAdapter> {
  const adapter = checked(factory, emit);
  adapter.catch(() => undefined);
  return adapter;
}

export async function closeAdapter(adapter: Promise<UeAdapter>, log: (line: string) => void): Promise<void> {
  const created = await adapter.catch(() => undefined);
  try {
    await created?.close?.();
  } catch (error) {
    log(`the adapter failed to close: ${String(error)}`);
  }
}
