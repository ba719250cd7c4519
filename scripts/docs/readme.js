import { readFileSync } from 'node:fs';
import { loadSuite } from '../../dist/catalogue/catalogue.js';
import { EDITIONS } from '../../dist/profile/edition.js';
import { table } from './markdown.js';
import { coverage } from './requirements.js';

const COVERAGE = /(?<=<!-- coverage -->\n)[^]*(?=<!-- end of coverage -->)/;

/** The documents that a subject has in one edition or another. */
const SUBJECTS = {
  'LTE service authorisation and discovery': ['24.334'],
  'Public warnings; in rel18, 5G discovery and links too': ['24.554'],
  'PDCP reception on a link': ['38.323'],
  'Emergency security': ['33.503'],
  'Emergency call': ['23.700-33', '23.304'],
  'MCPTT through a relay': ['23.179', '23.280'],
};

/** The README as it stands, with its coverage table made afresh. */
export function readme() {
  const suite = loadSuite();
  const documents = EDITIONS.map((edition) => coverage(suite.catalogue(edition)));
  const cell = (ids, own) => {
    const document = own.find(({ id }) => ids.includes(id));
    if (!document) return 'none';
    const { name, tested, untested } = document;
    return `${name}: ${tested}${untested > 0 ? ` (${untested})` : ''}`;
  };
  const rows = Object.entries(SUBJECTS).map(([subject, ids]) => [
    subject,
    ...documents.map((own) => cell(ids, own)),
  ]);
  const totals = documents.map((own) => {
    const sum = (key) => own.reduce((total, document) => total + document[key], 0);
    return `${sum('tested')} (${sum('untested')}), in ${sum('cases')} cases`;
  });
  const text = table(['Subject', ...EDITIONS], [...rows, ['All', ...totals]]);
  return readFileSync(new URL('../../README.md', import.meta.url), 'utf8').replace(COVERAGE, `\n${text}\n\n`);
}
