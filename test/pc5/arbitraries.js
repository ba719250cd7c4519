import fc from 'fast-check';
import { addressText } from '../../dist/pc5/ip/address.js';
import { LTE_TABLES, LTE_TRAILER } from '../../dist/pc5/lte-discovery.js';
import { NR_TABLES } from '../../dist/pc5/nr-discovery.js';
import { SIGNALLING_TABLES } from '../../dist/pc5/signalling/messages.js';
import { hexOf } from './support.js';

const { constant, constantFrom, integer, nat, oneof } = fc;

export const buffer = (minLength, maxLength = minLength) =>
  fc.uint8Array({ minLength, maxLength, size: 'max' }).map((array) => Buffer.from(array));
export const hex = (min, max) => buffer(min, max).map(hexOf);
export const unsigned = (octets) => integer({ min: 0, max: 256 ** octets - 1 });

function record(required, optional = {}) {
  return fc.record(
    { ...required, ...optional },
    { requiredKeys: Object.keys(required), noNullPrototype: true },
  );
}

const digits = (length) =>
  fc.string({ unit: constantFrom(...'0123456789'), minLength: length, maxLength: length });
const part = ({ mask, values }) => (values ? constantFrom(...Object.values(values)) : nat(mask));
const ipv4 = buffer(4).map(addressText);
const ipv6 = buffer(16).map(addressText);

const VALUES = {
  octets: ({ minOctets, maxOctets }) => hex(minOctets, Math.min(maxOctets, minOctets + 20)),
  number: ({ minOctets }) => unsigned(minOctets),
  bits: ({ shape: { parts } }) =>
    parts[1]?.mask === 0x70
      ? record({ integrity: part(parts[0]), ciphering: part(parts[1]) })
      : part(parts[0]),
  ipv6: () => hex(8).map((id) => addressText(Buffer.from(`FE80000000000000${id}`, 'hex'))),
  identity: () =>
    oneof(
      record({ type: constant('IMEI'), digits: digits(15) }),
      record({ type: constant('IMEISV'), digits: digits(16) }),
      record({ type: constant('SUCI'), hex: hex(8, 50).map((rest) => `01${rest}`) }),
    ),
  'pruk-id': () =>
    oneof(
      record({ type: constant('UP-PRUK'), format: constant('64-bit'), id: hex(8) }),
      record({
        type: constantFrom('UP-PRUK', 'CP-PRUK'),
        format: constant('NAI'),
        id: fc.emailAddress({ size: 'xsmall' }),
      }),
    ),
  'qos-flows': () =>
    fc.array(
      record(
        { pqfi: integer({ min: 1, max: 63 }), operation: constantFrom('create', 'delete', 'modify') },
        { pqi: nat(255) },
      ),
      { minLength: 1, maxLength: 3 },
    ),
};

function valuesOf(elements) {
  return Object.fromEntries(elements.map(([key, { coding }]) => [key, VALUES[coding.shape.kind](coding)]));
}

function message(type, layout, more = {}) {
  const elements = Object.entries(layout);
  return record(
    { type: constant(type), ...more, ...valuesOf(elements.filter(([, { iei }]) => iei === undefined)) },
    valuesOf(elements.filter(([, { iei }]) => iei !== undefined)),
  );
}

export const lteDiscovery = oneof(
  ...Object.entries(LTE_TABLES).flatMap(([type, { layout, composition }]) => {
    const choices = Object.entries(composition?.flagged ?? {}).map((flagged) => valuesOf([flagged]));
    if (!composition?.exactlyOne) choices.push({});
    return choices.map((flagged) => message(type, { ...layout, ...LTE_TRAILER }, flagged));
  }),
);

export const nrDiscovery = oneof(
  ...Object.entries(NR_TABLES).map(([type, { layout }]) => message(type, layout)),
);

export const signalling = oneof(
  ...Object.entries(SIGNALLING_TABLES).map(([type, { layout }]) =>
    message(type, layout, { sequenceNumber: nat(255) }),
  ),
);

const identified = { messageId: unsigned(2), serial: unsigned(2) };

export const warning = oneof(
  record({ sib: constant(6), ...identified, warningType: hex(2) }),
  record({ sib: constant(7), ...identified, dcs: nat(255), contents: hex(84, 1246) }),
  record(
    { sib: constant(8), ...identified, dcs: nat(255), contents: hex(84, 1246) },
    { coordinates: hex(1, 1024) },
  ),
);

const port = integer({ min: 1024, max: 65535 });
const udp = (address) =>
  record({
    type: constant('udp'),
    src: address,
    dst: address,
    srcPort: port,
    dstPort: port,
    payload: hex(0, 40),
  });
const host = ipv4.filter((address) => address !== '0.0.0.0');
const prefix = record({
  prefix: fc.tuple(ipv6, nat(128)).map((parts) => parts.join('/')),
  onLink: fc.boolean(),
  autonomous: fc.boolean(),
  validSeconds: unsigned(4),
  preferredSeconds: unsigned(4),
});

export const ipPacket = oneof(
  udp(ipv4),
  udp(ipv6),
  record({ type: constant('router-solicitation'), src: ipv6, dst: ipv6 }),
  record({
    type: constant('router-advertisement'),
    src: ipv6,
    dst: ipv6,
    routerLifetimeSeconds: unsigned(2),
    prefixes: fc.array(prefix, { maxLength: 2 }),
  }),
  record(
    {
      type: constant('dhcp'),
      src: ipv4,
      dst: ipv4,
      message: constantFrom('discover', 'offer', 'request', 'ack', 'nak'),
      transactionId: hex(4),
      hardwareAddress: hex(0, 16),
    },
    {
      clientAddress: host,
      yourAddress: host,
      subnetMask: ipv4,
      router: ipv4,
      requestedAddress: ipv4,
      leaseSeconds: unsigned(4),
      serverId: ipv4,
      clientId: hex(2, 9),
      rapidCommit: constant(true),
    },
  ),
);
