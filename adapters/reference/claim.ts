import type { Edition } from '../../profile/edition.js';
import { ICS_ITEMS } from '../../profile/ics-items.js';

/** The model does everything, and follows TS 33.503 where TR 23.700-33 differs. */
export function referenceClaim(edition: Edition): Record<string, boolean> {
  const items = Object.entries(ICS_ITEMS).filter(([, item]) => (item.edition ?? edition) === edition);
  return Object.fromEntries(items.map(([name]) => [name, name !== 'limited_service_relay']));
}
