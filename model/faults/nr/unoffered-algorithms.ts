import { AES, type Algorithms } from '../../../pc5/algorithms.js';
import type { ReferenceUe } from '../../ue/reference-ue.js';
import type { Fault } from '../../fault.js';
import { wrap } from '../../hooks.js';
import { published as fault } from './hooks.js';
import { offerAllBut } from './algorithms.js';

// A remote UE that has only AES, and goes on with a command that selects something else.

const substituting = (change: (selected: Algorithms) => Partial<Algorithms>) => (ue: ReferenceUe) => {
  offerAllBut(ue, '128-NIA1', '128-NEA1', '128-NIA3', '128-NEA3');
  wrap(ue.remoteLinks, 'verify', (verify, link, command, frame) =>
    verify(link, { ...command, algorithms: { ...command.algorithms, ...change(command.algorithms) } }, frame),
  );
};

const lacks = (name: string): boolean => /[13]$/.test(name);

export const UNOFFERED_ALGORITHM_FAULTS: Fault[] = [
  fault(
    'unoffered-integrity-taken-for-aes',
    'SEC-36',
    'Checks a command with 128-NIA2, whichever real algorithm it selects',
    substituting(({ integrity }) => (lacks(integrity) ? { integrity: AES.integrity } : {})),
  ),
  fault(
    'unoffered-ciphering-taken-for-aes',
    'SEC-34',
    'Ciphers with 128-NEA2 where the command selects an algorithm that it lacks',
    substituting(({ ciphering }) => (lacks(ciphering) ? { ciphering: AES.ciphering } : {})),
  ),
  fault(
    'unoffered-ciphering-left-off',
    'SEC-34',
    'Sends in clear where the command selects a ciphering algorithm that it lacks',
    substituting(({ ciphering }) => (lacks(ciphering) ? { ciphering: 'NULL' } : {})),
  ),
].map((one) => ({ ...one, claims: { nia1: false, nea1: false, nia3: false, nea3: false } }));
