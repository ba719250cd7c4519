import { LCID } from '../../../pc5/pdcp.js';
import type { Fault } from '../../fault.js';
import { onEvent, wrap } from '../../hooks.js';
import { changePackets, latestIpLink, onIpLinks } from '../../ip-hooks.js';
import type { ReferenceUe } from '../../ue/reference-ue.js';

const BOTH_RATS = ['EMC-20', 'MCX-06'];
const SEQUENCE_NUMBERS = 4096;

function delivering(
  id: string,
  description: string,
  change: (hex: string, count: number) => string | undefined,
): Fault {
  return {
    id: `remote-${id}`,
    description,
    requirements: BOTH_RATS,
    alter(ue: ReferenceUe): void {
      let count = 0;
      onEvent(ue, (event, pass) => {
        if (event.name !== 'datagram') return pass(event);
        const hex = change(event.args.hex, ++count);
        if (hex !== undefined) pass({ ...event, args: { hex } });
      });
    },
  };
}

export const HOST_FAULTS: Fault[] = [
  delivering('delivers-512-octets', 'Delivers only the first 512 octets of a datagram', (hex) =>
    hex.slice(0, 1024),
  ),
  delivering('delivers-40', 'Delivers 40 datagrams, then no more', (hex, count) =>
    count > 40 ? undefined : hex,
  ),
  {
    id: 'remote-sends-up-to-576',
    description: 'Sends no datagram that makes a packet of over 576 octets',
    requirements: BOTH_RATS,
    alter: ({ host }) =>
      wrap(host, 'send', (send, datagram) => (datagram.hex.length > 2 * 548 ? undefined : send(datagram))),
  },
  {
    id: 'remote-always-port-5060',
    description: 'Sends every datagram to port 5060',
    requirements: BOTH_RATS,
    alter: (ue) => changePackets(ue, 'remote', 'udp', () => ({ dstPort: 5060 })),
  },
  {
    id: 'remote-keeps-ended-link',
    description: 'Goes on sending on a link that it has released',
    requirements: ['EMC-20'],
    alter(ue: ReferenceUe): void {
      const { host } = ue;
      host.detach = () => undefined;
      wrap(host, 'attach', (attach, bearers, versions) => {
        const earlier = latestIpLink(ue);
        attach(bearers, versions);
        if (earlier)
          wrap(bearers, 'sendPacket', (send, packet) =>
            packet.type === 'udp' ? earlier.sendPacket(packet) : send(packet),
          );
      });
    },
  },
];

export const COUNT_FAULTS = (['relay', 'remote'] as const).flatMap((end): Fault[] => [
  {
    id: `${end}-sends-without-hfn`,
    description: `As a ${end === 'relay' ? end : 'remote UE'}, starts its PDCP COUNT again when the sequence number wraps`,
    requirements: ['SEC-42'],
    alter: (ue) =>
      onIpLinks(ue, end, (bearers) =>
        wrap(bearers, 'transmit', (transmit, lcid, sdu, protection) => {
          if (lcid === LCID.firstData && bearers['counts'].get(lcid) === SEQUENCE_NUMBERS)
            bearers['counts'].delete(lcid);
          transmit(lcid, sdu, protection);
        }),
      ),
  },
  {
    id: `${end}-receives-without-hfn`,
    description: `As a ${end === 'relay' ? end : 'remote UE'}, takes the sequence number of a PDU for its whole COUNT`,
    requirements: ['SEC-42'],
    alter: (ue) =>
      onIpLinks(ue, end, (bearers) => {
        bearers.countOf = (count) => ({ count, hfn: 0 });
      }),
  },
]);
