import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { judge, requirementsWith } from './bench.js';

const PAGE = readFileSync(new URL('../../docs/editions.md', import.meta.url), 'utf8');

// A re-keying that the relay asks for is never failed for not coming off: see the reading link-refresh.
// The other cases need, in their preamble or control, a link procedure or EAP, which the draft UE lacks.
const UNDECIDED = {
  draft: {
    'ERR-03': [38, 39],
    'ERR-04': [56],
    'ERR-05': [35],
    'LNK-27': [6],
    'LNK-33': [11, 12, 13],
    'LNK-38': [5, 6],
    'LNK-39': [11, 12, 13, 14],
    'LNK-40': [18, 19, 20, 21, 22, 23],
    'LNK-41': [13, 14],
    'LNK-45': [13],
    'LNK-46': [7],
    'LNK-47': [13],
    'LNK-48': [17, 18, 19, 20, 21, 22],
    'LNK-49': [15, 16, 17, 18],
    'LNK-50': [27, 28, 29, 30, 31, 32],
    'LNK-51': [2, 10, 11, 12, 13],
    'LNK-52': [2],
    'LNK-53': [19, 20, 23, 24, 25, 26],
    'LNK-55': [12],
    'LNK-60': [6, 7, 8, 9],
    'LNK-62': [6, 7],
    'LNK-71': [8, 9],
    'PDC-01': [14, 15],
    'PDC-02': [9, 10],
    'WRN-12': [7],
  },
  rel18: {},
};

function documented(heading) {
  const section = PAGE.split('\n## ').find((text) => text.startsWith(heading));
  return section.match(/\b[A-Z]{3}-\d\d\b/g).sort();
}

for (const [ueEdition, edition] of [
  ['draft', 'rel18'],
  ['rel18', 'draft'],
]) {
  test(`a ${ueEdition} UE judged by ${edition} fails exactly the documented requirements`, async () => {
    const attempts = await judge(/./, { edition, ueEdition });
    assert.deepEqual(
      requirementsWith('fail', attempts),
      documented(`A ${ueEdition} UE judged by ${edition}`),
    );
    const undecided = attempts.filter(({ verdict }) => verdict === 'inconc' || verdict === 'error');
    assert.deepEqual(
      undecided.map(({ id, verdict }) => `${id} ${verdict}`).sort(),
      Object.entries(UNDECIDED[ueEdition])
        .flatMap(([id, cases]) => cases.map((number) => `${id}/${number} inconc`))
        .sort(),
    );
  });
}
