import { FAULTS } from '../../dist/adapters/alterations/index.js';
import { createReferenceAdapter } from '../../dist/adapters/reference/adapter.js';

const IDS = ['warning-pdu-type-ip', 'announcer-info-zero', 'null-accepted-for-any-code'];

function alter(ue) {
  for (const id of IDS) FAULTS.find((fault) => fault.id === id).alter(ue);
}

export default createReferenceAdapter({
  edition: 'draft',
  clock: 'virtual',
  alteration: { id: 'three', alter },
});
