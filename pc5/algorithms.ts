import { createCipheriv } from 'node:crypto';
import { cmac } from '@noble/ciphers/aes.js';
import { remembered } from '../support/remembered.js';
import { prefix, type AlgorithmInput } from './ciphers/input.js';
import { nea1, nia1 } from './ciphers/snow3g.js';
import { nea3, nia3 } from './ciphers/zuc.js';
import { fromHex } from './octets.js';

export const MAC_I_OCTETS = 4;

// The place of a name in its list is the algorithm's identity: TS 24.554 11.3.22.
export const INTEGRITY_ALGORITHMS = [
  'NULL',
  '128-NIA1',
  '128-NIA2',
  '128-NIA3',
  'NIA4',
  'NIA5',
  'NIA6',
  'NIA7',
] as const;
export const CIPHERING_ALGORITHMS = [
  'NULL',
  '128-NEA1',
  '128-NEA2',
  '128-NEA3',
  'NEA4',
  'NEA5',
  'NEA6',
  'NEA7',
] as const;

export type IntegrityAlgorithm = (typeof INTEGRITY_ALGORITHMS)[number];
export type CipheringAlgorithm = (typeof CIPHERING_ALGORITHMS)[number];

export interface SecurityPair<Integrity, Ciphering = Integrity> {
  integrity: Integrity;
  ciphering: Ciphering;
}

export type Algorithms = SecurityPair<IntegrityAlgorithm, CipheringAlgorithm>;

export type { AlgorithmInput };

const BLOCK_OCTETS = 16;
const MOST_KEYS = 64;

/** AES on whole blocks. Setting a key up takes longer than ciphering a packet, so the last few are kept. */
const aesUnder = remembered((key) => createCipheriv('aes-128-ecb', fromHex(key), null), MOST_KEYS);

/** 128-NIA2: the MAC-I of a message. */
export function nia2(key: string, input: AlgorithmInput, message: Buffer): Buffer {
  const mac = cmac(Buffer.concat([prefix(input, 8), message]), fromHex(key));
  return Buffer.from(mac.subarray(0, MAC_I_OCTETS));
}

/** 128-NEA2: ciphers and deciphers. */
export function nea2(key: string, input: AlgorithmInput, data: Buffer): Buffer {
  const blocks = Math.ceil(data.length / BLOCK_OCTETS);
  const counters = Buffer.allocUnsafe(blocks * BLOCK_OCTETS).fill(prefix(input, BLOCK_OCTETS));
  for (let block = 1; block < blocks; block++) counters.writeUInt32BE(block, (block + 1) * BLOCK_OCTETS - 4);
  const result = aesUnder(key).update(counters).subarray(0, data.length);
  for (let at = 0; at < data.length; at++) result[at] = (result[at] as number) ^ (data[at] as number);
  return result;
}

/** An integrity algorithm gives the MAC-I of the data. A ciphering algorithm ciphers or deciphers it. */
export type Implementation = (key: string, input: AlgorithmInput, data: Buffer) => Buffer;

/** The registry. Key derivation, PDCP, the steps and the reference UE's capabilities all follow from it. */
export const IMPLEMENTED: SecurityPair<
  Partial<Record<IntegrityAlgorithm, Implementation>>,
  Partial<Record<CipheringAlgorithm, Implementation>>
> = {
  integrity: { '128-NIA2': nia2, '128-NIA1': nia1, '128-NIA3': nia3 },
  ciphering: { '128-NEA2': nea2, '128-NEA1': nea1, '128-NEA3': nea3 },
};

/** What applies where a caller names no algorithms. */
export const AES: Algorithms = { integrity: '128-NIA2', ciphering: '128-NEA2' };

/** NULL, and all of the registry. */
export const SUPPORTED: SecurityPair<IntegrityAlgorithm[], CipheringAlgorithm[]> = {
  integrity: INTEGRITY_ALGORITHMS.filter((name) => name === 'NULL' || name in IMPLEMENTED.integrity),
  ciphering: CIPHERING_ALGORITHMS.filter((name) => name === 'NULL' || name in IMPLEMENTED.ciphering),
};

export function implementationsOf(algorithms: Algorithms): SecurityPair<Implementation> {
  const integrity = IMPLEMENTED.integrity[algorithms.integrity];
  const ciphering = IMPLEMENTED.ciphering[algorithms.ciphering];
  if (integrity && ciphering) return { integrity, ciphering };
  throw new RangeError(`${integrity ? algorithms.ciphering : algorithms.integrity} is not implemented`);
}
