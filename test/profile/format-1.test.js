narrowSuite('relay-announcing');
// Users keep their files. A new ICS item is marked `newerIn`, so that a file without it still opens.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { EDITIONS } from '../../dist/profile/edition.js';
import { readIcs } from '../../dist/profile/read-ics.js';
import { readIxit } from '../../dist/profile/read-ixit.js';
import { icsFromHello, reviewIcs } from '../../dist/profile/review-ics.js';
import { exits, read } from '../campaign/support.js';
import { narrowSuite } from '../support.js';

const fixture = (name) => fileURLToPath(new URL(`../fixtures/format-1/${name}`, import.meta.url));

for (const name of ['ics.yaml', 'ics.json', 'ics.csv', 'ics.xlsx']) {
  test(`a format-1 ${name} opens in each edition`, async () => {
    for (const edition of EDITIONS) {
      const ics = await readIcs(fixture(name), edition);
      assert.deepEqual(
        Object.keys(ics).filter((item) => ics[item]),
        ['relay_announcing', 'l3_relay', 'warning_relay'],
      );
      const [note, ...others] = reviewIcs({ ics, edition, file: name });
      assert.match(note, /the ICS file leaves out are taken as "no": .*protected_discovery_only/);
      assert.deepEqual(others, []);
    }
  });
}

test('a campaign takes a newer item that its ICS file lacks as "no", and notes that', async () => {
  await exits(0, 'run', '--ics', fixture('ics.yaml'), '--only', 'ANN-05', '--out', 'campaign');
  const results = read('campaign', 'results.json');
  assert.match(results, /leaves out are taken as \\"no\\": group_counter, protected_discovery_only/);
});

test('a hello that lacks the newer items says "no" to them, and that is noted', () => {
  const claim = JSON.parse(readFileSync(fixture('ics.json'), 'utf8'));
  delete claim.format;
  const ics = icsFromHello(claim, 'draft');
  assert.deepEqual([ics.group_counter, ics.protected_discovery_only], [false, false]);
  assert.match(
    reviewIcs({ ics, edition: 'draft', claim })[0],
    /hello leaves out.*: group_counter, protected/,
  );
});

test('a format-1 IXIT opens', () => {
  const { imsi, response_time_ms, identity_request_type, warnings } = readIxit(fixture('ixit.yaml'));
  assert.deepEqual([imsi, response_time_ms, identity_request_type], ['001019876543210', 750, 0x23]);
  assert.deepEqual(
    warnings.map(({ sib, serial }) => [sib, serial]),
    [
      [8, 0x4a51],
      [6, 0x7a52],
      [8, 0x4b60],
    ],
  );
});
