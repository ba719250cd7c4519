import { explanationsOf, waiverText } from '../digest/explanation.js';
import type { OutlineCase } from '../digest/outline.js';
import { markup, type Markup } from '../markup.js';
import { factList } from './parts.js';

/** What went wrong in a case, with what was expected above what came. */
export function finding(result: OutlineCase): Markup {
  const explanations = explanationsOf(result).map(
    ({ what, values }) =>
      markup`<p>${what}</p>${
        values &&
        factList([
          ['expected', markup`<code>${values.expected}</code>`],
          ['received', markup`<code class="received">${values.received}</code>`],
        ])
      }`,
  );
  const waiver = result.waiver && markup`<p class="waiver">${waiverText(result.waiver)}</p>`;
  return markup`<div class="finding">${explanations}${waiver}</div>`;
}
