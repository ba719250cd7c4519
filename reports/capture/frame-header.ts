import type { Frame } from '../../adapters/contract/frame.js';
import { fromHex, unsigned } from '../../pc5/octets.js';
import type { SignallingOptions } from '../../pc5/signalling/codec.js';
import { decodeWarningSib } from '../../pc5/warning/sib.js';

// What lower layers say about a PC5 frame goes before it, in a header of our own: see docs/captures.md.

export const FRAME_HEADER_VERSION = 1;

export const CONTENTS = { lteDiscovery: 1, nrDiscovery: 2, pdcp: 3, warning: 4, ip: 5, data: 6 } as const;

function contentsOf({ rat, channel, lcid, pduType, hex }: Frame): number {
  if (channel === 'discovery') return rat === 'lte' ? CONTENTS.lteDiscovery : CONTENTS.nrDiscovery;
  if (lcid !== undefined) return CONTENTS.pdcp;
  if (decodeWarningSib(fromHex(hex)).ok) return CONTENTS.warning;
  return pduType === 'ip' ? CONTENTS.ip : CONTENTS.data;
}

function withLength(bytes: Buffer): Buffer[] {
  return [unsigned(bytes.length, 4), bytes];
}

/** `messageHex` is what the tester put into, or found in, a PDCP PDU. */
export function framePacket(frame: Frame, messageHex: string, types: Required<SignallingOptions>): Buffer {
  return Buffer.concat([
    Buffer.of(FRAME_HEADER_VERSION, contentsOf(frame), frame.lcid ?? 0),
    Buffer.of(types.identityRequestType, types.identityResponseType),
    ...withLength(fromHex(frame.src ?? '')),
    ...withLength(fromHex(frame.dst ?? '')),
    ...withLength(Buffer.from(frame.pduType ?? '')),
    ...withLength(fromHex(messageHex)),
    fromHex(frame.hex),
  ]);
}
