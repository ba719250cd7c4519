import { PROCEDURES, txProfile, type Rat } from '../../adapters/contract/values.js';
import {
  ANY_HEX,
  bits,
  choice,
  hex,
  TEXT,
  YES_OR_NO,
  type FieldType,
  type FieldTypes,
} from '../../pc5/field-types.js';
import * as message from '../../pc5/message-fields.js';
import { hasTrait, type Edition } from '../../profile/edition.js';
import { signallingLabel } from '../peers/link.js';
import { DISCOVERY_MESSAGES, type Kind } from './kinds.js';
import { TRANSPORT_NAMES } from './packets.js';
import { SUCI_FINDINGS } from './link-findings.js';

/** What a step can narrow an event by: "for" a service or a procedure, or "to" a peer. */
export type Narrowing = 'service' | 'procedure' | 'peer';

/** What the tester's reading of an event can hold. Features are linted against it. */
export interface Declaration {
  fields: FieldTypes;
  about: readonly Narrowing[];
}

const event = (fields: FieldTypes, ...about: Narrowing[]): Declaration => ({ fields, about });

const CODE = hex(3);
const PEI: FieldType = { kind: 'digits', count: 14 };
const PLMN: FieldType = { kind: 'plmn' };
const PAYLOAD: FieldType = { kind: 'payload' };
const TX_PROFILE = choice(txProfile.options);
const MIC_CHECK = choice(['valid', 'wrong']);
const UTC_COUNTER = choice(['4 bits of the time', '8 bits of the time'], /while the counter/);
const ENDPOINT = choice(['the server', "the remote UE's address"], /^[\da-f.:]+( port \d+)?$/);
const SESSION = choice(['emergency', 'ordinary'], /never requested$/);
const LAYER_2_IDS = { 'source layer-2 ID': hex(3), 'destination layer-2 ID': hex(3) };

const PROTECTION: FieldTypes = {
  'KNRP-sess ID': hex(2),
  'MAC-I check': choice([
    'valid',
    'valid under a wrong KNRP-sess ID',
    'valid in the other direction',
    'valid under a COUNT that was used before',
    'wrong',
    'zero',
  ]),
  ciphered: YES_OR_NO,
};

const LINK_ID = choice(["the link's"], /while the link has/);
const ADDRESSING = { 'source check': LINK_ID, 'destination check': LINK_ID, 'KNRP-sess ID check': LINK_ID };

const onLink = (fields: FieldTypes): Declaration =>
  event({ ...fields, ...PROTECTION, ...ADDRESSING }, 'peer');

/** What the tester finds out about a signalling message, besides its IEs. */
const FINDINGS: Partial<Record<Kind, FieldTypes>> = {
  'link request': {
    'MIC check': MIC_CHECK,
    'offers 128-NIA2 and 128-NEA2': YES_OR_NO,
    'offers 128-NIA1': YES_OR_NO,
    'offers 128-NEA1': YES_OR_NO,
    'offers 128-NIA3': YES_OR_NO,
    'offers 128-NEA3': YES_OR_NO,
    'offers the NULL algorithms': YES_OR_NO,
    'UTC counter': UTC_COUNTER,
    'SUCI check': choice(SUCI_FINDINGS),
    'nonce used before': YES_OR_NO,
    'SUCI given before': YES_OR_NO,
    'source is free': YES_OR_NO,
    retransmitted: YES_OR_NO,
    'ciphered with the DUCK': YES_OR_NO,
  },
  'security mode command': { 'LSB is new': YES_OR_NO },
  'keepalive request': { 'counter is in turn': YES_OR_NO },
  'rekeying request': { 'nonce used before': YES_OR_NO, retransmitted: YES_OR_NO },
  'identifier update request': { 'own ID is new': YES_OR_NO, 'KNRP-sess ID is stale': YES_OR_NO },
  'identifier update accept': {
    'own ID is new': YES_OR_NO,
    'echoes the request': YES_OR_NO,
    'KNRP-sess ID is stale': YES_OR_NO,
  },
  'identifier update ack': { 'echoes the accept': YES_OR_NO, 'between the old IDs': YES_OR_NO },
  'modification request': {
    'present PQI': { ...bits(8), words: ['no flow of its own'] },
    'names application A': YES_OR_NO,
    'names application B': YES_OR_NO,
  },
  'modification accept': { 'bit rates': choice(['as the PQI needs', 'missing for a guaranteed flow']) },
  'link accept': { 'other emergencies': bits(8) },
  'link reject': { 'other emergencies': bits(8) },
};

const SIGNALLING = Object.entries(message.SIGNALLING_FIELDS).map(([type, fields]): [string, Declaration] => {
  const kind = signallingLabel(type) as Kind;
  const linked = onLink({
    ...fields,
    unasked: choice(['yes']),
    ...(fields['PEI'] && { PEI }),
    ...FINDINGS[kind],
  });
  return [kind, kind === 'link request' ? { ...linked, about: ['service', 'peer'] } : linked];
});

const OPERATION = event(
  {
    procedure: choice(PROCEDURES),
    'relay service code': CODE,
    'discovery group ID': CODE,
    'user info': hex(6),
    'discovery UE ID': hex(8),
  },
  'service',
  'procedure',
);

const FLOW = { 'destination layer-2 ID': hex(3), PQI: bits(8), 'Tx profile': TX_PROFILE };
const CONNECTION = event({ 'establishment cause': { ...TEXT, words: ['emergency', 'not given'] } });
const TRAFFIC = {
  ...message.TCP_FIELDS,
  ...message.ECHO_FIELDS,
  transport: choice(Object.values(TRANSPORT_NAMES)),
  payload: PAYLOAD,
};
const REFUSAL = { refusal: TEXT };
const ALLOCATION = {
  ...REFUSAL,
  allocation: { ...TEXT, words: ['a unicast address', 'a delegated prefix'] },
};

const OTHERS: Partial<Record<Kind, Declaration>> = {
  'DHCP discover': onLink({ ...message.DHCP_FIELDS, ...REFUSAL }),
  'DHCP offer': onLink({ ...message.DHCP_FIELDS, ...ALLOCATION }),
  'DHCP request': onLink({ ...message.DHCP_FIELDS, ...REFUSAL }),
  'DHCP ack': onLink({ ...message.DHCP_FIELDS, ...ALLOCATION }),
  'router solicitation': onLink({ ...message.ROUTER_SOLICITATION_FIELDS, ...REFUSAL }),
  'router advertisement': onLink({ ...message.ROUTER_ADVERTISEMENT_FIELDS, ...ALLOCATION }),
  'PC5 datagram': onLink({
    ...TRAFFIC,
    source: ENDPOINT,
    destination: ENDPOINT,
  }),
  'warning broadcast': event({
    ...message.WARNING_FIELDS,
    ...LAYER_2_IDS,
    'PDU type': { ...TEXT, words: ['unstructured'] },
    PQFI: bits(8),
    "flow's PQI": { ...bits(8), words: ['no such flow'] },
    "flow's Tx profile": TX_PROFILE,
    registered: YES_OR_NO,
  }),
  'discovery report': OPERATION,
  'warning delivery': event(message.WARNING_FIELDS),
  'application datagram': event({ payload: PAYLOAD }),
  'start instruction': OPERATION,
  'stop instruction': OPERATION,
  'resource request': event({}),
  'resource release': OPERATION,
  'flow instruction': event({ ...FLOW, PQFI: bits(8) }),
  'reception instruction': event(FLOW),
  'link instruction': event(
    {
      'layer-2 IDs': choice(["the link's", 'others']),
      'link identifier': choice(['its own', 'shared']),
      'QoS flows': choice(['as agreed', 'not yet agreed', 'others']),
      'user plane keys': choice(['none', "the link's", 'from the re-keying', 'others']),
      emergency: YES_OR_NO,
    },
    'peer',
  ),
  'clearing instruction': event({}, 'peer'),
  'forwarded SIB': event(message.WARNING_FIELDS, 'peer'),
  'service request': CONNECTION,
  'tracking area update': CONNECTION,
  'registration request': event({ PLMN }),
  'authorisation request': event({
    PLMN,
    'management object': { ...TEXT, words: ['direct-services', 'public-safety'] },
  }),
  'security material request': event(
    { 'relay service code': CODE, material: choice(['discovery', 'up-pruk']) },
    'service',
  ),
  'key request': event({
    procedure: choice(['user plane', 'control plane']),
    'relay service code': CODE,
    'PRUK ID': TEXT,
    HPLMN: TEXT,
    SUCI: ANY_HEX,
    nonce: hex(16),
    RAND: hex(16),
    AUTS: hex(14),
  }),
  'EAP response': event({ 'EAP message': ANY_HEX }),
  'USIM request': event({ GPI: ANY_HEX, 'EAP message': ANY_HEX }),
  'session request': event({
    emergency: YES_OR_NO,
    'session type': choice(['IPv4', 'IPv6', 'IPv4v6']),
    APN: TEXT,
  }),
  'remote UE report': event({ session: SESSION, 'PRUK ID': TEXT, HPLMN: TEXT, PEI, 'address info': TEXT }),
  'disconnection report': event({ session: SESSION, 'PRUK ID': TEXT, PEI }),
  'uplink packet': event({
    ...TRAFFIC,
    session: SESSION,
    APN: TEXT,
    destination: ENDPOINT,
    'source in the session': YES_OR_NO,
    'source in a report': YES_OR_NO,
  }),
};

const DECLARATIONS: Partial<Record<Kind, Declaration>> = { ...Object.fromEntries(SIGNALLING), ...OTHERS };

function lteDiscovery(type: string, edition: Edition): Declaration {
  const { 'status indicator': status, ...fields } = message.LTE_DISCOVERY_FIELDS[type] ?? {};
  const statusName = hasTrait(edition, 'statusIndicator') ? 'status indicator' : 'radio layer information';
  const hasCounter = hasTrait(edition, 'relayDiscoveryCounter') || type.startsWith('group');
  return event(
    {
      ...fields,
      ...(status && { [statusName]: status }),
      'spare bits': { ...ANY_HEX, words: ['zero'] },
      ...(hasCounter && { 'UTC counter': UTC_COUNTER }),
    },
    'service',
  );
}

function nrDiscovery(type: string): Declaration | undefined {
  const fields = message.NR_DISCOVERY_FIELDS[type];
  const findings = { 'UTC counter': UTC_COUNTER, 'MIC check': MIC_CHECK };
  return fields && event({ ...fields, ...LAYER_2_IDS, ...findings }, 'service', 'peer');
}

/** One declaration for each form that the event can take. Without `rat`, a discovery message has two. */
export function declarationsOf(kind: Kind, edition: Edition, rat?: Rat): Declaration[] {
  if (!DISCOVERY_MESSAGES.some((name) => name === kind)) return [DECLARATIONS[kind] ?? event({})];
  const type = kind.replace(' ', '-');
  const forms = { lte: lteDiscovery(type, edition), nr: nrDiscovery(type) };
  return (rat ? [forms[rat]] : Object.values(forms)).filter((form) => form !== undefined);
}
