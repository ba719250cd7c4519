import { InputError } from '../../profile/input-error.js';
import { quoted, suggestion } from '../../profile/names.js';
import type { AdapterFactory } from '../contract/ue.js';
import { createReferenceAdapter, type Alteration, type ReferenceOptions } from './adapter.js';

async function alterationNamed(id: string): Promise<Alteration> {
  const { ALTERATIONS } = await import('../alterations/index.js');
  const found = ALTERATIONS.find((alteration) => alteration.id === id);
  if (found) return found;
  const ids = ALTERATIONS.map((alteration) => alteration.id);
  throw new InputError(
    `The reference UE has no fault ${quoted(id)}.${suggestion(id, ids)} It has: ${ids.join(', ')}`,
  );
}

export async function referenceAdapter(
  options: Omit<ReferenceOptions, 'alteration'> & { fault?: string },
): Promise<AdapterFactory> {
  const { edition, clock, fault } = options;
  return createReferenceAdapter({
    edition,
    clock,
    alteration: fault === undefined ? undefined : await alterationNamed(fault),
  });
}
