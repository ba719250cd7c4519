import type { Markup } from '../../markup.js';

export function one<T extends Element = HTMLElement>(selector: string, root: ParentNode = document): T {
  const element = root.querySelector<T>(selector);
  if (!element) throw new Error(`The page has no ${selector}`);
  return element;
}

export function all<T extends Element = HTMLElement>(selector: string, root: ParentNode = document): T[] {
  return [...root.querySelectorAll<T>(selector)];
}

export function build<T extends Element = HTMLElement>(content: Markup): T {
  const template = document.createElement('template');
  template.innerHTML = content.source;
  return document.adoptNode(one<T>('*', template.content));
}

/** Fills a disclosure when it is first opened. */
export function fillOnOpen(details: HTMLDetailsElement, content: () => Element[]): void {
  details.addEventListener('toggle', () => details.append(...content()), { once: true });
}
