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
import { breachFacts, breachViews } from './breach.js';
import { clauseAnchor } from './clause-map.js';
import { finding } from './finding.js';
import { badge, factList, linkTo, rerunLine } from './parts.js';
import { indexBlock, searchText, type IndexedCase, type IndexedRequirement } from './search-index.js';

/** A browser takes seconds to build more rows of requirements and cases than this. */
const MOST_DRAWN = 4000;

interface Row<Indexed> {
  view: Markup;
  indexed: Indexed;
}

/** Specification > clause > requirement > case. */
export function* requirementTree(
  outline: Outline,
  results: Results,
  batchOf: ReadonlyMap<string, number>,
): Pieces {
  const caseOf = (result: OutlineCase): Row<IndexedCase> => caseRow(result, results, batchOf.get(result.id));
  const isLarge = outline.requirements.length + outline.cases.length > MOST_DRAWN;
  function* clausesOf(specification: OutlineSpecification): Pieces {
    for (const clause of specification.clauses) {
      for (const [index, { feature, requirements }] of clause.topics.entries()) {
        const anchor = clauseAnchor(specification, clause, index);
        const rows = requirements.map((each) =>
          requirementRow(each, results, anchor, each.cases.map(caseOf)),
        );
        yield markup`<section class="clause" id="${anchor}">
          <h4><b>${clause.number}</b> ${feature}</h4>
          ${rows.map((row) => (isLarge ? undrawn(row) : row.view))}${indexBlock(rows.map(({ indexed }) => indexed))}
        </section>`;
      }
    }
  }
  for (const specification of outline.specifications)
    yield* piecewise`<section class="specification">
      <h3>${specification.name} <small>${specification.title} · ${specification.version}</small></h3>
      ${clausesOf(specification)}
    </section>`;
}

/** A browser that runs scripts keeps this as mere text, for the page's script to draw. Any other shows it. */
function undrawn({ view, indexed }: Row<IndexedRequirement>): Markup {
  return markup`<div class="undrawn" data-id="${indexed.id}"><noscript>${view}</noscript></div>`;
}

function requirementRow(
  requirement: OutlineRequirement,
  results: Results,
  anchor: string,
  cases: Row<IndexedCase>[],
): Row<IndexedRequirement> {
  const { id, status, title, strength, role, item, specification, unaudited, readings, monitor } =
    requirement;
  const marks = [item, strength, readings.length > 0 && 'reading', unaudited && 'unaudited'];
  const breaches = monitor?.breaches ? breachCount(monitor.breaches) : '';
  const tally = [breaches, tallyText(tallyOf(requirement.cases.map((result) => result.status)))]
    .filter(Boolean)
    .join(', ');
  const heading = markup`${title} ${marks.map((mark) => mark && markup`<small>${mark}</small> `)}`;
  const facts = factsOf(requirement, results);
  const searched = [...facts, ...requirement.breaches.flatMap(breachFacts)];
  return {
    view: markup`<details class="requirement" id="${id}" data-status="${status}">
      <summary>${badge(status)} <code>${id}</code>
        <span class="title">${heading}</span>
        <span class="count">${tally}</span>
      </summary>
      <div class="about">${factList(facts)}</div>
      ${breaches && markup`<div class="about breaches" data-status="fail">${breachViews(requirement, results)}</div>`}
      ${cases.map(({ view }) => view)}
    </details>`,
    indexed: {
      id,
      status,
      text: searchText(anchor, id, heading, ...searched.map(([, value]) => value)),
      choices: { specification: specification.name, role, strength },
      isBreached: breaches !== '',
      cases: cases.map(({ indexed }) => indexed),
    },
  };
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

function caseRow(result: OutlineCase, results: Results, batch: number | undefined): Row<IndexedCase> {
  const { id, status, title, reason, waiver, parent, breached } = result;
  const found = isAdverse(status) && finding(result);
  const why = reason !== status && reason;
  const explanation = found
    ? markup`<div class="explanation">
        <p class="statement"><b>${parent.source}</b> ${parent.title}</p>${found}
        <p class="place"><code>${locationOf(result)}</code></p>${rerunLine(rerunCommand(results, id))}</div>`
    : why && markup`<p class="explanation">${why}</p>`;
  const heading = markup`${title}${waiver && markup` <small>waived</small>`}${breached.length > 0 && markup` <small>breach</small>`}`;
  const meanwhile =
    breached.length > 0 &&
    markup`<p class="explanation">Breached while it ran:${breached.map((each) => markup` ${linkTo(each, each)}`)}</p>`;
  return {
    view: markup`<details class="case" id="${id}" data-status="${status}" data-batch="${batch}">
      <summary>${badge(status)} <code>${id}</code> <span class="title">${heading}</span></summary>
      ${explanation}${meanwhile}</details>`,
    indexed: { status, text: searchText(id, heading, found || why, meanwhile) },
  };
}
