import { createHmac } from 'node:crypto';
import { remembered } from '../support/remembered.js';
import { AES, CIPHERING_ALGORITHMS, INTEGRITY_ALGORITHMS } from './algorithms.js';
import { fromHex, octetHex, toHex, unsigned } from './octets.js';

// Sender, receiver and monitor each derive the same value, within moments of each other.
const derived = remembered((words) => {
  const [fc, key = '', ...parameters] = words.split('\0');
  const input = parameters.map(fromHex).flatMap((parameter) => [parameter, unsigned(parameter.length, 2)]);
  const hmac = createHmac('sha256', fromHex(key));
  return toHex(hmac.update(Buffer.concat([unsigned(Number(fc), 1), ...input])).digest());
});

/** TS 33.220 B.2. All values are hex. */
export function kdf(key: string, fc: number, ...parameters: string[]): string {
  return derived([fc, key, ...parameters].join('\0'));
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

function deriveAlgorithmKey(sessionKey: string, distinguisher: string, identity: number): string {
  return kdf(sessionKey, 0x7e, distinguisher, octetHex(identity)).slice(-32);
}

/** NRPIK. */
export function deriveIntegrityKey(sessionKey: string, algorithm = AES.integrity): string {
  return deriveAlgorithmKey(sessionKey, '01', INTEGRITY_ALGORITHMS.indexOf(algorithm));
}

/** NRPEK. */
export function deriveCipheringKey(sessionKey: string, algorithm = AES.ciphering): string {
  return deriveAlgorithmKey(sessionKey, '00', CIPHERING_ALGORITHMS.indexOf(algorithm));
}
