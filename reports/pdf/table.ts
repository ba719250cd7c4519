import type { Fact } from '../digest/identification.js';
import { INK, LEADING, LEFT, SOFT, WIDTH, type Pages } from './pages.js';
import { breakLines } from './typeface.js';

/** A marked cell is white on its colour, which stands out in grey too. */
export type Cell = string | { text: string; colour?: string; marked?: boolean };

interface Row {
  cells: { lines: string[]; left: number; width: number; colour: string; marked: boolean }[];
  /** Of lines. */
  count: number;
  /** How many of them have to be on one page. */
  unbroken: number;
}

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

  const heightOf = (lines: number): number => lines * lineHeight + 2 * PADDING.y;
  const makeRoom = (lines: number): void => {
    if (pages.makeRoom(heightOf(lines))) drawHeadings();
  };
  const layOut = (row: readonly Cell[]): Row => {
    const cells = row.map((cell, index) => {
      const { text, colour = INK, marked = false } = typeof cell === 'string' ? { text: cell } : cell;
      const [left = 0, width = 0] = [lefts[index], widths[index]];
      return { lines: breakLines(text, (width - 2 * PADDING.x) / size), left, width, colour, marked };
    });
    const count = Math.max(...cells.map(({ lines }) => lines.length));
    return { cells, count, unbroken: Math.min(count, LONGEST_UNBROKEN) };
  };
  const drawRow = ({ cells, count }: Row): void => {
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
  const headings = columns.some(([text]) => text) ? layOut(columns.map(([text]) => text)) : undefined;
  const drawHeadings = (): void => {
    if (!headings) return pages.rule();
    pages.shade(heightOf(headings.count), '#eceef0');
    drawRow(headings);
  };

  // The headings stay with the first row.
  const [first, ...others] = rows.map(layOut);
  pages.makeRoom((headings ? heightOf(headings.count) : 0) + heightOf(first?.unbroken ?? 0));
  drawHeadings();
  if (first) drawRow(first);
  for (const row of others) {
    makeRoom(row.unbroken);
    drawRow(row);
  }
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
