import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { encodeIpPacket } from '../../dist/pc5/ip/packet.js';
import { decodeLteDiscovery, encodeLteDiscovery } from '../../dist/pc5/lte-discovery.js';
import { decodeNrDiscovery, encodeNrDiscovery } from '../../dist/pc5/nr-discovery.js';
import { buildPdcp } from '../../dist/pc5/pdcp.js';
import { decodeSignalling, encodeSignalling } from '../../dist/pc5/signalling/codec.js';
import { dissectorTables } from '../../dist/reports/capture/dissector-tables.js';
import * as any from '../pc5/arbitraries.js';
import { bytes, hexOf } from '../pc5/support.js';
import { traced } from '../reports/capture-campaign.js';
import { dissect } from './tshark.js';

const { FIELDS } = dissectorTables();
const filterName = (name) => `prose.${name.toLowerCase().replace(/\W/g, '_')}`;
const ALL_FIELDS = Object.keys(FIELDS).map(filterName);
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 24554, numRuns });

const integrity = { integrityKey: '11'.repeat(16), direction: 1 };
const ciphering = { ...integrity, cipheringKey: '22'.repeat(16) };

const discovery = (rat, message) =>
  traced('pc5', 'frame', { rat, channel: 'discovery', hex: hexOf(message) });

function unicast(lcid, sdu, security) {
  const hex = hexOf(buildPdcp({ lcid, count: 0x123, sessionId: 'ABCD', sdu }, security));
  const frame = {
    rat: 'nr',
    channel: lcid < 4 ? 'signalling' : 'data',
    src: 'A1A2A3',
    dst: 'B1B2B3',
    lcid,
    hex,
  };
  return traced('pc5', 'frame', frame, { messageHex: hexOf(sdu) });
}

it('the dissector shows every field that the decoders give, with the same value', async () => {
  const options = { identityRequestType: 0x24, identityResponseType: 0x40 };
  const carriers = [
    (sdu) => unicast(0, sdu),
    (sdu) => unicast(1, sdu, integrity),
    (sdu) => unicast(2, sdu, ciphering),
  ];
  const cases = [
    ...sample(any.lteDiscovery, 60)
      .map(encodeLteDiscovery)
      .map((message) => [discovery('lte', message), decodeLteDiscovery(message)]),
    ...sample(any.nrDiscovery, 30)
      .map((message) => encodeNrDiscovery(message))
      .map((message) => [discovery('nr', message), decodeNrDiscovery(message)]),
    ...sample(any.signalling, 400)
      .map((message) => encodeSignalling(message, options))
      .map((sdu, index) => [carriers[index % 3](sdu), decodeSignalling(sdu, options)]),
  ];
  const ixit = { identity_request_type: 0x24, identity_response_type: 0x40 };
  const packets = await dissect(
    cases.map(([entry]) => entry),
    ALL_FIELDS,
    ixit,
  );
  cases.forEach(([entry, { fields }], index) => {
    assert.equal(packets[index].troubled, false, entry.args.hex);
    for (const name of new Set(fields.map((field) => field.name))) {
      const shown = packets[index][filterName(name)]?.map((value) =>
        FIELDS[name] === 'bytes' ? value.toUpperCase() : value,
      );
      const decoded = fields.filter((field) => field.name === name).map(({ value }) => value);
      assert.deepEqual(shown, decoded, `${name} in ${entry.messageHex ?? entry.args.hex}`);
    }
  });
});

it('the dissector shows PDCP, and hands IP to Wireshark', async () => {
  const ip = encodeIpPacket({
    type: 'udp',
    src: '192.0.2.1',
    dst: '192.0.2.2',
    srcPort: 40001,
    dstPort: 40002,
    payload: 'C0',
  });
  const control = traced('pc5', 'frame', { rat: 'nr', channel: 'data', lcid: 4, hex: '0000000005' });
  const trace = [
    unicast(4, ip, integrity),
    unicast(4, ip, ciphering),
    control,
    unicast(0, bytes('05 00 91 4101FF 710000')),
  ];
  const [clear, ciphered, report, unknown] = await dissect(trace, [...ALL_FIELDS, 'udp.dstport']);

  for (const packet of [clear, ciphered]) {
    const names = ['source layer-2 ID', 'LCID', 'SDU type', 'PDCP sequence number', 'KNRP-sess ID'];
    assert.deepEqual(
      names.flatMap((name) => packet[filterName(name)]),
      ['a1a2a3', '4', 'ip', '291', 'abcd'],
    );
    assert.deepEqual(packet['udp.dstport'], ['40002']);
  }
  assert.deepEqual(clear['prose.mac_i'], [trace[0].args.hex.slice(-8).toLowerCase()]);
  assert.deepEqual(ciphered['prose.ciphered_data'], [trace[1].args.hex.slice(8).toLowerCase()]);
  assert.deepEqual(report['prose.pdcp_control_pdu'], ['0000000005']);
  assert.deepEqual(unknown['prose.unknown_ie'], ['91', '4101ff', '710000']);
});

it('the dissector marks a short message as malformed, and no bytes crash it', async () => {
  const noise = sample(any.buffer(0, 12), 100).flatMap((octets, index) => [
    discovery(index % 2 ? 'lte' : 'nr', Buffer.concat([Buffer.of(0x96), octets])),
    unicast(0, Buffer.concat([Buffer.of(index % 37), octets])),
    traced('pc5', 'frame', { rat: 'nr', channel: 'data', lcid: index % 5, hex: hexOf(octets) }),
  ]);
  const [short, empty, ...rest] = await dissect(
    [discovery('lte', bytes('911A2B')), discovery('nr', bytes('')), ...noise],
    ['_ws.expert.message'],
  );
  assert.equal(short['_ws.expert.message'].at(-1), 'relay service code is cut short');
  assert.ok(short.troubled && empty.troubled);
  assert.deepEqual(
    rest.filter((packet) => '_ws.lua.error' in packet),
    [],
  );
});
