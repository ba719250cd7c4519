export interface Stretch {
  start: number;
  /** Exclusive. */
  end: number;
  folded: boolean;
}

const LONGEST_CYCLE = 6;
const FEWEST_FOLDED = 3;

/**
 * Splits a sequence into stretches, and folds the middle of each long repetition of a cycle of equal keys.
 * The first and the last turn of the cycle stay in view.
 */
export function foldRepeats(keys: readonly string[]): Stretch[] {
  const stretches: Stretch[] = [];
  let shownFrom = 0;
  for (let start = 0; start < keys.length; start++) {
    const fold = foldAt(keys, start);
    if (!fold) continue;
    stretches.push({ start: shownFrom, end: fold.start, folded: false }, fold);
    shownFrom = fold.end;
    start = fold.end - 1;
  }
  return [...stretches, { start: shownFrom, end: keys.length, folded: false }];
}

function foldAt(keys: readonly string[], start: number): Stretch | undefined {
  for (let cycle = 1; cycle <= LONGEST_CYCLE; cycle++) {
    let end = start + cycle;
    while (end < keys.length && keys[end] === keys[end - cycle]) end++;
    if (end - start - 2 * cycle >= FEWEST_FOLDED)
      return { start: start + cycle, end: end - cycle, folded: true };
  }
  return undefined;
}
