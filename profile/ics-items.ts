import { existsIn, type Edition, type TraitBound, type TraitTest } from './edition.js';

export interface IcsItem {
  question: string;
  /** Set when the item exists only in the editions with this trait. */
  trait?: TraitTest;
  /** A condition that must hold when the item is claimed. */
  requires?: string;
  /** The editions in which the item is newer than format 1. There a file may lack it, which means "no". */
  newerIn?: TraitBound;
}

const EVERY_EDITION: TraitBound = {};
const NR_RELAY = '(l3_relay | l2_relay)';
const NR_REMOTE = '(l3_remote | l2_remote)';

const algorithm = (name: string): IcsItem => ({
  question: `Secures a 5G relay link with ${name} too. As a relay, selects it where the peer offers no other`,
  trait: 'linkProcedures',
  requires: 'user_plane_security | control_plane_security',
  newerIn: EVERY_EDITION,
});

/** Something that a UE can take or show on a 5G link. */
const onLinks = (question: string, requires = `${NR_RELAY} | ${NR_REMOTE}`): IcsItem => ({
  question,
  trait: 'linkProcedures',
  requires,
  newerIn: EVERY_EDITION,
});

const items = {
  relay_announcing: { question: 'LTE relay: announces its services (model A)' },
  relay_discoveree: { question: 'LTE relay: answers solicitations (model B)' },
  relay_monitoring: { question: 'LTE remote UE: monitors for relays (model A)' },
  relay_discoverer: { question: 'LTE remote UE: solicits relays (model B)' },
  lte_relay_traffic: {
    question: 'LTE relay: carries IP traffic over a PDN connection',
    requires: '(relay_announcing | relay_discoveree) & (ipv4 | ipv6)',
  },
  lte_remote_traffic: {
    question: 'LTE remote UE: sends and receives IP traffic through a relay',
    requires: '(relay_monitoring | relay_discoverer) & (ipv4 | ipv6)',
  },
  mcptt_relay: {
    question: 'LTE relay: restricts relaying by MCPTT group',
    requires: 'relay_announcing | relay_discoveree',
  },
  mcptt_remote: {
    question: 'LTE remote UE: selects a relay by MCPTT group',
    requires: 'relay_monitoring | relay_discoverer',
  },
  group_announcing: { question: 'Group member discovery: announces (model A)' },
  group_monitoring: { question: 'Group member discovery: monitors (model A)' },
  group_discoverer: { question: 'Group member discovery: solicits (model B)' },
  group_discoveree: { question: 'Group member discovery: answers solicitations (model B)' },
  group_counter: {
    question: 'Group member discovery: sets the UTC-based counter, which only the published text has',
    trait: '!relayDiscoveryCounter',
    requires: 'group_announcing | group_discoverer | group_discoveree',
    newerIn: EVERY_EDITION,
  },
  open_announcing: { question: 'Obtains authorisation for open discovery: announcing' },
  open_monitoring: { question: 'Obtains authorisation for open discovery: monitoring' },
  restricted_announcing: { question: 'Obtains authorisation for restricted discovery: announcing' },
  restricted_monitoring: { question: 'Obtains authorisation for restricted discovery: monitoring' },
  restricted_discoverer: { question: 'Obtains authorisation for restricted discovery: discoverer' },
  restricted_discoveree: { question: 'Obtains authorisation for restricted discovery: discoveree' },
  direct_communication: { question: 'Obtains authorisation for LTE direct communication' },
  l3_relay: { question: 'Acts as a 5G layer-3 relay' },
  l2_relay: { question: 'Acts as a 5G layer-2 relay' },
  l3_remote: { question: 'Acts as a 5G layer-3 remote UE' },
  l2_remote: { question: 'Acts as a 5G layer-2 remote UE' },
  nr_announcing: { question: '5G relay: announces its services (model A)', requires: NR_RELAY },
  nr_discoveree: { question: '5G relay: answers solicitations (model B)', requires: NR_RELAY },
  nr_monitoring: { question: '5G remote UE: monitors for relays (model A)', requires: NR_REMOTE },
  nr_discoverer: { question: '5G remote UE: solicits relays (model B)', requires: NR_REMOTE },
  warning_relay: { question: '5G relay: broadcasts public warnings over PC5', requires: NR_RELAY },
  warning_reception: { question: '5G remote UE: receives public warnings over PC5', requires: NR_REMOTE },
  relay_duplicate_detection: {
    question: '5G relay: does not broadcast a duplicate warning',
    trait: 'optionalWarningFunctions',
    requires: 'warning_relay',
  },
  remote_duplicate_detection: {
    question: '5G remote UE: does not deliver a duplicate warning',
    trait: 'optionalWarningFunctions',
    requires: 'warning_reception',
  },
  sib_forwarding: {
    question: '5G layer-2 relay: forwards warning SIBs to a connected remote UE',
    newerIn: { trait: '!optionalWarningFunctions' },
    requires: 'l2_relay & (nr_announcing | nr_discoveree) & (user_plane_security | control_plane_security)',
  },
  emergency_relay: {
    question: '5G relay: serves an emergency relay service code',
    requires: 'nr_announcing | nr_discoveree',
  },
  emergency_remote: {
    question: '5G remote UE: asks a relay for emergency service',
    requires: 'nr_monitoring | nr_discoverer',
  },
  several_links: { question: '5G remote UE: holds links to two relays at once', requires: NR_REMOTE },
  limited_service_relay: {
    question:
      '5G layer-3 relay: registers on demand for an emergency, as TR 23.700-33 proposes against TS 33.503',
    trait: 'onDemandRegistration',
    requires: 'emergency_relay & l3_relay',
  },
  user_plane_security: {
    question: 'Secures a 5G relay link by the user plane procedure, with 128-NIA2 and 128-NEA2',
    requires: `${NR_RELAY} | ${NR_REMOTE}`,
  },
  control_plane_security: {
    question: 'Secures a 5G relay link by the control plane procedure, with 128-NIA2 and 128-NEA2',
    requires: `${NR_RELAY} | ${NR_REMOTE}`,
  },
  nia1: algorithm('128-NIA1 (SNOW 3G)'),
  nea1: algorithm('128-NEA1 (SNOW 3G)'),
  nia3: algorithm('128-NIA3 (ZUC)'),
  nea3: algorithm('128-NEA3 (ZUC)'),
  gba_push: {
    question: '5G relay: passes a GPI on. Remote UE: gets a UP-PRUK from it, through `usim-request`',
    trait: 'linkProcedures',
    requires: 'user_plane_security',
    newerIn: EVERY_EDITION,
  },
  eap_authentication: {
    question: '5G relay: passes EAP messages on. Remote UE: gets a CP-PRUK by them, through `usim-request`',
    trait: 'linkProcedures',
    requires: 'control_plane_security',
    newerIn: EVERY_EDITION,
  },
  request_ciphering: {
    question: '5G relay or remote UE: takes a DUCK, and ciphers or deciphers link requests with it',
    trait: 'linkProcedures',
    requires: 'user_plane_security | control_plane_security',
    newerIn: EVERY_EDITION,
  },
  discovery_integrity: {
    question: 'Protects 5G relay discovery and link requests with a DUIK',
    requires: 'nr_announcing | nr_discoveree | nr_monitoring | nr_discoverer',
  },
  protected_discovery_only: {
    question: 'Takes part in 5G relay discovery only with a DUIK, for an emergency too',
    requires: 'discovery_integrity',
    newerIn: EVERY_EDITION,
  },
  nr_traffic: {
    question: '5G layer-3 relay or remote UE: allocates addresses and carries IP traffic',
    requires: '(l3_relay | l3_remote) & (ipv4 | ipv6)',
  },
  ip_discards: {
    question:
      '5G layer-3 relay or remote UE: discards the packets that the RFCs on routers and hosts tell it to',
    trait: 'linkProcedures',
    requires: 'nr_traffic',
    newerIn: EVERY_EDITION,
  },
  link_modification: {
    question: '5G layer-3 relay or remote UE: adds a QoS flow by link modification',
    requires: 'l3_relay | l3_remote',
  },
  link_refresh: {
    question: '5G relay or remote UE: starts an identifier update or re-keying when `refresh` tells it to',
    trait: 'linkProcedures',
    requires: `${NR_RELAY} | ${NR_REMOTE}`,
    newerIn: EVERY_EDITION,
  },
  relay_reselection: {
    question: '5G remote UE: keeps a request for a link in place, and selects another relay by itself',
    trait: 'linkProcedures',
    requires: 'nr_monitoring | nr_discoverer',
    newerIn: EVERY_EDITION,
  },
  disconnection_report: {
    question: '5G layer-3 relay: shows its report of a remote UE that has left, as `remote-ue-disconnected`',
    trait: 'linkProcedures',
    requires: 'l3_relay',
    newerIn: EVERY_EDITION,
  },
  flow_changes: onLinks(
    '5G layer-3 remote UE: changes or removes a QoS flow on `flow-change`',
    'l3_remote & link_modification',
  ),
  user_info_change: onLinks('5G relay or remote UE: takes a new application layer ID from `user-info`'),
  privacy_timer: onLinks('5G relay or remote UE: takes the privacy timer T5090 from `provision`'),
  periodic_keepalive: onLinks(
    '5G relay or remote UE: checks each link under T5084, and never for its upper or lower layers',
  ),
  link_indications: onLinks('5G relay or remote UE: takes `link-indication` from its lower layers'),
  link_state: onLinks(
    '5G relay or remote UE: shows what it tells its lower layers, as `link-state` and `link-cleared`',
  ),
  link_limit: onLinks('5G relay: its greatest number of links is exactly the IXIT’s `max_links`', NR_RELAY),
  nas_restrictions: onLinks('5G relay or remote UE: takes NAS congestion and LADN areas from `restrictions`'),
  short_pruk_id: onLinks('5G remote UE: takes a UP-PRUK ID of 64 bits', `${NR_REMOTE} & user_plane_security`),
  hplmn_id_relay: onLinks(
    '5G relay: shows a UP-PRUK ID of 64 bits, with its `hplmn`, in `key-request` and `remote-ue-report`',
    `(${NR_RELAY}) & user_plane_security`,
  ),
  session_reject: onLinks('5G layer-3 relay: takes `session-reject`', 'l3_relay'),
  ipv4: { question: 'Relayed traffic can be IPv4' },
  ipv6: { question: 'Relayed traffic can be IPv6' },
} satisfies Record<string, IcsItem>;

export type IcsName = keyof typeof items;

export const ICS_ITEMS: Readonly<Record<IcsName, IcsItem>> = items;

/** What a UE claims. An item of another edition is absent. */
export type Ics = Readonly<Partial<Record<IcsName, boolean>>>;

export const ICS_NAMES = Object.keys(ICS_ITEMS) as IcsName[];

export function icsNamesOf(edition: Edition): IcsName[] {
  return ICS_NAMES.filter((name) => existsIn(ICS_ITEMS[name], edition));
}

export function isNewer(name: IcsName, edition: Edition): boolean {
  const { newerIn } = ICS_ITEMS[name];
  return newerIn !== undefined && existsIn(newerIn, edition);
}

export function isIcsName(name: string): name is IcsName {
  return Object.hasOwn(ICS_ITEMS, name);
}
