import type { IpVersion } from '../../adapters/contract/values.js';
import { PORT_RANGES } from '../ue/procedures/router.js';
import type { Session, SessionParameters } from '../ue/procedures/sessions.js';
import type { ReferenceUe } from '../ue/reference-ue.js';
import type { Variant } from '../fault.js';
import { wrap } from '../hooks.js';

const REPORT_DELAY_MS = 1500;

/** Remote UEs on one session need port ranges of their own. */
function keepRangesApart({ router }: ReferenceUe): void {
  wrap(router, 'freeNumber', (freeNumber) => {
    const taken = new Set(router.attachments.map(({ number }) => number % PORT_RANGES));
    let number = freeNumber();
    while (taken.size < PORT_RANGES && taken.has(number % PORT_RANGES)) number = freeNumber();
    return number;
  });
}

export function shareSessions({ sessions }: ReferenceUe): void {
  const known = new Map<
    string,
    { session?: Session; waiting: { then: (session: Session) => void; refused?: () => void }[] }
  >();
  wrap(sessions, 'establish', (establish, parameters, then, refused) => {
    const { rat, emergency, type, apn } = parameters;
    const key = [rat, emergency, type, apn].join();
    const shared = known.get(key) ?? { waiting: [] };
    if (shared.session) return then(shared.session);
    const isAsked = shared.waiting.length > 0;
    // After a refusal only a link makes it ask again.
    if (known.has(key) && !refused && rat === 'nr') return;
    shared.waiting.push({ then, refused });
    if (isAsked) return;
    known.set(key, shared);
    establish(
      parameters,
      (session) => {
        shared.session = session;
        for (const one of shared.waiting) one.then(session);
      },
      () => shared.waiting.splice(0).forEach((one) => one.refused?.()),
    );
  });
}

/** Those of the services that the UE is offering. */
function sessionsOffered({ context, lteDiscovery, nrDiscovery }: ReferenceUe): SessionParameters[] {
  const offered = [...lteDiscovery.operations, ...nrDiscovery.operations].filter(
    ({ running, role }) => running && (role === 'announcing' || role === 'discoveree'),
  );
  const isOffered = ({ rsc }: { rsc: string }): boolean => offered.some(({ code }) => code === rsc);
  const { lte, nr } = context.config;
  return [
    ...(lte?.relayServices ?? [])
      .filter(isOffered)
      .map(({ pdnType = 'ipv4v6', apn }) => ({ rat: 'lte' as const, emergency: false, type: pdnType, apn })),
    ...(nr?.relayServices ?? [])
      .filter((service) => isOffered(service) && service.layer === 3)
      .map(({ emergency, sessionType }) => ({ rat: 'nr' as const, emergency, type: sessionType })),
  ];
}

export const SESSION_VARIANTS: Variant[] = [
  {
    id: 'ipv4-where-offered',
    description: 'As a 5G remote UE, takes IPv4 whenever the relay offers it',
    alter: (ue) =>
      wrap(ue.remoteLinks, 'ipVersions', (_usual, _link, offer): IpVersion[] => [
        offer === 'IPv6 router' ? 'ipv6' : 'ipv4',
      ]),
  },
  {
    id: 'sessions-set-up-early',
    description:
      'Sets up the session for a service when it begins to offer it, and shares it among remote UEs',
    alter(ue: ReferenceUe): void {
      shareSessions(ue);
      keepRangesApart(ue);
      wrap(ue.relayLinks, 'report', (report, link, attachment) =>
        ue.connection.whenConnected('nr', link.service.emergency, () => report(link, attachment)),
      );
      wrap(ue, 'review', (review) => {
        review();
        for (const parameters of sessionsOffered(ue)) ue.sessions.establish(parameters, () => undefined);
      });
    },
  },
  {
    id: 'rapid-commit-and-late-report',
    description:
      'Asks for DHCP rapid commit, advertises its prefix unasked, and reports a remote UE’s address later than its identity',
    alter(ue: ReferenceUe): void {
      const { router, host, relayLinks } = ue;
      wrap(host, 'dhcp', (dhcp, message) =>
        message === 'discover' ? { ...dhcp(message), rapidCommit: true as const } : dhcp(message),
      );
      wrap(relayLinks, 'report', (report, link, attachment) => {
        router.advertise(attachment);
        report(link, { ...attachment, ports: undefined, prefix: undefined });
        ue.context.timers.after(REPORT_DELAY_MS, () => report(link, attachment));
      });
    },
  },
  {
    id: 'relays-where-it-may-communicate',
    description:
      'As a 5G relay, serves only in a cell with ProSe support, of a PLMN where it may use direct communication',
    alter: ({ nrPermissions, context }) =>
      wrap(nrPermissions, 'mayServe', (mayServe, service) => {
        const { plmn = '', proseSupported = false } = context.cell('nr') ?? {};
        return (
          mayServe(service) && proseSupported && context.provisioned('nr').communicationPlmns.includes(plmn)
        );
      }),
  },
  {
    id: 'stays-connected',
    description: 'As a 5G relay, connects again whenever it falls idle while it offers a service',
    alter: (ue) =>
      wrap(ue, 'review', (review) => {
        review();
        const isIdle =
          ue.context.cell('nr')?.connected === false && ue.context.registration('nr') !== undefined;
        if (isIdle && ue.nrDiscovery.operations.some(({ running }) => running))
          ue.connection.request('nr', false);
      }),
  },
];
