import { Markup } from '../../markup.js';
import type { IndexedRequirement } from '../search-index.js';
import { all, build, one } from './dom.js';

export interface Row extends IndexedRequirement {
  /** Its `details`, or the place where that will be drawn. */
  element: HTMLElement;
  /** For each case, whether the filters hide it. */
  hidden: boolean[];
}

let indexed: Map<string, Row> | undefined;

/** The requirements by id, in the order of the page. */
export function requirementRows(): Map<string, Row> {
  return (indexed ??= new Map(
    all('.clause')
      .flatMap(rowsOf)
      .map((row) => [row.id, row]),
  ));
}

function rowsOf(clause: HTMLElement): Row[] {
  const elements = all(':scope > :is(.requirement, .undrawn)', clause);
  const entries = JSON.parse(one(':scope > script', clause).textContent) as IndexedRequirement[];
  return entries.map((entry, index) =>
    Object.assign(entry, { element: elements[index] as HTMLElement, hidden: [] }),
  );
}

export function hideCases({ element, hidden }: Row): void {
  if (!(element instanceof HTMLDetailsElement)) return;
  for (const [index, own] of all('.case', element).entries()) own.hidden = hidden[index] ?? false;
}

/** A large report holds its rows as text until they are needed. */
export function drawRow(row: Row): HTMLDetailsElement {
  const { element } = row;
  if (element instanceof HTMLDetailsElement) return element;
  const details = build<HTMLDetailsElement>(new Markup(one('noscript', element).textContent));
  details.hidden = element.hidden;
  row.element = details;
  hideCases(row);
  element.replaceWith(details);
  return details;
}

/** Draws each row as it comes near the screen. */
export function startDrawing(): void {
  const observer = new IntersectionObserver(
    (sightings) => {
      for (const { target, isIntersecting } of sightings) {
        const row = isIntersecting && requirementRows().get(target.getAttribute('data-id') ?? '');
        if (!row) continue;
        observer.unobserve(target);
        drawRow(row);
      }
    },
    { rootMargin: '50%' },
  );
  for (const place of all('.undrawn')) observer.observe(place);
}
