import { printable } from './plain-text.js';

/** HTML or XML that is already escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === false || content === undefined) return '';
  if (typeof content === 'object') return content.map(sourceOf).join('');
  return printable(String(content)).replace(/[&<>"]/g, (char) => ENTITIES[char] ?? char);
}

const CHARACTERS = Object.fromEntries(Object.entries(ENTITIES).map(([char, entity]) => [entity, char]));

/** As a browser would show it. */
export function plainText(content: Content): string {
  return sourceOf(content).replace(/<[^>]*>|&\w+;/g, (found) => CHARACTERS[found] ?? '');
}

const unindented = new WeakMap<TemplateStringsArray, string[]>();

function partsOf(template: TemplateStringsArray): string[] {
  const parts = unindented.get(template) ?? template.map((part) => part.replace(/\n\s+/g, '\n'));
  unindented.set(template, parts);
  return parts;
}

/** A template whose values are text, unless they are `Markup`. Attributes must be in double quotes. */
export function markup(template: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(
    partsOf(template).reduce((source, part, index) => source + sourceOf(values[index - 1]) + part),
  );
}

/** Markup that is made piece by piece as it is read, and can be read once. */
export type Pieces = Generator<Markup>;

/** As `markup`, for what may be too large to hold whole. */
export function* piecewise(template: TemplateStringsArray, ...values: (Content | Pieces)[]): Pieces {
  for (const [index, part] of partsOf(template).entries()) {
    const value = values[index - 1];
    if (typeof value === 'object' && 'next' in value) yield* value;
    else yield new Markup(sourceOf(value));
    yield new Markup(part);
  }
}
