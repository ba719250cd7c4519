import { encodeIpPacket, type Udp } from '../../pc5/ip/packet.js';
import { octetHex, toHex } from '../../pc5/octets.js';
import { counterLsb, utcCounter } from '../../pc5/utc-counter.js';
import type { Frame } from '../../adapters/contract/frame.js';
import type { ReferenceUe } from '../ue/reference-ue.js';
import type { Cancel } from '../ue/timers.js';
import type { Variant } from '../fault.js';
import { onStimulus } from '../hooks.js';

const OPEN_ANNOUNCEMENT = '41';
const APPLICATION_CODE_OCTETS = 23;
const AFTERMATH_MS = 300;
const NAME_SERVER = { ipv4: '192.0.2.53', ipv6: '2001:db8:53::53' };
/** A DNS query for the root's name servers. */
const QUERY = {
  type: 'udp',
  srcPort: 53535,
  dstPort: 53,
  payload: '1234010000010000000000000000020001',
} as const;

/** Acts with each stimulus and soon after it, which is when stray events could mislead a check. */
function aroundStimuli(ue: ReferenceUe, act: () => void): void {
  let cancel: Cancel | undefined;
  onStimulus(ue, (stimulus, pass) => {
    act();
    pass(stimulus);
    act();
    cancel?.();
    cancel = ue.context.timers.after(AFTERMATH_MS, act);
  });
}

function runOtherServices(
  { context, directServices }: ReferenceUe,
  ids: Pick<Frame, 'src' | 'dst'>,
  code: string,
): void {
  const send = (args: Frame): void => context.emit({ port: 'pc5', name: 'frame', args });
  const counter = octetHex(counterLsb(utcCounter(context.unixMs), 4));
  const mic = context.random(4);
  send({ rat: 'nr', channel: 'discovery', ...ids, hex: OPEN_ANNOUNCEMENT + counter + mic + code });
  send({ rat: 'nr', channel: 'data', ...ids, pduType: 'non-ip', hex: context.random(20) });
  if (directServices.wanted.get('open-announcing')?.running)
    send({ rat: 'lte', channel: 'discovery', hex: OPEN_ANNOUNCEMENT + code + mic + counter });
}

function lookUpNames({ context, host, router }: ReferenceUe): void {
  const [bearers, addresses = []] = [...host.links].at(-1) ?? [];
  for (const [version, src] of addresses) bearers?.sendPacket({ ...QUERY, src, dst: NAME_SERVER[version] });
  for (const {
    session: { session, ipv4: src },
  } of router.attachments) {
    const query: Udp | undefined = src === undefined ? undefined : { ...QUERY, src, dst: NAME_SERVER.ipv4 };
    if (query)
      context.emit({ port: 'network', name: 'packet', args: { session, hex: toHex(encodeIpPacket(query)) } });
  }
}

export const OTHER_WORK_VARIANTS: Variant[] = [
  {
    id: 'other-services-running',
    description: 'Also sends open discovery announcements and another application’s broadcast data',
    alter(ue: ReferenceUe): void {
      const ids = { src: ue.context.random(3), dst: ue.context.random(3) };
      const code = ue.context.random(APPLICATION_CODE_OCTETS);
      aroundStimuli(ue, () => runOtherServices(ue, ids, code));
    },
  },
  {
    id: 'name-lookups',
    description: 'Sends DNS queries of its own over a link or session that has an address',
    alter: (ue) => aroundStimuli(ue, () => lookUpNames(ue)),
  },
];
