import { ipVersionOf } from '../../pc5/ip/address.js';
import { buildDatagram, checksum, ICMPV6, transportChecksum } from '../../pc5/ip/datagram.js';
import { MTU_OPTION } from '../../pc5/ip/dhcp.js';
import type { TooBig } from '../../pc5/ip/icmp.js';
import { encodeIpPacket } from '../../pc5/ip/packet.js';
import { TCP_FLAG } from '../../pc5/ip/tcp.js';
import { endsOf } from '../../pc5/ip/transport.js';
import { fromHex, toHex, unsigned } from '../../pc5/octets.js';
import { LCID } from '../../pc5/pdcp.js';
import type { Variant } from '../fault.js';
import { wrap } from '../hooks.js';
import { BOTH_WAYS, changePackets, onForward, onIpLinks, sizeOf } from '../ip-hooks.js';
import type { ReferenceUe } from '../ue/reference-ue.js';

const SMALL_MTU = 1280;
const ADVERTISED_MTU = 1358;
const FRAGMENT_OCTETS = 1200;
const HARDWARE = '02000000C0DE';
const REORDERING_MS = 30;

/** Each remote UE has a session of its own, so it can have every port. */
function keepPorts({ router }: ReferenceUe): void {
  wrap(router, 'attach', (attach, ...link) => {
    const attachment = attach(...link);
    if (attachment.ports) attachment.ports = { first: 0, last: 0xffff };
    for (const map of Object.values(attachment.nat)) map.outerOf = map.innerOf = (port: number) => port;
    return attachment;
  });
  router.hop = (packet) => packet;
}

/** Passes TCP only in sequence from a SYN on, and lowers the segment size that a SYN offers. */
function trackTcp(ue: ReferenceUe): void {
  const expected = new Map<string, number>();
  onForward(ue, BOTH_WAYS, (packet) => {
    if (packet.type !== 'tcp') return packet;
    const key = JSON.stringify(endsOf(packet));
    const isSyn = (packet.flags & TCP_FLAG.syn) !== 0;
    if (!isSyn && expected.get(key) !== packet.sequence) return undefined;
    expected.set(key, (packet.sequence + packet.payload.length / 2 + Number(isSyn)) % 2 ** 32);
    return isSyn ? { ...packet, options: '020404C4' } : packet;
  });
}

function refuseLargePackets(ue: ReferenceUe): void {
  onForward(ue, BOTH_WAYS, (packet, { bearers, session, prefix = '' }, way) => {
    if (sizeOf(packet) <= SMALL_MTU) return packet;
    const ownIpv4 = way === 'uplink' ? '192.168.49.1' : (session.ipv4 ?? '');
    const src = ipVersionOf(packet.src) === 'ipv4' ? ownIpv4 : prefix.replace('/64', '1');
    const quoted = toHex(encodeIpPacket(packet).subarray(0, 128));
    const refusal: TooBig = { type: 'too-big', src, dst: packet.src, mtu: SMALL_MTU, quoted };
    const args = { session: session.session, hex: toHex(encodeIpPacket(refusal)) };
    if (way === 'uplink') bearers.sendPacket(refusal);
    else ue.context.emit({ port: 'network', name: 'packet', args });
    return undefined;
  });
}

/** In two, the second half first. */
function fragmentsOf(packet: Buffer, id: number): Buffer[] {
  const isIpv4 = packet.readUInt8(0) >> 4 === 4;
  const header = packet.subarray(0, isIpv4 ? 20 : 40);
  const body = packet.subarray(header.length);
  return [FRAGMENT_OCTETS, 0].map((offset) => {
    const data = body.subarray(offset, offset + FRAGMENT_OCTETS);
    const more = Number(offset === 0);
    const extension = isIpv4
      ? []
      : [Buffer.of(packet.readUInt8(6), 0), unsigned(offset | more, 2), unsigned(id, 4)];
    const fragment = Buffer.concat([header, ...extension, data]);
    if (isIpv4) {
      [fragment.length, id % 0x10000, (more << 13) | (offset / 8)].forEach((word, at) =>
        fragment.writeUInt16BE(word, 2 + 2 * at),
      );
      fragment.writeUInt16BE(0, 10);
      fragment.writeUInt16BE(checksum(fragment.subarray(0, 20)), 10);
    } else {
      fragment.writeUInt16BE(fragment.length - 40, 4);
      fragment.writeUInt8(44, 6);
    }
    return fragment;
  });
}

function fragmentDatagrams(ue: ReferenceUe): void {
  let id = 0;
  onIpLinks(ue, 'remote', (bearers) =>
    wrap(bearers, 'transmit', (transmit, lcid, sdu, protection) => {
      const pieces = lcid === LCID.firstData && sdu.length > SMALL_MTU ? fragmentsOf(sdu, ++id) : [sdu];
      for (const piece of pieces) transmit(lcid, piece, protection);
    }),
  );
}

function dressAllocation(ue: ReferenceUe): void {
  const otherOptions = { 6: 'C0A83101', [MTU_OPTION]: toHex(unsigned(ADVERTISED_MTU, 2)), 58: '00000384' };
  changePackets(ue, 'relay', 'dhcp', ({ yourAddress, dst }) => ({
    dst: yourAddress ?? dst,
    leaseSeconds: 0xffffffff,
    details: { otherOptions },
  }));
  changePackets(ue, 'remote', 'dhcp', () => ({
    clientId: `01${HARDWARE}`,
    details: { flags: 0x8000, otherOptions: { 12: '7565', 55: '0103061A', 57: '05DC' } },
  }));
  changePackets(ue, 'remote', 'router-solicitation', () => ({ src: '::' }));
  let solicitor: string | undefined;
  wrap(ue.router, 'fromRemoteUe', (fromRemoteUe, attachment, packet) => {
    solicitor = packet.src;
    fromRemoteUe(attachment, packet);
  });
  const onLinkOnly = {
    prefix: 'fd00:5::/48',
    onLink: true,
    autonomous: false,
    validSeconds: 60,
    preferredSeconds: 0,
  };
  changePackets(ue, 'relay', 'router-advertisement', ({ prefixes, dst }) => ({
    dst: solicitor ?? dst,
    prefixes: [onLinkOnly, ...prefixes],
    details: { mtu: ADVERTISED_MTU, linkLayerAddress: HARDWARE },
  }));
}

/** A multicast listener report (RFC 3810) behind its hop-by-hop header. */
function listenerReport(): Buffer {
  const ends = { src: '::', dst: 'ff02::16' };
  const report = fromHex('8F0000000000000104000000FF0200000000000000000001FF00C0DE');
  report.writeUInt16BE(transportChecksum(ends, ICMPV6, report), 2);
  return buildDatagram(
    { ...ends, protocol: 0, hopLimit: 1 },
    Buffer.concat([fromHex('3A00050200000100'), report]),
  );
}

function probeNeighbours(ue: ReferenceUe): void {
  for (const end of ['relay', 'remote'] as const)
    onIpLinks(ue, end, (bearers) =>
      wrap(bearers, 'sendPacket', (send, packet) => {
        if (packet.type.startsWith('router')) {
          bearers.transmit(LCID.firstData, listenerReport(), bearers.userPlane);
          send({
            type: 'neighbour-solicitation',
            src: '::',
            dst: 'ff02::1:ff00:c0de',
            target: 'fe80::c0de',
            flags: 0,
          });
        }
        send(packet);
      }),
    );
}

/** Holds every third UDP packet back, so that the next overtakes it. */
function reorder({ router, context }: ReferenceUe): void {
  let count = 0;
  for (const way of BOTH_WAYS)
    wrap(router, way, (forward, attachment, packet) => {
      if (packet.type !== 'udp' || ++count % 3 !== 0) forward(attachment, packet);
      else context.timers.after(REORDERING_MS, () => forward(attachment, packet));
    });
}

export const IP_VARIANTS: Variant[] = [
  {
    id: 'nat-keeps-ports',
    description:
      'Keeps the remote UE’s ports and the time to live, follows TCP’s sequence numbers, and lowers its segment size',
    claims: { ip_discards: false },
    alter(ue: ReferenceUe): void {
      keepPorts(ue);
      trackTcp(ue);
    },
  },
  {
    id: 'mtu-of-1280',
    description:
      'As a relay, answers a packet over 1280 octets with "too big", and reorders UDP. As a remote UE, sends it in fragments',
    alter(ue: ReferenceUe): void {
      reorder(ue);
      refuseLargePackets(ue);
      fragmentDatagrams(ue);
    },
  },
  {
    id: 'full-ip-stack',
    description:
      'Replies to DHCP and solicitations by unicast, with more options and an MTU, and sends neighbour solicitations and listener reports',
    alter(ue: ReferenceUe): void {
      dressAllocation(ue);
      probeNeighbours(ue);
    },
  },
];
