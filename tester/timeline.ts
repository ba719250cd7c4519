import type { Stimulus, UeEvent } from '../adapters/contract/primitives.js';
import type { ResetParams, UeConnection, UnknownEvent } from '../adapters/contract/ue.js';
import type { TimedPrimitive } from '../trace/primitive.js';
import type { TraceReader } from '../trace/reader.js';
import type { Seen } from '../trace/seen.js';
import { startClock, type Clock } from './clock.js';
import type { Observation, DecodedEvent } from './observation.js';
import type { Observer, Tracer } from './observer.js';
import type { TraceEntry } from './outcome.js';

/** Past this, primitives are still judged, but traced only if one is at fault. */
export const LONGEST_TRACE = 2000;

/** At one instant, and as reasons to wait longer in one step: a UE that asks anew for every answer must not keep a case alive for ever. */
const MOST_REPLIES = 200;

/** A primitive for the UE, with the way to show it in the trace. */
export interface Outgoing extends Partial<
  Pick<TraceEntry, 'label' | 'fields' | 'peer' | 'messageHex' | 'malformed'>
> {
  stimulus: Stimulus;
  /** Gives `fields` that take time to work out. A trace that is cut does not ask for them. */
  describe?(): TraceEntry['fields'];
}

/** An event, read, with what the simulated peers and network send in reply. */
export interface AnsweredEvent extends DecodedEvent {
  replies?: Outgoing[];
}

interface Listeners {
  resetParams(): ResetParams;
  reader: TraceReader;
  observer: Observer | undefined;
  tracer?: Tracer | undefined;
  read(event: UeEvent | UnknownEvent, seen: Seen): AnsweredEvent;
  /** Throws if the observation ends the case. */
  judge(observation: Observation): void;
}

/** Moves primitives and time between tester and UE, and keeps the record of both. */
export class Timeline {
  readonly trace: TraceEntry[] = [];
  readonly observations: Observation[] = [];
  step = 0;
  /** How many primitives the UE has been sent. */
  stimuli = 0;
  /** When the UE was last given something to react to. Waits are measured from here. */
  promptedAtMs = 0;
  private clock: Clock;
  /** The trace lacks primitives, because there were too many. */
  isCut = false;
  /** The UE did not take a primitive, so nothing that follows can be judged. */
  isBroken = false;
  /** The UE is reset just before the first primitive, since the preamble may give the date. */
  hasBegun = false;
  /** A second UE, which has to keep up whenever time has passed, in steps of at most `stepMs`. */
  companion: { stepMs: number; keepUp(): Promise<void> } | undefined;
  private readonly replies = { step: 0, inStep: 0, atMs: 0, atOnce: 0 };

  constructor(
    private readonly ue: UeConnection,
    private readonly listeners: Listeners,
  ) {
    this.clock = startClock(ue);
  }

  get now(): number {
    return this.clock.now;
  }

  async begin(): Promise<void> {
    if (this.hasBegun) return;
    await this.ue.reset(this.listeners.resetParams());
    this.hasBegun = true;
    this.clock = startClock(this.ue);
  }

  async send(outgoing: Outgoing): Promise<void> {
    if (!this.hasBegun) await this.begin();
    // A repeat is one step, with any number of stimuli.
    this.replies.inStep = 0;
    await this.transmit(outgoing);
    await this.takeEvents();
  }

  /** Lets time pass until `done` holds, or the deadline comes. A reply to the UE can move the deadline. */
  async runUntil(deadline: () => number, done: () => boolean = () => false): Promise<boolean> {
    for (;;) {
      await this.takeEvents();
      if (this.companion) await this.companion.keepUp();
      this.listeners.observer?.advance(this.now);
      if (done()) return true;
      const left = deadline() - this.now;
      if (left <= 0) return false;
      await this.clock.run(Math.min(Math.ceil(left), this.companion?.stepMs ?? Infinity));
    }
  }

  async takeEvents(): Promise<void> {
    if (!this.hasBegun) await this.begin();
    for (let events = this.ue.takeEvents(); events.length > 0; events = this.ue.takeEvents()) {
      const heard = events.map((event) => this.observe(event));
      for (const { observation } of heard) this.listeners.judge(observation);
      for (const { replies } of heard) for (const reply of replies) await this.reply(reply);
    }
  }

  traceIndexOf({ entry }: Observation): number {
    const index = this.trace.indexOf(entry);
    return index >= 0 ? index : this.trace.push(entry) - 1;
  }

  private async reply(outgoing: Outgoing): Promise<void> {
    const { replies, step, now, promptedAtMs } = this;
    if (replies.step !== step) Object.assign(replies, { step, inStep: 0 });
    if (now - replies.atMs >= 1000) Object.assign(replies, { atMs: now, atOnce: 0 });
    if (replies.atOnce++ >= MOST_REPLIES) return;
    await this.transmit(outgoing);
    if (replies.inStep++ >= MOST_REPLIES) this.promptedAtMs = promptedAtMs;
  }

  private hasRoom(): boolean {
    this.isCut ||= this.trace.length >= LONGEST_TRACE;
    return !this.isCut;
  }

  private read(primitive: TimedPrimitive): Seen {
    const { reader, observer } = this.listeners;
    observer?.advance(primitive.atMs);
    const seen = reader.read(primitive);
    observer?.take(seen);
    return seen;
  }

  private async transmit(outgoing: Outgoing): Promise<void> {
    const { stimulus } = outgoing;
    const primitive = timed(stimulus, 'to-ue', this.now);
    const show = (): TraceEntry =>
      this.entryOf(primitive, outgoing, outgoing.describe?.() ?? outgoing.fields);
    const entry = this.hasRoom() ? show() : undefined;
    if (entry) this.trace.push(entry);
    this.listeners.tracer?.onEntry(entry ?? show());
    try {
      await this.ue.send(stimulus);
    } catch (error) {
      this.isBroken = true;
      if (this.isCut) this.trace.push(show());
      throw error;
    }
    this.stimuli++;
    this.read(primitive);
    this.promptedAtMs = this.now;
  }

  private observe(event: UeEvent | UnknownEvent): { observation: Observation; replies: Outgoing[] } {
    const primitive = timed(event, 'from-ue', this.now);
    const heard = this.listeners.read(event, this.read(primitive));
    const { kind, label, fields, rat, procedure, code, peer, messageHex, subject, packet, malformed, doubt } =
      heard;
    const entry = this.entryOf(primitive, { label: label ?? kind, peer, messageHex, malformed }, fields);
    if (this.hasRoom()) this.trace.push(entry);
    this.listeners.tracer?.onEntry(entry);
    const index = this.observations.length;
    // Spelt out: a copy by spreading would be much of a packet's cost.
    const observation = {
      kind,
      label,
      fields,
      rat,
      procedure,
      code,
      peer,
      messageHex,
      subject,
      packet,
      malformed,
      doubt,
      index,
      entry,
    };
    this.observations.push(observation);
    return { observation, replies: heard.replies ?? [] };
  }

  private entryOf(
    { atMs, direction, port, name, args }: TimedPrimitive,
    { label = name, peer, messageHex, malformed }: Omit<Outgoing, 'stimulus'>,
    fields: TraceEntry['fields'] = [],
  ): TraceEntry {
    const entry: TraceEntry = { atMs, direction, port, name, args, label, fields, step: this.step };
    if (peer) entry.peer = peer;
    if (messageHex && messageHex !== args['hex']) entry.messageHex = messageHex;
    if (malformed) entry.malformed = malformed;
    return entry;
  }
}

function timed(
  { port, name, args }: Stimulus | UeEvent | UnknownEvent,
  direction: TimedPrimitive['direction'],
  atMs: number,
): TimedPrimitive {
  return { atMs, direction, port, name, args };
}
