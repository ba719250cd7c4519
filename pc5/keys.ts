import { createHmac } from 'node:crypto';
import { fromHex, toHex, unsigned } from './octets.js';

/** The identity of 128-NIA2 and of 128-NEA2, the only algorithms on offer. */
const AES = '02';

/** TS 33.220 B.2. All values are hex. */
export function kdf(key: string, fc: number, ...parameters: string[]): string {
  const input = parameters.map(fromHex).flatMap((parameter) => [parameter, unsigned(parameter.length, 2)]);
  const hmac = createHmac('sha256', fromHex(key));
  return toHex(hmac.update(Buffer.concat([unsigned(fc, 1), ...input])).digest());
}

/** The root key of the user plane procedure, TS 33.503 A.8. The nonces are the freshness parameters. */
export function deriveKnrp(upPruk: string, rsc: string, nonce1: string, nonce2: string): string {
  return kdf(upPruk, 0x8a, rsc, nonce1, nonce2);
}

/** The root key of the control plane procedure, TS 33.503 A.4, which takes Nonce_2 first. */
export function deriveKnrProse(cpPruk: string, nonce1: string, nonce2: string): string {
  return kdf(cpPruk, 0x87, nonce2, nonce1);
}

/** KNRP-sess from KNRP, or Krelay-sess from KNR_ProSe: TS 33.536 annex A. */
export function deriveSessionKey(rootKey: string, nonce1: string, nonce2: string): string {
  return kdf(rootKey, 0x7f, nonce1, nonce2);
}

function deriveAlgorithmKey(sessionKey: string, distinguisher: string): string {
  return kdf(sessionKey, 0x7e, distinguisher, AES).slice(-32);
}

/** NRPIK for 128-NIA2. */
export function deriveIntegrityKey(sessionKey: string): string {
  return deriveAlgorithmKey(sessionKey, '01');
}

/** NRPEK for 128-NEA2. */
export function deriveCipheringKey(sessionKey: string): string {
  return deriveAlgorithmKey(sessionKey, '00');
}
