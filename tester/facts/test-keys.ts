import { createHash } from 'node:crypto';
import type { NrService, Pruk } from '../../adapters/contract/provisioning.js';
import { remembered } from '../../support/remembered.js';
import type { Facts } from './facts.js';

const digestOf = remembered((text) => createHash('sha256').update(text).digest('hex').toUpperCase());

/** Test keys and nonces are no secret. They only have to differ, and to repeat with the seed. */
export function testValue(seed: number, purpose: string, octets: number): string {
  return digestOf(`${seed} ${purpose}`).slice(0, octets * 2);
}

export function duikFor(seed: number, rsc: string): string {
  return testValue(seed, `DUIK ${rsc}`, 32);
}

export function duckFor(seed: number, rsc: string): string {
  return testValue(seed, `DUCK ${rsc}`, 32);
}

const HOME_DOMAIN = '5gc.mnc001.mcc001.3gppnetwork.org';

/** The ID has the form of TS 23.003 28.7.10 or 28.7.11, with routing indicator 0. */
export function prukOf(seed: number, owner: string, plane: NrService['plane'], isShort = false): Pruk {
  const digits = (octets: number): string => testValue(seed, `PRUK ID ${owner}`, octets).toLowerCase();
  const id =
    plane === 'user'
      ? `${digits(8)}@prose-up.${HOME_DOMAIN}`
      : `rid0.pid${digits(32)}@prose-cp.${HOME_DOMAIN}`;
  return {
    id: isShort && plane === 'user' ? digits(8).toUpperCase() : id,
    key: testValue(seed, `PRUK ${owner}`, 32),
  };
}

export function peerPrukOf({ plane, peerHasShortPrukId }: Facts, seed: number, name: string): Pruk {
  return prukOf(seed, name, plane, peerHasShortPrukId);
}

export const UE_OWNER = 'the UE';
