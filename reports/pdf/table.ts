import type { Fact } from '../digest/identification.js';
import { INK, LEADING, LEFT, SOFT, WIDTH, type Pages } from './pages.js';
import { breakLines } from './typeface.js';

/** A marked cell is white on its colour, which stands out in grey too. */
export type Cell = string | { text: string; colour?: string; marked?: boolean };

const PADDING = { x: 4, y: 2.5 };

/** A row of more lines than this may run on to the next page. */
const LONGEST_UNBROKEN = 12;

/** Columns are a heading and a width in points; the one of width 0 takes what is left. */
export function table(
  pages: Pages,
  columns: readonly [string, number][],
  rows: readonly Cell[][],
  size = 8,
): void {
  const rest = WIDTH - columns.reduce((sum, [, width]) => sum + width, 0);
  const widths = columns.map(([, width]) => width || rest);
  const lefts = widths.map((_, index) =>
    widths.slice(0, index).reduce((sum, width) => sum + width, LEFT + PADDING.x),
  );
  const lineHeight = size * LEADING;

  const makeRoom = (lines: number): void => {
    if (pages.makeRoom(lines * lineHeight + 2 * PADDING.y)) drawHeadings();
  };
  const drawRow = (row: readonly Cell[]): void => {
    const cells = row.map((cell, index) => {
      const { text, colour = INK, marked = false } = typeof cell === 'string' ? { text: cell } : cell;
      const [left = 0, width = 0] = [lefts[index], widths[index]];
      return { lines: breakLines(text, (width - 2 * PADDING.x) / size), left, width, colour, marked };
    });
    const count = Math.max(...cells.map(({ lines }) => lines.length));
    makeRoom(Math.min(count, LONGEST_UNBROKEN));
    pages.y += PADDING.y;
    for (let number = 0; number < count; number++) {
      if (number >= LONGEST_UNBROKEN) makeRoom(1);
      for (const { lines, left, width, colour, marked } of cells) {
        if (marked && number === 0) pages.shade(lineHeight, colour, left - 3, width - PADDING.x);
        pages.line(lines[number] ?? '', left, { size, colour: marked ? 'white' : colour });
      }
      pages.y += lineHeight;
    }
    pages.y += PADDING.y;
    pages.rule();
  };
  const drawHeadings = (): void => {
    if (columns.every(([heading]) => !heading)) return pages.rule();
    pages.shade(lineHeight + 2 * PADDING.y, '#eceef0');
    drawRow(columns.map(([text]) => text));
  };

  pages.makeRoom(5 * lineHeight);
  drawHeadings();
  rows.forEach(drawRow);
  pages.y += 8;
}

export function factTable(pages: Pages, facts: readonly Fact[], nameWidth = 120): void {
  const rows = facts.map(([text, value]) => [{ text, colour: SOFT }, value]);
  table(
    pages,
    [
      ['', nameWidth],
      ['', 0],
    ],
    rows,
    8.5,
  );
}
