/** Past one of these, the case is an `error`. They bound the tester's memory and time whatever a UE does. */
export const LIMITS = {
  lineOctets: 1_048_576,
  /** In one call under a virtual clock, in one second under a real one. */
  eventsAtOnce: 1_000,
  eventsPerCase: 50_000,
  /** The sum of the lengths of the events' strings. */
  eventTextPerCase: 16_777_216,
  zeroAdvancesInARow: 1_000,
  /** Answers to `advance` that stop short with no event. */
  shortAdvancesPerCase: 10_000,
} as const;

/** More log than this is dropped, oldest first, and is no error. */
export const LOG_LIMITS = { linesPerCase: 200, lineOctets: 1_000 } as const;
