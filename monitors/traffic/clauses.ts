import type { IpVersion } from '../../adapters/contract/values.js';
import { covers, ipVersionOf } from '../../pc5/ip/address.js';
import type { Link } from '../../trace/link.js';
import type { Duty } from '../engine/clause.js';
import type { Ue } from '../ue.js';
import type { Passage } from './passages.js';
import type { Session } from './traffic.js';

export type Which = (link: Link) => boolean;

export const isLte: Which = ({ rat }) => rat === 'lte';
export const isLayer3: Which = ({ rat, service }) => rat === 'nr' && service?.layer === 3;

/** RFC 4787 and RFC 5508: a NAT keeps a flow for two minutes, and an echo for one. */
export const FLOW_LIFETIME_MS = 60_000;

export const versionOf = ({ far }: Passage): IpVersion => ipVersionOf(far.address);

export const isInSession = (address: string, { accept }: Pick<Session, 'accept'>): boolean =>
  address === accept?.ipv4 || covers(accept?.ipv6Prefix, address);

/** An idle relay connects first. */
export function carrying(what: string, link: Link, isDone: () => boolean, ue: Ue): Duty {
  const isIdle = link.role === 'relay' && ue.lately().some(({ cells }) => !cells[link.rat]?.connected);
  return {
    what,
    withinMs: ue.times.responseMs * (isIdle ? 2 : 1),
    isDone,
    hasLapsed: () => !ue.traffic.isCarrying(link),
  };
}
