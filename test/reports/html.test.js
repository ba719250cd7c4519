import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { test } from 'node:test';
import { Script } from 'node:vm';
import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { foldRepeats } from '../../dist/reports/html/fold.js';
import { HOSTILE, mixedCampaign } from './campaigns.js';
import { written } from './written.js';

const campaign = mixedCampaign(HOSTILE);
const report = await written(campaign, 'json');
const page = report.read('report.html');
const [, script] = /<script type="module" async>([^]*?)<\/script>/.exec(page);
const [, style] = /<style>([^]*?)<\/style>/.exec(page);

test('the page and JUnit are always written, and json adds nothing', () => {
  assert.deepEqual(
    report.written.map((file) => basename(file)),
    ['report.html', 'junit.xml'],
  );
});

test('the joined browser modules are one valid script, with no name declared twice', () => {
  assert.doesNotThrow(() => new Script(`'use strict'; {${script}}`));
});

test('the policy allows the one script and the one style, and nothing from a network', () => {
  const hash = (code) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`;
  assert.ok(
    page.includes(
      `content="default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}; img-src data:;`,
    ),
  );
  assert.doesNotMatch(page, /https?:\/\/| style="/);
});

test('every link leads to one element', () => {
  const body = page.replace(script, '');
  const ids = [...body.matchAll(/ id="([^"]+)"/g)].map(([, id]) => id);
  const links = [...body.matchAll(/ href="#([^"]+)"/g)].map(([, id]) => decodeURI(id));
  assert.equal(new Set(ids).size, ids.length);
  assert.ok(
    links.includes('ANN-03/1') && links.includes('24.334:X.2.2.2') && links.includes('reading-stopping'),
  );
  assert.deepEqual(
    links.filter((id) => !ids.includes(id)),
    [],
  );
});

test('verdicts, failures and caveats are in the markup', () => {
  for (const text of [
    '<details class="case" id="ANN-03/1" data-status="fail"',
    'relay service code (octets 2-4)',
    'Incomplete: 5 of 9',
    'not an official 3GPP, GCF or PTCRB test',
    'V18.3.0',
    '<small>unaudited</small>',
    'A duty of the network.',
    'waived until 2099-01-31',
  ]) {
    assert.ok(page.includes(text), text);
  }
});

test("a UE's words are text, and its trace is embedded unchanged", () => {
  assert.ok(
    page.includes(
      '<h1>=1+1 &lt;/script&gt;&lt;img src=x&gt; ]]&gt; a|b \\u{1b}[31m \\u{8} 緊急地震速報, version 2.0</h1>',
    ),
  );
  assert.ok(!page.includes('<img'));
  const [, data] = /id="batch-0">([^<]*)/.exec(page);
  const details = JSON.parse(gunzipSync(Buffer.from(data, 'base64')));
  assert.deepEqual(details['ANN-03/1'].outcome.trace, campaign.attempts.get('ANN-03/1')[0].trace);
});

function folded(keys) {
  return foldRepeats([...keys])
    .map(({ start, end, folded: hidden }) =>
      hidden ? `(${keys.slice(start, end)})` : keys.slice(start, end),
    )
    .join('');
}

test('the middle of a long repetition is folded, and a short one is left', () => {
  assert.equal(folded('xaaaaaay'), 'xa(aaaa)ay');
  assert.equal(folded('abababababF'), 'ab(ababab)abF');
  assert.equal(folded('aaaaaFaaaaa'), 'a(aaa)aFa(aaa)a');
  assert.equal(folded('aaaab'), 'aaaab');
});

test('folding loses nothing, and hides only what was shown before', () => {
  const property = fc.property(
    fc.string({ unit: fc.constantFrom(...'aaaaabbc'), maxLength: 60, size: 'max' }),
    (keys) => {
      const shown = folded(keys);
      assert.equal(shown.replace(/[()]/g, ''), keys);
      for (const { 1: hidden, index } of shown.matchAll(/\((\w+)\)/g)) {
        assert.ok([...hidden].every((key) => shown.slice(0, index).includes(key)));
      }
    },
  );
  fc.assert(property, { seed: 1 });
});
