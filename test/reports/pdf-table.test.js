import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Pages } from '../../dist/reports/pdf/pages.js';
import { table } from '../../dist/reports/pdf/table.js';

test('wherever a table begins, its titles and headings are on the page of its first row', () => {
  for (const lines of [1, 11, 40]) {
    const pages = new Pages('title', 'creator', new Date(0));
    for (let top = 500; top < 790; top += 7) {
      const drawn = [];
      pages.line = (text) => drawn.push({ text, y: pages.y });
      pages.y = top;
      pages.section('Section');
      pages.subsection('Subsection');
      table(pages, [['Heading', 0]], [[Array(lines).fill('row').join('\n')]]);
      const start = drawn.slice(0, 4);
      assert.deepEqual(
        start.map(({ text }) => text),
        ['Section', 'Subsection', 'Heading', 'row'],
      );
      assert.deepEqual(
        start.toSorted((a, b) => a.y - b.y),
        start,
        `${lines} lines at ${top}`,
      );
    }
  }
});
