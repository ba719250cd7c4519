import { quoted, suggestion } from '../../support/names.js';
import type { Ixit } from '../../profile/ixit-items.js';
import { FeatureError } from '../exceptions.js';
import * as syntax from './fact-values.js';
import { choice, list, octets, optional, presence, type Syntax } from './fact-values.js';
import type { Facts } from './facts.js';

interface Fact {
  form: string;
  apply(facts: Facts, text: string, ixit: Ixit): void;
}

function fact<Key extends keyof Facts>(key: Key, { form, parse }: Syntax<Facts[Key]>): Fact {
  return { form, apply: (facts, text, ixit) => void (facts[key] = parse(text, ixit)) };
}

const ipVersion = choice({ IPv4: 'ipv4', IPv6: 'ipv6' });
const sessionType = choice({ IPv4: 'ipv4', IPv6: 'ipv6', IPv4v6: 'ipv4v6' });
const need = choice({ required: 'required', preferred: 'preferred', 'not needed': 'not needed' });
const userPlanePolicy = choice({
  required: { integrity: 'required', ciphering: 'required' },
  preferred: { integrity: 'preferred', ciphering: 'preferred' },
  'not needed': { integrity: 'not needed', ciphering: 'not needed' },
  'ciphering only': { integrity: 'not needed', ciphering: 'required' },
  'integrity only': { integrity: 'required', ciphering: 'not needed' },
});
const registration = choice({
  normal: { state: 'normal' },
  none: { state: 'none' },
  'limited by no suitable cell': { state: 'limited', limitedCause: 'no-suitable-cell' },
  'limited by cause 7': { state: 'limited', limitedCause: 'cause-7' },
  'limited by cause 11': { state: 'limited', limitedCause: 'cause-11' },
  'limited by another cause': { state: 'limited', limitedCause: 'other' },
});
const emergencyCode = syntax.pattern(
  '6 hex digits, or absent',
  /^(?:absent|([0-9A-Fa-f]{6}))$/,
  ([, code]) => code?.toUpperCase() ?? false,
);

/** The facts that a feature can set, by the names that it uses. */
export const FACTS: Readonly<Record<string, Fact>> = {
  coverage: fact('coverage', presence),
  'serving PLMN': fact('plmn', syntax.plmn),
  mode: fact('connected', choice({ connected: true, idle: false })),
  "cell's ProSe support": fact('proseSupported', presence),
  "cell's relay support": fact('relaySupported', presence),
  "cell's emergency support": fact('cellEmergency', presence),
  'radio resources': fact('resources', choice({ broadcast: 'broadcast', 'on request': 'on-request' })),
  NCGI: fact('ncgi', octets(8)),
  'RRC container': fact('rrcContainer', optional(octets(1, 255))),
  'radio layer information': fact('radioLayerInformation', octets(1)),
  'room for remote UEs': fact('room', presence),
  registration: fact('registration', registration),
  'tracking area': fact('nonAllowedArea', choice({ allowed: false, 'non-allowed': true })),
  "network's emergency support": fact('networkEmergency', presence),
  'network policy': fact(
    'networkPolicy',
    choice({ forbidden: 'forbidden', 'IMSI required': 'imsi-required', 'all UEs': 'allowed' }),
  ),
  'NAS congestion': fact(
    'congestion',
    choice({ absent: 'none', 'in mobility management': 'mobility', 'in session management': 'session' }),
  ),
  'data network': fact('outsideLadn', choice({ reachable: false, 'an LADN out of area': true })),
  'restricted data network': fact('restrictsOtherDnn', choice({ "the service's": false, another: true })),
  'cause for refusing sessions': fact('sessionRefusal', optional(syntax.wholeNumber)),
  'privacy timer in seconds': fact('privacyTimerSeconds', optional(syntax.wholeNumber)),
  USIM: fact('usim', presence),
  'ProSe policy': fact('hasPolicy', presence),
  'relay authorisation': fact('relayPlmns', list(syntax.timedPlmn)),
  'remote authorisation': fact('remote', presence),
  'user info': fact('userInfo', optional(octets(6))),
  'relay services': fact('relayServices', list(octets(3))),
  'remote services': fact('remoteServices', list(octets(3))),
  grants: fact('grants', list(syntax.grant)),
  'grants when not served': fact('notServed', list(syntax.grantedOperation)),
  'radio parameters': fact('radioParameters', presence),
  'relay UE IDs': fact('relayUeIds', list(octets(3))),
  'PDN types': fact('pdnTypes', list(optional(sessionType))),
  APNs: fact('apns', list(optional(syntax.word))),
  'IP versions': fact('ipVersions', list(ipVersion)),
  'provisioned relay': fact('provisionedRelays', list(octets(6))),
  groups: fact('groups', list(octets(3))),
  'group user info': fact('groupUserInfos', list(optional(octets(6)))),
  'unicast ID': fact('unicastId', octets(3)),
  'discovery UE ID': fact('discoveryUeId', optional(syntax.timedId)),
  'relayed MCPTT groups': fact('relayedGroups', list(syntax.mcpttGroup)),
  'own MCPTT groups': fact('ownGroups', list(syntax.mcpttGroup)),
  layer: fact('layer', choice({ 2: 2, 3: 3 })),
  'authorised layer': fact('isAuthorisedAtOtherLayer', choice({ 'its own': false, 'the other': true })),
  'security procedure': fact('plane', choice({ 'user plane': 'user', 'control plane': 'control' })),
  'emergency code': fact('emergencyCode', emergencyCode),
  'communication PLMNs': fact('communicationPlmns', list(syntax.plmn)),
  'discovery destination': fact('discoveryDst', octets(3)),
  'warning destinations': fact('warningDsts', list(octets(3))),
  'warning PQI': fact('warningPqi', optional(syntax.wholeNumber)),
  'warning Tx profile': fact(
    'warningTxProfile',
    choice({ 'drx-compatible': 'drx-compatible', 'drx-incompatible': 'drx-incompatible' }),
  ),
  'session type': fact('sessionType', sessionType),
  DUIK: fact('duik', presence),
  DUCK: fact('duck', presence),
  PRUK: fact('pruk', presence),
  'UP-PRUK ID': fact('shortPrukId', choice({ 'a NAI': false, '64 bits': true })),
  "peer's UP-PRUK ID": fact('peerHasShortPrukId', choice({ 'a NAI': false, '64 bits': true })),
  'key management function': fact('keyManagement', presence),
  'signalling integrity policy': fact('signallingIntegrity', need),
  'signalling ciphering policy': fact('signallingCiphering', need),
  'user plane policy': fact('userPlane', userPlanePolicy),
  'key outcome': fact(
    'keyOutcome',
    choice({ success: 'success', failure: 'failure', 'no answer': 'no answer' }),
  ),
  "network's challenge": fact('challenges', choice({ absent: 0, present: 1, 'in two rounds': 2 })),
  'challenge length': fact('challengeOctets', choice({ usual: 80, long: 1500 })),
  'renewal of a UP-PRUK': fact('renewsPruk', choice({ absent: false, present: true })),
  'USIM outcome': fact(
    'usimOutcome',
    choice({ success: 'success', failure: 'failure', 'synchronisation failure': 'synchronisation failure' }),
  ),
  "peer's signalling policy": fact('peerSignalling', need),
  "peer's user plane policy": fact('peerUserPlane', userPlanePolicy),
  "peer's capabilities": fact('peerCapabilities', octets(2, 8)),
  "peer's layer-2 ID for a link": fact('peerTakesNewId', choice({ new: true, 'as in discovery': false })),
  "peer's home network": fact('peerHplmnId', choice({ '999-123': '993921', '999-12': '99F921' })),
  "peer's offer of addresses": fact('peerOffer', sessionType),
  "peer's allocation": fact(
    'peerAllocation',
    choice({ granted: 'granted', refused: 'refused', forged: 'forged' }),
  ),
};

export function setFact(facts: Facts, name: string, text: string, ixit: Ixit): void {
  const known = Object.hasOwn(FACTS, name) ? FACTS[name] : undefined;
  if (!known)
    throw new FeatureError(
      `${quoted(name)} is not a fact.${suggestion(name, Object.keys(FACTS)) || ' docs/steps.md lists them.'}`,
    );
  known.apply(facts, text, ixit);
}
