import type { Campaign } from '../../campaign/results.js';
import { conclusionOf } from '../digest/conclusion.js';
import { NOTICE, ueName } from '../digest/identification.js';
import { outlineOf } from '../digest/outline.js';
import { Markup, markup } from '../markup.js';
import { appendix } from './appendix.js';
import { hashSource, pageScript, pageStyle } from './assets.js';
import { embedCases } from './case-data.js';
import { clauseMap } from './clause-map.js';
import { filterBar } from './filter-bar.js';
import { overview } from './overview.js';
import { requirementTree } from './requirement-tree.js';

/** One file that needs no network. Verdicts and failures are markup; steps and traces are data for the script. */
export function htmlReport(campaign: Campaign): string {
  const { results } = campaign;
  const outline = outlineOf(campaign);
  const conclusion = conclusionOf(results);
  const { batchOf, blocks } = embedCases(outline.cases, results);
  const style = pageStyle();
  const script = pageScript();
  const policy = [
    "default-src 'none'",
    `script-src ${hashSource(script)}`,
    `style-src ${hashSource(style)}`,
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ];

  return markup`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="generator" content="${results.suite.name} ${results.suite.version}">
      <title>${conclusion.headline}: ${ueName(results)}</title>
      <link rel="icon" href="data:,">
      <style>${new Markup(style)}</style>
    </head>
    <body>
      <header class="masthead">
        <p><b>Conformance test report</b> <span>3GPP ProSe UE-to-network relay</span></p>
        <nav aria-label="Sections">
          <a href="#clause-map">Clauses</a>
          <a href="#requirements">Requirements</a>
          <a href="#appendix">Appendix</a>
        </nav>
      </header>
      <main>
        ${overview(results, outline, conclusion)}
        ${clauseMap(outline)}
        <section id="requirements">
          <h2>Requirements and cases</h2>
          <noscript><p class="note">Search, steps and message sequence charts need JavaScript.</p></noscript>
          ${filterBar(outline)}
          ${requirementTree(outline, results, batchOf)}
        </section>
        ${appendix(results, outline)}
      </main>
      <footer>${results.suite.name} ${results.suite.version}. ${NOTICE}</footer>
      ${blocks}
      <script type="module">${new Markup(script)}</script>
    </body>
    </html>\n`.source;
}
