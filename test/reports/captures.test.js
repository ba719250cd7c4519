import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { describe, it } from 'node:test';
import { bytes } from '../pc5/support.js';
import { attemptOf, capture, traced, UTC } from './capture-campaign.js';

const padded = (length) => Math.ceil(length / 4) * 4;

function optionsOf(rest) {
  const [code, length] = [rest.readUInt16BE(0), rest.readUInt16BE(2)];
  return code === 0
    ? []
    : [[code, rest.subarray(4, 4 + length)], ...optionsOf(rest.subarray(4 + padded(length)))];
}

function packetsOf(file) {
  const packets = [];
  for (let rest = readFileSync(file); rest.length > 0; rest = rest.subarray(rest.readUInt32BE(4))) {
    assert.equal(rest.readUInt32BE(rest.readUInt32BE(4) - 4), rest.readUInt32BE(4));
    if (rest.readUInt32BE(0) !== 6) continue;
    const data = rest.subarray(28, 28 + rest.readUInt32BE(20));
    const options = optionsOf(rest.subarray(28 + padded(data.length)));
    packets.push({
      interfaceIndex: rest.readUInt32BE(8),
      ms: Number(rest.readBigUInt64BE(12)) / 1000 - Date.parse(UTC),
      data,
      wholeLength: rest.readUInt32BE(24),
      flags: options.find(([code]) => code === 2)[1].readUInt32BE(),
      comments: options.filter(([code]) => code === 1).map(([, text]) => text.toString()),
    });
  }
  return packets;
}

describe('captures', () => {
  it('are one per case that ran, beside the dissector, whatever the id', async () => {
    const ran = [attemptOf([])];
    const files = await capture({ 'ANN-03/1': ran, 'ANN-03/2': [], 'ANN-03_1': ran, '../X/1': ran });
    assert.deepEqual(
      files.map((file) => basename(file)),
      ['prose.lua', 'ANN-03_1.pcapng', 'ANN-03%5f%1.pcapng', '%2e%%2e%_X_1.pcapng'],
    );
    assert.deepEqual(new Set(files.map((file) => basename(dirname(file)))), new Set(['captures']));
  });

  it('hold the bytes of the last attempt, in test time, with port and direction', async () => {
    const frame = { rat: 'nr', channel: 'signalling', hex: '0001C0', src: 'A1A2A3', dst: 'B1B2B3', lcid: 2 };
    const trace = [
      traced('upper', 'start', { procedure: 'relay-link' }),
      traced('network', 'packet', { hex: '45' }, { atMs: 20 }),
      traced('pc5', 'frame', frame, { atMs: 86_400_000.5, direction: 'from-ue', messageHex: 'D1' }),
      traced('pc5', 'frame', { hex: 'not hex' }),
    ];
    const [, file] = await capture(
      { 'A/1': [attemptOf([]), attemptOf(trace)] },
      { identity_request_type: 0x30 },
    );
    assert.deepEqual(
      packetsOf(file).map(({ interfaceIndex, ms, flags, data }) => [interfaceIndex, ms, flags, data]),
      [
        [3, 20, 2, bytes('000C 0004 69700000 00000000 45')],
        [
          1,
          86_400_000.5,
          1,
          bytes(
            '000C 0008 70726F7365000000 00000000 01 03 02 30 24 00000003 A1A2A3 00000003 B1B2B3 00000000 00000001 D1 0001C0',
          ),
        ],
      ],
    );
  });

  it('comment on the step, on malformed bytes and on the packet at fault, in harmless text', async () => {
    const trace = [
      traced('network', 'packet', { hex: '45' }, { malformed: 'too short' }),
      traced(
        'network',
        'packet',
        { hex: '45' },
        { malformed: 'too short', direction: 'from-ue', peer: 'network' },
      ),
    ];
    const failed = attemptOf(trace, { verdict: 'fail', reason: '\u001b[2J地震', finding: { traceIndex: 1 } });
    const [, file] = await capture({ 'A/1': [failed] });
    assert.deepEqual(
      packetsOf(file).map(({ comments }) => comments),
      [
        ['A/1: packet, tester to UE', 'Step: When something happens', 'Malformed on purpose: too short'],
        [
          'A/1: packet, UE to network',
          'Step: When something happens',
          'Malformed: too short',
          'Verdict fail: \\u{1b}[2J地震',
        ],
      ],
    );
  });

  it('cut a packet or comment that the format cannot hold', async () => {
    const huge = traced('network', 'packet', { hex: '45'.repeat(300_000) }, { label: '地'.repeat(70_000) });
    const [, file] = await capture({ 'A/1': [attemptOf([huge])] });
    const [{ data, wholeLength, comments }] = packetsOf(file);
    assert.deepEqual([data.length, wholeLength, comments[0].length], [262_144, 300_012, 4001]);
  });
});
