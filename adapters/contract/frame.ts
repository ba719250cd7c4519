import { z } from 'zod';
import * as value from './values.js';

export const frame = z
  .object({
    rat: value.rat,
    channel: z.enum(['discovery', 'signalling', 'data']),
    hex: value.hex.describe('Discovery and broadcast data: the message. Unicast: the whole PDCP PDU'),
    src: value.layer2Id.optional().describe('Source layer-2 ID. Needed on all but LTE discovery'),
    dst: value.layer2Id.optional().describe('Destination layer-2 ID. Needed on all but LTE discovery'),
    lcid: z.int().min(0).max(63).optional().describe('Unicast only. Signalling: 0, 1 or 2. Data: 4 to 19'),
    pduType: z
      .string()
      .optional()
      .describe(
        'Broadcast data: `unstructured`, `ip`, `non-ip`, `ethernet` or `arp`, as lower layers indicate it',
      ),
    pqfi: value.pqfi
      .optional()
      .describe('Broadcast data from the UE: the flow, declared before by `radio` `flow`'),
  })
  .describe('One transmission on PC5.');

export type Frame = z.infer<typeof frame>;
