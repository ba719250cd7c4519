import assert from 'node:assert/strict';
import { test } from 'node:test';
import { referenceClaim } from '../../dist/model/ue/claim.js';
import { LAB, exits, save } from '../campaign/support.js';
import { narrowSuite } from '../support.js';

narrowSuite('relay-announcing');

const ics = save('ics.json', referenceClaim('draft'));

test('list shows each requirement with its cases, and why the ICS excludes one', async () => {
  const { stdout } = await exits(0, 'list', ...LAB, '--ics', ics);
  assert.match(
    stdout,
    /LAB-02 +A relay keeps announcing\n +1\.10 b\) 3\), may, if relay_announcing, not monitored\n +LAB-02\/1 +Service A20001/,
  );
  assert.match(stdout, /n\/a: the ICS does not claim limited_service_relay/);
  assert.match(stdout, /untested: No UE takes part in it\./);
  assert.match(stdout, /Requirements: 4, of which 1 untested\. Cases: 6, of which 5 apply\.\n$/);
});

test('list --json gives applicability only under an ICS', async () => {
  const applicability = async (...args) => {
    const { format, cases } = JSON.parse((await exits(0, 'list', ...LAB, '--json', ...args)).stdout);
    assert.equal(format, 1);
    return cases.map(({ applicable }) => applicable);
  };
  assert.deepEqual(await applicability('--ics', ics), [true, true, true, true, true, false]);
  assert.deepEqual(await applicability(), Array(6).fill(null));
});
