import type { Ixit } from '../profile/ixit-items.js';

/** A discovery message may have to wait for the next discovery period. */
export function discoveryResponseMs(ixit: Ixit): number {
  return ixit.response_time_ms + ixit.repetition_period_ms;
}

/** The longest gap between two repetitions. */
export function longestGapMs(ixit: Ixit): number {
  return ixit.repetition_period_ms + ixit.timer_tolerance_ms;
}

/** How long silence is watched: past the slowest permitted answer, and for two repetition periods at least. */
export function quietMs(ixit: Ixit): number {
  return Math.max(discoveryResponseMs(ixit), 2 * ixit.repetition_period_ms) + ixit.timer_tolerance_ms;
}
