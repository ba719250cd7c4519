import type { PrukId } from '../../../pc5/signalling/pruk-id.js';
import type { NrService } from '../../../adapters/contract/provisioning.js';
import type { Context } from '../context.js';

export const prukIdOf = ({ plane }: NrService, id: string): PrukId => ({
  type: plane === 'user' ? 'UP-PRUK' : 'CP-PRUK',
  format: id.includes('@') ? 'NAI' : '64-bit',
  id,
});

/** A PRUK ID that is no NAI does not name its home network, so the UE does (TS 24.554 7.2.2.2 n, 7.2.11.2 g). */
export function hplmnIdFor(prukId: PrukId | undefined, context: Context): string | undefined {
  if (prukId?.format !== '64-bit') return undefined;
  const [mcc1, mcc2, mcc3, mnc1, mnc2, mnc3 = 'F'] = context.provisioned('identity').hplmn;
  return [mcc2, mcc1, mnc3, mcc3, mnc2, mnc1].join('');
}

/** The same in digits, as a relay gives it to the network (TS 33.503 6.3.3.2.2 steps 4a and 7). */
export function hplmnOf(hplmnId: string | undefined): string | undefined {
  return hplmnId?.replace(/(.)(.)(.)(.)(.)(.)/, '$2$1$4$6$5$3').replace(/F$/, '');
}
