import type { Fault } from '../../fault.js';
import { ALLOCATION_FAULTS } from './allocation.js';
import { DISCARD_FAULTS } from './discards.js';
import { FORWARDING_FAULTS } from './forwarding.js';
import { COUNT_FAULTS, HOST_FAULTS } from './host.js';

export const IP_FAULTS: Fault[] = [
  ...ALLOCATION_FAULTS,
  ...DISCARD_FAULTS,
  ...FORWARDING_FAULTS,
  ...HOST_FAULTS,
  ...COUNT_FAULTS,
];
