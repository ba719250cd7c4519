import { PROCEDURES, type IpVersion, type Procedure } from '../adapters/contract/values.js';
import { remembered } from '../support/remembered.js';
import { DISCOVERY_MESSAGES, KINDS, type Kind } from '../tester/observe/kinds.js';
import { FLAWS, MOST_NUMBERED, peerNamed, ROLES } from '../tester/peers/identities.js';
import { ALGORITHMS } from '../tester/peers/relay-peer.js';
import { IDENTITIES } from '../tester/peers/remote-peer.js';
import { STRAY_MESSAGES } from '../tester/peers/stray-messages.js';
import { LINK_KINDS } from '../tester/routines/link-life.js';
import { EMERGENCY, type Request, type Service } from '../tester/routines/upper-layer.js';
import { DETOURS } from '../tester/traffic/detours.js';
import { FACTS } from '../tester/facts/fact-names.js';
import { UE_KINDS } from '../tester/facts/facts.js';
import type { ParameterDefinition } from './definition.js';
import { withPronouns } from './in-case.js';
import { PACKETS } from './packets-parameter.js';

/** What narrows a check to one service, procedure or addressee. */
export interface About {
  service?: Service;
  procedure?: Procedure;
  peer?: string;
}

export interface Duration {
  count: number;
  unit: 'millisecond' | 'second' | 'minute' | 'hour' | 'day' | 'period' | 'timer unit';
}

function procedureInWords(procedure: Procedure): string {
  if (procedure === 'relay-link') return 'a relay link';
  if (procedure === 'own-emergency') return 'its own emergency call';
  return procedure
    .replace('-', ' ')
    .replace('mcptt', 'MCPTT')
    .replace(/discovere[er]$/, '$& operation');
}

const PROCEDURE_WORDS = Object.fromEntries(
  PROCEDURES.map((procedure) => [procedureInWords(procedure), procedure]),
);

const anyOf = (words: readonly string[]): string => `(?:${words.join('|')})`;

const ROLE = anyOf(ROLES);
const PEER = `(?:${ROLE} (?:[A-D]|[1-9]\\d{0,2})|(?:a new|that) ${ROLE})`;
const PROCEDURE = anyOf(Object.keys(PROCEDURE_WORDS));
const SERVICE = '(?:(?:service|group) [0-9A-Fa-f]{6}|the emergency service)';
const TARGET = `(?:, target user [0-9A-Fa-f]{12}|, target group [0-9A-Fa-f]{6}|, through ${PEER})`;

const compiled = remembered((source) => new RegExp(source));
const find = (source: string, text: string): string | undefined => compiled(source).exec(text)?.[0];

function serviceIn(text: string): Service | undefined {
  const words = /target group/.test(text) ? text.slice(0, text.indexOf(',')) : text;
  const found = find(SERVICE, words);
  return found && (found === 'the emergency service' ? EMERGENCY : found.slice(-6).toUpperCase());
}

function readRequest(text: string): Request {
  const relay = find(PEER, text);
  return {
    procedure: PROCEDURE_WORDS[find(PROCEDURE, text) ?? ''] as Procedure,
    service: serviceIn(text),
    targetUserInfo: relay ? peerNamed(relay).userInfo : /target user (\w+)/.exec(text)?.[1]?.toUpperCase(),
    targetGroup: /target group (\w+)/.exec(text)?.[1]?.toUpperCase(),
  };
}

function readAbout(text: string): About {
  return {
    service: serviceIn(text),
    procedure: PROCEDURE_WORDS[find(PROCEDURE, text) ?? ''],
    peer: find(PEER, text),
  };
}

function readDuration(text: string): Duration {
  const [count, ...unit] = text.replace(/s$/, '').split(' ');
  return { count: Number(count), unit: unit.join(' ') as Duration['unit'] };
}

function parameter(
  name: string,
  description: string,
  source: string,
  transformer: (text: string) => unknown = (text) => text,
): ParameterDefinition {
  return { name, description, regexp: new RegExp(source), transformer };
}

function words(name: string, options: readonly string[]): ParameterDefinition {
  return { ...parameter(name, options.join('; '), anyOf(options)), words: options };
}

function lookup(name: string, options: Record<string, unknown>): ParameterDefinition {
  return { ...words(name, Object.keys(options)), transformer: (text) => options[text] };
}

const ipVersions: Record<string, IpVersion | 'usual'> = { IPv4: 'ipv4', IPv6: 'ipv6', IP: 'usual' };
const passing = (ending: string): Record<string, Kind> => ({
  [`broadcast${ending}`]: 'warning broadcast',
  [`deliver${ending}`]: 'warning delivery',
  [`forward${ending}`]: 'forwarded SIB',
});

export const PARAMETERS: ParameterDefinition[] = [
  words('kind', UE_KINDS),
  { ...words('fact', Object.keys(FACTS)), description: 'One of the facts below' },
  parameter('value', 'A value in the form that the fact takes', '.+'),
  parameter(
    'peer',
    `relay, remote UE or member, then a letter from A to D or a number up to ${MOST_NUMBERED}. With "a new" before it in their place, the next number; with "that", the last new one`,
    PEER,
    withPronouns(peerNamed),
  ),
  parameter('service', 'service CODE; group ID; the emergency service', SERVICE, serviceIn),
  parameter(
    'request',
    `A procedure, then optionally "for" a service, and ", target user ID", ", target group ID" or ", through" a relay. The procedures: ${Object.keys(PROCEDURE_WORDS).join('; ')}`,
    `${PROCEDURE}(?: for ${SERVICE})?${TARGET}?`,
    withPronouns(readRequest),
  ),
  {
    words: KINDS,
    ...parameter(
      'event',
      `One of these, or two joined by "or": ${KINDS.join('; ')}`,
      `${anyOf(KINDS)}(?: or ${anyOf(KINDS)})?`,
      (text) => text.split(' or '),
    ),
  },
  parameter(
    'about',
    'Optionally "for" a service or procedure, and "to" a peer',
    `(?: for (?:${SERVICE}|${PROCEDURE}))?(?: to ${PEER})?`,
    withPronouns(readAbout),
  ),
  words('discovery', DISCOVERY_MESSAGES),
  parameter(
    'flaw',
    `Optionally a comma and one of: ${FLAWS.join('; ')}`,
    `(?:, ${anyOf(FLAWS)})?`,
    (text = '') => FLAWS.find((flaw) => text.endsWith(flaw)),
  ),
  words('identity', IDENTITIES),
  words('link', LINK_KINDS),
  lookup('stray', STRAY_MESSAGES),
  words('pei', ['IMEI', 'IMEISV']),
  lookup('algorithms', ALGORITHMS),
  lookup('detour', DETOURS),
  lookup('ip', ipVersions),
  PACKETS,
  parameter('letter', 'A, B or C', '[ABC]'),
  parameter(
    'warnings',
    'warning A, B or C; each IXIT warning; a new warning, which is warning A with a fresh serial number; that warning',
    '(?:warning [ABC]|each IXIT warning|a new warning|that warning)',
  ),
  lookup('passes', passing('s')),
  lookup('pass', passing('')),
  parameter(
    'duration',
    'A number of milliseconds, seconds, minutes, hours, days, periods or timer units. The IXIT gives the last two',
    '\\d+ (?:millisecond|second|minute|hour|day|period|timer unit)s?',
    readDuration,
  ),
  parameter('date', 'A UTC time such as 2036-02-07T06:28:10Z, or with milliseconds', '\\d{4}-\\S+'),
  lookup('allowance', {
    'the grace period': 'grace_period_ms',
    'the response time': 'response_time_ms',
  }),
  lookup('edge', { before: -1, after: 1 }),
];
