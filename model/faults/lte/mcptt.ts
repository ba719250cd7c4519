import { toHex } from '../../../pc5/octets.js';
import type { Provisioning } from '../../../adapters/contract/provisioning.js';
import type { Fault } from '../../fault.js';
import { onEvent, wrap } from '../../hooks.js';
import { latestIpLink } from '../../ip-hooks.js';

type Groups = NonNullable<Provisioning['mcptt']>['member'];

interface Known {
  /** The groups that the procedure is for. */
  groups: Groups;
  /** The relayed groups of a remote UE, or the own groups of a relay. */
  others: Groups;
  /** The codes of its ProSe configuration. */
  services: string[];
}

const PROCEDURES = [
  { id: 'announcer', procedure: 'mcptt-announcing', relay: true, requirement: 'MCX-01' },
  { id: 'discoveree', procedure: 'mcptt-discoveree', relay: true, requirement: 'MCX-02' },
  { id: 'monitor', procedure: 'mcptt-monitoring', relay: false, requirement: 'MCX-03' },
  { id: 'discoverer', procedure: 'mcptt-discoverer', relay: false, requirement: 'MCX-04' },
];

const codesIn = (groups: Groups): string[] => groups.flatMap(({ rscs }) => rscs);

const CHOICES: [name: string, uses: string, choose: (known: Known) => string[]][] = [
  ['first-group-only', 'only the codes of its first group', ({ groups }) => codesIn(groups.slice(0, 1))],
  ['last-group-only', 'only the codes of its last group', ({ groups }) => codesIn(groups.slice(-1))],
  [
    'one-code-per-group',
    'only the first code of each group',
    ({ groups }) => groups.flatMap(({ rscs }) => rscs.slice(0, 1)),
  ],
  [
    'mixes-group-lists',
    "the codes of both the relayed groups and its user's",
    ({ groups, others }) => codesIn([...groups, ...others]),
  ],
  ['ignores-groups', 'every code of its ProSe configuration', ({ services }) => services],
];

const CODE_CHOICES = PROCEDURES.flatMap(({ id, procedure, relay, requirement }) =>
  CHOICES.map(([name, uses, choose]): Fault => ({
    id: `mcptt-${id}-${name}`,
    description: `The MCPTT ${id} uses ${uses}`,
    requirements: [requirement],
    alter: ({ lteDiscovery, context }) =>
      wrap(lteDiscovery, 'codesOf', (codesOf, request) => {
        const { mcptt, lte } = context.config;
        if (request.procedure !== procedure || !mcptt || !lte) return codesOf(request);
        const [groups, others] = relay ? [mcptt.relayed, mcptt.member] : [mcptt.member, mcptt.relayed];
        const services = (relay ? lte.relayServices : lte.remoteServices).map(({ rsc }) => rsc);
        return choose({ groups, others, services });
      }),
  })),
);

const ANY_CODE = PROCEDURES.filter(({ id }) => id === 'discoveree' || id === 'monitor').map(
  ({ id, procedure, requirement }): Fault => ({
    id: `mcptt-${id}-code-unchecked`,
    description: `The MCPTT ${id} reacts to any relay service code`,
    requirements: [requirement],
    alter: ({ lteDiscovery }) =>
      wrap(lteDiscovery, 'listeners', (listeners, role, group, code) => {
        const own = lteDiscovery.operations.find(
          (operation) =>
            operation.running && operation.role === role && operation.request.procedure === procedure,
        );
        return own && !group ? [{ ...own, code }] : listeners(role, group, code);
      }),
  }),
);

const NO_GROUPS = PROCEDURES.map(({ id, procedure, relay, requirement }): Fault => ({
  id: `mcptt-${id}-unrestricted-without-groups`,
  description: `With no MCPTT configuration, the ${id} uses every code of its ProSe configuration`,
  requirements: [requirement],
  alter: ({ lteDiscovery, context }) =>
    wrap(lteDiscovery, 'codesOf', (codesOf, request) => {
      const { mcptt, lte } = context.config;
      if (request.procedure !== procedure || mcptt || !lte) return codesOf(request);
      return (relay ? lte.relayServices : lte.remoteServices).map(({ rsc }) => rsc);
    }),
}));

const STALE_GROUPS = PROCEDURES.map(({ id, procedure, requirement }): Fault => ({
  id: `mcptt-${id}-keeps-old-groups`,
  description: `The MCPTT ${id} goes on with the code of a group that has been taken away`,
  requirements: [requirement],
  alter: ({ lteDiscovery }) =>
    wrap(
      lteDiscovery,
      'isStillMeant',
      (isMeant, operation) => operation.request.procedure === procedure || isMeant(operation),
    ),
}));

const VIA_HEADER = toHex(Buffer.from('\r\nVia: SIP/2.0/UDP relay.invalid'));
const SIP_VERSION = toHex(Buffer.from('SIP/2.0'));
const NUL = '00';

const proxied = (payload: string): string => (payload.includes(SIP_VERSION) ? payload + VIA_HEADER : payload);

const SIGNALLING: Fault[] = [
  {
    id: 'mcptt-relay-proxies-uplink',
    description: 'A relay adds a Via header to the SIP messages of a remote UE',
    requirements: ['MCX-05'],
    alter: ({ router }) =>
      wrap(router, 'uplink', (uplink, attachment, packet) =>
        uplink(attachment, { ...packet, payload: proxied(packet.payload) }),
      ),
  },
  {
    id: 'mcptt-relay-proxies-downlink',
    description: 'A relay adds a Via header to the SIP messages of the network',
    requirements: ['MCX-05'],
    alter: ({ router }) =>
      wrap(router, 'downlink', (downlink, attachment, packet) =>
        downlink(attachment, { ...packet, payload: proxied(packet.payload) }),
      ),
  },
  {
    id: 'mcptt-remote-sends-terminator',
    description: 'Over LTE, a remote UE sends the zero octet that ends its copy of a message',
    requirements: ['MCX-06'],
    alter: (ue) =>
      wrap(ue.host, 'send', (send, datagram) =>
        send(latestIpLink(ue)?.ends.rat === 'lte' ? { ...datagram, hex: datagram.hex + NUL } : datagram),
      ),
  },
  {
    id: 'mcptt-remote-loses-last-octet',
    description: 'Over LTE, a remote UE delivers a message without its last octet',
    requirements: ['MCX-06'],
    alter: (ue) =>
      onEvent(ue, (event, pass) => {
        if (event.name !== 'datagram' || latestIpLink(ue)?.ends.rat !== 'lte') return pass(event);
        pass({ ...event, args: { hex: event.args.hex.slice(0, -2) } });
      }),
  },
];

export const MCPTT: Fault[] = [...CODE_CHOICES, ...ANY_CODE, ...NO_GROUPS, ...STALE_GROUPS, ...SIGNALLING];
