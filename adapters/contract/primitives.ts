import type { z } from 'zod';
import type { EVENTS } from './events.js';
import type { STIMULI } from './stimuli.js';

export const PORTS = ['upper', 'pc5', 'radio', 'network'] as const;

export type Port = (typeof PORTS)[number];

type PrimitivesOf<Table> = {
  [P in keyof Table]: {
    [N in keyof Table[P]]: { port: P; name: N; args: z.infer<Table[P][N]> };
  }[keyof Table[P]];
}[keyof Table];

/** A primitive from the tester to the UE. */
export type Stimulus = PrimitivesOf<typeof STIMULI>;

/** A primitive from the UE to the tester. */
export type UeEvent = PrimitivesOf<typeof EVENTS>;

export type StimulusArgs<Name extends Stimulus['name']> = Extract<Stimulus, { name: Name }>['args'];

export type EventArgs<Name extends UeEvent['name']> = Extract<UeEvent, { name: Name }>['args'];
