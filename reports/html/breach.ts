import type { BreachResult, Results } from '../../campaign/results/results.js';
import { bytesOf, excuseOf, restText, shortBytes } from '../digest/breaches.js';
import type { OutlineRequirement } from '../digest/outline.js';
import { replayCommand } from '../digest/rerun.js';
import { markup, type Content, type Markup } from '../markup.js';
import { seconds } from '../wording.js';
import { factList, linkTo, rerunLine } from './parts.js';

/** A case has a place on the page to link to, and a walk or a line of a recording has none. */
export function placeLink(id: string): Content {
  return /^(?!walk\/)[\w-]+\/\d+$/.test(id) ? linkTo(id, id) : id;
}

export function breachFacts(breach: BreachResult): [string, Content][] {
  const { mismatch, found } = breach;
  const evidence = bytesOf(breach);
  const facts: [string, Content][] = [
    ['expected', mismatch && markup`<code>${mismatch.expected}</code>`],
    ['received', mismatch && markup`<code class="received">${mismatch.received}</code>`],
    [
      'primitive',
      evidence && markup`${evidence.label} <code class="bytes">${shortBytes(evidence.bytes, 4000)}</code>`,
    ],
    ['shrunk to', found && markup`<a href="${found}">${found}</a>`],
  ];
  return facts.filter(([, value]) => value);
}

function breachView(breach: BreachResult): Markup {
  const { during, atMs, reason } = breach;
  const excuse = excuseOf(breach);
  return markup`<div class="finding">
    <p>during ${placeLink(during)}, at ${seconds(atMs)}, ${reason}</p>
    ${factList(breachFacts(breach))}${excuse && markup`<p class="waiver">${excuse}</p>`}</div>`;
}

/** The first `most` breaches of a requirement, a count of the rest, and the way to see the first again. */
export function breachViews(requirement: OutlineRequirement, results: Results, most = Infinity): Markup {
  const shown = requirement.breaches.slice(0, most);
  return markup`${shown.map(breachView)}
    ${restText(requirement, shown.length).map((text) => markup`<p class="others">${text}</p>`)}
    ${shown.slice(0, 1).map((first) => rerunLine(replayCommand(results, first)))}`;
}
