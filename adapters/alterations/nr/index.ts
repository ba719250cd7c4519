import type { Fault } from '../fault.js';

export const NR_FAULTS: Fault[] = [];
