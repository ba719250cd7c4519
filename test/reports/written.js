import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { writeReports } from '../../dist/reports/formats.js';
import { scratchFolder } from '../support.js';

/** Writes a campaign's reports into a new folder. */
export async function written(campaign, ...formats) {
  const dir = scratchFolder();
  const outcome = await writeReports(campaign, dir, formats);
  return { ...outcome, dir, read: (name) => readFileSync(join(dir, name), 'utf8') };
}

/** Every element, in document order. Throws unless the XML is well-formed. */
export function elementsOf(xml) {
  const elements = [];
  const open = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { tag: name, ...attributes, text: '', children: [] };
    open.at(-1)?.children.push(element);
    open.push(element);
    elements.push(element);
  });
  parser.on('text', (text) => open.length > 0 && (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return elements;
}

/** By case id: "passed", "skipped", or the element and its type, as in "error inconc". */
export function junitOutcomes(xml) {
  const outcomeOf = ([child]) => (child ? `${child.tag} ${child.type ?? ''}`.trim() : 'passed');
  return Object.fromEntries(
    elementsOf(xml)
      .filter(({ tag }) => tag === 'testcase')
      .map(({ name, children }) => [name.split(' ')[0], outcomeOf(children)]),
  );
}

/** By case id. */
export function allureTests(dir) {
  const folder = join(dir, 'allure-results');
  const tests = readdirSync(folder)
    .filter((name) => name.endsWith('-result.json'))
    .map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')));
  return Object.fromEntries(tests.map((test) => [test.fullName.split(':')[1], test]));
}
