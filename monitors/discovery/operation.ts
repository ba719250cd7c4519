import type { StimulusArgs } from '../../adapters/contract/primitives.js';
import type { Procedure, Rat } from '../../adapters/contract/values.js';
import type { DiscoveryType } from '../../trace/seen.js';
import type { Seen } from '../../trace/seen.js';
import type { Conditions, Truth } from '../engine/truth.js';

export type Request = StimulusArgs<'start'>;

/** A procedure on one RAT. An MCPTT procedure is the relay procedure of the same role. */
export type Topic = `${Rat} ${Procedure}`;

export function topicOf({ rat, procedure }: Pick<Request, 'rat' | 'procedure'>): Topic {
  return `${rat} ${procedure.replace('mcptt-', 'relay-') as Procedure}`;
}

/** Each stands for a part of "the UE is authorised if" that has a Rule of its own. */
export type Ground =
  | 'in coverage'
  | 'out of coverage'
  | 'limited service'
  | 'configuration'
  | 'discovery UE ID'
  | 'registration'
  | 'congestion'
  | 'emergency support'
  | 'cell emergency support'
  | 'one emergency';

/** The grounds that bear on an operation now. It is permitted if they all hold. */
export type Permission = Partial<Record<Ground, Conditions>>;

/** One request of the upper layer, for one code. */
export interface Run {
  request: Request;
  atMs: number;
  /** An earlier run ended just before, so an event may be a late one of that. */
  followsClosely: boolean;
  /** A message has been judged that can only be this run's. */
  isSettled?: boolean;
  /** The UE has had to go on with it ever since it became due. A UE need not take a run up again by itself. */
  isDue: boolean;
  /** Set once nothing more was needed for the UE to begin. */
  dueFromMs?: number;
  /** Set once it is no longer due. */
  dueUntilMs?: number;
  /** It has been permitted at some time. */
  wasAllowed: boolean;
  /** The UE has sent a message or a start instruction for it. */
  hasActed: boolean;
  isWithdrawn: boolean;
  /** The UE has had to connect first. */
  awaitsResources?: boolean;
}

/** `wasInTime`: the operation was allowed when it came, or within its grace period. */
export type HeardMessage = Seen<`received ${DiscoveryType}`> & { wasInTime: boolean; isAnswered?: true };

/** `madeFromMs`: the earliest time at which the UE can have made it. */
export type SentMessage = Seen<`sent ${DiscoveryType}`> & { madeFromMs: number };

/** One procedure for one service or group, through all the requests for it. */
export interface Operation {
  topic: Topic;
  rat: Rat;
  procedure: Procedure;
  /** The relay service code or Discovery Group ID. Empty for a direct service. */
  code: string;
  /** `EITHER` where the UE may do it of its own accord. */
  wanted: Truth;
  permission: Permission;
  /** Until when it was wanted and not forbidden: `Infinity` while it is. */
  allowedUntilMs: number;
  run?: Run;
  /** The last runs, the latest first. A slow UE may still be acting on an earlier one. */
  recentRuns: Run[];
  /** The messages for it that have come lately. */
  heard: HeardMessage[];
  /** By User Info ID: the peers that it has had cause to discover, their layer-2 IDs, and when it last reported each. */
  peers: Map<string, { sources: Set<string | undefined>; reportedAtMs?: number }>;
  lastSent?: SentMessage;
}

/** The runs that were the latest at some instant from `atMs` on. */
export function runsSince({ recentRuns }: Operation, atMs: number): Run[] {
  return recentRuns.filter((_, index) => (recentRuns[index - 1]?.atMs ?? Infinity) >= atMs);
}

export function inWords({ procedure, code }: Operation): string {
  return `${procedure.replace('-', ' ')}${code && ` for ${code}`}`;
}

export const isForMcptt = (run: Run | undefined): boolean =>
  run?.request.procedure.startsWith('mcptt') === true;

export const transmits = ({ procedure }: Operation): boolean =>
  /^(relay|group)-(announcing|discoverer)$/.test(procedure);

/** Why an act was not allowed: a ground that never held, or how a run ended or never began. */
export type Blame = Ground | 'unasked' | 'not for its MCPTT groups' | 'withdrawn' | 'lost' | 'expired';

export interface OperationOccurrences {
  /** The upper layer asks for it. */
  requested: { operation: Operation; run: Run };
  /** An idle UE has to connect before it can begin. */
  'resources needed': { operation: Operation; run: Run };
  /** Nothing more stands in its way. */
  due: { operation: Operation; run: Run };
  /** It is no longer allowed. */
  ended: { operation: Operation; run: Run; blame: Blame[] };
  /** A message has come that it might match. */
  heard: { operation: Operation; heard: HeardMessage };
  /** The UE does something in its name. `blame` is empty if that is allowed. */
  acted: { operation: Operation; blame: Blame[] };
  /** The UE sends its message. `before` is the last of the same run, which it may repeat as it was. */
  transmitted: { operation: Operation; sent: SentMessage; before?: SentMessage };
  /** The UE reports a peer or answers one. `causes` came in time for that. */
  reacted: { operation: Operation; causes: HeardMessage[]; isRemembered: boolean; blame: Blame[] };
}
