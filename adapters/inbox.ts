import { LIMITS } from './contract/limits.js';
import type { UeEvent } from './contract/primitives.js';
import type { UnknownEvent } from './contract/ue.js';
import { InvalidMessage, readEvent } from './contract/validation.js';

function textLength(args: object): number {
  return Object.values(args).reduce<number>(
    (sum, field) => sum + (typeof field === 'string' ? field.length : 0),
    0,
  );
}

/** The events of one case that the tester has yet to take. */
export class Inbox {
  private waiting: (UeEvent | UnknownEvent)[] = [];
  private text = 0;
  received = 0;

  get isEmpty(): boolean {
    return this.waiting.length === 0;
  }

  /** Returns what is wrong, if the event cannot be taken. */
  add(params: unknown): string | undefined {
    try {
      const event = readEvent(params);
      this.waiting.push(event);
      this.text += textLength(event.args);
    } catch (error) {
      if (error instanceof InvalidMessage) return `the UE sent a malformed event: ${error.message}`;
      throw error;
    }
    if (++this.received > LIMITS.eventsPerCase) {
      return `the UE flooded the tester: over ${LIMITS.eventsPerCase} events in one case`;
    }
    if (this.text > LIMITS.eventTextPerCase) {
      return `the UE flooded the tester: over ${LIMITS.eventTextPerCase} characters of events in one case`;
    }
    return undefined;
  }

  take(): (UeEvent | UnknownEvent)[] {
    return this.waiting.splice(0);
  }
}
