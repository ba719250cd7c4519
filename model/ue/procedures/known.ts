import type { Decoded } from '../../../pc5/decoded.js';

export type Known<Message> = Exclude<Message, { type: 'other' }>;

/** Nothing for what the UE cannot read, and for what belongs to a procedure that it does not have. */
export function known<Message extends { type: string }>(
  decoded: Decoded<Message>,
): Known<Message> | undefined {
  return decoded.ok && decoded.message.type !== 'other' ? (decoded.message as Known<Message>) : undefined;
}
