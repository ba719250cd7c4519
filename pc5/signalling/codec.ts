import { MAC_I_OCTETS } from '../algorithms.js';
import { messageName, Refusal, type Decoded } from '../decoded.js';
import { encodeLayout, findByCode, type MessageTable } from '../layout/layout.js';
import { readLayout } from '../layout/read-layout.js';
import { fromHex, octetHex, unsigned } from '../octets.js';
import { decodeWith } from '../reader.js';
import { SIGNALLING_TABLES, type Signalling, type SignallingType } from './messages.js';
import { OTHER_SIGNALLING, type OtherSignalling } from './other-messages.js';
import { algorithms } from './security.js';

export interface SignallingOptions {
  identityRequestType?: number;
  identityResponseType?: number;
}

/** TS 24.554 9.3.1.2. */
const MAX_OCTETS = 65535;

export function signallingTables(options: SignallingOptions): Record<SignallingType, MessageTable> {
  const { 'identity-request': request, 'identity-response': response } = SIGNALLING_TABLES;
  const { identityRequestType = request.code, identityResponseType = response.code } = options;
  if (identityRequestType === request.code && identityResponseType === response.code)
    return SIGNALLING_TABLES;
  return {
    ...SIGNALLING_TABLES,
    'identity-request': { ...request, code: identityRequestType },
    'identity-response': { ...response, code: identityResponseType },
  };
}

/** `extraIes` is hex, appended as it is. */
export function encodeSignalling(
  message: Signalling,
  options: SignallingOptions & { extraIes?: string } = {},
): Buffer {
  const { code, layout } = signallingTables(options)[message.type];
  return Buffer.concat([
    unsigned(code, 1),
    unsigned(message.sequenceNumber, 1),
    encodeLayout(layout, message),
    fromHex(options.extraIes ?? ''),
  ]);
}

/** Refuses what TS 24.554 9.3 has a receiver ignore. An optional IE that it ignores gets an `ignored IE` field. */
export function decodeSignalling(
  bytes: Buffer,
  options: SignallingOptions = {},
): Decoded<Signalling | OtherSignalling> {
  return decodeWith<Signalling | OtherSignalling>(bytes, (reader) => {
    if (bytes.length > MAX_OCTETS) throw new Refusal(`the message has more than ${MAX_OCTETS} octets`);
    const code = reader.takeNumber('message type', 1);
    const found = findByCode(signallingTables(options), code);
    const name = found ? messageName(found[0]) : OTHER_SIGNALLING[code];
    if (name === undefined) throw new Refusal(`message type ${octetHex(code)} (octet 1) is not defined`);
    reader.note('message type', name);
    const sequenceNumber = reader.number('sequence number', 1);
    if (found === undefined) return { type: 'other', name, sequenceNumber };
    const [type, { layout }] = found;
    return readLayout(reader, layout, { type, sequenceNumber }) as Signalling;
  });
}

/**
 * A security mode command must be read before its MAC-I can be checked, as it brings the inputs of the key.
 * Given all that follows the PDCP header, this drops the MAC-I of a command that selects real integrity.
 */
export function withoutCommandMacI(body: Buffer): Buffer {
  if (body[0] !== SIGNALLING_TABLES['security-mode-command'].code) return body;
  const selected = decodeWith(body.subarray(2), algorithms.decode);
  return selected.ok && selected.message.integrity !== 'NULL' ? body.subarray(0, -MAC_I_OCTETS) : body;
}

export function isDefinedType(code: number, options: SignallingOptions = {}): boolean {
  return code in OTHER_SIGNALLING || findByCode(signallingTables(options), code) !== undefined;
}
