import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { addressInPrefix, inPrefix } from '../../dist/pc5/ip/address.js';
import { decodeIpPacket, encodeIpPacket } from '../../dist/pc5/ip/packet.js';
import { accepted, assertCodes, assertRefused, bytes, fieldsNamed, hexOf } from './support.js';

const codec = { encode: encodeIpPacket, decode: decodeIpPacket };
const decode = (hex) => decodeIpPacket(bytes(hex));
const udp = { type: 'udp', srcPort: 5060, dstPort: 5061, payload: 'C0FFEE' };

const IPV4_UDP = '4500 001F 0000 4000 4011 4E92 C0000201 C6336407 13C4 13C5 000B 3D12 C0FFEE';
const IPV6_UDP = `60000000 000B 11 40 20010DB8000000000000000000000001 20010DB8000000000000000000000002
  13C4 13C5 000B CDD9 C0FFEE`;
const SOLICITATION = `60000000 0008 3A FF FE800000000000000000000000000001 FF020000000000000000000000000002
  85 00 7D36 00000000`;
const ADVERTISEMENT = `60000000 0030 3A FF FE800000000000000000000000000001 FF020000000000000000000000000001
  86 00 7A45 00 00 0708 00000000 00000000
  03 04 40 40 00015180 00003840 00000000 20010DB8000100020000000000000000`;

describe('IP packets', () => {
  it('codes UDP in IPv4', () =>
    assertCodes(codec, { ...udp, src: '192.0.2.1', dst: '198.51.100.7' }, IPV4_UDP));

  it('codes UDP in IPv6', () =>
    assertCodes(codec, { ...udp, src: '2001:db8::1', dst: '2001:db8::2' }, IPV6_UDP));

  it('codes a router solicitation', () => {
    assertCodes(codec, { type: 'router-solicitation', src: 'fe80::1', dst: 'ff02::2' }, SOLICITATION);
  });

  it('codes a router advertisement', () => {
    const prefix = {
      prefix: '2001:db8:1:2::/64',
      onLink: false,
      autonomous: true,
      validSeconds: 86400,
      preferredSeconds: 14400,
    };
    const advertisement = {
      type: 'router-advertisement',
      src: 'fe80::1',
      dst: 'ff02::1',
      routerLifetimeSeconds: 1800,
      prefixes: [prefix],
    };
    assertCodes(codec, advertisement, ADVERTISEMENT);
    assert.deepEqual(fieldsNamed(decode(ADVERTISEMENT), 'prefix'), ['2001:db8:1:2::/64 @73-88']);
  });

  it('refuses wrong checksums, and takes no UDP checksum only in IPv4', () => {
    assertRefused(decode(IPV4_UDP.replace('4E92', '4E93')), /IPv4 header checksum 4E93 is wrong/);
    assertRefused(decode(IPV4_UDP.replace('C0FFEE', 'C0FFEF')), /UDP checksum 3D12 is wrong/);
    assertRefused(decode(IPV6_UDP.replace('CDD9', '0000')), /UDP checksum 0000 is wrong/);
    assertRefused(decode(SOLICITATION.replace('7D36', '7D37')), /ICMPv6 checksum/);
    assert.equal(accepted(decode(IPV4_UDP.replace('3D12', '0000'))).message.payload, 'C0FFEE');
  });

  it('sends a UDP checksum of zero as FFFF', () => {
    const packet = encodeIpPacket({ ...udp, src: '2001:db8::1', dst: '2001:db8::2', payload: '7CDC' });
    assert.equal(hexOf(packet.subarray(46, 48)), 'FFFF');
    accepted(decodeIpPacket(packet));
  });

  it('refuses a short packet, another version, and router discovery that crossed a router', () => {
    assertRefused(decode(IPV4_UDP.slice(0, -2)), /IPv4 payload is cut short/);
    assertRefused(decode(IPV4_UDP.replace('45', '55')), /IP version \(octet 1\) is 5/);
    assertRefused(decode(IPV4_UDP.replace('45', '44')), /header length 16/);
    assertRefused(decode(SOLICITATION.replace('3A FF', '3A FE')), /hop limit 255/);
  });

  it('reads past IPv4 options', () => {
    const packet = '4600 0023 0000 4000 4011 4B8C C0000201 C6336407 01010101 13C4 13C5 000B 3D12 C0FFEE';
    assert.equal(accepted(decode(packet)).message.payload, 'C0FFEE');
  });

  it('accepts other protocols and fragments without looking inside', () => {
    const other = { type: 'other', src: '192.0.2.1', dst: '198.51.100.7' };
    assert.deepEqual(decode(IPV4_UDP.replace('4011 4E92', '4006 4E9D')).message, { ...other, protocol: 6 });
    assert.deepEqual(decode(IPV4_UDP.replace('4000 4011 4E92', '2000 4011 6E92')).message, {
      ...other,
      protocol: 17,
    });
    assert.equal(accepted(decode(SOLICITATION.replace('85 00 7D36', '80 00 8236'))).message.type, 'other');
  });
});

describe('DHCP', () => {
  const client = {
    type: 'dhcp',
    src: '0.0.0.0',
    dst: '255.255.255.255',
    transactionId: 'D1D2D3D4',
    hardwareAddress: '020000A1A2A3',
  };
  const server = { ...client, src: '192.0.2.1', yourAddress: '192.0.2.9', serverId: '192.0.2.1' };
  const bootp = (op, yiaddr, options) =>
    `${op}010600 D1D2D3D4 00000000 00000000 ${yiaddr} 00000000 00000000 020000A1A2A3 ${'00'.repeat(202)} 63825363 ${options}`;
  const carried = (hex) =>
    decodeIpPacket(
      encodeIpPacket({ ...client, type: 'udp', srcPort: 68, dstPort: 67, payload: hexOf(bytes(hex)) }),
    );

  for (const [packet, ports, message] of [
    [
      { ...client, message: 'discover', rapidCommit: true },
      '00440043',
      bootp('01', '00000000', '350101 5000 FF'),
    ],
    [
      { ...server, message: 'offer', leaseSeconds: 3600 },
      '00430044',
      bootp('02', 'C0000209', '350102 330400000E10 3604C0000201 FF'),
    ],
    [
      { ...client, message: 'request', requestedAddress: '192.0.2.9', clientId: '01A1' },
      '00440043',
      bootp('01', '00000000', '350103 3204C0000209 3D0201A1 FF'),
    ],
    [
      { ...server, message: 'ack', subnetMask: '255.255.255.0', router: '192.0.2.2' },
      '00430044',
      bootp('02', 'C0000209', '350105 0104FFFFFF00 0304C0000202 3604C0000201 FF'),
    ],
  ]) {
    it(`codes ${packet.message}`, () => {
      const encoded = encodeIpPacket(packet);
      assert.deepEqual(encoded.subarray(20, 24), bytes(ports));
      assert.deepEqual(encoded.subarray(28), Buffer.concat([bytes(message)], 300));
      assert.deepEqual(accepted(decodeIpPacket(encoded)).message, packet);
    });
  }

  it('skips padding and unknown options, and takes the first of several routers', () => {
    const decoded = carried(bootp('01', '00000000', '00 37020103 350101 0308C0000202C0000203 FF 35'));
    assert.deepEqual(accepted(decoded).message, { ...client, message: 'discover', router: '192.0.2.2' });
  });

  it('refuses a message without its cookie or type', () => {
    assertRefused(carried(bootp('01', '00000000', 'FF')), /message type option is missing/);
    assertRefused(carried(bootp('01', '00000000', '350101').replace('63825363', '00000000')), /magic cookie/);
  });
});

describe('addresses', () => {
  it('lie in a prefix of their own version', () => {
    assert.ok(inPrefix('2001:db8:a:b01::1', '2001:db8:a:b00::/56'));
    assert.ok(!inPrefix('2001:db8:a:c01::1', '2001:db8:a:b00::/56'));
    assert.ok(!inPrefix('192.0.2.1', '::/0'));
    assert.equal(addressInPrefix('2001:db8:a:b01::/64', '0000000000A1A2A3'), '2001:db8:a:b01::a1:a2a3');
  });
});
