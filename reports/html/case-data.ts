import { constants, gzipSync } from 'node:zlib';
import type { Results } from '../../campaign/results/results.js';
import { entryJson, storedSize } from '../../campaign/store/stored-attempt.js';
import { Scratch } from '../../support/scratch.js';
import type { OutlineCase } from '../digest/outline.js';
import { rerunCommand } from '../digest/rerun.js';
import { isAdverse } from '../digest/status.js';
import { Markup, markup, type Pieces } from '../markup.js';
import type { CaseDetail } from './case-detail.js';

/** Neighbours repeat each other, so they compress well together; and a batch this small unpacks at once. */
const BATCH = { cases: 32, octets: 1_000_000 };

function batchesOf(cases: readonly OutlineCase[]): OutlineCase[][] {
  const batches: OutlineCase[][] = [];
  let [batch, octets]: [OutlineCase[], number] = [[], Infinity];
  for (const result of cases) {
    if (batch.length >= BATCH.cases || octets >= BATCH.octets) {
      [batch, octets] = [[], 0];
      batches.push(batch);
    }
    batch.push(result);
    octets += storedSize(result.outcome);
  }
  return batches;
}

/** A member of a JSON object: the case's id, and its `CaseDetail`. */
function* detailJson(result: OutlineCase, results: Results): Generator<string> {
  const { id, status, steps, file, line, condition, outcome, attempts } = result;
  const rerun = isAdverse(status) || status === 'n/a' ? undefined : rerunCommand(results, id);
  const earlier = attempts
    .filter((attempt) => attempt !== outcome)
    .map(({ verdict, reason, startedAt, target }) => ({ verdict, reason, startedAt, target }));
  yield `${JSON.stringify(id)}:{`;
  if (outcome) yield* ['"outcome":', entryJson(outcome), ','];
  yield JSON.stringify({ steps, file, line, condition, rerun, earlier } satisfies CaseDetail).slice(1);
}

function* batchJson(batch: readonly OutlineCase[], results: Results): Generator<string> {
  for (const [index, result] of batch.entries()) {
    yield index === 0 ? '{' : ',';
    yield* detailJson(result, results);
  }
  yield '}';
}

/** Data blocks of gzipped JSON in base 64, which no text from a UE can break out of. */
export function embedCases(
  cases: readonly OutlineCase[],
  results: Results,
): { batchOf: ReadonlyMap<string, number>; blocks: Pieces } {
  const batches = batchesOf(cases);
  function* blocks(): Pieces {
    const scratch = new Scratch();
    for (const [number, batch] of batches.entries()) {
      const json = scratch.join(batchJson(batch, results));
      const data = gzipSync(json, { level: constants.Z_BEST_SPEED }).toString('base64');
      yield markup`<script type="application/gzip" id="batch-${number}">${new Markup(data)}</script>\n`;
    }
  }
  const batchOf = new Map(batches.flatMap((batch, number) => batch.map(({ id }) => [id, number] as const)));
  return { batchOf, blocks: blocks() };
}
