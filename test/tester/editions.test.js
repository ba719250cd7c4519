import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { judge, requirementsWith } from './bench.js';

const PAGE = readFileSync(new URL('../../docs/editions.md', import.meta.url), 'utf8');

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
    assert.deepEqual([...requirementsWith('inconc', attempts), ...requirementsWith('error', attempts)], []);
  });
}
