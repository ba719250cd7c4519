import { writeCaptures } from '../../dist/reports/capture/captures.js';
import { scratchFolder } from '../support.js';

export const UTC = '2024-03-01T10:00:00.000Z';

export function traced(port, name, args, more = {}) {
  return { atMs: 0, direction: 'to-ue', port, name, args, label: name, fields: [], step: 0, ...more };
}

export function attemptOf(trace, more = {}) {
  return { verdict: 'pass', reason: '', utc: UTC, trace, ...more };
}

/** Writes the captures of a campaign with these attempts, by case id. */
export function capture(attempts, ixit = {}) {
  const steps = [{ keyword: 'When ', text: 'something happens' }];
  const cases = Object.keys(attempts).map((id) => ({ id, title: 'A title', steps }));
  const results = { suite: { name: 'prose-conformance', version: '1.2.3' }, ixit, cases };
  return writeCaptures({ results, attempts: new Map(Object.entries(attempts)) }, scratchFolder());
}
