import type { Fault } from '../fault.js';
import { wrap } from '../hooks.js';

export const LTE_FAULTS: Fault[] = [
  {
    id: 'announcer-info-zero',
    description: 'The User Info ID is left zero',
    requirements: ['ANN-07'],
    alter: ({ lteDiscovery }) =>
      wrap(lteDiscovery, 'send', (send, message) => send({ ...message, userInfo: '000000000000' })),
  },
];
