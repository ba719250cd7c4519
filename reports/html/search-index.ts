import { Markup, markup, plainText, type Content } from '../markup.js';

/** What the filters know of a case. */
export interface IndexedCase {
  status: string;
  /** In lower case. */
  text: string;
}

/** What the filters know of a requirement, whose row may not have been drawn yet. */
export interface IndexedRequirement extends IndexedCase {
  id: string;
  /** By the name of the select that offers them. */
  choices: Record<string, string>;
  isBreached: boolean;
  cases: IndexedCase[];
}

export function searchText(...parts: Content[]): string {
  return parts.map(plainText).join(' ').replace(/\s+/g, ' ').toLowerCase();
}

/** With no `<` in it, no text can end the block. */
export function indexBlock(requirements: readonly IndexedRequirement[]): Markup {
  const json = new Markup(JSON.stringify(requirements).replaceAll('<', '\\u003c'));
  return markup`<script type="application/json">${json}</script>`;
}
