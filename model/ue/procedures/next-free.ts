/** The first number after `last` that is not taken, going round from 1 to `highest`. */
export function nextFree(last: number, highest: number, taken: { has(number: number): boolean }): number {
  const round = Array.from({ length: highest }, (_, step) => ((last + step) % highest) + 1);
  const free = round.find((number) => !taken.has(number));
  if (free === undefined) throw new Error(`the relay has all ${highest} of its sessions or addresses in use`);
  return free;
}
