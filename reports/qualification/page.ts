import type { EditionMatrix, Qualification, VariantRow } from '../../qualification/matrix.js';
import { pageStyle } from '../html/assets.js';
import { htmlDocument } from '../html/document.js';
import { badge, factList } from '../html/parts.js';
import { markup, type Markup } from '../markup.js';
import { counted } from '../wording.js';
import { figuresOf, headlineOf, problemGroups, reachOf } from './digest.js';
import { featureMatrices, LEGEND } from './feature-matrix.js';

const MEANING =
  'Each fault fails every requirement that it names, each case and each monitor catches a fault of its requirement, and each legal UE passes with no breach.';

/** One file with no script, in the look of a campaign's report. */
export function qualificationPage(qualification: Qualification): string {
  const { suite, editions, qualified, only, seed } = qualification;
  const headline = headlineOf(qualification);
  const main = markup`<section id="overview">
      <h1>${suite.name} ${suite.version}</h1>
      <p class="lead">The suite, run against faulty and legal variants of its reference UE, with seed ${seed}.
        ${only.length > 0 && `Only ${only.join(', ')}.`}</p>
      <div class="conclusion" data-status="${qualified ? 'pass' : 'fail'}">
        <div><h2>${headline}</h2><p>${qualified && only.length === 0 && MEANING} ${reachOf(qualification)}</p></div>
      </div>
      <div class="editions">${editions.map(summary)}</div>
    </section>
    ${editions.map(editionSection)}`;
  const page = htmlDocument({
    suite,
    title: `${headline}: ${suite.name} ${suite.version}`,
    masthead: 'Qualification of the test suite',
    nav: editions.map(({ edition }) => markup`<a href="#${edition}">Edition ${edition}</a>`),
    main,
    style: pageStyle(['base', 'overview', 'qualification']),
  });
  return [...page].join('');
}

function summary(matrix: EditionMatrix): Markup {
  const groups = problemGroups(matrix).map(
    ([heading, problems]) => markup`<article class="failure">
      <h3>${heading}</h3>
      <ul>${problems.map(({ subject, text }) => markup`<li><code>${subject}</code> ${text}</li>`)}</ul>
    </article>`,
  );
  return markup`<div><h2>Edition ${matrix.edition}</h2>${factList(figuresOf(matrix))}${groups}</div>`;
}

function editionSection(matrix: EditionMatrix): Markup {
  return markup`<section id="${matrix.edition}">
    <h2>Edition ${matrix.edition}</h2>
    ${matrix.requirements.length > 0 && LEGEND}
    ${featureMatrices(matrix)}
    <details class="topic" open>
      <summary><b>Legal UEs</b> <span>${counted(matrix.variants.length, 'UE')}</span></summary>
      <div class="scroller"><table class="legal">
        <thead><tr><th scope="col">UE</th><th scope="col">Cases</th><th scope="col">Unlike the model in</th><th scope="col">Verdict</th></tr></thead>
        <tbody>${matrix.variants.map(variantRow)}</tbody>
      </table></div>
    </details>
  </section>`;
}

function variantRow({
  id,
  description,
  claims,
  ixit,
  cases,
  differing,
  notPassed,
  breaches,
}: VariantRow): Markup {
  const declared = Object.entries({ ...claims, ...ixit }).map(([name, value]) => `${name}: ${value}`);
  const verdicts = [
    ...notPassed.map((run) => markup`<p>${badge(run.verdict)} <code>${run.id}</code> ${run.reason}</p>`),
    ...breaches.map(
      ({ requirement, during, reason }) =>
        markup`<p>${badge('fail')} <code>${requirement}</code> breached during ${during}: ${reason}</p>`,
    ),
  ];
  return markup`<tr>
    <th scope="row"><code>${id}</code> <small>${description}</small>
      ${declared.length > 0 && markup`<small>It declares ${declared.join(', ')}</small>`}</th>
    <td>${cases}</td><td>${differing}</td>
    <td>${verdicts.length > 0 ? verdicts : badge('pass')}</td>
  </tr>`;
}
