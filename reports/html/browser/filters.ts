import { counted } from '../../wording.js';
import type { IndexedCase } from '../search-index.js';
import { all, one } from './dom.js';
import { drawRow, hideCases, requirementRows, type Row } from './rows.js';

/** With no more requirements than this left, they open to show the cases that match. */
const MOST_OPENED = 25;

/** Hides what does not match, and returns the requirements that are left. */
function filterRows(form: HTMLFormElement): Row[] {
  const rows = [...requirementRows().values()];
  const data = new FormData(form);
  const words = String(data.get('words')).toLowerCase().split(/\s+/);
  const statuses = data.getAll('status');
  const choices = all<HTMLSelectElement>('select', form).filter(({ value }) => value);
  const matches = ({ status, text }: IndexedCase, context: string): boolean =>
    (statuses.length === 0 || statuses.includes(status)) &&
    words.every((word) => text.includes(word) || context.includes(word));

  for (const row of rows) {
    const chosen = choices.every(({ name, value }) => row.choices[name] === value);
    row.hidden = row.cases.map((own) => !(chosen && matches(own, row.text)));
    hideCases(row);
    const shown =
      row.hidden.includes(false) ||
      // A breach fails a requirement whose cases may all pass.
      ((row.cases.length === 0 || row.isBreached) && chosen && matches(row, ''));
    row.element.hidden = !shown;
  }
  for (const group of [...all('.clause'), ...all('.specification')]) {
    group.hidden = !group.querySelector(':scope > :is(.requirement, .undrawn, .clause):not([hidden])');
  }
  return rows.filter(({ element }) => !element.hidden);
}

/** Returns the way to clear the filters. */
export function startFilters(): () => void {
  const form = one<HTMLFormElement>('#filters');
  const search = one<HTMLInputElement>('[name=words]', form);
  let opened: HTMLDetailsElement[] = [];

  const apply = (): void => {
    const left = filterRows(form);
    const cases = left.flatMap((row) => row.hidden).filter((hidden) => !hidden);
    const narrowed = new FormData(form).has('status') || search.value.trim() !== '';
    for (const details of opened) details.open = false;
    opened = narrowed && left.length <= MOST_OPENED ? left.map(drawRow).filter(({ open }) => !open) : [];
    for (const details of opened) details.open = true;
    one('output', form).textContent =
      `${counted(cases.length, 'case')} in ${counted(left.length, 'requirement')}`;
    one('#no-match').hidden = left.length > 0;
    if (one('#requirements').getBoundingClientRect().top < 0) one('#requirements').scrollIntoView();
  };
  const clear = (): void => {
    form.reset();
    apply();
  };

  form.hidden = false;
  // A large report takes a moment to index, which passes unnoticed before the first key.
  form.addEventListener('focusin', requirementRows);
  form.addEventListener('input', apply);
  form.addEventListener('submit', (event) => event.preventDefault());
  one('button', form).addEventListener('click', clear);
  for (const link of all('[data-filter]')) {
    link.addEventListener('click', () => {
      form.reset();
      one<HTMLInputElement>(`[value="${link.dataset['status']}"]`, form).click();
    });
  }
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.ctrlKey || event.metaKey || event.target === search) return;
    event.preventDefault();
    search.focus();
  });
  return clear;
}
