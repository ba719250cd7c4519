import type { NrService } from '../../adapters/contract/provisioning.js';
import type { DiscoveryRole } from '../../adapters/contract/values.js';
import type { ReferenceUe } from '../ue/reference-ue.js';
import type { Variant } from '../fault.js';
import { wrap } from '../hooks.js';
import { changePolicy, LINK_ENDS, onBearers } from '../faults/nr/hooks.js';
import { discoveriesOf } from './hooks.js';
import { registerOnDemand, REGISTERS_FOR_WARNINGS, TR_CLAIMS } from './on-demand-registration.js';

const MODEL_A: DiscoveryRole[] = ['announcing', 'monitoring'];
const MODEL_B: DiscoveryRole[] = ['discoverer', 'discoveree'];

function disclaimed(roles: DiscoveryRole[]): Record<string, boolean> {
  return Object.fromEntries(
    ['relay', 'group', 'nr'].flatMap((family) => roles.map((role) => [`${family}_${role}`, false])),
  );
}

function supportRoles(ue: ReferenceUe, roles: DiscoveryRole[]): void {
  for (const discovery of discoveriesOf(ue))
    wrap(
      discovery,
      'isAuthorised',
      (isAuthorised, operation) => roles.includes(operation.role) && isAuthorised(operation),
    );
}

function supportServices(ue: ReferenceUe, supports: (service: NrService) => boolean): void {
  changePolicy(ue, ({ relayServices, remoteServices }) => ({
    relayServices: relayServices.filter(supports),
    remoteServices: remoteServices.filter(supports),
  }));
}

export const CLAIM_VARIANTS: Variant[] = [
  {
    id: 'model-a-and-ipv6-only',
    description: 'Has neither model B nor IPv4',
    claims: { ...disclaimed(MODEL_B), ipv4: false },
    alter(ue: ReferenceUe): void {
      supportRoles(ue, MODEL_A);
      wrap(ue.host, 'attach', (attach, bearers, versions) =>
        attach(
          bearers,
          versions.filter((version) => version === 'ipv6'),
        ),
      );
      ue.router.lease = () => undefined;
    },
  },
  {
    id: 'model-b-and-control-plane-only',
    description: 'Has neither model A nor the user plane security procedure',
    claims: {
      ...disclaimed(MODEL_A),
      user_plane_security: false,
      gba_push: false,
      short_pruk_id: false,
      hplmn_id_relay: false,
    },
    alter(ue: ReferenceUe): void {
      supportRoles(ue, MODEL_B);
      supportServices(ue, ({ plane }) => plane === 'control');
    },
  },
  {
    id: 'layer-2-only',
    description: 'Has no 5G layer-3 role, and one link at a time as a remote UE',
    claims: {
      l3_relay: false,
      l3_remote: false,
      nr_traffic: false,
      ip_discards: false,
      link_modification: false,
      several_links: false,
      flow_changes: false,
      session_reject: false,
      disconnection_report: false,
    },
    alter(ue: ReferenceUe): void {
      const { remoteLinks } = ue;
      supportServices(ue, ({ layer }) => layer === 2);
      wrap(remoteLinks, 'start', (start, request) => {
        if (remoteLinks.links.length === 0) start(request);
      });
    },
  },
  {
    id: 'layer-2-forwards-only',
    description: 'Has no layer-3 relay, and forwards warnings as SIBs but never broadcasts one',
    claims: {
      l3_relay: false,
      warning_relay: false,
      relay_duplicate_detection: false,
      disconnection_report: false,
      session_reject: false,
    },
    alter(ue: ReferenceUe): void {
      changePolicy(ue, ({ relayServices }) => ({
        relayServices: relayServices.filter(({ layer }) => layer === 2),
      }));
      ue.warningRelay.configuredBearer = () => undefined;
    },
  },
  {
    id: 'protected-discovery-only',
    description: 'Takes no part in 5G discovery without a DUIK',
    claims: { protected_discovery_only: true },
    alter: ({ keys }) =>
      wrap(keys, 'isReady', (isReady, service) => isReady(service) && !!keys.duik(service)),
  },
  {
    id: 'group-counter-claimed',
    description: 'Claims the UTC-based counter in group member discovery, which the draft does not have',
    trait: '!relayDiscoveryCounter',
    claims: { group_counter: true },
    alter: () => undefined,
  },
  {
    id: 'no-lte-counter',
    description: 'Leaves the octet of the UTC-based counter zero in every LTE discovery message',
    trait: '!relayDiscoveryCounter',
    alter: (ue) => wrap(ue.lteDiscovery, 'send', (send, message) => send({ ...message, utcCounterLsb: 0 })),
  },
  {
    id: 'draft-minimum',
    description:
      'Detects no duplicate warning, forwards no SIB by unicast, and refuses a link or a command by saying nothing',
    trait: 'silentRefusal',
    claims: { relay_duplicate_detection: false, remote_duplicate_detection: false, sib_forwarding: false },
    alter(ue: ReferenceUe): void {
      ue.duplicates.isNew = () => true;
      ue.warningRelay.forward = () => undefined;
      onBearers(ue, LINK_ENDS, (bearers) =>
        wrap(bearers, 'signal', (signal, body, ...rest) => {
          if (!body.type.endsWith('reject')) signal(body, ...rest);
        }),
      );
    },
  },
  {
    id: 'registers-on-demand',
    description: 'Offers emergency service unregistered, and registers for a link, as TR 23.700-33 proposes',
    trait: 'onDemandRegistration',
    claims: TR_CLAIMS,
    alter: registerOnDemand,
  },
  REGISTERS_FOR_WARNINGS,
];
