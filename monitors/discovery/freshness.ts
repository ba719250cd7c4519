import { discoveryMic, type MicScheme } from '../../pc5/mic.js';
import { fromHex, octetHex } from '../../pc5/octets.js';
import { counterLsb } from '../../pc5/utc-counter.js';
import type { DiscoveryFrame } from '../../trace/seen.js';
import { has, HOLDS, type Judgement } from '../engine/clause.js';
import type { Ue } from '../ue.js';

const CLOCK_LEAD_MS = 1000;

/** When a message was on PC5 and, if it may be older than a discovery message usually is, from when it dates. */
interface Dated {
  atMs: number;
  madeFromMs?: number;
}

/** The values of the UTC-based counter that it can have, the present one first. */
function countersOf({ atMs, madeFromMs }: Dated, ue: Ue): number[] {
  const counters = new Set([ue.counterAt(atMs)]);
  const oldestMs = madeFromMs ?? atMs - ue.times.discoveryMs;
  for (let ms = atMs + CLOCK_LEAD_MS; ms > oldestMs - 1000; ms -= 1000)
    counters.add(ue.counterAt(Math.max(ms, oldestMs)));
  return [...counters];
}

/** The octet holds the low bits of the counter, in one of these widths. */
export function hasCounter(
  octet: number | undefined,
  widths: readonly (4 | 8)[],
  dated: Dated,
  ue: Ue,
): Judgement {
  const counters = countersOf(dated, ue);
  if (widths.some((bits) => counters.some((counter) => counterLsb(counter, bits) === octet))) return HOLDS;
  const allowed = widths.flatMap((bits) => counters.map((counter) => counterLsb(counter, bits)));
  return has('UTC counter LSB', octet === undefined ? undefined : octetHex(octet), allowed.map(octetHex));
}

export function isSigned(
  scheme: MicScheme,
  bytes: Buffer,
  lsb: number | undefined,
  duik: string,
  dated: Dated,
  ue: Ue,
): boolean {
  return countersOf(dated, ue).some(
    (counter) => counterLsb(counter, 4) === lsb && scheme.verify(bytes, duik, counter),
  );
}

export function hasValidMic(seen: DiscoveryFrame & Dated, duik: string, ue: Ue): boolean {
  return isSigned(discoveryMic, fromHex(seen.frame.hex), seen.message.utcCounterLsb, duik, seen, ue);
}
