import { createCipheriv } from 'node:crypto';
import { cmac } from '@noble/ciphers/aes.js';
import { fromHex, unsigned } from './octets.js';

export const MAC_I_OCTETS = 4;

export interface AlgorithmInput {
  count: number;
  bearer: number;
  direction: 0 | 1;
}

/** COUNT, BEARER and DIRECTION, then zeros. */
function prefix({ count, bearer, direction }: AlgorithmInput, octets: number): Buffer {
  return Buffer.concat([unsigned(count, 4), unsigned((bearer << 3) | (direction << 2), 1)], octets);
}

/** 128-NIA2: the MAC-I of a message. */
export function nia2(key: string, input: AlgorithmInput, message: Buffer): Buffer {
  const mac = cmac(Buffer.concat([prefix(input, 8), message]), fromHex(key));
  return Buffer.from(mac.subarray(0, MAC_I_OCTETS));
}

/** 128-NEA2: ciphers and deciphers. */
export function nea2(key: string, input: AlgorithmInput, data: Buffer): Buffer {
  return createCipheriv('aes-128-ctr', fromHex(key), prefix(input, 16)).update(data);
}
