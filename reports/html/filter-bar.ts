import type { Outline } from '../digest/outline.js';
import { STATUSES } from '../digest/status.js';
import { markup, type Markup } from '../markup.js';

function choice(name: string, all: string, values: readonly string[]): Markup {
  const options = [...new Set(values)].map((value) => markup`<option>${value}</option>`);
  return markup`<select name="${name}" aria-label="${name}"><option value="">${all}</option>${options}</select>`;
}

/** Hidden until the script runs. Each select is named after the choice in the search index that it matches. */
export function filterBar({ requirements, cases }: Outline): Markup {
  const present = new Set(
    [...cases, ...requirements.filter((each) => each.cases.length === 0 || each.breaches.length > 0)].map(
      ({ status }) => status,
    ),
  );
  const toggles = STATUSES.filter((status) => present.has(status)).map(
    (status) =>
      markup`<label data-status="${status}"><input type="checkbox" name="status" value="${status}"><span>${status}</span></label>`,
  );
  return markup`<form id="filters" role="search" autocomplete="off" hidden>
    <div>
      <input type="search" name="words" placeholder="Search id, clause, title or reason  ( / )" aria-label="Search">
      ${choice(
        'specification',
        'All specifications',
        requirements.map(({ specification }) => specification.name),
      )}
      ${choice(
        'role',
        'All roles',
        requirements.map(({ role }) => role),
      )}
      ${choice(
        'strength',
        'All strengths',
        requirements.map(({ strength }) => strength),
      )}
    </div>
    <div>
      <fieldset aria-label="Verdicts">${toggles}</fieldset>
      <output></output>
      <button type="reset">Clear</button>
    </div>
  </form>
  <p id="no-match" class="note" hidden>Nothing matches these filters.</p>`;
}
