import { constants, gzipSync } from 'node:zlib';
import type { Results } from '../../campaign/results/results.js';
import { entryJson } from '../../campaign/store/stored-attempt.js';
import type { OutlineCase } from '../digest/outline.js';
import { rerunCommand } from '../digest/rerun.js';
import { isAdverse } from '../digest/status.js';
import { Markup, markup, type Pieces } from '../markup.js';
import type { CaseDetail } from './case-detail.js';

/** Neighbours repeat each other, so they compress well together; and a batch this small unpacks at once. */
const BATCH_SIZE = 32;

/** A member of a JSON object: the case's id, and its `CaseDetail`. */
function detailJson(result: OutlineCase, results: Results): string {
  const { id, status, steps, file, line, condition, outcome, attempts } = result;
  const rerun = isAdverse(status) || status === 'n/a' ? undefined : rerunCommand(results, id);
  const earlier = attempts
    .filter((attempt) => attempt !== outcome)
    .map(({ verdict, reason, startedAt, target }) => ({ verdict, reason, startedAt, target }));
  const rest = JSON.stringify({ steps, file, line, condition, rerun, earlier } satisfies CaseDetail);
  return `${JSON.stringify(id)}:{${outcome ? `"outcome":${entryJson(outcome)},` : ''}${rest.slice(1)}`;
}

/** Data blocks of gzipped JSON in base 64, which no text from a UE can break out of. */
export function embedCases(
  cases: readonly OutlineCase[],
  results: Results,
): { batchOf: ReadonlyMap<string, number>; blocks: Pieces } {
  function* blocks(): Pieces {
    for (let start = 0; start < cases.length; start += BATCH_SIZE) {
      const details = cases.slice(start, start + BATCH_SIZE).map((result) => detailJson(result, results));
      const data = gzipSync(`{${details.join()}}`, { level: constants.Z_BEST_SPEED }).toString('base64');
      yield markup`<script type="application/gzip" id="batch-${start / BATCH_SIZE}">${new Markup(data)}</script>\n`;
    }
  }
  return {
    batchOf: new Map(cases.map(({ id }, index) => [id, Math.floor(index / BATCH_SIZE)])),
    blocks: blocks(),
  };
}
