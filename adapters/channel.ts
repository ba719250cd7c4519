import type { Method } from './contract/methods.js';

export type Answer = { result: unknown } | { error: { code: number; message: string } };

/** Hears what a UE does, in the order in which it did it. Nothing is validated yet. */
export interface Listener {
  answer(answer: Answer): void;
  event(params: unknown): void;
  log(line: string): void;
  /** The UE is gone or has broken the protocol. */
  fault(cause: string): void;
}

/** Carries one call at a time to a UE, in-process or remote. */
export interface Channel {
  call(method: Method, params: object): void;
  /** What the UE has sent since its last line end. */
  unfinishedLine(): string;
  /** A UE that is `broken` gets no time to end by itself. Never rejects. */
  close(broken: boolean): Promise<void>;
}

/** Returns at once: a UE that cannot be reached is a `fault`. */
export type OpenChannel = (listener: Listener) => Channel;
