import type { NrService } from '../../adapters/contract/provisioning.js';
import { duikOf, nrService, servingCell, type Told } from '../../trace/told.js';
import { any, EITHER, may, not, type Conditions, type Truth } from '../engine/truth.js';
import type { Setup } from '../setup.js';
import type { Permission } from './operation.js';

/** A UE that has a key management function may wait for the keys, and for the coverage to fetch them. */
function hasKeys(told: Told, service: NrService | undefined, ics: Setup['ics']): Truth {
  if (ics.protected_discovery_only && !duikOf(told, service)) return EITHER;
  return !service?.keyManagement || service.rsc in told.fetched || EITHER;
}

/** Under a restriction of NAS, a UE may leave discovery and give up any link. */
const unrestricted = ({ restrictions }: Told): Conditions =>
  restrictions ? { 'NAS holds it back from nothing': EITHER } : {};

/** A UE may take a cell that serves no ProSe for no coverage. */
const inProseCell = (told: Told): Conditions =>
  servingCell(told, 'nr')?.proseSupported === false ? { 'the cell serves it for ProSe': EITHER } : {};

/** A relay's links are direct communication, but no clause on relays names that authorisation. */
function mayCommunicate(told: Told): Conditions {
  const cell = servingCell(told, 'nr');
  return !cell || told.nr?.communicationPlmns.includes(cell.plmn)
    ? {}
    : { 'it may communicate in this PLMN': EITHER };
}

/** TS 24.554 8.2.1, TS 23.304 5.4.4 and TS 33.503 6.3.6.1. `isBusy`: it is serving an emergency. */
export function relayPermission(
  told: Told,
  rsc: string | undefined,
  isBusy: Truth,
  { has, ics }: Setup,
): Permission {
  const service = nrService(told, 'relay', rsc);
  if (!service) return { configuration: { 'the code is configured': false } };
  const { layer, emergency } = service;
  const cell = servingCell(told, 'nr');
  const registration = told.registrations.nr;
  const plmns = told.nr?.relayPlmns.filter((where) => where.layer === layer).map(({ plmn }) => plmn) ?? [];
  const isNormal = registration?.state === 'normal';
  const needsNormal = emergency ? !ics.limited_service_relay : registration?.state === 'limited';
  return {
    configuration: {
      'the code is configured': true,
      'it has the keys that it waits for': hasKeys(told, service, ics),
    },
    'in coverage': {
      'it may act as such a relay in this PLMN': cell ? plmns.includes(cell.plmn) : may(plmns.length > 0),
      'the area is an allowed one': !registration?.nonAllowedArea || may(!cell || emergency || layer === 2),
      ...inProseCell(told),
      ...mayCommunicate(told),
    },
    registration: { 'it has a normal registration': isNormal || may(!needsNormal), ...unrestricted(told) },
    ...(emergency &&
      layer === 3 && {
        'emergency support': {
          'its registration indicated emergency support': any(
            registration?.emergencySupported === true,
            may(!isNormal),
          ),
        },
        'one emergency': {
          'it serves no other emergency': any(not(isBusy), may(!has('oneEmergencyAtATime'))),
        },
      }),
    ...(emergency &&
      layer === 2 && {
        'cell emergency support': {
          'the cell supports emergency service': any(
            cell?.emergencySupported === true,
            may(!has('layer2CellEmergencySupport')),
          ),
        },
      }),
  };
}

/** TS 24.554 8.2.1.2.2.2 d) and 8.2.1.3.2.2 c). It bears on discovery only: congestion has its own rules for links. */
export function congestionOf(told: Told, rsc: string | undefined): Permission {
  const isCongested = told.restrictions?.mobilityCongestion === true;
  const isEmergency = nrService(told, 'relay', rsc)?.emergency === true;
  return isCongested ? { congestion: { 'T3346 is not running': may(isEmergency) } } : {};
}

export function remotePermission(told: Told, rsc: string | undefined, { ics }: Setup): Permission {
  const service = nrService(told, 'remote', rsc);
  if (!service) return { configuration: { 'the code is configured': false } };
  const cell = servingCell(told, 'nr');
  // The clauses on discovery do not tell the two layers apart.
  const layers = told.nr?.remoteLayers ?? [];
  const { state, limitedCause, nonAllowedArea } = told.registrations.nr ?? {};
  return {
    configuration: {
      'the code is configured': true,
      'it has the keys that it waits for':
        (told.identity?.imsi === undefined && !ics.protected_discovery_only) || hasKeys(told, service, ics),
      // With no USIM only an emergency is left to it.
      'it has a USIM or an emergency': told.identity?.imsi !== undefined || service.emergency || EITHER,
    },
    'in coverage': {
      'it may act as such a remote UE': layers.includes(service.layer) || may(layers.length > 0),
      'at layer 2, the area is an allowed one':
        !(cell && nonAllowedArea && service.layer === 2) || may(service.emergency),
      // Whether NG-RAN serves a UE in any other limited service is not said.
      'any limited service is of a listed kind':
        state !== 'limited' || (limitedCause !== 'other' && !cell?.connected) || EITHER,
      ...unrestricted(told),
      ...inProseCell(told),
    },
  };
}
