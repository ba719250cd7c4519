import type { EventArgs, StimulusArgs } from '../../adapters/contract/primitives.js';
import type { Traffic, TransportEnd } from '../../pc5/ip/transport.js';
import type { Link } from '../../trace/link.js';
import type { NrRole } from '../../trace/told.js';

type OnSession = { request: EventArgs<'session-request'>; accept?: StimulusArgs<'session-accept'> };

/** A user's packet on its way through the UE. */
export interface Passage {
  atMs: number;
  direction: 'uplink' | 'downlink';
  role: NrRole;
  /** The link that it came on or, from the network, that its flow belongs to. */
  link?: Link | undefined;
  session?: OnSession | undefined;
  /** Absent for an application's payload. */
  packet?: Traffic;
  octets: number;
  /** The server's end, and the remote UE's. */
  far: TransportEnd;
  near?: TransportEnd | undefined;
  /** Downlink: when its flow last went the other way. */
  flowAtMs?: number | undefined;
  /** It lacks the protection that the link asks for. */
  isForged?: boolean;
  /** It repeats an earlier PDU, or a later one has repeated it. */
  isReplay?: boolean;
  wasReplayed?: true;
  isOvertaken?: boolean | undefined;
  isPassed?: true;
  isPassedAgain?: true;
  /** The relay has said that it is too big. */
  isExcused?: true;
}

interface Queue {
  passages: Passage[];
  /** All before this one are passed. */
  next: number;
}

/** A sweep at each packet would pass over the gaps that the earlier ones left in the map. */
const SWEEP_MS = 1000;

/** The recent passages, by what has to stay the same in them. */
export class Passages {
  /** In the order of their last arrivals. */
  private readonly queues = new Map<string, Queue>();

  private sweptAtMs = 0;

  constructor(private readonly horizonMs: number) {}

  add(key: string, passage: Passage): void {
    if (passage.atMs - this.sweptAtMs >= SWEEP_MS) this.sweep(passage.atMs);
    const queue = this.queues.get(key) ?? { passages: [], next: 0 };
    this.queues.delete(key);
    this.queues.set(key, queue);
    if (passage.isReplay) for (const earlier of queue.passages) earlier.wasReplayed = true;
    queue.passages.push(passage);
  }

  /** Several may be alike. The one that fits best is taken, and a repeated packet takes the last again. */
  take(
    key: string,
    { link, session }: { link?: Link; session?: OnSession | undefined },
  ): Passage | undefined {
    const queue = this.queues.get(key);
    if (!queue) return undefined;
    const fits = (passage: Passage): boolean => {
      if (passage.isForged) return false;
      if (session) return session.request.emergency === (passage.link?.service?.emergency ?? false);
      return !link || !passage.link || passage.link === link;
    };
    const { passages } = queue;
    let index = queue.next;
    while (index < passages.length && (passages[index]?.isPassed || !fits(passages[index] as Passage)))
      index++;
    const found = passages[index] ?? passages.findLast(fits) ?? passages.at(-1);
    if (found?.isPassed) found.isPassedAgain = true;
    if (found && fits(found)) found.isPassed = true;
    while (queue.passages[queue.next]?.isPassed) queue.next++;
    return found;
  }

  waiting(): Passage[] {
    return [...this.queues.values()].flatMap(({ passages, next }) =>
      passages.slice(next).filter(({ isPassed }) => !isPassed),
    );
  }

  private sweep(nowMs: number): void {
    this.sweptAtMs = nowMs;
    for (const [key, { passages }] of this.queues) {
      if ((passages.at(-1)?.atMs ?? 0) >= nowMs - this.horizonMs) break;
      this.queues.delete(key);
    }
  }
}
