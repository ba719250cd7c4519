import type { Packet, Udp } from '../../pc5/ip/packet.js';
import type { Signalling } from '../../pc5/signalling/messages.js';
import type { TraceField } from '../outcome.js';
import type { Outgoing } from '../timeline.js';
import type { Link } from './link.js';
import type { Upkeep } from './upkeep.js';

/** What a peer makes of a message: findings for the checks, and its replies. */
export interface Reaction {
  fields?: TraceField[];
  replies?: Outgoing[];
}

/** A simulated relay or remote UE, on one link with the UE. */
export interface LinkedPeer {
  readonly link: Link;
  readonly upkeep: Upkeep;
  onSignalling(message: Signalling): Reaction;
  /** Ends the link, or the attempt at one, in the way that its state calls for. */
  leave(): Outgoing[];
  onPacket(packet: Packet): Reaction;
  /** Whether this is the address and port of the link's remote UE. */
  isRemoteEndpoint(address: string, port: number): boolean;
  datagram(text: string): Udp;
}
