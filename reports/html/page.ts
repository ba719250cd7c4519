import type { Campaign } from '../../campaign/results/results.js';
import { conclusionOf } from '../digest/conclusion.js';
import { ueName } from '../digest/identification.js';
import { outlineOf } from '../digest/outline.js';
import { markup, piecewise } from '../markup.js';
import { appendix } from './appendix.js';
import { pageScript, pageStyle } from './assets.js';
import { embedCases } from './case-data.js';
import { clauseMap } from './clause-map.js';
import { coverage } from './coverage.js';
import { htmlDocument } from './document.js';
import { filterBar } from './filter-bar.js';
import { overview } from './overview.js';
import { requirementTree } from './requirement-tree.js';

/** One file that needs no network. Verdicts and failures are markup; steps and traces are data for the script. */
export function htmlReport(campaign: Campaign): Generator<string> {
  const { results } = campaign;
  const outline = outlineOf(campaign);
  const conclusion = conclusionOf(results);
  const { batchOf, blocks } = embedCases(outline.cases, results);
  const covered = coverage(results, outline);
  const main = piecewise`${overview(results, outline, conclusion)}
    ${clauseMap(outline)}
    <section id="requirements">
      <h2>Requirements and cases</h2>
      <noscript><p class="note">Search, steps and message sequence charts need JavaScript.</p></noscript>
      ${filterBar(outline)}
      ${requirementTree(outline, results, batchOf)}
    </section>
    ${covered}
    ${appendix(results, outline)}`;
  return htmlDocument({
    suite: results.suite,
    title: `${conclusion.headline}: ${ueName(results)}`,
    masthead: 'Conformance test report',
    nav: markup`<a href="#clause-map">Clauses</a> <a href="#requirements">Requirements</a> ${covered && markup`<a href="#coverage">Coverage</a> `}<a href="#appendix">Appendix</a>`,
    main,
    style: pageStyle(),
    script: { code: pageScript(), data: blocks },
  });
}
