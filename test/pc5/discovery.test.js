import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { decodeLteDiscovery, encodeLteDiscovery } from '../../dist/pc5/lte-discovery.js';
import { decodeNrDiscovery, encodeNrDiscovery } from '../../dist/pc5/nr-discovery.js';
import { counterLsb, nearestCounter, utcCounter } from '../../dist/pc5/utc-counter.js';
import { accepted, assertCodes, assertRefused, bytes, fieldsNamed } from './support.js';

const zeros = (bits) => '0'.repeat(bits / 4);
const [rsc, groupId, userInfo] = ['1A2B3C', '4D5E6F', '0A0B0C0D0E0F'];

describe('LTE discovery, TS 24.334 11.2.5.1', () => {
  const codec = { encode: encodeLteDiscovery, decode: decodeLteDiscovery };
  const decode = (start) => decodeLteDiscovery(bytes(`${start} C1C2C3C4 F8`));
  const relay = { rsc, userInfo, relayUeId: 'A1A2A3' };
  const member = { groupId, userInfo, ueId: 'B1B2B3' };

  for (const [message, start] of [
    [{ type: 'relay-announcement', ...relay, status: '80' }, `91 1A2B3C 0A0B0C0D0E0F A1A2A3 80 ${zeros(80)}`],
    [{ type: 'relay-solicitation', rsc, userInfo }, `96 1A2B3C 0A0B0C0D0E0F 00 ${zeros(104)}`],
    [{ type: 'relay-solicitation', ...relay }, `96 1A2B3C 0A0B0C0D0E0F 80 A1A2A3 ${zeros(80)}`],
    [{ type: 'relay-response', ...relay, status: '5B' }, `92 1A2B3C 0A0B0C0D0E0F A1A2A3 5B ${zeros(80)}`],
    [{ type: 'group-announcement', ...member }, `99 4D5E6F 0A0B0C0D0E0F B1B2B3 ${zeros(88)}`],
    [
      { type: 'group-solicitation', groupId, userInfo, targetUserInfo: '111213141516' },
      `9E 4D5E6F 0A0B0C0D0E0F 80 111213141516 ${zeros(56)}`,
    ],
    [
      { type: 'group-solicitation', groupId, userInfo, targetGroupInfo: '212223' },
      `9E 4D5E6F 0A0B0C0D0E0F 40 212223 ${zeros(80)}`,
    ],
    [{ type: 'group-response', ...member }, `9A 4D5E6F 0A0B0C0D0E0F B1B2B3 ${zeros(88)}`],
  ]) {
    it(`codes ${Object.values(message).join(' ')}`, () => {
      assertCodes(codec, { ...message, mic: 'C1C2C3C4', utcCounterLsb: 0xf8 }, `${start} C1C2C3C4 F8`);
    });
  }

  it('names every field with its octets, and shows spare bits that are set', () => {
    const { fields } = accepted(decode(`91 1A2B3C 0A0B0C0D0E0F A1A2A3 01 ${zeros(72)}01`));
    assert.deepEqual(
      fields.map(({ name, value, octets }) => [name, value, ...octets]),
      [
        ['message type', 'relay announcement', 1, 1],
        ['relay service code', '1A2B3C', 2, 4],
        ['announcer info', '0A0B0C0D0E0F', 5, 10],
        ['relay UE ID', 'A1A2A3', 11, 13],
        ['status indicator', '01', 14, 14],
        ['spare', '00000000000000000001', 15, 24],
        ['MIC', 'C1C2C3C4', 25, 28],
        ['UTC counter LSB', '248', 29, 29],
      ],
    );
  });

  it('takes the relay UE ID flag from bit 8 alone', () => {
    const decoded = decode(`96 1A2B3C 0A0B0C0D0E0F 01 A1A2A3 ${zeros(80)}`);
    assert.equal(accepted(decoded).message.relayUeId, undefined);
    assert.deepEqual(fieldsNamed(decoded, 'URDS composition'), ['01 @11-11']);
  });

  it('accepts the defined types that it does not model', () => {
    for (const type of ['41', '81', '86', '89', 'A1']) {
      assert.equal(accepted(decode(type + zeros(184))).message.type, 'other');
    }
  });

  it('refuses a reserved type, a wrong length and a group solicitation without exactly one target', () => {
    for (const type of ['11', 'D1', '90', '93', '8D', 'A5', '95', '51']) {
      assertRefused(decode(type + zeros(184)), new RegExp(`message type ${type} .* not defined`));
    }
    assertRefused(decode(`91${zeros(176)}`), /28 octets/);
    assertRefused(decode(`91${zeros(192)}`), /30 octets/);
    for (const flags of ['00', 'C0']) {
      assertRefused(decode(`9E 4D5E6F 0A0B0C0D0E0F ${flags} ${zeros(104)}`), /GMDS composition \(octet 11\)/);
    }
  });

  it('will not encode a value of the wrong size', () => {
    const message = { type: 'group-response', ...member, mic: '00000000', utcCounterLsb: 0 };
    assert.throws(() => encodeLteDiscovery({ ...message, ueId: 'B1B2' }), /ProSe UE ID cannot have 2 octets/);
    assert.throws(() => encodeLteDiscovery({ ...message, ueId: 'B1B2ZZ' }), /hex digits/);
    assert.throws(() => encodeLteDiscovery({ ...message, type: 'group-solicitation' }), /exactly one/);
  });
});

describe('5G discovery, TS 24.554 10.2.1', () => {
  const codec = { encode: encodeNrDiscovery, decode: decodeNrDiscovery };
  const common = { utcCounterLsb: 8, mic: 'C1C2C3C4', userInfo, rsc };
  const start = '08 C1C2C3C4 0A0B0C0D0E0F 1A2B3C';
  const layer2 = { ncgi: '00F1101122334405', rrcContainer: 'D1D2' };

  for (const [message, hex] of [
    [{ type: 'relay-announcement', status: '01' }, `91 ${start} 01`],
    [
      { type: 'relay-announcement', status: '00', ...layer2 },
      `91 ${start} 00 52 00F1101122334405 63 02 D1D2`,
    ],
    [{ type: 'relay-solicitation' }, `96 ${start}`],
    [{ type: 'relay-solicitation', targetUserInfo: '111213141516' }, `96 ${start} 29 111213141516`],
    [{ type: 'relay-response', status: '01', ...layer2 }, `92 ${start} 01 52 00F1101122334405 63 02 D1D2`],
  ]) {
    it(`codes ${Object.values(message).join(' ')}`, () => assertCodes(codec, { ...common, ...message }, hex));
  }

  it('skips unknown IEs of each format', () => {
    const decoded = decodeNrDiscovery(bytes(`96 ${start} A5 41 02 FFFF 71 0001 FF 29 111213141516`));
    assert.equal(accepted(decoded).message.targetUserInfo, '111213141516');
    assert.equal(fieldsNamed(decoded, 'ignored IE').length, 3);
  });

  it('appends extra IEs', () => {
    assert.deepEqual(
      encodeNrDiscovery({ type: 'relay-solicitation', ...common }, 'A5'),
      bytes(`96 ${start} A5`),
    );
  });

  it('keeps four counter bits, and shows the others as spare', () => {
    const decoded = decodeNrDiscovery(bytes('96 F8 C1C2C3C4 0A0B0C0D0E0F 1A2B3C'));
    assert.equal(accepted(decoded).message.utcCounterLsb, 8);
    assert.deepEqual(fieldsNamed(decoded, 'spare bits'), ['F0 @2-2']);
    assert.equal(
      encodeNrDiscovery({ type: 'relay-solicitation', ...common, utcCounterLsb: 0xed003788 })[1],
      8,
    );
  });

  it('accepts other defined types, and refuses reserved ones and a short message', () => {
    for (const type of ['41', '89', '99', 'A1', 'B2']) {
      assert.equal(accepted(decodeNrDiscovery(bytes(type + start))).message.type, 'other');
    }
    assertRefused(decodeNrDiscovery(bytes(`B5 ${start}`)), /message type B5/);
    assertRefused(decodeNrDiscovery(bytes(`91 ${start}`)), /status indicator is cut short.* octet 16/);
  });
});

describe('the UTC-based counter', () => {
  it('counts whole seconds from 1900, in 32 bits', () => {
    assert.equal(utcCounter(Date.parse('1900-01-01T00:00:01.999Z')), 1);
    assert.equal(utcCounter(Date.parse('1972-01-01T00:00:00Z')), 2_272_060_800);
    assert.equal(utcCounter(Date.parse('2036-02-07T06:28:17Z')), 1);
  });

  it('gives its low bits', () => {
    assert.deepEqual([counterLsb(0xed0037a9, 4), counterLsb(0xed0037a9, 8)], [0x9, 0xa9]);
  });

  it('is recovered from its low bits, across a carry and the wrap', () => {
    assert.equal(nearestCounter(0xed00371f, 0x1, 4), 0xed003721);
    assert.equal(nearestCounter(0xed003721, 0xf, 4), 0xed00371f);
    assert.equal(nearestCounter(0xed003720, 0x7, 4), 0xed003727);
    assert.equal(nearestCounter(0xed003720, 0x8, 4), 0xed003718);
    assert.equal(nearestCounter(0xed003720, 0x90, 8), 0xed003790);
    assert.equal(nearestCounter(1, 0xfe, 8), 0xfffffffe);
  });
});
