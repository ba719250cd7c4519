import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ixitYaml } from '../../dist/profile/forms.js';
import { DEFAULT_IXIT } from '../../dist/profile/ixit-items.js';
import { readIxit } from '../../dist/profile/read-ixit.js';
import { assertRefused, saved } from './scratch.js';

const read = (text) => readIxit(saved('ixit.yaml', text));

test('the form, a comment and an empty object all give the defaults', () => {
  for (const text of [ixitYaml(), '# nothing\n', '{}']) assert.deepEqual(read(text), DEFAULT_IXIT);
});

test('the examples in the form work once uncommented', () => {
  const { warnings } = read(ixitYaml().replace(/^#(?= {2})/gm, ''));
  assert.deepEqual(
    warnings.map(({ sib }) => sib),
    [8, 6],
  );
});

for (const [text, values] of [
  ['imsi: 001019876543210', { imsi: '001019876543210' }],
  ['{"imsi": 001019876543210}', { imsi: '001019876543210' }],
  ['imei: "01-234567-890123-7"', { imei: '012345678901237' }],
  ['Response Time MS: 250 ms\ngrace_period_ms: 0', { response_time_ms: 250, grace_period_ms: 0 }],
  [
    'identity_request_type: 0x2A\nidentity_response_type: "43"',
    { identity_request_type: 42, identity_response_type: 43 },
  ],
  ['shortest_timer_ms: 1001', { shortest_timer_ms: 1001 }],
]) {
  test(`${JSON.stringify(text)} is read`, () => assert.deepEqual(read(text), { ...DEFAULT_IXIT, ...values }));
}

for (const [text, message] of [
  [
    'repetition_period_ms: 0',
    /ixit\.yaml:1: repetition_period_ms is "0", but must be a whole number from 10 to 60000/,
  ],
  ['grace_period_ms: 86400000', /from 0 to 60000/],
  ['grace_period_ms: -1', /from 0 to 60000/],
  ['grace_period_ms: 1.5', /whole number/],
  ['grace_period_ms: 2 s', /whole number/],
  ['grace_period_ms: 2.000', /ambiguous/],
  ['grace_period_ms:', /grace_period_ms has no value/],
  ['grace_period_ms: [1]', /a single value/],
  ['imsi: 1010123456789', /14 or 15 digits, leading zeros included/],
  ['identity_request_type: 23', /from 0x23 to 0xFF/],
  ['identity_request_type: 0x24', /must differ/],
  ['shortest_timer_ms: 1000', /more than twice timer_tolerance_ms/],
  [
    'imei: 1\nresponse_time: 1',
    /:2: "response_time" is not an IXIT item. Did you mean response_time_ms\?\n.*:1: imei/,
  ],
  ['imsi: 001019876543210\nIMSI: 001019876543210', /:2: imsi is repeated/],
  ['new_item: 1\nformat: 2', /^.+:2: the file has format 2[^\n]*$/],
  ['format: one', /format is "one"/],
  ['item,value\nimsi,1', /an IXIT is YAML or JSON/],
  ['', /the file is empty/],
  ['format: 1\nl3_relay: yes', /this is an ICS, not an IXIT/],
  ['warnings: hello', /must be a list/],
]) {
  test(`${JSON.stringify(text)} is refused`, () => assertRefused(() => read(text), message));
}
