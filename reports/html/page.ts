import type { Campaign } from '../../campaign/results.js';
import { conclusionOf } from '../digest/conclusion.js';
import { NOTICE, ueName } from '../digest/identification.js';
import { outlineOf } from '../digest/outline.js';
import { markup } from '../markup.js';

export function htmlReport(campaign: Campaign): string {
  const { headline, completeness } = conclusionOf(campaign.results);
  const rows = outlineOf(campaign).cases.map(
    ({ id, parent, status, reason }) => markup`<tr><td>${id}<td>${parent.source}<td>${status}<td>${reason}`,
  );
  return markup`<!doctype html><meta charset="utf-8"><title>${ueName(campaign.results)}</title>
    <h1>${headline}</h1><p>${completeness} ${NOTICE}</p><table>${rows}</table>`.source;
}
