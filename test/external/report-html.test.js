import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { HOSTILE, HOSTILE_SHOWN, largeCampaign, mixedCampaign } from '../reports/campaigns.js';
import { written } from '../reports/written.js';
import { openPage, runFailingCampaign } from './report-support.js';

const real = join(runFailingCampaign().dir, 'report.html');
const handWritten = join((await written(mixedCampaign(HOSTILE))).dir, 'report.html');
const large = join((await written(largeCampaign(`</noscript> R&D ${HOSTILE}`))).dir, 'report.html');

function pageTest(name, file, options, body) {
  test(name, async () => {
    const { page, trouble } = await openPage(file, options);
    await body(page, (id) => page.locator(`[id="${id}"]`));
    assert.deepEqual(trouble, []);
    await page.close();
  });
}

const unfiltered = (page, kind) =>
  page.$$eval(`${kind}:not([hidden], [hidden] *)`, (elements) => elements.map(({ id }) => id));

async function assertInView(locator) {
  const { y, height } = await locator.boundingBox();
  assert.ok(y >= 0 && y + height <= 800, `it is at ${y}`);
}

pageTest(
  'the first screen says what was tested, whether it was complete and what failed',
  real,
  {},
  async (page) => {
    assert.ok((await page.locator('h1').textContent()).startsWith(HOSTILE_SHOWN));
    for (const text of [
      'Non-conformance shown',
      'Incomplete:',
      'announcer info (octets 5-10)',
      'Edition draft',
    ]) {
      await assertInView(page.locator('#overview').getByText(text).first());
    }
  },
);

pageTest('a failure leads to its step, its arrow and its octets', real, {}, async (page, byId) => {
  await page.locator('.failure h3 a').first().click();
  const failed = byId('ANN-07/1');
  assert.match(
    await failed.locator('.gherkin .at-fault').innerText(),
    /^Then the UE sends a relay announcement.*fail/,
  );
  assert.deepEqual(await failed.locator('.lifelines b').allTextContents(), [
    'upper layers',
    'UE',
    'PC5',
    'radio',
    'network',
  ]);
  await assertInView(failed.locator('> summary'));

  const middleOf = async (name) => {
    const { x, width } = await failed.locator('.lifelines b', { hasText: name }).boundingBox();
    return x + width / 2;
  };
  const arrow = await failed.locator('.message.at-fault .arrow.rightward').boundingBox();
  assert.ok(Math.abs(arrow.x - (await middleOf(/^UE$/))) < 2);
  assert.ok(Math.abs(arrow.x + arrow.width - (await middleOf('PC5'))) < 2);

  assert.match(
    await failed.locator('tr.at-fault').innerText(),
    /5-10\s+announcer info\s+0{12} expected [\dA-F]{12}/,
  );
  const marked = await failed
    .locator('mark')
    .evaluateAll((marks) => marks.map(({ dataset }) => dataset.number));
  assert.equal(marked.join(), '5,6,7,8,9,10');
});

pageTest('verdicts, words and choices filter together', handWritten, {}, async (page) => {
  await page.locator('.tally a[data-status=fail]').click();
  assert.deepEqual(await unfiltered(page, '.case'), ['ANN-03/1', 'ANN-04/1']);
  await page.getByRole('searchbox').fill('X.2.2.3 3c2b1a');
  assert.deepEqual(await unfiltered(page, '.case'), ['ANN-04/1']);
  assert.equal(await page.locator('output').textContent(), '1 case in 1 requirement');
  await page.getByLabel('specification').selectOption('TS 24.554');
  assert.ok(await page.getByText('Nothing matches').isVisible());
  await page.getByRole('button', { name: 'Clear' }).click();
  assert.equal((await unfiltered(page, '.case')).length, 10);
  await page.getByRole('checkbox', { name: 'untested' }).check();
  assert.deepEqual(await unfiltered(page, '.requirement'), ['WRN-04']);
  await page.getByText('A duty of the network.').waitFor();
});

pageTest('the keyboard alone finds a case, and opens it and a message', real, {}, async (page, byId) => {
  const tabTo = async (selector) => {
    for (let presses = 0; (await page.locator(`${selector}:focus`).count()) === 0; presses++) {
      assert.ok(presses < 20, `Tab does not reach ${selector}`);
      await page.keyboard.press('Tab');
    }
  };
  await page.keyboard.press('/');
  await page.keyboard.type('ann-08/1');
  assert.deepEqual(await unfiltered(page, '.case'), ['ANN-08/1']);
  await tabTo('.case > summary');
  await page.keyboard.press('Enter');
  await byId('ANN-08/1').locator('.chart').waitFor();
  await tabTo('.message.from-ue > summary');
  await page.keyboard.press('Enter');
  assert.match(await page.locator('.decoded').innerText(), /2-4\s+relay service code/);
});

pageTest(
  'a link opens its case, and one to a filtered case clears the filter',
  real,
  { hash: '#ANN-12/1' },
  async (page, byId) => {
    await byId('ANN-12/1').locator('.chart').waitFor();
    await assertInView(byId('ANN-12/1').locator('> summary'));
    await page.getByRole('checkbox', { name: 'pass' }).check();
    await page.locator('.cell[href="#ANN-07"]').click();
    await byId('ANN-07/1').waitFor();
    await assertInView(byId('ANN-07').locator('> summary'));
  },
);

pageTest('repeated messages are folded, and unfold', handWritten, { hash: '#ANN-03/1' }, async (page) => {
  const fold = page.getByText('8 similar messages, 0.050 s to 0.260 s');
  await fold.waitFor();
  assert.equal(await page.locator('.message.from-ue').count(), 3);
  await fold.click();
  await page.locator('.fold .message').first().waitFor();
  assert.equal(await page.locator('.message.from-ue').count(), 11);
});

pageTest(
  "a UE's words are text in the chart, the arguments and the log",
  handWritten,
  { hash: '#WRN-01/1' },
  async (page) => {
    await page.locator('.message > summary').first().click();
    assert.match(await page.locator('.decoded pre').textContent(), /<\/script><img src=x>/);
    assert.equal(await page.locator('.scenario pre').textContent(), HOSTILE_SHOWN);
    assert.ok((await page.locator('.ending').textContent()).includes(HOSTILE_SHOWN));
    assert.equal(await page.locator('img').count(), 0);
  },
);

pageTest(
  'without scripts, a failed case still opens to its finding',
  real,
  { javaScriptEnabled: false },
  async (_, byId) => {
    await byId('ANN-07').locator('> summary').click();
    await byId('ANN-07/1').locator('> summary').click();
    assert.match(await byId('ANN-07/1').innerText(), /announcer info \(octets 5-10\)[^]*--only ANN-07\/1/);
  },
);

pageTest(
  'a phone needs no sideways scrolling',
  real,
  { hash: '#ANN-07/1', viewport: { width: 360, height: 800 } },
  async (page) => {
    const { x, width } = await page.locator('.decoded table').boundingBox();
    assert.ok(x + width <= 360);
    assert.equal(await page.locator('html').evaluate((root) => root.scrollWidth), 360);
  },
);

pageTest(
  'a large report draws the rows that a search finds, or that come into view',
  large,
  {},
  async (page, byId) => {
    assert.equal(await byId('LAST-01').count(), 0);
    await page.getByRole('searchbox').fill('r&d last-01/2');
    assert.deepEqual(await unfiltered(page, '.case'), ['LAST-01/2']);
    assert.ok((await byId('LAST-01').locator('> summary').innerText()).includes(HOSTILE_SHOWN));
    assert.equal(await page.locator('img').count(), 0);
    await page.getByRole('searchbox').fill('twin');
    assert.equal(await page.locator('output').textContent(), '1400 cases in 1400 requirements');
    await page.locator('.tile > a[href="#24.334:X.20"]').click();
    await byId('ANN-650').locator('> summary').click();
    assert.deepEqual(
      [await byId('ANN-650/1').isVisible(), await byId('ANN-650/2').isVisible()],
      [false, true],
    );
  },
);

pageTest('a link opens a case of a large report', large, { hash: '#ANN-900/2' }, async (_, byId) => {
  await byId('ANN-900/2').locator('.chart').waitFor();
  await assertInView(byId('ANN-900/2').locator('> summary'));
});

pageTest(
  'without scripts, a large report has every case',
  large,
  { javaScriptEnabled: false },
  async (page, byId) => {
    assert.equal(await page.locator('.case').count(), 2802);
    assert.ok(await byId('ANN-0').isVisible());
  },
);
