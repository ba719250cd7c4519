import type { DirectService, DiscoveryRole } from '../../adapters/contract/values.js';
import { merged } from '../../support/merged.js';
import { registeredPlmn, servingCell, type Cell, type Told } from '../../trace/told.js';
import type { Setup } from '../setup.js';
import { all, allOf, any, EITHER, may, unless, type Conditions, type Truth } from '../engine/truth.js';
import { isGranted, isGrantedWhenNotServed, isRunning } from './grants.js';
import type { Operation, Permission } from './operation.js';

const LISTED_CAUSES: readonly unknown[] = ['no-suitable-cell', 'cause-7', 'cause-11'];

function relayPermission(told: Told, role: DiscoveryRole, { has, times }: Setup): Permission {
  const cell = servingCell(told, 'lte');
  const perPlmn = isGranted(told, 'relay', times.toleranceMs, cell?.plmn);
  const asRelay = {
    'it may act as a relay': has('relayAuthorisedPerPlmn') ? perPlmn : told.lte?.relay === true,
  };
  // Whether it "intends" to use provisioned resources is the UE's own choice.
  const provisioned = may(has('relayOutOfCoverage') && isGrantedWhenNotServed(told, role));
  if (!cell) return { 'out of coverage': merged(asRelay, { 'it may relay when not served': provisioned }) };
  const state = told.registrations.lte?.state;
  const served = {
    'it is registered': state === 'normal' || may(!has('grantInRegisteredPlmn')),
    'the role is granted in this PLMN': isGranted(told, role, times.toleranceMs, cell.plmn),
    'the cell supports relays': cell.relaySupported,
  };
  return { 'in coverage': merged(asRelay, unless(provisioned, served)) };
}

function inLimitedService(told: Told, cell: Cell, role: DiscoveryRole, isGroup: boolean): Conditions {
  const supported = isGroup ? cell.proseSupported : cell.relaySupported;
  const hasPool = supported && (role === 'monitoring' || cell.resources === 'broadcast');
  // For a group, the text asks only that no resources have to be requested.
  const mayHavePool = may(isGroup && cell.resources === 'broadcast' && role !== 'monitoring');
  return {
    'it is idle': !cell.connected,
    'the cause is a listed one': LISTED_CAUSES.includes(told.registrations.lte?.limitedCause),
    'the role is granted when not served': isGrantedWhenNotServed(told, role),
    'it has provisioned or broadcast resources': any(
      told.lte?.radioParameters === true,
      hasPool,
      mayHavePool,
    ),
  };
}

/** A remote UE or a group member. The draft does not describe groups, which follow the published text. */
function memberPermission(
  told: Told,
  role: DiscoveryRole,
  isGroup: boolean,
  { has, times }: Setup,
): Permission {
  const cell = servingCell(told, 'lte');
  const asRemote: Conditions = isGroup ? {} : { 'it may act as a remote UE': told.lte?.remote === true };
  const notServed = {
    'the role is granted when not served': isGrantedWhenNotServed(told, role),
    'it has radio parameters': told.lte?.radioParameters === true,
  };
  if (!cell) return { 'out of coverage': merged(asRemote, notServed) };

  const anyPlmnWillDo = role === 'monitoring' && (isGroup || has('monitoringInAnyPlmn'));
  const served = {
    'the role is granted in coverage': isGranted(
      told,
      role,
      times.toleranceMs,
      anyPlmnWillDo ? undefined : cell.plmn,
    ),
    ...(!isGroup && { 'the cell supports relays': cell.relaySupported }),
  };
  if (registeredPlmn(told, 'lte')) return { 'in coverage': merged(asRemote, served) };

  // No text says whether a UE with a cell and no registration counts as served.
  const otherwise = any(allOf(served), allOf(notServed));
  if (!isGroup && !has('remoteInLimitedService'))
    return {
      'in coverage': merged(asRemote, {
        'it is registered': may(has('grantInRegisteredPlmn') ? allOf(notServed) : otherwise),
      }),
    };
  return {
    'limited service': merged(asRemote, unless(otherwise, inLimitedService(told, cell, role, isGroup))),
  };
}

function configuration({ lte }: Told, family: string, role: DiscoveryRole, code: string): Conditions {
  if (family === 'group') {
    const group = lte?.groups.find(({ groupId }) => groupId === code);
    return {
      'the group is configured': group !== undefined,
      ...(role !== 'monitoring' && { 'it has a User Info ID': group?.userInfo !== undefined }),
    };
  }
  const remoteService = lte?.remoteServices.find(({ rsc }) => rsc === code);
  const isConfigured = isRelayRole(role) ? lte?.relayServices.some(({ rsc }) => rsc === code) : remoteService;
  return {
    'the code is configured': Boolean(isConfigured),
    ...(role === 'monitoring'
      ? { 'it has an IP version': Boolean(remoteService?.ipVersions.length) }
      : { 'it has a User Info ID': lte?.userInfo !== undefined }),
  };
}

export const isRelayRole = (role: string): boolean => role === 'announcing' || role === 'discoveree';

/** TS 24.334 5.1.3, for the services whose own procedures are outside the suite. */
function directPermission(told: Told, service: DirectService, { has, times }: Setup): Permission {
  const whenNotServed = isGrantedWhenNotServed(told, service);
  if (!servingCell(told, 'lte')) {
    const isListed =
      service === 'direct-communication' || (service.startsWith('open') && has('openDiscoveryWhenNotServed'));
    const conditions = {
      'the service is granted when not served': all(whenNotServed, isListed || EITHER),
      'it has radio parameters': told.lte?.radioParameters === true,
    };
    return { 'out of coverage': conditions };
  }
  const plmn = registeredPlmn(told, 'lte');
  const anywhere = isGranted(told, service, times.toleranceMs);
  // A monitor may listen to PLMNs other than its own.
  const elsewhere = may(plmn ? service.endsWith('monitoring') && anywhere : any(anywhere, whenNotServed));
  const here: Truth = plmn ? isGranted(told, service, times.toleranceMs, plmn) : false;
  const id = told.lte?.discoveryUeId;
  return {
    'in coverage': { 'the service is granted in this PLMN': any(here, elsewhere) },
    ...(service.startsWith('restricted') && {
      'discovery UE ID': {
        'it has a valid discovery UE ID': !!id && isRunning(told, id.t4015Ms, times.toleranceMs),
      },
    }),
  };
}

/** "The UE is authorised to perform the procedure if": TS 24.334 X.2 and 10A.2. */
export function ltePermission(
  told: Told,
  { procedure, code }: Pick<Operation, 'procedure' | 'code'>,
  setup: Setup,
): Permission {
  const [family = '', role] = procedure.split('-') as [string, DiscoveryRole];
  if (family !== 'relay' && family !== 'group')
    return directPermission(told, procedure as DirectService, setup);
  const where =
    family === 'relay' && isRelayRole(role)
      ? relayPermission(told, role, setup)
      : memberPermission(told, role, family === 'group', setup);
  return merged(where, { configuration: configuration(told, family, role, code) });
}
