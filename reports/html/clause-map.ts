import type { Outline, OutlineClause, OutlineRequirement, OutlineSpecification } from '../digest/outline.js';
import { STATUSES } from '../digest/status.js';
import { markup, type Markup } from '../markup.js';
import { badge, linkTo } from './parts.js';

/** As `--only` names a clause. Its second and later topics are numbered. */
export function clauseAnchor(specification: OutlineSpecification, clause: OutlineClause, topic = 0): string {
  return `${specification.id}:${clause.number}${topic > 0 ? `(${topic + 1})` : ''}`;
}

export function clauseMap({ specifications, requirements }: Outline): Markup {
  const present = STATUSES.filter((status) =>
    requirements.some((requirement) => requirement.status === status),
  );
  const rows = specifications.map(
    (specification) => markup`<div class="map-row">
      <h3>${specification.name} <small>${specification.title}</small></h3>
      <ul>${specification.clauses.map((clause) => tiles(specification, clause))}</ul>
    </div>`,
  );
  return markup`<section id="clause-map">
    <h2>Clauses</h2>
    <p class="legend">One square for each requirement:
      ${present.map((status) => markup`<span><i class="cell" data-status="${status}"></i> ${status}</span> `)}</p>
    ${rows}
  </section>`;
}

function tiles(specification: OutlineSpecification, clause: OutlineClause): Markup[] {
  return clause.topics.map(
    ({ status, feature, requirements }, index) => markup`<li class="tile" data-status="${status}">
      ${linkTo(
        clauseAnchor(specification, clause, index),
        markup`<b>${clause.number}</b> ${badge(status)} <small>${feature}</small>`,
      )}
      <div aria-hidden="true">${requirements.map(square)}</div>
    </li>`,
  );
}

// A short cut for the pointer. The keyboard reaches the same requirement through its clause.
function square({ id, status, title }: OutlineRequirement): Markup {
  return markup`<a class="cell" data-status="${status}" href="#${encodeURI(id)}" tabindex="-1"
    title="${id}, ${status}: ${title}"></a>`;
}
