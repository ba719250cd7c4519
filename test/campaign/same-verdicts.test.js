import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { before, test } from 'node:test';
import fc from 'fast-check';
import { CLI, narrowSuite } from '../support.js';
import { runWarm } from '../warm-cli.js';
import { POSIX_ONLY, at, exits, journalOf, launch, resultsOf, scripted, start, until } from './support.js';

narrowSuite('relay-announcing');

// A UE that ignores one service, so that the verdicts are of several kinds.
const RUN = ['run', '--only', '24.334:X.2', ...scripted('deaf', { ignores: ['5D6E7F'] })];

const journalSize = (dir) => statSync(at(dir, 'journal.ndjson'), { throwIfNoEntry: false })?.size ?? 0;
const sizeOf = (entries) => entries.reduce((sum, entry) => sum + JSON.stringify(entry).length, 0);

function assertSameAsStraight(dir) {
  const verdicts = ({ cases, requirements, complete, exitCode }) => ({
    cases,
    requirements,
    complete,
    exitCode,
  });
  assert.deepEqual(verdicts(resultsOf(dir)), verdicts(resultsOf('straight')));
  const ids = (folder) => journalOf(folder, 'attempt').map(({ id }) => id);
  assert.deepEqual(new Set(ids(dir)), new Set(ids('straight')));
}

before(async () => {
  await exits(1, ...RUN, '--out', 'straight');
  const kinds = new Set(journalOf('straight', 'attempt').map(({ verdict }) => verdict));
  assert.deepEqual([...kinds].sort(), ['fail', 'inconc', 'pass']);
});

test('a run killed at random points and resumed gives the verdicts of a straight run', async () => {
  const planSize = sizeOf(journalOf('straight', 'plan'));
  const attemptsSize = sizeOf(journalOf('straight', 'attempt'));
  const percents = fc
    .sample(fc.noBias(fc.integer({ min: 1, max: 80 })), { seed: 6, numRuns: 4 })
    .sort((a, b) => a - b);
  for (const [index, percent] of percents.entries()) {
    const { child, ended } = start(...RUN, '--out', 'killed', ...(index > 0 ? ['--resume'] : []));
    const size = Math.max(journalSize('killed'), planSize + (attemptsSize * percent) / 100);
    await until(child, () => journalSize('killed') > size);
    child.kill('SIGKILL');
    await ended;
  }
  await exits(1, ...RUN, '--out', 'killed', '--resume');
  assert.ok(journalOf('killed', 'start').length > journalOf('killed', 'end').length);
  assertSameAsStraight('killed');
});

test('a run that fills the disk keeps its finished cases, and can be resumed', POSIX_ONLY, async () => {
  const blocks = Math.floor((journalSize('straight') * 0.9) / 512);
  const limited = ['-c', `ulimit -f ${blocks}; exec "$@"`, 'sh', process.execPath, CLI];
  const { code, stderr } = await launch('/bin/sh', [...limited, ...RUN, '--out', 'full']).ended;
  assert.equal(code, 1);
  assert.match(stderr, /limit on file size.*incomplete.*keeps \d\d+ finished cases.*--resume/s);
  assert.ok(resultsOf('full').cases.some(({ selected, verdict }) => selected && verdict === 'none'));
  await exits(1, ...RUN, '--out', 'full', '--resume');
  assertSameAsStraight('full');
});

test('three shards, joined, give the verdicts of a straight run', async () => {
  await Promise.all(
    [1, 2, 3].map((index) => runWarm(at(), [...RUN, '--shard', `${index}/3`, '--out', `shard${index}`])),
  );
  await exits(1, 'report', 'shard3', 'shard1', 'shard2', '--out', 'joined');
  assertSameAsStraight('joined');
  assert.equal(journalOf('joined', 'attempt').length, journalOf('straight', 'attempt').length);
  await exits(0, 'verify', 'joined');
});
