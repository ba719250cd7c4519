import { AES } from '../../pc5/algorithms.js';
import { CAUSE } from '../../pc5/signalling/cause.js';
import { algorithmsIn } from '../../pc5/signalling/security.js';
import type { Variant } from '../fault.js';
import { offerAllBut } from '../faults/nr/algorithms.js';
import { wrap } from '../hooks.js';
import type { ReferenceUe } from '../ue/reference-ue.js';

export const ALGORITHM_VARIANTS: Variant[] = [
  {
    id: 'aes-only',
    description: 'Has neither SNOW 3G nor ZUC, and rejects a command that selects one',
    trait: 'linkProcedures',
    claims: { nia1: false, nea1: false, nia3: false, nea3: false },
    alter(ue: ReferenceUe): void {
      offerAllBut(ue, '128-NIA1', '128-NEA1', '128-NIA3', '128-NEA3');
      ue.relayLinks.security.select = () => AES;
      wrap(ue.remoteLinks, 'objectionTo', (objectionTo, link, command, frame) =>
        Object.values(command.algorithms).some((name) => /[13]$/.test(name))
          ? CAUSE.protocolError
          : objectionTo(link, command, frame),
      );
    },
  },
  {
    id: 'aes-as-last-choice',
    description: 'As a relay, prefers ZUC for integrity and SNOW 3G for ciphering',
    trait: 'linkProcedures',
    alter: ({ relayLinks }) =>
      wrap(relayLinks.security, 'select', (select, link) => {
        const { integrity, ciphering } = algorithmsIn(link.request.capabilities);
        const usual = select(link);
        return {
          integrity: integrity.includes('128-NIA3') ? '128-NIA3' : usual.integrity,
          ciphering: ciphering.includes('128-NEA1') ? '128-NEA1' : usual.ciphering,
        };
      }),
  },
];
