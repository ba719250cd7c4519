import { merged } from '../../support/merged.js';
import type { DiscoveryType } from '../../trace/seen.js';
import type { Seen } from '../../trace/seen.js';
import type { Raise } from '../occurrences.js';
import type { Ue } from '../ue.js';
import { matchesLately } from './matching.js';
import {
  topicOf,
  transmits,
  type Blame,
  type HeardMessage,
  type Operation,
  type SentMessage,
  type Topic,
} from './operation.js';

/** The role that sends each kind of message, and the role that listens for it. */
const ROLES = {
  announcement: { sender: 'announcing', listener: 'monitoring' },
  solicitation: { sender: 'discoverer', listener: 'discoveree' },
  response: { sender: 'discoveree', listener: 'discoverer' },
} as const;

function topicFor(
  { frame, message }: Seen<`${'sent' | 'received'} ${DiscoveryType}`>,
  end: 'sender' | 'listener',
): Topic {
  const [family, name] = message.type.split('-') as ['relay' | 'group', keyof typeof ROLES];
  return `${frame.rat} ${family}-${ROLES[name][end]}`;
}

/** Puts each discovery message, report and instruction down to an operation, and says whether that allowed it. */
export class Acts {
  /** The codes that the UE has told its lower layers to start, and not to stop. A `start` may name none. */
  private readonly started = new Map<Topic, Set<string>>();

  constructor(
    private readonly ue: Ue,
    private readonly raise: Raise,
  ) {}

  isStarted(topic: Topic): boolean {
    return Boolean(this.started.get(topic)?.size);
  }

  onReceived(seen: Seen<`received ${DiscoveryType}`>): void {
    const { ue } = this;
    const operation = ue.operations.get(topicFor(seen, 'listener'), seen.code);
    const heard = merged(seen, { wasInTime: seen.atMs < operation.allowedUntilMs + ue.times.graceMs });
    operation.heard = [...this.causesOf(operation), heard];
    const { userInfo } = seen.message;
    if (heard.wasInTime && matchesLately(operation, heard, ue) !== false) {
      const peer = operation.peers.get(userInfo) ?? { sources: new Set() };
      operation.peers.set(userInfo, peer);
      peer.sources.add(seen.frame.src);
    }
    this.raise('heard', { operation, heard }, operation.topic);
  }

  onSent(seen: Seen<`sent ${DiscoveryType}`>): void {
    const { ue } = this;
    const lateMs = ue.times.graceMs + ue.times.discoveryMs;
    const sent: SentMessage = merged(seen, { madeFromMs: seen.atMs - lateMs });
    const operation = ue.operations.get(topicFor(sent, 'sender'), sent.code);
    const { lastSent, run, topic } = operation;
    operation.lastSent = sent;
    if (!transmits(operation)) {
      this.react(operation, this.answeredBy(sent, operation), false);
      return this.raise('transmitted', { operation, sent }, topic);
    }
    this.act(operation, ue.times.graceMs);
    // Until the queue has surely drained, a message may still be the last run's. The next is judged as the first.
    const isFirst = run && !run.isSettled && (!run.followsClosely || sent.atMs > run.atMs + lateMs);
    if (isFirst) {
      run.isSettled = true;
      sent.madeFromMs = Math.max(
        Math.min(sent.madeFromMs, run.atMs - ue.times.responseMs),
        sent.atMs - ue.times.horizonMs,
      );
    }
    const before = isFirst ? undefined : lastSent;
    this.raise('transmitted', { operation, sent, before }, topic);
  }

  onReport({ args }: Seen<'sent discovered'>): void {
    const operation = this.ue.operations.get(topicOf(args), args.rsc ?? args.groupId ?? '');
    const peer = operation.peers.get(args.userInfo);
    const causes = this.causesOf(operation).filter(({ message }) => message.userInfo === args.userInfo);
    if (peer) peer.reportedAtMs = this.ue.nowMs;
    this.react(operation, causes, peer !== undefined);
  }

  onInstruction({ kind, args }: Seen<'sent start' | 'sent stop'>): void {
    const topic = topicOf(args);
    const code = args.rsc ?? args.groupId;
    const started = this.started.get(topic) ?? new Set();
    this.started.set(topic, started);
    if (kind === 'sent stop')
      return code !== undefined && started.has(code) ? void started.delete(code) : started.clear();
    started.add(code ?? '');
    // A UE may start its lower layers for other ends too, so only a request that it should have refused is judged.
    const candidates = this.ue.operations
      .of(topic)
      .filter((one) => one.run && !transmits(one) && one.code === (code ?? one.code));
    const allowedLately = this.ue.operations.of(topic, this.ue.nowMs - this.ue.times.responseMs);
    const isExplained =
      code === undefined && allowedLately.some((one) => this.isAllowed(one, this.ue.times.responseMs));
    for (const operation of candidates)
      if (!isExplained || this.isAllowed(operation, 0)) this.act(operation, this.ue.times.responseMs);
  }

  private isAllowed({ allowedUntilMs }: Operation, lateMs: number): boolean {
    return this.ue.nowMs <= allowedUntilMs + lateMs;
  }

  private causesOf({ heard }: Operation): HeardMessage[] {
    return heard.filter(({ atMs }) => atMs >= this.ue.nowMs - this.ue.times.discoveryMs);
  }

  /** An LTE response serves every solicitation so far, and a 5G one those of its addressee. A wrong address is another Rule's matter. */
  private answeredBy({ frame }: SentMessage, operation: Operation): HeardMessage[] {
    const causes = this.causesOf(operation);
    const own = frame.rat === 'nr' ? causes.filter((heard) => heard.frame.src === frame.dst) : [];
    const answered = own.length > 0 ? own : causes;
    for (const heard of answered) heard.isAnswered = true;
    return answered;
  }

  private act(operation: Operation, lateMs: number): void {
    const isAllowed = this.isAllowed(operation, lateMs);
    if (isAllowed && operation.run) operation.run.hasActed = true;
    this.raise(
      'acted',
      { operation, blame: isAllowed ? [] : this.ue.operations.blame(operation) },
      operation.topic,
    );
  }

  /** `isRemembered`: it reports a peer that it had cause to discover earlier, which no text forbids. */
  private react(operation: Operation, causes: HeardMessage[], isRemembered: boolean): void {
    const { graceMs, responseMs } = this.ue.times;
    const isAllowed =
      causes.some(({ wasInTime, atMs }) => wasInTime || operation.allowedUntilMs > atMs) ||
      (isRemembered && this.isAllowed(operation, causes.length > 0 ? 0 : graceMs + responseMs));
    const hasCause = causes.length > 0 || isRemembered;
    const blame: Blame[] = isAllowed || !hasCause ? [] : this.ue.operations.blame(operation);
    if (hasCause) this.raise('acted', { operation, blame }, operation.topic);
    this.raise('reacted', { operation, causes, isRemembered, blame }, operation.topic);
  }
}
