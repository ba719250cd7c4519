import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readFeatureFiles } from '../../dist/catalogue/feature-files.js';
import { scripted, casesRun, newFolder } from '../campaign.js';
import { delayRow, memoryRow, ratioRow } from '../figures.js';
import { paired } from '../measure.js';

const CHROMIUM = process.env.CHROMIUM ?? '/usr/bin/chromium';

/** The page's script shows the search box once it works. */
const NOTE_SEARCH_BOX = `window.searchBoxShown = new Promise((done) =>
  new MutationObserver(() => requestAnimationFrame(() => done(performance.now())))
    .observe(document, { subtree: true, attributeFilter: ['hidden'] }))`;

/** Nine more of each feature, under new ids, which have no monitors. */
function writeCopies() {
  const folder = newFolder();
  for (const [index, { text }] of readFeatureFiles([]).entries()) {
    for (let copy = 1; copy <= 9; copy += 1)
      writeFileSync(
        join(folder, `${copy}-${index}.feature`),
        text.replaceAll('@req:', `@req:COPY${copy}-`).replaceAll(' @monitored', ''),
      );
  }
  return folder;
}

async function untilPainted(page, action) {
  const start = performance.now();
  await action();
  await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
  return performance.now() - start;
}

async function reportRows({ dir }) {
  if (!existsSync(CHROMIUM)) {
    const result = `not measured: there is no ${CHROMIUM}`;
    return [{ measure: 'Its HTML report opens and filters', target: 'at once', result }];
  }
  const { chromium } = await import('playwright-core');
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  const [showing, opening, loading, filtering] = [[], [], [], []];
  try {
    for (let round = 0; round < 3; round += 1) {
      const page = await browser.newPage();
      await page.addInitScript(NOTE_SEARCH_BOX);
      await page.goto(pathToFileURL(join(dir, 'report.html')).href);
      opening.push(await page.evaluate('searchBoxShown'));
      loading.push(await page.evaluate("performance.getEntriesByType('navigation')[0].loadEventStart"));
      showing.push(
        await page.evaluate("performance.getEntriesByName('first-contentful-paint')[0].startTime"),
      );
      const count = () => page.locator('#filters output').textContent();
      const search = page.locator('#filters [type=search]');
      await search.focus();
      const unfiltered = await count();
      filtering.push(await untilPainted(page, () => page.keyboard.insertText('warning')));
      assert.notEqual(await count(), unfiltered);
      await page.close();
    }
  } finally {
    await browser.close();
  }
  return [
    delayRow('Its HTML report shows its first screen', showing, 1000),
    delayRow('That report can be searched', opening, 1000),
    delayRow('That report is wholly loaded, with every trace', loading, 1000),
    delayRow('A search filters that report', filtering, 200),
  ];
}

export default async function measure() {
  const copies = writeCopies();
  const pairs = paired(1, () => scripted('--features', copies), scripted);
  const [[large], [usual]] = [pairs.a, pairs.b];
  assert.equal(casesRun(large).length, 10 * casesRun(usual).length);
  return [
    ratioRow('Ten times the cases, against the cases', pairs, { atMost: 11 }),
    memoryRow('Peak memory with ten times the cases', pairs.a, 300),
    ...(await reportRows(large)),
  ];
}
