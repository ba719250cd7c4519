/** In TTCN-3's order: a verdict only gets worse. */
export const VERDICT_ORDER = ['none', 'pass', 'inconc', 'fail', 'error'] as const;

export type Verdict = (typeof VERDICT_ORDER)[number];

export function worse(a: Verdict, b: Verdict): Verdict {
  return VERDICT_ORDER.indexOf(a) >= VERDICT_ORDER.indexOf(b) ? a : b;
}
