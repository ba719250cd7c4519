import { type ChildProcess, spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { killTree, type ProcessTree } from './process-tree.js';

const REAPER = fileURLToPath(new URL('reaper.js', import.meta.url));

const watched = new Map<ProcessTree, ChildProcess | undefined>();

/** Its input ends when the tester dies, however that happens. A waiting shell costs far less than a waiting Node. */
function startWatchdog(tree: ProcessTree): ChildProcess | undefined {
  if (process.platform === 'win32') return undefined;
  const words = ['-c', 'read -r _; exec "$@"', 'watchdog', process.execPath, REAPER, JSON.stringify(tree)];
  const watchdog = spawn('/bin/sh', words, { detached: true, stdio: ['pipe', 'ignore', 'ignore'] });
  // With no watchdog, the exit hook remains.
  watchdog.on('error', () => undefined).unref();
  return watchdog;
}

function killAll(): void {
  for (const tree of watched.keys()) killWatched(tree);
}

/** Sees to it that `tree` does not outlive this process. */
export function watch(tree: ProcessTree): void {
  if (watched.size === 0) process.on('exit', killAll);
  watched.set(tree, startWatchdog(tree));
}

export function killWatched(tree: ProcessTree): void {
  killTree(tree);
  watched.get(tree)?.kill('SIGKILL');
  watched.delete(tree);
  if (watched.size === 0) process.off('exit', killAll);
}
