import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  warningFromGsmPages,
  warningFromSibSegment,
  warningFromUmtsCbs,
} from '../../dist/pc5/warning/convert.js';
import { contentsFromText } from '../../dist/pc5/warning/pages.js';
import { warningMessages } from '../../dist/pc5/warning/segments.js';
import { decodeWarningSib } from '../../dist/pc5/warning/sib.js';
import { classifyIdentifier } from '../../dist/pc5/warning/warning.js';
import { accepted, assertRefused, bytes, fieldsNamed } from './support.js';

/** Bits, with `xAB` for octets, padded to an octet as UPER does. */
function uper(text) {
  const bits = text
    .replace(/x(\w+)/g, (_, hex) =>
      [...hex].map((digit) => parseInt(digit, 16).toString(2).padStart(4, '0')).join(''),
    )
    .replace(/\s/g, '');
  return Buffer.from(bits.match(/.{1,8}/g).map((octet) => parseInt(octet.padEnd(8, '0'), 2)));
}

// Three choices, two absent extensions, and a list of one. Next come the SIB's place in its choice,
// its extension bit, and a bit for each optional field.
const SI = '0 0 0 00 00000';
const cmas = { sib: 8, messageId: 0x1112, serial: 0x6760, dcs: 0x0f };

describe('warning SIBs, TS 38.331', () => {
  it('codes SIB6', () => {
    const warning = { sib: 6, messageId: 0x1101, serial: 0x3012, warningType: '0380' };
    const message = uper(`${SI} 0 100 0 0 x1101 x3012 x0380`);
    assert.deepEqual(warningMessages(warning), [message]);
    assert.deepEqual(accepted(decodeWarningSib(message)).message, {
      ...warning,
      segmentNumber: 0,
      last: true,
    });
  });

  it('codes SIB7 in segments, with the coding scheme in the first', () => {
    const messages = [
      uper(`${SI} 0 101 0 10 x1100 x3012 0 000000 x02 xA1A2 x48`),
      uper(`${SI} 0 101 0 00 x1100 x3012 1 000001 x01 xA3`),
    ];
    const identity = { sib: 7, messageId: 0x1100, serial: 0x3012 };
    assert.deepEqual(warningMessages({ ...identity, dcs: 0x48, contents: 'A1A2A3' }, 2), messages);
    assert.deepEqual(
      messages.map((message) => accepted(decodeWarningSib(message)).message),
      [
        { ...identity, segmentNumber: 0, last: false, contents: 'A1A2', dcs: 0x48 },
        { ...identity, segmentNumber: 1, last: true, contents: 'A3' },
      ],
    );
  });

  it('codes SIB8 with coordinates, and a length of two octets from 128 on', () => {
    const warning = { ...cmas, contents: 'A5'.repeat(128), coordinates: 'B1B2' };
    const message = uper(`${SI} 0 110 0 110 x1112 x6760 1 000000 x8080 x${warning.contents} x0F x02 xB1B2`);
    assert.deepEqual(warningMessages(warning), [message]);
    assert.deepEqual(accepted(decodeWarningSib(message)).message, {
      ...warning,
      segmentNumber: 0,
      last: true,
    });
    assert.deepEqual(fieldsNamed(decodeWarningSib(message), 'message identifier'), ['4370 @3-5']);
  });

  it('reads a SIB that has a late extension', () => {
    assert.equal(
      accepted(decodeWarningSib(uper(`${SI} 0 100 0 1 x1101 x3012 x0380 x01 xFF`))).message.serial,
      0x3012,
    );
  });

  it('refuses other messages', () => {
    assertRefused(decodeWarningSib(uper('0 1 x0000')), /not a SystemInformation/);
    assertRefused(decodeWarningSib(uper(`${SI} 0 111 x0000`)), /not SIB6, SIB7 or SIB8/);
    assertRefused(decodeWarningSib(uper(`${SI} 1 100 x0000`)), /not SIB6, SIB7 or SIB8/);
    assertRefused(decodeWarningSib(uper('000 00 00001 0 100 x0000')), /2 SIBs/);
    assertRefused(
      decodeWarningSib(uper(`${SI} 0 101 0 00 x1100 x3012 1 000001 x02 xA3`)),
      /ends within warning message segment/,
    );
  });

  it('will not encode what the SIBs cannot carry', () => {
    assert.throws(() => warningMessages({ ...cmas, contents: 'A5'.repeat(65) }, 1), /64 segments/);
    assert.throws(() => warningMessages({ ...cmas, sib: 7, contents: 'A5', coordinates: 'B1' }), /SIB7/);
    assert.throws(() => warningMessages({ ...cmas, sib: 6 }), /warning type/);
    assert.throws(() => warningMessages(cmas), /needs contents/);
    assert.throws(() => warningMessages({ ...cmas, contents: 'A5', serial: 65536 }), /16 bits/);
  });
});

// "hellohel" fills seven octets, and so do eight carriage returns.
const HELLO = 'E8329BFD4697D9';
const RETURNS = '8D46A3D168341A';
const HELLO_PAGE = `${HELLO}${RETURNS.repeat(10)}8D46A3D100`;

describe('warning contents', () => {
  it('packs text into padded pages with their lengths', () => {
    assert.equal(contentsFromText('hellohel'), `01${HELLO_PAGE}07`);
    const twoPages = bytes(contentsFromText(`${'x'.repeat(93)}hellohel`));
    assert.deepEqual([twoPages[0], twoPages[83], twoPages.subarray(84)], [2, 82, bytes(`${HELLO_PAGE}07`)]);
  });

  it('refuses text that pages cannot hold', () => {
    assert.throws(() => contentsFromText('地'), /not in the GSM 7-bit alphabet/);
    assert.throws(() => contentsFromText('x'.repeat(1396)), /1 to 1395 characters/);
  });

  it('classifies identifiers as TS 23.041 9.4.1.2.2 does', () => {
    for (const [expected, identifiers] of Object.entries({
      etws: [4352, 4354, 4356, 4359, 4412, 4421],
      'etws-test': [4355, 4422],
      cmas: [4370, 4400, 4411],
      'not-a-warning': [50, 4351, 4360, 4369, 4423, 6400],
    })) {
      for (const identifier of identifiers)
        assert.equal(classifyIdentifier(identifier), expected, `${identifier}`);
    }
  });
});

describe('captured warnings', () => {
  const contents = `01${HELLO_PAGE}07`;
  const page = (parameter, content = HELLO_PAGE) => `676011120F${parameter}${content}`;

  it('converts a GSM page: whole, short, with a trailer, unnumbered, or alone of several', () => {
    for (const hex of [
      page('11'),
      page('11', HELLO),
      `${page('11')}16010000`,
      page('00'),
      page('26').toLowerCase(),
    ]) {
      assert.deepEqual(warningFromGsmPages([hex]), { ok: true, warning: { ...cmas, contents } });
    }
  });

  it('puts pages in order', () => {
    const full = 'A5'.repeat(82);
    assert.equal(
      warningFromGsmPages([page('22'), page('12', full)]).warning.contents,
      `02${full}52${HELLO_PAGE}07`,
    );
  });

  it('finds the length of UCS2 and 8-bit pages, and puts ETWS in SIB7', () => {
    const { warning } = warningFromGsmPages(['3012110048110416000D00']);
    assert.deepEqual([warning.sib, warning.contents], [7, `010416${'000D'.repeat(40)}02`]);
    assert.equal(warningFromGsmPages(['301211004411FF00']).warning.contents, `01FF${'00'.repeat(81)}02`);
  });

  it('converts a UMTS message, with or without coordinates, and a SIB segment', () => {
    assert.deepEqual(warningFromUmtsCbs(`01111267600F${contents}`).warning, { ...cmas, contents });
    assert.equal(warningFromUmtsCbs(`01111267600F${contents}0200B1B2`).warning.coordinates, 'B1B2');
    assert.deepEqual(warningFromSibSegment(contents, cmas).warning, { ...cmas, contents });
  });

  for (const [converted, reason] of [
    [warningFromGsmPages([]), /no page/],
    [warningFromGsmPages(['67601']), /hex digits/],
    [warningFromGsmPages(['676011']), /message identifier is cut short/],
    [warningFromGsmPages([page('11', '')]), /no content/],
    [warningFromGsmPages([page('32')]), /page 3 of 2/],
    [warningFromGsmPages([page('12') + page('22')]), /each page on its own/],
    [warningFromGsmPages([page('13'), page('33')]), /pages 1, 3 of 3/],
    [warningFromGsmPages([page('12'), page('12')]), /pages 1, 1 of 2/],
    [warningFromGsmPages([page('12'), page('22').replace('6760', '6761')]), /pages differ/],
    [warningFromUmtsCbs(`02111267600F${contents}`), /message type \(octet 1\) is 2/],
    [warningFromUmtsCbs(`01111267600F${contents}0300B1B2`), /coordinates is cut short/],
    [warningFromUmtsCbs(`01111267600F${contents}0104`), /1025 octets/],
    [warningFromUmtsCbs(`01110067600F${contents}0100B1`), /ETWS message cannot carry/],
    [warningFromSibSegment(`10${HELLO_PAGE}07`, cmas), /number of pages .* is 16/],
    [warningFromSibSegment(`02${HELLO_PAGE}07`, cmas), /page 2 is cut short/],
    [warningFromSibSegment(`01${HELLO_PAGE}53`, cmas), /length of page 1 \(octet 84\) is 83/],
    [warningFromSibSegment(`${contents}00`, cmas), /1 octet left over/],
  ]) {
    it(`refuses with ${reason}`, () => assertRefused(converted, reason));
  }
});
