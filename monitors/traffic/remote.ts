import type { IpVersion } from '../../adapters/contract/values.js';
import { dhcpRequestRefusal, isFromServer } from '../../pc5/ip/dhcp-rules.js';
import { solicitationRefusal } from '../../pc5/ip/router-discovery-rules.js';
import { headerOctets, LARGEST_PACKET } from '../../pc5/ip/transport.js';
import { merged } from '../../support/merged.js';
import type { Link } from '../../trace/link.js';
import {
  about,
  due,
  dueIf,
  every,
  must,
  requirement,
  type Clause,
  type Judgement,
  type Monitor,
} from '../engine/clause.js';
import { any, EITHER } from '../engine/truth.js';
import { as } from '../links/clauses.js';
import type { Ue } from '../ue.js';
import { carrying, FLOW_LIFETIME_MS, isLayer3, isLte, versionOf, type Which } from './clauses.js';

// A layer-3 remote UE's addresses and traffic: TS 23.304 6.5.1.1, TS 24.334 5.1.3, TS 23.179 10.15.2.

const ASKS = { ipv4: 'discover', ipv6: 'router-solicitation' } as const;

const lteVersionsOf = ({ told, rsc }: Link): IpVersion[] =>
  told.lte?.remoteServices.find((service) => service.rsc === rsc)?.ipVersions ?? [];

/** Of two versions on offer, the UE may take either. */
function asking(link: Link, versions: IpVersion[], ue: Ue): Judgement | undefined {
  const host = ue.traffic.hostOf(link);
  // An unsolicited advertisement spares it the question.
  const isDone = (): boolean =>
    versions.some(
      (version) => host.lastAtMs[ASKS[version]] !== undefined || host.allocation(version, ue.nowMs),
    );
  const isAlone = ue.links.open.filter(({ role }) => role === 'remote').length === 1;
  const claimed = versions.filter((version) => ue.ics[version]);
  return claimed.length > 0 && isAlone && ue.traffic.isCarrying(link)
    ? due(carrying('DHCP discover or router solicitation', link, isDone, ue))
    : undefined;
}

const asksOnAccept = as('remote').receives('establishment-accept', (link, { message, index }, ue) => {
  const offered = (['ipv4', 'ipv6'] as const).filter((version) =>
    message.ipConfiguration?.includes(version === 'ipv4' ? 'DHCPv4' : 'IPv6'),
  );
  return link.accept?.index === index && isLayer3(link) && asking(link, offered, ue);
});

function obtainsAddress(which: Which): Clause[] {
  const isJudged = (link: Link | undefined): link is Link =>
    link?.role === 'remote' && which(link) && !link.isInDoubt;
  return [
    every('received data', ({ link, packet, atMs }, ue) => {
      if (!isJudged(link) || packet.type !== 'dhcp' || !ue.traffic.isCarrying(link)) return undefined;
      const host = ue.traffic.hostOf(link);
      const isTaken =
        packet.message === 'offer' && host.offers.at(-1) === packet && !host.allocation('ipv4', atMs);
      return isTaken
        ? due(carrying('DHCP request', link, () => (host.lastAtMs.request ?? -1) >= atMs, ue))
        : undefined;
    }),
    every('sent data', ({ link, packet }, ue) => {
      if (!isJudged(link)) return undefined;
      const refusal =
        packet.type === 'dhcp' && !isFromServer(packet)
          ? dhcpRequestRefusal(packet, ue.traffic.hostOf(link).offers)
          : packet.type === 'router-solicitation' && solicitationRefusal(packet);
      return refusal === false ? undefined : must(!refusal, `a relay refuses it: ${refusal}`);
    }),
    about('remote')('packet passed', ({ packet, link }, ue) =>
      packet && isJudged(link)
        ? must(
            ue.traffic.hostOf(link).hasOwned(packet.src),
            `its source ${packet.src} is not an address that this relay gave`,
          )
        : undefined,
    ),
  ];
}

function carries(which: Which): Clause {
  return about('remote')('packet to pass', ({ passage }, ue) => {
    const { direction, atMs, near, flowAtMs, isForged, octets } = passage;
    const version = versionOf(passage);
    const open = ue.links.open.filter(({ role }) => role === 'remote');
    const link = passage.link ?? open[0];
    if (!link || !which(link) || isForged) return undefined;
    const host = ue.traffic.hostOf(link);
    const duty = carrying(
      direction === 'uplink' ? `packet with that payload of ${octets} octets` : 'delivery of its payload',
      link,
      () => passage.isPassed === true,
      ue,
    );
    // It may take the response time to put a new address to use.
    const sinceMs = atMs - ue.ixit.response_time_ms;
    const hasAddress = near
      ? host.owns(near.address, sinceMs, atMs + duty.withinMs)
      : host.allocation(version, sinceMs, atMs + duty.withinMs) !== undefined;
    const size = direction === 'uplink' ? octets + headerOctets('udp', version) : octets;
    const conditions = {
      'its one link is carrying traffic': any(
        open.length === 1 && ue.traffic.isCarrying(link) && hasAddress,
        EITHER,
      ),
      'it belongs to a live flow':
        direction === 'uplink' || (flowAtMs !== undefined && atMs - flowAtMs < FLOW_LIFETIME_MS) || EITHER,
      'it fits the link': size <= Math.min(LARGEST_PACKET, host.mtu) || EITHER,
    };
    return dueIf(
      conditions,
      merged(duty, {
        hasLapsed: () => !ue.traffic.isCarrying(link) || ue.links.recent[0] !== link,
      }),
    );
  });
}

const deliversOnlyWhatCame = (which: Which): Clause =>
  every('payload unexplained', (_, ue) =>
    ue.links.recent.some(which) ? { fault: 'no packet with this payload came to the UE' } : undefined,
  );

const usesProvisionedVersion = [
  every('received link', ({ link }, ue) =>
    link.role === 'remote' ? asking(link, lteVersionsOf(link), ue) : undefined,
  ),
  every('sent data', ({ link, packet }) => {
    const version =
      packet.type === 'dhcp' ? 'ipv4' : packet.type === 'router-solicitation' ? 'ipv6' : undefined;
    return link?.role === 'remote' && isLte(link) && version
      ? must(lteVersionsOf(link).includes(version), `the service is not provisioned for ${version}`)
      : undefined;
  }),
];

export const REMOTE_TRAFFIC_MONITORS: Monitor[] = [
  requirement('AUT-12', usesProvisionedVersion),
  requirement('MCX-06', obtainsAddress(isLte), carries(isLte), deliversOnlyWhatCame(isLte)),
  requirement('EMC-18', asksOnAccept, obtainsAddress(isLayer3)),
  requirement('EMC-20', carries(isLayer3), deliversOnlyWhatCame(isLayer3)),
];
