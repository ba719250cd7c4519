import type { Stimulus } from '../contract/primitives.js';

/** The shortest way in which a case comes to send one kind of stimulus. */
export interface Probe {
  /** "upper start (relay-announcing, lte)" */
  kind: string;
  before: Stimulus[];
  stimulus: Stimulus;
  /** How many cases send this kind. */
  cases: number;
}

/** A UE may support a primitive for one procedure, radio or channel and not for another. */
function kindOf({ port, name, args }: Stimulus): string {
  const { procedure, rat, channel } = args as Record<string, unknown>;
  const variant = [procedure, rat, channel].filter(Boolean).join(', ');
  return variant === '' ? `${port} ${name}` : `${port} ${name} (${variant})`;
}

/** `scripts` holds, for each case, the stimuli that it sends. */
export function probesOf(scripts: readonly Stimulus[][]): Probe[] {
  const probes = new Map<string, Probe>();
  for (const script of scripts) {
    const seen = new Set<string>();
    for (const [index, stimulus] of script.entries()) {
      const kind = kindOf(stimulus);
      if (seen.has(kind)) continue;
      seen.add(kind);
      const known = probes.get(kind);
      const shortest =
        known && known.before.length <= index ? known : { before: script.slice(0, index), stimulus };
      probes.set(kind, { ...shortest, kind, cases: (known?.cases ?? 0) + 1 });
    }
  }
  return [...probes.values()].sort((a, b) => a.before.length - b.before.length);
}
