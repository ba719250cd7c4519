import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

/** Set in a UE's environment, to know its descendants once they have left its process group. */
export const MARK_VARIABLE = 'PROSE_CONFORMANCE_PROCESS';

/** A process that leads its own group, and all that it started. */
export interface ProcessTree {
  pid: number;
  mark: string;
  /** When it started, in the system's ticks. Undefined where there is no /proc. */
  startedAt?: number;
}

function readProc(pid: number, file: string): string | undefined {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'latin1');
  } catch {
    return undefined;
  }
}

export function startTime(pid: number): number | undefined {
  const stat = readProc(pid, 'stat');
  // Field 22. The name in field 2 may hold spaces and brackets.
  return stat === undefined ? undefined : Number(stat.slice(stat.lastIndexOf(')') + 2).split(' ')[19]);
}

function markedProcesses({ mark, startedAt }: ProcessTree): number[] {
  if (startedAt === undefined) return [];
  return readdirSync('/proc')
    .map(Number)
    .filter((pid) => pid > 0 && (startTime(pid) ?? -1) >= startedAt)
    .filter((pid) => readProc(pid, 'environ')?.includes(`${MARK_VARIABLE}=${mark}\0`));
}

function signalIfAlive(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch {
    // It has ended already.
  }
}

/** Asks the group to end. Windows has no such request. */
export function terminateTree({ pid }: ProcessTree): void {
  if (process.platform !== 'win32') signalIfAlive(-pid, 'SIGTERM');
}

/** Synchronous, so that an exit hook can use it. */
export function killTree(tree: ProcessTree): void {
  if (process.platform === 'win32') {
    spawnSync('taskkill', ['/pid', String(tree.pid), '/t', '/f'], { stdio: 'ignore', windowsHide: true });
    return;
  }
  signalIfAlive(-tree.pid, 'SIGKILL');
  for (const pid of markedProcesses(tree)) signalIfAlive(pid, 'SIGKILL');
}
