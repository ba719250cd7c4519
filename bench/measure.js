import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../', import.meta.url));

// Either would add the same delay to both sides of a ratio, and flatter it.
delete process.env.NODE_EXTRA_CA_CERTS;
delete process.env.NODE_OPTIONS;

/** Times a program from its start to its exit. Only a run that succeeds gives a figure. */
export function timed(command, words, options = {}) {
  const start = performance.now();
  const stdio = ['ignore', 'pipe', 'pipe', 'pipe'];
  const { status, error, output } = spawnSync(command, words, {
    cwd: ROOT,
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio,
    ...options,
  });
  const ms = performance.now() - start;
  if (error) throw error;
  const [, stdout, stderr, aside] = output;
  if (status !== 0)
    throw new Error(`${command} ${words.join(' ')} exited with ${status}:\n${stdout}${stderr}`);
  return { ms, stdout, aside };
}

export const timedNode = (...words) => timed(process.execPath, words);

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** Runs `a` and `b` back to back, each first in turn, so that both meet the same load. The ratios are a over b. */
export function paired(rounds, a, b) {
  const pairs = Array.from({ length: rounds }, (_, round) =>
    round % 2 === 0 ? [a(), b()] : [b(), a()].reverse(),
  );
  return {
    ratios: pairs.map(([first, second]) => first.ms / second.ms),
    a: pairs.map(([first]) => first),
    b: pairs.map(([, second]) => second),
  };
}
