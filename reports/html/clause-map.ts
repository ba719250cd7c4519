import type { Outline, OutlineClause, OutlineSpecification } from '../digest/outline.js';
import { STATUSES } from '../digest/status.js';
import { markup, type Markup } from '../markup.js';
import { badge } from './parts.js';

export function clauseAnchor(specification: OutlineSpecification, clause: OutlineClause): string {
  return `${specification.id}:${clause.number}`;
}

export function clauseMap({ specifications, requirements }: Outline): Markup {
  const present = STATUSES.filter((status) =>
    requirements.some((requirement) => requirement.status === status),
  );
  const rows = specifications.map(
    (specification) => markup`<div class="map-row">
      <h3>${specification.name} <small>${specification.title}</small></h3>
      <ul>${specification.clauses.map((clause) => tile(specification, clause))}</ul>
    </div>`,
  );
  return markup`<section id="clause-map">
    <h2>Clauses</h2>
    <p class="legend">One square for each requirement:
      ${present.map((status) => markup`<span><i class="cell" data-status="${status}"></i> ${status}</span> `)}</p>
    ${rows}
  </section>`;
}

// The squares are a short cut for the pointer. The keyboard reaches the same requirements through the clause.
function tile(specification: OutlineSpecification, clause: OutlineClause): Markup {
  const cells = clause.requirements.map(
    ({ id, status, title }) =>
      markup`<a class="cell" data-status="${status}" href="#${encodeURI(id)}" tabindex="-1" title="${id}, ${status}: ${title}"></a>`,
  );
  return markup`<li class="tile" data-status="${clause.status}">
    <a href="#${encodeURI(clauseAnchor(specification, clause))}">
      <b>${clause.number}</b> ${badge(clause.status)} <small>${clause.subject}</small>
    </a>
    <div aria-hidden="true">${cells}</div>
  </li>`;
}
