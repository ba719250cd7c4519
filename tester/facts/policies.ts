import type { StimulusArgs } from '../../adapters/contract/primitives.js';
import type { LtePolicy, NrPolicy, NrService, Pruk } from '../../adapters/contract/provisioning.js';
import { hasTrait, type Edition } from '../../profile/edition.js';
import { FeatureError } from '../exceptions.js';
import { emergencyCodeOf, HOME_PLMN, type Facts } from './facts.js';
import { duckFor, duikFor, prukOf, UE_OWNER } from './test-keys.js';

const DNN = 'relay.example';
const OTHER_LAYER = { 2: 3, 3: 2 } as const;
/** 184 bits, as in TS 24.334. With none set, a layer-3 discovery message stays in clear. */
const EMPTY_BITMASK = '00'.repeat(23);

/** A list of facts has a value per service or group. Its last value stands for the rest. */
function valueAt<T>(values: T[], index: number): T | undefined {
  return values.at(Math.min(index, values.length - 1));
}

export function groupUserInfoOf({ groups, groupUserInfos }: Facts, groupId: string): string | undefined {
  return valueAt(groupUserInfos, groups.indexOf(groupId));
}

export function relayUeIdOf({ relayServices, relayUeIds }: Facts, rsc: string): string {
  const id = relayUeIds[relayServices.indexOf(rsc)];
  if (!id) throw new FeatureError(`service ${rsc} has no relay UE ID`);
  return id;
}

export function ltePolicyOf(facts: Facts): LtePolicy {
  const { relayPlmns, pdnTypes, apns, ipVersions, provisionedRelays } = facts;
  const relayGrants = relayPlmns.map((where) => ({ operation: 'relay' as const, ...where }));
  return {
    grants: [...facts.grants, ...relayGrants],
    notServed: facts.notServed,
    radioParameters: facts.radioParameters,
    relay: relayPlmns.length > 0,
    remote: facts.remote,
    userInfo: facts.userInfo,
    relayServices: facts.relayServices.map((rsc, index) => ({
      rsc,
      relayUeId: relayUeIdOf(facts, rsc),
      pdnType: valueAt(pdnTypes, index),
      apn: valueAt(apns, index),
    })),
    remoteServices: facts.remoteServices.map((rsc, index) => ({
      rsc,
      ipVersions: [valueAt(ipVersions, index) ?? []].flat(),
      relayUserInfo: valueAt(provisionedRelays, index),
    })),
    groups: facts.groups.map((groupId) => ({ groupId, userInfo: groupUserInfoOf(facts, groupId) })),
    unicastId: facts.unicastId,
    discoveryUeId: facts.discoveryUeId,
  };
}

function ownPruk({ plane, shortPrukId }: Facts, seed: number): Pruk {
  return prukOf(seed, UE_OWNER, plane, shortPrukId);
}

function nrServicesOf(facts: Facts, ordinaryCodes: string[], seed: number): NrService[] {
  const { layer, plane, sessionType, userPlane, keyManagement } = facts;
  const hasPruk = facts.nrRole === 'remote' && facts.usim && facts.pruk;
  const service = (rsc: string, emergency: boolean): NrService => ({
    rsc,
    layer,
    emergency,
    plane,
    sessionType,
    dnn: layer === 3 && !emergency ? DNN : undefined,
    signalling: {
      integrity: emergency ? 'preferred' : facts.signallingIntegrity,
      ciphering: facts.signallingCiphering,
    },
    userPlane,
    duik: facts.duik ? duikFor(seed, rsc) : undefined,
    duck: facts.duck ? { key: duckFor(seed, rsc), bitmask: EMPTY_BITMASK } : undefined,
    pruk: hasPruk ? ownPruk(facts, seed) : undefined,
    keyManagement,
  });
  const emergency = facts.emergencyCode ? [service(emergencyCodeOf(facts), true)] : [];
  return [...ordinaryCodes.map((rsc) => service(rsc, false)), ...emergency];
}

export function restrictionsOf({
  congestion,
  outsideLadn,
  restrictsOtherDnn,
}: Pick<Facts, 'congestion' | 'outsideLadn' | 'restrictsOtherDnn'>): StimulusArgs<'restrictions'> {
  const dnn = restrictsOtherDnn ? `other.${DNN}` : DNN;
  return {
    mobilityCongestion: congestion === 'mobility',
    congestedDnns: congestion === 'session' ? [dnn] : [],
    ladnsOutOfArea: outsideLadn ? [dnn] : [],
  };
}

export function nrPolicyOf(facts: Facts, edition: Edition, seed: number): NrPolicy {
  const { nrRole, userInfo } = facts;
  const layer = facts.isAuthorisedAtOtherLayer ? OTHER_LAYER[facts.layer] : facts.layer;
  if (!userInfo) throw new FeatureError('a 5G UE needs its user info');
  return {
    relayPlmns: facts.relayPlmns.map(({ plmn }) => ({ plmn, layer })),
    remoteLayers: facts.remote ? [layer] : [],
    remoteLayer2Plmns: facts.remote && layer === 2 ? [HOME_PLMN] : undefined,
    communicationPlmns: facts.communicationPlmns,
    userInfo,
    discoveryDst: facts.discoveryDst,
    relayServices: nrRole === 'relay' ? nrServicesOf(facts, facts.relayServices, seed) : [],
    remoteServices: nrRole === 'remote' ? nrServicesOf(facts, facts.remoteServices, seed) : [],
    privacyTimerMs: facts.privacyTimerSeconds ? 1000 * facts.privacyTimerSeconds : undefined,
    warning: {
      dsts: facts.warningDsts,
      pqi: facts.warningPqi,
      txProfile: hasTrait(edition, 'warningTxProfile') ? facts.warningTxProfile : undefined,
    },
  };
}
