import { markup, type Content, type Markup } from '../../markup.js';
import { seconds, utcText } from '../../wording.js';
import type { CaseDetail } from '../case-detail.js';
import { badge, factList, linkTo, rerunLine } from '../parts.js';
import { sequenceChart } from './chart.js';
import { build, one } from './dom.js';
import { gherkin } from './gherkin.js';

async function unpack(batch: string | undefined, id: string): Promise<CaseDetail> {
  // The page can be used before its data has all come. A block is whole once something follows it.
  if (document.readyState === 'loading' && !document.getElementById(`batch-${batch}`)?.nextSibling)
    await new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve));
  const bytes = Uint8Array.from(atob(one(`#batch-${batch}`).textContent), (char) => char.charCodeAt(0));
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  const detail = ((await new Response(json).json()) as Record<string, CaseDetail>)[id];
  if (!detail) throw new Error('its data is missing');
  return detail;
}

function caseFacts(id: string, { file, line, condition, outcome, earlier }: CaseDetail): Markup {
  const facts: [string, Content][] = [
    ['Scenario', markup`${linkTo(id, id)} · <code>${file}:${line}</code>`],
    ['ICS condition', condition && markup`<code>${condition}</code>`],
    ['Ran', outcome && `${utcText(outcome.startedAt)} on ${outcome.target}`],
    ['Test time', outcome && seconds(outcome.testTimeMs)],
    ...earlier.map(({ verdict, reason, startedAt, target }): [string, Content] => [
      'Earlier attempt',
      markup`${badge(verdict)} ${utcText(startedAt)} on ${target}${reason && `: ${reason}`}`,
    ]),
  ];
  return factList(facts.filter(([, value]) => value));
}

function caseView(id: string, detail: CaseDetail): HTMLElement {
  const { steps, outcome, rerun } = detail;
  const log = outcome?.log.join('\n');
  const view = build(markup`<div class="case-view">
    <div class="scenario">
      <h5>Steps</h5>
      ${gherkin(steps, outcome)}
      ${caseFacts(id, detail)}
      ${rerun && rerunLine(rerun)}
      ${log && markup`<details class="raw"><summary>The UE's log</summary><pre>${log}</pre></details>`}
    </div>
  </div>`);
  if (outcome && outcome.trace.length > 0) view.append(sequenceChart(steps, outcome));
  return view;
}

/** Renders a case the first time that it is opened. */
export async function showCase(element: HTMLElement): Promise<void> {
  const { batch, shown } = element.dataset;
  if (shown) return;
  element.dataset['shown'] = 'true';
  try {
    element.append(caseView(element.id, await unpack(batch, element.id)));
  } catch (error) {
    element.append(build(markup`<p class="note">This case cannot be shown: ${String(error)}</p>`));
  }
  // The page may have been too short to bring a linked case to the top.
  if (element.matches(':target') && element.contains(document.activeElement)) element.scrollIntoView();
}
