import type { AnsweredEvent, Outgoing } from '../timeline.js';

/** The answers of a part that a case has made slow. */
export class Backlog {
  private waiting: Outgoing[] | undefined;

  hold(): void {
    this.waiting ??= [];
  }

  /** The event, with its replies only if they go at once. */
  take(event: AnsweredEvent): AnsweredEvent {
    this.waiting?.push(...(event.replies ?? []));
    return this.waiting ? { ...event, replies: [] } : event;
  }

  release(): Outgoing[] {
    const { waiting = [] } = this;
    this.waiting = undefined;
    return waiting;
  }
}
