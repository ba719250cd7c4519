import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { judge, requirementsWith } from './bench.js';

const PAGE = readFileSync(new URL('../../docs/editions.md', import.meta.url), 'utf8');

// A re-keying that the relay asks for is never failed for not coming off: see the reading link-refresh.
// The other cases have a re-keying in their preamble, or EAP in their control.
const UNDECIDED = {
  draft: ['ERR-05/35', 'LNK-51/2', 'LNK-52/2', 'LNK-53/19', 'ERR-04/56'].map((id) => `${id} inconc`),
  rel18: [],
};

function documented(heading) {
  const section = PAGE.split('\n## ').find((text) => text.startsWith(heading));
  return section.match(/\b[A-Z]{3}-\d\d\b/g).sort();
}

for (const [ueEdition, edition] of [
  ['draft', 'rel18'],
  ['rel18', 'draft'],
]) {
  test(`the ${edition} reference UE passes every applicable case of its edition`, async () => {
    const attempts = await judge(/./, { edition });
    assert.deepEqual(
      attempts.filter(({ verdict }) => verdict !== 'pass'),
      [],
    );
  });

  test(`a ${ueEdition} UE judged by ${edition} fails exactly the documented requirements`, async () => {
    const attempts = await judge(/./, { edition, ueEdition });
    assert.deepEqual(
      requirementsWith('fail', attempts),
      documented(`A ${ueEdition} UE judged by ${edition}`),
    );
    const undecided = attempts.filter(({ verdict }) => verdict === 'inconc' || verdict === 'error');
    assert.deepEqual(
      undecided.map(({ id, verdict }) => `${id} ${verdict}`),
      UNDECIDED[ueEdition],
    );
  });
}
