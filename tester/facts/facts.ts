import type { StimulusArgs } from '../../adapters/contract/primitives.js';
import type {
  Grant,
  LtePolicy,
  NrPolicy,
  NrService,
  Operation,
} from '../../adapters/contract/provisioning.js';
import { DISCOVERY_ROLES, type IpVersion, type Rat } from '../../adapters/contract/values.js';
import type { Ics } from '../../profile/ics-items.js';

type Registration = StimulusArgs<'registration'>;
export type SecurityPolicy = NrService['userPlane'];
export type Need = SecurityPolicy['integrity'];

export interface McpttGroup {
  group: string;
  rscs: string[];
}

/** The facts of a case: what the UE is configured with, and how its environment behaves. */
export interface Facts {
  rat: Rat;
  coverage: boolean;
  plmn: string;
  connected: boolean;
  proseSupported: boolean;
  relaySupported: boolean;
  resources: StimulusArgs<'cell'>['resources'];
  cellEmergency: boolean;
  ncgi: string;
  rrcContainer: string | undefined;
  radioLayerInformation: string;
  room: boolean;
  congestion: 'none' | 'mobility' | 'session';
  outsideLadn: boolean;
  /** Session congestion and the LADN are those of a data network that no service uses. */
  restrictsOtherDnn?: boolean;
  /** The UE's own UP-PRUK ID is 64 bits, and no NAI. */
  shortPrukId?: boolean;
  /** The same for a simulated remote UE, which then names its home network. */
  peerHasShortPrukId?: boolean;
  /** The 5GSM cause with which the network refuses every session. */
  sessionRefusal?: number;
  privacyTimerSeconds?: number;
  registration: Pick<Registration, 'state' | 'limitedCause'>;
  nonAllowedArea: boolean;
  networkEmergency: boolean;
  networkPolicy: Registration['emergencyPolicy'];
  usim: boolean;

  /** Whether the UE is given the policy that the next facts make up. */
  hasPolicy: boolean;
  relayPlmns: Omit<Grant, 'operation'>[];
  remote: boolean;
  userInfo: string | undefined;
  relayServices: string[];
  remoteServices: string[];

  grants: Grant[];
  notServed: Operation[];
  radioParameters: boolean;
  relayUeIds: string[];
  pdnTypes: (NrService['sessionType'] | undefined)[];
  apns: (string | undefined)[];
  ipVersions: IpVersion[];
  provisionedRelays: string[];
  groups: string[];
  groupUserInfos: (string | undefined)[];
  unicastId: string;
  discoveryUeId: LtePolicy['discoveryUeId'];
  relayedGroups: McpttGroup[];
  ownGroups: McpttGroup[];

  nrRole: 'relay' | 'remote' | undefined;
  layer: NrService['layer'];
  /** The UE is authorised for its role only at the layer that its services do not have. */
  isAuthorisedAtOtherLayer?: boolean;
  plane: NrService['plane'];
  /** `true` stands for the usual code of the layer. */
  emergencyCode: string | boolean;
  communicationPlmns: string[];
  discoveryDst: string;
  warningDsts: string[];
  warningPqi: number | undefined;
  warningTxProfile: NrPolicy['warning']['txProfile'];
  sessionType: NrService['sessionType'];
  duik: boolean;
  duck: boolean;
  pruk: boolean;
  keyManagement: boolean;
  signallingIntegrity: Need;
  signallingCiphering: Need;
  userPlane: SecurityPolicy;
  keyOutcome: 'success' | 'failure' | 'no answer';
  /** How many GPIs or EAP requests the network has for a remote UE that gives its SUCI. One GPI is the most. */
  challenges: number;
  challengeOctets: number;
  /** The GPI also goes to a remote UE that gives its UP-PRUK ID. */
  renewsPruk: boolean;
  usimOutcome: 'success' | 'failure' | 'synchronisation failure';
  peerSignalling: Need | undefined;
  peerUserPlane: SecurityPolicy;
  peerCapabilities: string | undefined;
  /** A simulated relay sends its security mode command from another layer-2 ID than it had in discovery. */
  peerTakesNewId: boolean;
  /** The octets that a simulated remote UE gives with a UP-PRUK ID that is no NAI. It is not the relay's home network. */
  peerHplmnId: string;
  /** The IP versions that a simulated relay offers, if not those of the session type. */
  peerOffer?: NrService['sessionType'];
  /** Refused: a DHCP nak, or a prefix that gives no address. Forged: an advertisement from beyond the link. */
  peerAllocation: 'granted' | 'refused' | 'forged';
}

export const HOME_PLMN = '00101';
const SERVICES = ['1A2B3C', '5D6E7F'];
const USER_INFO = '0A1B2C3D4E5F';
const PREFERRED: SecurityPolicy = { integrity: 'preferred', ciphering: 'preferred' };

/** Connected in the home PLMN, on a cell that supports everything, with no authorisation. */
function unauthorised(ics: Ics): Facts {
  const ipVersion = ics.ipv6 && !ics.ipv4 ? 'ipv6' : 'ipv4';
  return {
    rat: 'lte',
    coverage: true,
    plmn: HOME_PLMN,
    connected: true,
    proseSupported: true,
    relaySupported: true,
    resources: 'broadcast',
    cellEmergency: true,
    ncgi: '00F1102468ACE103',
    rrcContainer: undefined,
    radioLayerInformation: '5A',
    room: true,
    congestion: 'none',
    outsideLadn: false,
    registration: { state: 'normal' },
    nonAllowedArea: false,
    networkEmergency: true,
    networkPolicy: 'allowed',
    usim: true,
    hasPolicy: true,
    relayPlmns: [],
    remote: false,
    userInfo: USER_INFO,
    relayServices: [],
    remoteServices: [],
    grants: [],
    notServed: [],
    radioParameters: false,
    relayUeIds: ['214365', '325476', '436587', '547698'],
    pdnTypes: [ipVersion],
    apns: [],
    ipVersions: [ipVersion],
    provisionedRelays: [],
    groups: [],
    groupUserInfos: ['1F2E3D4C5B6A'],
    unicastId: '6587A9',
    discoveryUeId: { id: '0123456789ABCDEF', t4015Ms: 7 * 24 * 3600_000 },
    relayedGroups: [],
    ownGroups: [],
    nrRole: undefined,
    layer: 3,
    plane: ics.control_plane_security && !ics.user_plane_security ? 'control' : 'user',
    emergencyCode: false,
    communicationPlmns: [HOME_PLMN],
    discoveryDst: '98BADC',
    warningDsts: ['7E8F90'],
    warningPqi: 59,
    warningTxProfile: 'drx-compatible',
    sessionType: ipVersion,
    duik: ics.protected_discovery_only === true,
    duck: false,
    pruk: true,
    keyManagement: false,
    signallingIntegrity: 'required',
    signallingCiphering: 'preferred',
    userPlane: PREFERRED,
    keyOutcome: 'success',
    challenges: 0,
    challengeOctets: 80,
    renewsPruk: false,
    usimOutcome: 'success',
    peerSignalling: undefined,
    peerUserPlane: { integrity: 'required', ciphering: 'required' },
    peerCapabilities: undefined,
    peerTakesNewId: false,
    peerAllocation: 'granted',
    peerHplmnId: '993921',
  };
}

const grants = (operations: readonly Operation[]): Grant[] =>
  operations.map((operation) => ({ operation, plmn: HOME_PLMN }));

const relay = { relayPlmns: [{ plmn: HOME_PLMN }], relayServices: SERVICES };
const remote = { remote: true, remoteServices: SERVICES };

const KINDS = {
  'an unauthorised LTE UE': () => ({}),
  'an LTE relay': () => ({ ...relay, grants: grants(['announcing', 'discoveree']) }),
  'an LTE remote UE': () => ({ ...remote, grants: grants(['monitoring', 'discoverer']) }),
  'an LTE group member': () => ({ groups: ['4C5D6E', '7A8B9C'], grants: grants(DISCOVERY_ROLES) }),
  'a 5G relay': (ics) => ({
    ...relay,
    rat: 'nr',
    nrRole: 'relay',
    layer: ics.l3_relay ? 3 : 2,
    emergencyCode: ics.emergency_relay === true,
  }),
  'a 5G remote UE': (ics) => ({
    ...remote,
    rat: 'nr',
    nrRole: 'remote',
    coverage: false,
    layer: ics.l3_remote ? 3 : 2,
    emergencyCode: ics.emergency_remote === true,
  }),
} satisfies Record<string, (ics: Ics) => Partial<Facts>>;

export type UeKind = keyof typeof KINDS;

export const UE_KINDS = Object.keys(KINDS) as UeKind[];

export function defaultFacts(kind: UeKind, ics: Ics): Facts {
  return { ...unauthorised(ics), ...KINDS[kind](ics) };
}

/** The code that peers use for an emergency, even if the UE was given none. */
export function emergencyCodeOf({ emergencyCode, layer }: Facts): string {
  if (typeof emergencyCode === 'string') return emergencyCode;
  return layer === 3 ? '000003' : '00000C';
}
