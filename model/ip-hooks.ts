import { encodeIpPacket, type Packet } from '../pc5/ip/packet.js';
import type { Traffic } from '../pc5/ip/transport.js';
import { wrap } from './hooks.js';
import type { Bearers } from './ue/procedures/bearers.js';
import type { Attachment } from './ue/procedures/router.js';
import type { ReferenceUe } from './ue/reference-ue.js';

export type Way = 'uplink' | 'downlink';
export type PacketOf<Type extends Packet['type']> = Extract<Packet, { type: Type }>;

export const BOTH_WAYS: Way[] = ['uplink', 'downlink'];

export const sizeOf = (packet: Packet): number => encodeIpPacket(packet).length;

/** The link on which a remote UE has last asked for an address. */
export const latestIpLink = ({ host }: ReferenceUe): Bearers | undefined => [...host.links.keys()].at(-1);

/** Alters the bearers of each LTE or 5G link that carries IP, before the first packet. */
export function onIpLinks(ue: ReferenceUe, end: 'relay' | 'remote', alter: (bearers: Bearers) => void): void {
  if (end === 'relay')
    wrap(ue.router, 'attach', (attach, bearers, session) => {
      alter(bearers);
      return attach(bearers, session);
    });
  else
    wrap(ue.host, 'attach', (attach, bearers, versions) => {
      alter(bearers);
      attach(bearers, versions);
    });
}

/** Changes the packets of one type that the UE sends on PC5. */
export function changePackets<Type extends Packet['type']>(
  ue: ReferenceUe,
  end: 'relay' | 'remote',
  type: Type,
  change: (packet: PacketOf<Type>) => Partial<PacketOf<Type>>,
): void {
  onIpLinks(ue, end, (bearers) =>
    wrap(bearers, 'sendPacket', (send, packet) =>
      send(packet.type === type ? { ...packet, ...change(packet as PacketOf<Type>) } : packet),
    ),
  );
}

/** Stands in a relay's forwarding path, on the remote UE's side of the NAT. Nothing returned is nothing sent. */
export function onForward(
  { router }: ReferenceUe,
  ways: Way[],
  filter: (packet: Traffic, attachment: Attachment, way: Way) => Traffic | undefined,
): void {
  for (const way of ways)
    wrap(router, way, (forward, attachment, packet) => {
      const passed = filter(packet, attachment, way);
      if (passed) forward(attachment, passed);
    });
}
