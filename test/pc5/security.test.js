import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { nea2, nia2 } from '../../dist/pc5/algorithms.js';
import * as keys from '../../dist/pc5/keys.js';
import { discoveryMic, linkRequestMic } from '../../dist/pc5/mic.js';
import { buildPdcp, openPdcp } from '../../dist/pc5/pdcp.js';
import { accepted, assertRefused, bytes, fieldsNamed, hexOf } from './support.js';

// Only the two algorithm vectors are official. The other values were computed apart from this code,
// with Python's hmac and the OpenSSL command line.
const ROOT = '000102030405060708090A0B0C0D0E0F101112131415161718191A1B1C1D1E1F';
const integrityKey = 'DDBA6BDE37E48366E39365838FE9CCB2';
const cipheringKey = '2F0B4C63408D6C540380F4E82EA6A04C';

function withBitFlipped(buffer, bit) {
  const copy = Buffer.from(buffer);
  copy[bit >> 3] ^= 1 << (bit & 7);
  return copy;
}

describe('the algorithms, against the test data of TS 33.401 annex C', () => {
  const key = 'D3C5D592327FB11C4035C6680AF8C6D1';
  const input = { count: 0x398a59b4, direction: 1 };

  it('128-NIA2', () => {
    assert.equal(hexOf(nia2(key, { ...input, bearer: 0x1a }, bytes('484583D5AFE082AE'))), 'B93787E6');
  });

  it('128-NEA2', () => {
    const plain = bytes('981BA6824C1BFB1AB485472029B71D808CE33E2CC3C0B5FC1F3DE8A6DC66B1F0');
    const ciphered = nea2(key, { ...input, bearer: 0x15 }, plain);
    ciphered[31] &= 0xf8; // The vector has 253 bits.
    assert.equal(hexOf(ciphered), 'E9FED8A63D155304D71DF20BF3E82214B20ED7DAD2F233DC3C22D7BDEEED8E78');
  });
});

describe('key derivation', () => {
  const nonces = ['11'.repeat(16), '22'.repeat(16)];

  it('leads from the UP-PRUK to NRPIK and NRPEK', () => {
    const knrp = keys.deriveKnrp(ROOT, '000001', ...nonces);
    assert.equal(knrp, '074D2CCD288AE3C9E2A72ADF545C7DDD7FC688C846B6640A33BD5FEB79C09ED6');
    const session = keys.deriveSessionKey(knrp, ...nonces);
    assert.equal(session, '3C56D8883756F74B63E04D36D5F93DF810FE33C46CF43EF1CB5773E4E1CE98DA');
    assert.equal(keys.deriveIntegrityKey(session), integrityKey);
    assert.equal(keys.deriveCipheringKey(session), cipheringKey);
  });

  it('leads from the CP-PRUK to KNR_ProSe', () => {
    assert.equal(
      keys.deriveKnrProse(ROOT, ...nonces),
      '50340BE375AA8F31C7F9C53B783E7D578C85DCFB6162B0CBF61CAB2286B0C06B',
    );
  });
});

describe('MICs', () => {
  const counter = 0x12345678;

  for (const [name, scheme, withMic, mic] of [
    ['discovery', discoveryMic, (value) => bytes(`91 08 ${value} 0A0B0C0D0E0F 000001 01`), '7232488E'],
    [
      'link request',
      linkRequestMic,
      (value) => bytes(`01 07 06 010203040506 02 A0A0 21 4F ${value} 54 000001 2B 08`),
      '71F3573D',
    ],
  ]) {
    it(`signs a ${name} message, whatever its MIC field held`, () => {
      assert.deepEqual(scheme.sign(withMic('FFFFFFFF'), ROOT, counter), withMic(mic));
    });

    it(`verifies a ${name} message only with the same bits, key and counter`, () => {
      const signed = withMic(mic);
      assert.ok(scheme.verify(signed, ROOT, counter));
      assert.ok(!scheme.verify(signed, ROOT, counter + 16));
      assert.ok(!scheme.verify(signed, ROOT.replace('1F', '1E'), counter));
      for (let bit = 0; bit < signed.length * 8; bit++) {
        assert.ok(!scheme.verify(withBitFlipped(signed, bit), ROOT, counter), `bit ${bit}`);
      }
    });
  }

  it('neither signs nor verifies a request without a MIC IE', () => {
    const request = bytes('01 07 01 01 02 A0A0 21');
    assert.equal(linkRequestMic.verify(request, ROOT, counter), false);
    assert.throws(() => linkRequestMic.sign(request, ROOT, counter), /no MIC field/);
  });
});

describe('sidelink PDCP, TS 38.323 6.2.2', () => {
  const both = { integrityKey, cipheringKey };
  const sessionId = 'ABCD';

  for (const [what, contents, security, pdu] of [
    [
      'LCID 0, which takes no key',
      { lcid: 0, count: 0x123, sdu: '0A0B' },
      { ...both, direction: 1 },
      '0123 0A0B',
    ],
    ['unprotected signalling', { lcid: 1, count: 5, sdu: '0F0100' }, undefined, '0005 0000 0F0100'],
    [
      'a command with integrity alone',
      { lcid: 1, count: 5, sessionId, sdu: '0E002202A0A0' },
      { integrityKey, direction: 1 },
      '0005 ABCD 0E002202A0A0 4D4C55F1',
    ],
    [
      'ciphered signalling in the second hyper frame',
      { lcid: 2, count: 0x1123, sessionId, sdu: '0A0700000009' },
      { ...both, direction: 0 },
      '0123 ABCD 06749B0A80BDF9C4730F',
    ],
    [
      'ciphered data',
      { lcid: 4, count: 1, sessionId, sduType: 'ip', sdu: 'C0FFEE' },
      { ...both, direction: 1 },
      '8001 ABCD 3FE41741EF2ADA',
    ],
    [
      'data ciphered without integrity',
      { lcid: 4, count: 1, sessionId, sduType: 'ip', sdu: 'C0FFEE' },
      { cipheringKey, direction: 1 },
      '8001 ABCD 3FE417',
    ],
    [
      'unstructured data in clear',
      { lcid: 19, count: 0xfff, sduType: 'unstructured', sdu: 'C0FFEE' },
      undefined,
      'BFFF 0000 C0FFEE',
    ],
  ]) {
    it(`builds and opens ${what}`, () => {
      const { lcid, count, sdu, ...header } = contents;
      assert.deepEqual(buildPdcp({ ...contents, sdu: bytes(sdu) }, security), bytes(pdu));
      assert.deepEqual(accepted(openPdcp(lcid, bytes(pdu), security, count >> 12)).message, {
        type: 'data',
        sequenceNumber: count & 0xfff,
        sessionId: '0000',
        ...header,
        sdu: bytes(sdu),
        macI: lcid > 0 && security?.integrityKey ? 'valid' : 'unchecked',
      });
    });
  }

  it('finds the MAC-I invalid after any change of bit, bearer, direction or hyper frame', () => {
    const pdu = bytes('0123 ABCD 06749B0A80BDF9C4730F');
    const security = { ...both, direction: 0 };
    const opened = [
      openPdcp(1, pdu, security, 1),
      openPdcp(2, pdu, { ...both, direction: 1 }, 1),
      openPdcp(2, pdu, security, 0),
      ...Array.from({ length: pdu.length * 8 }, (_, bit) =>
        openPdcp(2, withBitFlipped(pdu, bit), security, 1),
      ),
    ];
    assert.deepEqual(new Set(opened.map(({ message }) => message.macI)), new Set(['invalid']));
    assert.deepEqual(fieldsNamed(openPdcp(2, pdu, security, 1), 'MAC-I'), ['13829EDF @11-14']);
  });

  it('tells a control PDU apart, and shows reserved bits', () => {
    assert.deepEqual(accepted(openPdcp(4, bytes('00 00000005'))).message, { type: 'control' });
    assert.deepEqual(accepted(openPdcp(4, bytes('10'), { ...both, direction: 0 })).message, {
      type: 'control',
    });
    assert.deepEqual(fieldsNamed(openPdcp(2, bytes('5001 ABCD')), 'PDCP reserved bits'), ['0101 @1-2']);
  });

  it('refuses what is no PDU', () => {
    assertRefused(openPdcp(4, bytes('')), /PDCP header is cut short/);
    assertRefused(openPdcp(1, bytes('0001 AB')), /KNRP-sess ID is cut short/);
    assertRefused(openPdcp(4, bytes('D001 ABCD')), /SDU type/);
    assertRefused(openPdcp(20, bytes('8001 ABCD')), /LCID 20/);
    assertRefused(
      openPdcp(2, bytes('0001 ABCD 010203'), { integrityKey, direction: 0 }),
      /too few for a MAC-I/,
    );
  });
});
