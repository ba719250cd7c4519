import { whyUntested } from '../../catalogue/entries.js';
import type { Results } from '../../campaign/results/results.js';
import { breachCount } from '../digest/breaches.js';
import { conditionLines, monitorText } from '../digest/coverage.js';
import { locationOf } from '../digest/explanation.js';
import { UNAUDITED } from '../digest/identification.js';
import type { Outline, OutlineCase, OutlineRequirement, OutlineSpecification } from '../digest/outline.js';
import { rerunCommand } from '../digest/rerun.js';
import { isAdverse, tallyOf, tallyText } from '../digest/status.js';
import { markup, piecewise, type Content, type Markup, type Pieces } from '../markup.js';
import { breachViews } from './breach.js';
import { clauseAnchor } from './clause-map.js';
import { finding } from './finding.js';
import { badge, factList, linkTo, rerunLine } from './parts.js';

/** Specification > clause > requirement > case. */
export function* requirementTree(
  outline: Outline,
  results: Results,
  batchOf: ReadonlyMap<string, number>,
): Pieces {
  const caseOf = (result: OutlineCase): Markup => caseRow(result, results, batchOf.get(result.id));
  function* clausesOf(specification: OutlineSpecification): Pieces {
    for (const clause of specification.clauses)
      for (const [index, { feature, requirements }] of clause.topics.entries())
        yield markup`<section class="clause" id="${clauseAnchor(specification, clause, index)}">
          <h4><b>${clause.number}</b> ${feature}</h4>
          ${requirements.map((each) => requirementRow(each, results, each.cases.map(caseOf)))}
        </section>`;
  }
  for (const specification of outline.specifications)
    yield* piecewise`<section class="specification">
      <h3>${specification.name} <small>${specification.title} · ${specification.version}</small></h3>
      ${clausesOf(specification)}
    </section>`;
}

function requirementRow(requirement: OutlineRequirement, results: Results, cases: Markup[]): Markup {
  const { id, status, title, strength, role, item, specification, unaudited, readings, monitor } =
    requirement;
  const marks = [item, strength, readings.length > 0 && 'reading', unaudited && 'unaudited'];
  const breaches = monitor?.breaches ? breachCount(monitor.breaches) : '';
  const tally = [breaches, tallyText(tallyOf(requirement.cases.map((result) => result.status)))]
    .filter(Boolean)
    .join(', ');
  return markup`<details class="requirement" id="${id}" data-status="${status}" data-specification="${specification.name}" data-role="${role}" data-strength="${strength}">
    <summary>${badge(status)} <code>${id}</code>
      <span class="title">${title} ${marks.map((mark) => mark && markup`<small>${mark}</small> `)}</span>
      <span class="count">${tally}</span>
    </summary>
    <div class="about">${factList(factsOf(requirement, results))}</div>
    ${breaches && markup`<div class="about breaches" data-status="fail">${breachViews(requirement, results)}</div>`}
    ${cases}
  </details>`;
}

function factsOf(requirement: OutlineRequirement, { readings }: Results): [string, Content][] {
  const { id, status, source, role, file, line, condition, description, unaudited } = requirement;
  const facts: [string, Content][] = [
    status === 'untested' ? ['Untested because', whyUntested(requirement)] : ['Note', description],
    ['Source', markup`${linkTo(id, source)} · role ${role} · <code>${file}:${line}</code>`],
    ['ICS condition', condition && markup`<code>${condition}</code>`],
    [
      'Monitor',
      monitorText(requirement) &&
        [monitorText(requirement), ...conditionLines(requirement)].map((text) => markup`<p>${text}</p>`),
    ],
    ...requirement.readings.map((reading): [string, Content] => [
      'Reading',
      linkTo(`reading-${reading}`, readings.find((each) => each.id === reading)?.title ?? reading),
    ]),
    ['Unaudited', unaudited && UNAUDITED],
  ];
  return facts.filter(([, value]) => value);
}

function caseRow(result: OutlineCase, results: Results, batch: number | undefined): Markup {
  const { id, status, title, reason, waiver, parent, breached } = result;
  const explanation = isAdverse(status)
    ? markup`<div class="explanation">
        <p class="statement"><b>${parent.source}</b> ${parent.title}</p>${finding(result)}
        <p class="place"><code>${locationOf(result)}</code></p>${rerunLine(rerunCommand(results, id))}</div>`
    : reason && reason !== status && markup`<p class="explanation">${reason}</p>`;
  return markup`<details class="case" id="${id}" data-status="${status}" data-batch="${batch}">
    <summary>${badge(status)} <code>${id}</code> <span class="title">${title}${waiver && markup` <small>waived</small>`}${breached.length > 0 && markup` <small>breach</small>`}</span></summary>
    ${explanation}${breached.length > 0 && markup`<p class="explanation">Breached while it ran:${breached.map((each) => markup` ${linkTo(each, each)}`)}</p>`}</details>`;
}
