import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { decodeIpPacket, encodeIpPacket } from '../../dist/pc5/ip/packet.js';
import { decodeLteDiscovery, encodeLteDiscovery } from '../../dist/pc5/lte-discovery.js';
import { decodeNrDiscovery, encodeNrDiscovery } from '../../dist/pc5/nr-discovery.js';
import { buildPdcp, openPdcp } from '../../dist/pc5/pdcp.js';
import { decodeSignalling, encodeSignalling } from '../../dist/pc5/signalling/codec.js';
import { warningFromGsmPages, warningFromUmtsCbs } from '../../dist/pc5/warning/convert.js';
import { warningMessages } from '../../dist/pc5/warning/segments.js';
import { decodeWarningSib } from '../../dist/pc5/warning/sib.js';
import * as any from './arbitraries.js';
import { accepted, forAll, hexOf } from './support.js';

const CODECS = [
  ['LTE discovery', any.lteDiscovery, encodeLteDiscovery, decodeLteDiscovery],
  ['5G discovery', any.nrDiscovery, encodeNrDiscovery, decodeNrDiscovery],
  ['signalling', any.signalling, encodeSignalling, decodeSignalling],
  ['IP packets', any.ipPacket, encodeIpPacket, decodeIpPacket],
];

describe('round trips', () => {
  for (const [name, messages, encode, decode] of CODECS) {
    it(name, () =>
      forAll(messages, (message) => assert.deepEqual(accepted(decode(encode(message))).message, message)),
    );
  }

  it('warnings, in segments within the size of an SI message', () => {
    forAll(
      any.warning,
      fc.option(fc.integer({ min: 40, max: 359 }), { nil: undefined }),
      (warning, limit) => {
        const messages = warningMessages(warning, limit);
        const segments = messages.map((message) => accepted(decodeWarningSib(message)).message);
        const joined = (key) => segments.map((segment) => segment[key] ?? '').join('');
        assert.ok(messages.every((message) => message.length * 8 <= 2976));
        assert.equal(joined('contents'), warning.contents ?? '');
        assert.equal(joined('coordinates'), warning.coordinates ?? '');
        assert.equal(joined('warningType'), warning.warningType ?? '');
        segments.forEach(({ sib, messageId, serial, segmentNumber, last, dcs }, index) => {
          assert.deepEqual(
            [sib, messageId, serial, segmentNumber, last, dcs],
            [
              warning.sib,
              warning.messageId,
              warning.serial,
              index,
              index === segments.length - 1,
              index === 0 ? warning.dcs : undefined,
            ],
          );
        });
      },
    );
  });

  it('protected PDCP PDUs', () => {
    const security = fc.record({
      integrityKey: any.hex(16),
      cipheringKey: any.hex(16),
      direction: fc.nat(1),
    });
    const contents = fc.record({
      lcid: fc.integer({ min: 1, max: 19 }),
      count: any.unsigned(4),
      sdu: any.buffer(0, 60),
    });
    forAll(contents, security, (sent, keys) => {
      const { message } = accepted(openPdcp(sent.lcid, buildPdcp(sent, keys), keys, sent.count >>> 12));
      assert.deepEqual([message.sdu, message.macI], [sent.sdu, 'valid']);
    });
  });
});

function assertAnswers(decode, input) {
  const decoded = decode(input);
  if (!decoded.ok) return assert.match(decoded.reason, /^(?!.*(undefined(?! value)|NaN)).{10,}/);
  for (const { octets } of decoded.fields ?? []) {
    assert.ok(octets[0] >= 1 && octets[0] <= octets[1] && octets[1] <= input.length, `octets ${octets}`);
  }
}

/** Random bytes seldom get past the first octet, so valid messages are damaged as well. */
function damaged(valid) {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 });
  return fc
    .tuple(valid, edits, fc.option(fc.nat(), { freq: 2 }), any.buffer(0, 1))
    .map(([bytes, changes, cut, tail]) => {
      const copy = Buffer.from(bytes);
      for (const [place, octet] of changes) copy[place % copy.length] = octet;
      return cut === null ? copy : Buffer.concat([copy.subarray(0, cut % (copy.length + 1)), tail]);
    });
}

describe('any bytes give a message with fields inside them, or a reason', () => {
  const keys = { integrityKey: '11'.repeat(16), cipheringKey: '22'.repeat(16), direction: 0 };
  const inUdp = (payload) =>
    encodeIpPacket({
      type: 'udp',
      src: '0.0.0.0',
      dst: '192.0.2.1',
      srcPort: 68,
      dstPort: 67,
      payload: hexOf(payload),
    });
  const dhcp = any.ipPacket
    .filter(({ type }) => type === 'dhcp')
    .map((packet) => encodeIpPacket(packet).subarray(28));

  for (const [name, inputs, decode] of [
    ...CODECS.map(([codec, messages, encode, decoder]) => [
      codec,
      damaged(messages.map((message) => encode(message))),
      decoder,
    ]),
    ['DHCP under a right checksum', damaged(dhcp).map(inUdp), decodeIpPacket],
    [
      'warning SIBs',
      damaged(any.warning.map((warning) => warningMessages(warning, 40)[0])),
      decodeWarningSib,
    ],
    ...[0, 2, 4].map((lcid) => [
      `PDCP on LCID ${lcid}`,
      any.buffer(0, 12),
      (pdu) => openPdcp(lcid, pdu, keys),
    ]),
    ['GSM pages', any.buffer(0, 100), (page) => warningFromGsmPages([hexOf(page)])],
    ['UMTS messages', any.buffer(0, 100), (rest) => warningFromUmtsCbs(`01111267600F01${hexOf(rest)}`)],
  ]) {
    it(name, () => {
      forAll(inputs, any.buffer(0, 40), (input, noise) => {
        assertAnswers(decode, input);
        assertAnswers(decode, noise);
      });
    });
  }
});
