// Users keep their files. If a new ICS item breaks this test, it needs a new format, and format 1 must still open.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { EDITIONS } from '../../dist/profile/edition.js';
import { readIcs } from '../../dist/profile/read-ics.js';
import { readIxit } from '../../dist/profile/read-ixit.js';
import { reviewIcs } from '../../dist/profile/review-ics.js';

const fixture = (name) => fileURLToPath(new URL(`../fixtures/format-1/${name}`, import.meta.url));

for (const name of ['ics.yaml', 'ics.json', 'ics.csv', 'ics.xlsx']) {
  test(`a format-1 ${name} opens in each edition`, async () => {
    for (const edition of EDITIONS) {
      const ics = await readIcs(fixture(name), edition);
      assert.deepEqual(
        Object.keys(ics).filter((item) => ics[item]),
        ['relay_announcing', 'l3_relay', 'warning_relay'],
      );
      assert.deepEqual(reviewIcs({ ics, edition, file: name }), []);
    }
  });
}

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
