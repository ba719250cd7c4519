import { all } from './dom.js';
import { drawRow, requirementRows } from './rows.js';

const UNEVENTFUL = ['pass', 'n/a', 'not selected'].map((status) => `[data-status="${status}"]`).join();

/** Paper cannot be unfolded, so whatever explains a verdict is opened for it. */
export function startPrinting(): void {
  let opened: HTMLDetailsElement[] = [];
  addEventListener('beforeprint', () => {
    for (const row of requirementRows().values()) if (!row.element.hidden) drawRow(row);
    opened = all<HTMLDetailsElement>(`.more, .topic, .requirement:not(${UNEVENTFUL})`).filter(
      ({ open }) => !open,
    );
    for (const details of opened) details.open = true;
  });
  addEventListener('afterprint', () => {
    for (const details of opened) details.open = false;
  });
}
