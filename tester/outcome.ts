import type { TimedPrimitive } from '../trace/primitive.js';
import type { Verdict } from './verdict.js';

/** A check that does not hold gives `fail` in the body, and `inconc` in the preamble and the control. */
export type Phase = 'preamble' | 'body' | 'control';

/** One of the two UEs of a `pair` campaign. */
export type Side = 'relay' | 'remote';

export interface TraceField {
  name: string;
  value: string;
  /** First and last octet in the message, counted from 1. */
  octets?: [number, number];
}

export interface TraceEntry extends TimedPrimitive {
  /** What it is, in the words of the features: "relay announcement". */
  label: string;
  /** The simulated peer concerned, on PC5: "remote UE A". */
  peer?: string;
  fields: TraceField[];
  /** Unicast frames: the message inside the PDCP PDU, deciphered. The octets of `fields` count in it. */
  messageHex?: string;
  /** Why the bytes do not decode. From the tester, such bytes are sent on purpose. */
  malformed?: string;
  ue?: Side;
  /** Index of the step that was running. */
  step: number;
}

export interface Mismatch {
  field: string;
  octets?: [number, number];
  expected: string;
  received: string;
}

/** Where and why a case ended with `fail`, `inconc` or `error`. */
export interface Finding {
  step: number;
  atMs: number;
  /** One line: "PC5 relay announcement", or "no relay announcement within 3 s". */
  summary: string;
  mismatches: Mismatch[];
  /** Index in the trace of the event at fault, if there is one. */
  traceIndex?: number;
}

export interface CaseOutcome {
  verdict: Verdict;
  /** One line, complete without the finding. Empty for `pass`. */
  reason: string;
  finding?: Finding;
  /** How many steps, from the first, ran to their end. */
  stepsDone: number;
  trace: TraceEntry[];
  /** The trace lacks the later primitives, because there were too many. */
  isCut?: boolean;
  /** The UE's time at 0 ms, ISO 8601. */
  utc: string;
  testTimeMs: number;
}

/** One run of one case on one UE. */
export interface Attempt extends CaseOutcome {
  id: string;
  target: string;
  startedAt: string;
  durationMs: number;
  log: string[];
}
