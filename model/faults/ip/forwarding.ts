import { addressBytes, ipVersionOf } from '../../../pc5/ip/address.js';
import { encodeIpPacket } from '../../../pc5/ip/packet.js';
import { endsOf, withSource, type Traffic } from '../../../pc5/ip/transport.js';
import { fromHex, toHex } from '../../../pc5/octets.js';
import type { Fault } from '../../fault.js';
import { onEvent, wrap } from '../../hooks.js';
import { BOTH_WAYS, onForward, sizeOf, type Way } from '../../ip-hooks.js';
import { natFor } from '../../ue/procedures/nat.js';
import type { ReferenceUe } from '../../ue/reference-ue.js';
import { shareSessions } from '../../variants/sessions.js';

type Filter = Parameters<typeof onForward>[2];

const BOTH_RATS = ['EMC-11', 'MCX-05'];
const NR = ['EMC-11'];

/** `makeFilter` is called after each reset, so a filter may count. */
function forwarding(
  id: string,
  description: string,
  requirements: string[],
  makeFilter: () => Filter,
  ways = BOTH_WAYS,
): Fault {
  return { id: `relay-${id}`, description, requirements, alter: (ue) => onForward(ue, ways, makeFilter()) };
}

const dropping = (isDropped: (packet: Traffic, way: Way) => boolean) => (): Filter => (packet, _, way) =>
  isDropped(packet, way) ? undefined : packet;

const droppingNth = (isDropped: (count: number) => boolean) => (): Filter => {
  let count = 0;
  return (packet) => (isDropped(++count) ? undefined : packet);
};

const rewriting = (change: (payload: string) => string) => (): Filter => (packet) => ({
  ...packet,
  payload: change(packet.payload),
});

/** Puts the session's address in the place of the remote UE's, or the other way round. */
const translating =
  (form: (address: string) => Buffer) =>
  (): Filter =>
  (packet, { address, session }, way) => {
    const [inner, outer] = [address, session.ipv4 ?? address].map((one) => form(one).toString('latin1')) as [
      string,
      string,
    ];
    const text = fromHex(packet.payload).toString('latin1');
    const changed = way === 'uplink' ? text.replaceAll(inner, outer) : text.replaceAll(outer, inner);
    return { ...packet, payload: toHex(Buffer.from(changed, 'latin1')) };
  };

const serverPort = (packet: Traffic, way: Way): number =>
  endsOf(packet)[way === 'uplink' ? 'destination' : 'source'].port;

const MAPPING_MS = 30_000;
const IPV4_TCP_CHECKSUM = 2 * 36;

export const FORWARDING_FAULTS: Fault[] = [
  forwarding(
    'drops-over-576',
    'Drops relayed packets over 576 octets',
    BOTH_RATS,
    dropping((packet) => sizeOf(packet) > 576),
  ),
  forwarding(
    'drops-over-1280-down',
    'Drops downlink packets over 1280 octets, and tells nobody',
    BOTH_RATS,
    dropping((packet) => sizeOf(packet) > 1280),
    ['downlink'],
  ),
  forwarding(
    'drops-1500-up',
    'Drops an uplink packet of 1500 octets',
    BOTH_RATS,
    dropping((packet) => sizeOf(packet) === 1500),
    ['uplink'],
  ),
  forwarding(
    'drops-empty',
    'Drops a UDP packet with no payload',
    BOTH_RATS,
    dropping(({ type, payload }) => type === 'udp' && !payload),
  ),
  forwarding(
    'drops-tcp',
    'Relays no TCP',
    BOTH_RATS,
    dropping(({ type }) => type === 'tcp'),
  ),
  forwarding(
    'drops-echo',
    'Relays no echo',
    BOTH_RATS,
    dropping(({ type }) => type === 'echo'),
  ),
  forwarding(
    'drops-ipv6-echo-replies',
    'Relays no ICMPv6 to a remote UE',
    BOTH_RATS,
    dropping(({ type, src }) => type === 'echo' && ipVersionOf(src) === 'ipv6'),
    ['downlink'],
  ),
  forwarding(
    'only-sip-port',
    'Relays UDP only to and from port 5060',
    BOTH_RATS,
    dropping((packet, way) => packet.type === 'udp' && serverPort(packet, way) !== 5060),
  ),
  forwarding(
    'drops-highest-port',
    'Takes the server port 65535 for "none"',
    BOTH_RATS,
    dropping((packet, way) => serverPort(packet, way) === 0xffff),
  ),
  forwarding(
    'drops-low-own-ports',
    'Translates no source port below 1024',
    BOTH_RATS,
    dropping((packet) => endsOf(packet).source.port < 1024),
    ['uplink'],
  ),
  forwarding(
    'stops-after-40',
    'Relays 40 packets of a call, then no more',
    BOTH_RATS,
    droppingNth((count) => count > 40),
  ),
  forwarding(
    'stops-after-4096',
    'Relays 4096 packets to a remote UE, then no more',
    NR,
    droppingNth((count) => count > 4096),
    ['downlink'],
  ),
  forwarding(
    'loses-every-100th',
    'Loses every hundredth packet',
    BOTH_RATS,
    droppingNth((count) => count % 100 === 0),
  ),
  forwarding(
    'truncates-at-1024',
    'Cuts a payload at 1024 octets',
    BOTH_RATS,
    rewriting((payload) => payload.slice(0, 2048)),
  ),
  forwarding(
    'payload-as-string',
    'Ends a payload at its first zero octet',
    BOTH_RATS,
    rewriting((payload) => /^(?:(?!00)..)*/.exec(payload)?.[0] ?? ''),
  ),
  forwarding(
    'sip-alg',
    'Rewrites the remote UE’s address where it stands as text in a payload',
    BOTH_RATS,
    translating((address) => Buffer.from(address)),
    ['uplink'],
  ),
  forwarding(
    'sip-alg-down',
    'Rewrites the session’s address where it stands as text in a downlink payload',
    BOTH_RATS,
    translating((address) => Buffer.from(address)),
    ['downlink'],
  ),
  forwarding(
    'binary-alg',
    'Rewrites the four octets of an address wherever they stand in a payload',
    NR,
    translating(addressBytes),
  ),
  forwarding(
    'tcp-flags-lost',
    'Clears the push flag of TCP',
    BOTH_RATS,
    () => (packet) => (packet.type === 'tcp' ? { ...packet, flags: packet.flags & ~8 } : packet),
  ),
  forwarding(
    'echo-sequence-lost',
    'Zeroes the sequence number of an echo',
    BOTH_RATS,
    () => (packet) => (packet.type === 'echo' ? { ...packet, sequence: 0 } : packet),
  ),
  {
    id: 'relay-tcp-checksum-stale',
    description: 'Leaves the TCP checksum wrong after translation',
    requirements: BOTH_RATS,
    alter: (ue) =>
      onEvent(ue, (event, pass) => {
        if (event.name !== 'packet' || !/^45.{16}06/.test(event.args.hex)) return pass(event);
        const { hex } = event.args;
        pass({
          ...event,
          args: {
            ...event.args,
            hex: `${hex.slice(0, IPV4_TCP_CHECKSUM)}1234${hex.slice(IPV4_TCP_CHECKSUM + 4)}`,
          },
        });
      }),
  },
  {
    id: 'relay-echo-not-translated',
    description: 'Sends an echo to the network with the remote UE’s private address',
    requirements: BOTH_RATS,
    alter: ({ router }) =>
      wrap(router, 'translate', (translate, attachment, packet) =>
        packet.type === 'echo' ? packet : translate(attachment, packet),
      ),
  },
  {
    id: 'relay-nat-of-16-ports',
    description: 'Has 16 mappings for a remote UE, and gives a live one away for the next flow',
    requirements: NR,
    alter: ({ router }) =>
      wrap(router, 'attach', (attach, ...link) => {
        const attachment = attach(...link);
        const first = attachment.ports?.first ?? 1024;
        return Object.assign(attachment, { nat: natFor({ first, last: first + 15 }) });
      }),
  },
  {
    id: 'relay-nat-shares-ports',
    description: 'Gives the same outer ports to the remote UEs that share a session',
    requirements: NR,
    alter(ue: ReferenceUe): void {
      shareSessions(ue);
      wrap(ue.router, 'attach', (attach, ...link) => {
        const attachment = attach(...link);
        const ports = { first: 4096, last: 8191 };
        return Object.assign(attachment, { ports: attachment.ports && ports, nat: natFor(ports) });
      });
    },
  },
  {
    id: 'relay-new-port-each-packet',
    description: 'Gives each packet of a flow another outer port',
    requirements: BOTH_RATS,
    alter(ue: ReferenceUe): void {
      let count = 0;
      onForward(ue, ['uplink'], (packet) =>
        ipVersionOf(packet.src) === 'ipv4' && count++ > 0
          ? withSource(packet, { address: packet.src, port: 2000 + count })
          : packet,
      );
    },
  },
  {
    id: 'relay-mapping-lasts-30-seconds',
    description: 'Forgets a flow after 30 seconds of silence',
    requirements: NR,
    alter(ue: ReferenceUe): void {
      let lastMs = 0;
      onForward(ue, BOTH_WAYS, (packet, _, way) => {
        if (way === 'uplink') lastMs = ue.context.timers.now;
        return ue.context.timers.now - lastMs > MAPPING_MS ? undefined : packet;
      });
    },
  },
  {
    id: 'relay-keeps-first-link',
    description: 'Sends the packets of a later call on the link of the first',
    requirements: NR,
    alter({ router }: ReferenceUe): void {
      let first: Parameters<typeof router.downlink>[0] | undefined;
      wrap(router, 'downlink', (downlink, attachment, packet) => {
        first ??= attachment;
        downlink(router.attachments.includes(first) ? attachment : first, packet);
      });
    },
  },
  {
    id: 'relay-too-big-below-minimum',
    description: 'Refuses an IPv6 packet over 1000 octets as too big',
    requirements: BOTH_RATS,
    alter: (ue) =>
      onForward(ue, ['uplink'], (packet, { bearers }) => {
        if (ipVersionOf(packet.src) === 'ipv4' || sizeOf(packet) <= 1000) return packet;
        const quoted = toHex(encodeIpPacket(packet).subarray(0, 100));
        bearers.sendPacket({ type: 'too-big', src: 'fe80::1', dst: packet.src, mtu: 1000, quoted });
        return undefined;
      }),
  },
  {
    id: 'relay-tcp-outside-reported-ports',
    description: 'Keeps the source port of TCP, outside the range that it reported',
    requirements: ['EMC-10'],
    alter: ({ router }) =>
      wrap(router, 'translate', (translate, attachment, packet) => {
        const translated = translate(attachment, packet);
        return packet.type === 'tcp' ? { ...packet, src: translated.src } : translated;
      }),
  },
];
