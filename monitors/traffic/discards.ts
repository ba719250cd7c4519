import { isLinkLocal, isUnicast } from '../../pc5/ip/address.js';
import { USUAL_HOP_LIMIT } from '../../pc5/ip/datagram.js';
import type { Traffic } from '../../pc5/ip/transport.js';
import { about, each, must, requirement, type Monitor } from '../engine/clause.js';
import { isInSession, isLayer3 } from './clauses.js';

// What the IP layer of a layer-3 relay or remote UE has to discard: RFC 1122, 1812, 3927, 4291 and 8200.

const hopsOf = ({ hopLimit = USUAL_HOP_LIMIT }: Traffic): number => hopLimit;

/** Whether a router may send it on to another link. */
export const isRoutable = (packet: Traffic): boolean =>
  hopsOf(packet) > 1 && isUnicast(packet.dst) && !isLinkLocal(packet.dst) && !isLinkLocal(packet.src);

const routesAsARouter = about('relay')('packet passed', ({ passage, packet, link = passage.link }, ue) => {
  const { packet: came, session } = passage;
  if (!ue.ics.ip_discards || !came || !packet || !link || !isLayer3(link)) return undefined;
  return each(
    must(isRoutable(came), 'its hop limit has run out, or it is only for the link that it came on'),
    must(hopsOf(packet) < hopsOf(came), `its hop limit is ${hopsOf(packet)}, and was ${hopsOf(came)}`),
    session && must(isInSession(came.dst, session), `${came.dst} is no address of that session`),
  );
});

const takesOnlyItsOwn = about('remote')('packet passed', ({ passage: { direction, link, near } }, ue) => {
  if (!ue.ics.ip_discards || direction !== 'downlink' || !link || !near || !isLayer3(link)) return undefined;
  const host = ue.traffic.hostOf(link);
  return each(
    must(host.hasOwned(near.address), `it was for ${near.address}, which this relay did not give the UE`),
    must(host.hasSentFrom(near.port), `it was for port ${near.port}, which the UE has not used`),
  );
});

export const DISCARD_MONITORS: Monitor[] = [
  requirement('EMC-30', routesAsARouter),
  requirement('EMC-31', takesOnlyItsOwn),
];
