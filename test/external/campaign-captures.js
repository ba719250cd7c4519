import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tshark } from './tshark.js';

/** Each packet shows at least one of these, and each occurs in the campaign. */
const CONTENTS = ['prose.message_type', 'nr-rrc.messageIdentifier', 'ip.src', 'ipv6.src', 'data.data'];
const DETAILS = [
  'prose.relay_service_code',
  'prose.pei',
  'prose.mac_i',
  'prose.ciphered_data',
  'dhcp.id',
  'nr-rrc.warningMessageSegment.decoded_page',
];

const SEGMENT = 'nr-rrc.warningMessageSegmentNumber';

const captureOf = (packet) => `${packet['frame.comment'][0].split(':')[0].replace('/', '_')}.pcapng`;

/**
 * Captures laid end to end are one file with many sections, which spares a start of tshark for each.
 * But tshark would join warning segments across cases, so the captures that have any are read alone.
 */
function readAll(folder, captures) {
  const read = (name) =>
    tshark(join(folder, 'prose.lua'), join(folder, name), [
      'frame.comment',
      SEGMENT,
      ...CONTENTS,
      ...DETAILS,
    ]);
  writeFileSync(
    join(folder, 'joined'),
    Buffer.concat(captures.map((name) => readFileSync(join(folder, name)))),
  );
  const packets = read('joined');
  const segmented = new Set(packets.filter((packet) => Number(packet[SEGMENT]?.[0]) > 0).map(captureOf));
  return [...packets.filter((packet) => !segmented.has(captureOf(packet))), ...[...segmented].flatMap(read)];
}

/** Has tshark read every capture of a whole campaign that passed, and gives their counts in words. */
export function assertCapturesRead(out) {
  const folder = join(out, 'captures');
  const captures = readdirSync(folder).filter((name) => name.endsWith('.pcapng'));
  const { cases } = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8'));
  assert.equal(captures.length, cases.filter(({ verdict }) => verdict === 'pass').length);

  const packets = readAll(folder, captures);
  const wellFormed = packets.filter(
    (packet) => !packet['frame.comment'].some((text) => text.startsWith('Malformed on purpose')),
  );
  const titles = (some) => [...new Set(some.map((packet) => packet['frame.comment'][0]))];
  assert.deepEqual(titles(wellFormed.filter(({ troubled }) => troubled)), []);
  assert.deepEqual(titles(wellFormed.filter((packet) => !CONTENTS.some((field) => field in packet))), []);
  assert.deepEqual(
    [...CONTENTS, ...DETAILS].filter((field) => !packets.some((packet) => field in packet)),
    [],
  );
  return `${captures.length} captures, ${packets.length} packets, ${packets.length - wellFormed.length} malformed on purpose`;
}
