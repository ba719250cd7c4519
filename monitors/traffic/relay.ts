import type { IpVersion } from '../../adapters/contract/values.js';
import { covers, ipVersionOf } from '../../pc5/ip/address.js';
import { dhcpReplyRefusal, dhcpRequestRefusal, isFromServer } from '../../pc5/ip/dhcp-rules.js';
import { advertisementRefusal, prefixRefusal } from '../../pc5/ip/router-discovery-rules.js';
import { endsOf, LARGEST_PACKET, type Traffic } from '../../pc5/ip/transport.js';
import { merged } from '../../support/merged.js';
import type { Link } from '../../trace/link.js';
import {
  about,
  due,
  dueIf,
  each,
  every,
  has,
  must,
  requirement,
  type Clause,
  type Monitor,
} from '../engine/clause.js';
import { any, EITHER } from '../engine/truth.js';
import { isKeyed } from '../links/admission.js';
import { as, isEmergency } from '../links/clauses.js';
import type { Ue } from '../ue.js';
import {
  carrying,
  FLOW_LIFETIME_MS,
  isInSession,
  isLayer3,
  isLte,
  versionOf,
  type Which,
} from './clauses.js';
import { isRoutable } from './discards.js';
import type { Report } from './hosts.js';
import type { Session } from './traffic.js';

// A layer-3 relay's sessions, addresses and forwarding: TS 23.304 5.4.4.3 and 6.5.1.1, TS 23.179 10.15.2.

const sessionsFor = (link: Link, ue: Ue): Session[] =>
  [...ue.traffic.sessions.values()].filter(
    ({ request }) => request.rat === link.rat && request.emergency === isEmergency(link),
  );

const hasVersion = ({ accept }: Session, version: IpVersion): boolean =>
  (version === 'ipv4' ? accept?.ipv4 : accept?.ipv6Prefix) !== undefined;

const lteServiceOf = ({
  told,
  rsc,
}: Link): NonNullable<Link['told']['lte']>['relayServices'][number] | undefined =>
  told.lte?.relayServices.find((service) => service.rsc === rsc);

/** Its service has this version, and the relay has had time to set up the session for it. */
function canServe(link: Link, version: IpVersion, ue: Ue): boolean {
  const type = link.service?.sessionType ?? lteServiceOf(link)?.pdnType ?? 'ipv4v6';
  const stated = link.accept?.message.ipConfiguration ?? 'DHCPv4 IPv6';
  const isReady =
    link.rat === 'nr' ||
    ue.nowMs - link.beganAtMs >= 3 * ue.times.responseMs ||
    sessionsFor(link, ue).every(
      ({ acceptedAtMs }) => acceptedAtMs !== undefined && acceptedAtMs >= link.beganAtMs,
    );
  const isClaimed =
    ue.ics[version] === true &&
    type.includes(version.slice(-2)) &&
    stated.includes(version === 'ipv4' ? 'DHCPv4' : 'IPv6');
  return isClaimed && isReady && sessionsFor(link, ue).some((session) => hasVersion(session, version));
}

function allocatesAddresses(which: Which): Clause[] {
  const isJudged = (link: Link | undefined): link is Link =>
    link?.role === 'relay' && which(link) && !link.isInDoubt;
  return [
    every('received data', ({ link, packet, isSound, atMs }, ue) => {
      if (!isJudged(link) || !isSound || !ue.traffic.isCarrying(link)) return undefined;
      const host = ue.traffic.hostOf(link);
      const came =
        (...kinds: (keyof typeof host.lastAtMs)[]) =>
        (): boolean =>
          kinds.some((kind) => (host.lastAtMs[kind] ?? -1) >= atMs);
      if (packet.type === 'router-solicitation') {
        // RFC 4861 6.2.6 lets a router hold a multicast answer back, so a host that has a prefix is owed none.
        const isOwed = canServe(link, 'ipv6', ue) && !host.allocation('ipv6', atMs);
        return isOwed
          ? due(
              carrying('router advertisement that gives an address', link, came('router-advertisement'), ue),
            )
          : undefined;
      }
      if (packet.type !== 'dhcp' || dhcpRequestRefusal(packet, host.offers) || !canServe(link, 'ipv4', ue))
        return undefined;
      if (packet.message === 'discover') return due(carrying('DHCP offer', link, came('offer', 'ack'), ue));
      return packet.message === 'request' && packet.serverId
        ? due(carrying('DHCP ack', link, came('ack'), ue))
        : undefined;
    }),
    every('sent data', ({ link, packet }, ue) => {
      if (!isJudged(link)) return undefined;
      if (packet.type === 'dhcp') {
        const refusal = isFromServer(packet)
          ? dhcpReplyRefusal(packet, ue.traffic.hostOf(link).requests)
          : undefined;
        const hasIpv4 = sessionsFor(link, ue).some((session) => hasVersion(session, 'ipv4'));
        return each(
          must(!refusal, `a host refuses it: ${refusal}`),
          packet.message === 'ack' && isLayer3(link) && must(hasIpv4, 'no session for this link has IPv4'),
        );
      }
      if (packet.type !== 'router-advertisement') return undefined;
      const delegated = sessionsFor(link, ue).map(({ accept }) => accept?.ipv6Prefix);
      const usable = packet.prefixes.filter((prefix) => !prefixRefusal(prefix)).map(({ prefix }) => prefix);
      const isDelegated = (prefix: string): boolean =>
        delegated.some((range) => covers(range, prefix.split('/')[0] ?? ''));
      return each(
        must(!advertisementRefusal(packet), `a host refuses it: ${advertisementRefusal(packet)}`),
        usable.length > 0 &&
          must(
            usable.some(isDelegated),
            `${usable[0]} is not from a prefix that was delegated for this link`,
          ),
      );
    }),
  ];
}

function forwards(which: Which): Clause {
  return about('relay')('packet to pass', ({ passage }, ue) => {
    const { link, near, direction, isForged, flowAtMs, atMs, octets, packet } = passage;
    if (!link || !near || !which(link) || isForged) return undefined;
    const duty = carrying(
      `forwarding of that packet of ${octets} octets`,
      link,
      () => passage.isPassed === true,
      ue,
    );
    const conditions = {
      'the link is carrying traffic': any(
        ue.traffic.isCarrying(link) &&
          ue.traffic.hostOf(link).owns(near.address, atMs, atMs + duty.withinMs) &&
          canServe(link, versionOf(passage), ue),
        EITHER,
      ),
      'it belongs to a live flow':
        direction === 'uplink' || (flowAtMs !== undefined && atMs - flowAtMs < FLOW_LIFETIME_MS) || EITHER,
      'a router can forward it': any(
        octets <= Math.min(LARGEST_PACKET, ue.traffic.hostOf(link).mtu) && (!packet || isRoutable(packet)),
        EITHER,
      ),
    };
    return dueIf(
      conditions,
      merged(duty, {
        hasLapsed: () =>
          passage.isExcused === true ||
          !ue.traffic.isCarrying(link) ||
          (versionOf(passage) === 'ipv4' && ue.traffic.hostOf(link).isOutOfPorts),
      }),
    );
  });
}

const keepsEnds = (which: Which): Clause =>
  about('relay')('packet passed', ({ passage, packet, session, link }) => {
    if (!passage.link || !packet || !which(passage.link)) return undefined;
    if (passage.direction === 'uplink')
      return must(
        session !== undefined && isInSession(packet.src, session),
        `its source ${packet.src} is not an address of that session`,
      );
    const { address, port } = endsOf(packet).destination;
    return each(
      must(link === passage.link, `it belongs to the link with ${passage.link.peerId}`),
      has('destination', `${address} port ${port}`, [`${passage.near?.address} port ${passage.near?.port}`]),
    );
  });

/** The network's answers could not be told apart. */
const keepsFlowsApart = (which: Which): Clause =>
  every('ends reused', ({ link, earlier, outer }, ue) =>
    which(link) && ue.traffic.isCarrying(earlier.link) && ue.nowMs - earlier.atMs < FLOW_LIFETIME_MS
      ? { fault: `${outer.address} port ${outer.port} is in use for the link with ${earlier.link.peerId}` }
      : undefined,
  );

/** An emergency link and the emergency session carry each other's traffic only. */
const keepsToSession = (which: Which): Clause =>
  about('relay')('packet passed', ({ passage, session = passage.session, link = passage.link }) => {
    const kindOf = (emergency: boolean): string => (emergency ? 'emergency' : 'ordinary');
    return link && session && isLayer3(link) && which(link)
      ? has('session', kindOf(session.request.emergency), [kindOf(isEmergency(link))])
      : undefined;
  });

const setsUpSession = (which: Which): Clause =>
  as('relay').sends('establishment-accept', (link, _, ue) => {
    const what = `request for an ${isEmergency(link) ? 'emergency' : 'ordinary'} PDU session`;
    return (
      isLayer3(link) &&
      which(link) &&
      due({
        ...carrying(what, link, () => sessionsFor(link, ue).length > 0, ue),
        withinMs: 2 * ue.times.responseMs,
      })
    );
  });

const isOrdinary: Which = (link) => !isEmergency(link);

/** A session for the emergency code may come early, but not in answer to an ordinary link. */
const needsEmergencyCause = every('sent session-request', ({ args }, ue) => {
  const { links, nowMs, times } = ue;
  const isRecent = ({ endedAtMs = Infinity }: Link): boolean => endedAtMs >= nowMs - 3 * times.responseMs;
  const waiting = links.open.some(
    (link) =>
      isLayer3(link) && isOrdinary(link) && link.complete && nowMs - link.complete.atMs <= times.responseMs,
  );
  const hasCause =
    links.recent.some((link) => isEmergency(link) && isRecent(link)) ||
    ue.told.ownEmergency ||
    ue.hadOtherWork(nowMs - 2 * times.responseMs);
  return args.rat === 'nr' && waiting && !hasCause ? has('emergency', args.emergency, [false]) : undefined;
});

const usesProvisionedPdn = (which: Which): Clause =>
  every('received link', ({ link }, ue) => {
    const service = lteServiceOf(link);
    if (link.role !== 'relay' || !service || !which(link) || (!service.pdnType && !ue.has('defaultPdnType')))
      return undefined;
    const { pdnType = 'ipv4v6', apn } = service;
    const isDone = (): boolean =>
      sessionsFor(link, ue).some(({ request }) => request.type === pdnType && request.apn === apn);
    return ue.traffic.isCarrying(link)
      ? due(
          carrying(
            `request for a PDN connection of type ${pdnType} to ${apn ?? 'the default APN'}`,
            link,
            isDone,
            ue,
          ),
        )
      : undefined;
  });

const isAbout = (link: Link, { prukId, pei }: Report): boolean =>
  isKeyed(link)
    ? prukId === link.keying?.answer?.granted?.prukId
    : prukId === undefined && pei !== undefined && pei.slice(0, 14) === link.pei?.slice(0, 14);

const reportsOf = (link: Link, ue: Ue): Report[] => ue.traffic.hostOf(link).reports;

/** Once the remote UE has asked for an address, the relay has reported it. */
const reports = (
  which: Which,
  what: string,
  fits: (link: Link, report: Report, ue: Ue) => boolean,
  when: 'asked' | 'given',
): Clause =>
  every(when === 'asked' ? 'received data' : 'sent data', ({ link, packet, atMs }, ue) => {
    if (link?.role !== 'relay' || !isLayer3(link) || !which(link) || !ue.traffic.isCarrying(link))
      return undefined;
    const isTime =
      when === 'asked'
        ? packet.type === 'router-solicitation' || (packet.type === 'dhcp' && packet.message === 'discover')
        : ue.traffic.hostOf(link).allocations.some(({ fromMs }) => fromMs === atMs) && !('payload' in packet);
    const isDone = (): boolean => reportsOf(link, ue).some((report) => fits(link, report, ue));
    const duty = carrying(`Remote UE Report with ${what}`, link, isDone, ue);
    return isTime ? due(merged(duty, { withinMs: duty.withinMs + ue.times.responseMs })) : undefined;
  });

const namesOnlyItsRemoteUes = (key: 'prukId' | 'pei'): Clause =>
  every('sent remote-ue-report', ({ args }, ue) => {
    const links = ue.links.recent.filter(({ role }) => role === 'relay');
    const hasUnsecured = links.some((link) => !isKeyed(link) && link.complete);
    const isJudged =
      key === 'prukId'
        ? args.prukId !== undefined && !hasUnsecured
        : hasUnsecured || args.prukId === undefined;
    const mayBeForgotten = ue.links.forgottenAtMs >= ue.nowMs - 2 * ue.times.responseMs;
    return isJudged && links.length > 0 && !mayBeForgotten
      ? must(
          links.some((link) => isAbout(link, args)),
          'it names none of its remote UEs in the way that its link calls for',
        )
      : undefined;
  });

function isReported(packet: Traffic, { ipv4Ports, ipv6Prefix }: Report): boolean {
  const { address, port } = endsOf(packet).source;
  if (ipVersionOf(address) === 'ipv6')
    return ipv6Prefix?.endsWith('/64') === true && covers(ipv6Prefix, address);
  // The report gives ranges of TCP and UDP ports only.
  return (
    ipv4Ports !== undefined && (packet.type === 'echo' || (port >= ipv4Ports.first && port <= ipv4Ports.last))
  );
}

const sendsFromReported = about('relay')('packet passed', ({ passage: { link }, packet, session }, ue) => {
  if (!link || !packet || !session || !isLayer3(link) || !isEmergency(link)) return undefined;
  const isDone = (): boolean =>
    reportsOf(link, ue).some(
      (report) => report.session === session.request.session && isReported(packet, report),
    );
  return isDone() ? {} : due(carrying('Remote UE Report that covers its source', link, isDone, ue));
});

const hasAddressOnEmergencySession = (
  link: Link,
  { session, ipv4Ports, ipv6Prefix }: Report,
  ue: Ue,
): boolean =>
  (ipv4Ports ?? ipv6Prefix) !== undefined &&
  sessionsFor(link, ue).some(({ request }) => request.session === session);

export const RELAY_TRAFFIC_MONITORS: Monitor[] = [
  requirement(
    'AUT-13',
    usesProvisionedPdn((link) => lteServiceOf(link)?.pdnType !== undefined),
  ),
  requirement(
    'AUT-14',
    usesProvisionedPdn((link) => lteServiceOf(link)?.pdnType === undefined),
  ),
  requirement('MCX-05', allocatesAddresses(isLte), forwards(isLte), keepsEnds(isLte), keepsFlowsApart(isLte)),
  requirement('EMC-06', setsUpSession(isEmergency)),
  requirement('EMC-07', setsUpSession(isOrdinary), needsEmergencyCause, keepsToSession(isOrdinary)),
  requirement('EMC-08', allocatesAddresses(isLayer3)),
  requirement(
    'EMC-10',
    reports(isEmergency, 'its addresses, on the emergency session', hasAddressOnEmergencySession, 'given'),
    sendsFromReported,
  ),
  requirement(
    'EMC-11',
    forwards(isLayer3),
    keepsEnds(isLayer3),
    keepsFlowsApart(isLayer3),
    keepsToSession(isEmergency),
  ),
  requirement(
    'EMC-23',
    keepsToSession(() => true),
  ),
  requirement('SEC-26', reports(isKeyed, 'its PRUK ID', isAbout, 'asked'), namesOnlyItsRemoteUes('prukId')),
  requirement(
    'SEC-27',
    reports((link) => !isKeyed(link) && link.pei !== undefined, 'its PEI and no PRUK ID', isAbout, 'asked'),
    namesOnlyItsRemoteUes('pei'),
  ),
];
