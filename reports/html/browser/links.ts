import { drawRow, requirementRows } from './rows.js';

function linkTarget(): HTMLElement | null {
  try {
    const id = decodeURI(location.hash.slice(1));
    const row = id && !document.getElementById(id) && requirementRows().get(id.replace(/\/\d+$/, ''));
    if (row) drawRow(row);
    return document.getElementById(id);
  } catch {
    return null;
  }
}

/** Makes a link to a clause, requirement, case or reading open it, even when a filter hides it. */
export function startLinks(clearFilters: () => void): void {
  const reveal = (): void => {
    const target = linkTarget();
    if (!target) return;
    if (target.closest('[hidden]')) clearFilters();
    for (let node: HTMLElement | null = target; node; node = node.parentElement) {
      if (node instanceof HTMLDetailsElement) node.open = true;
    }
    target.scrollIntoView();
    target.querySelector<HTMLElement>(':scope > summary')?.focus({ preventScroll: true });
  };

  addEventListener('hashchange', reveal);
  document.addEventListener('click', ({ target }) => {
    // Following the current link again changes no hash.
    if (target instanceof Element && target.closest('a')?.hash === location.hash) reveal();
  });
  reveal();
}
