import type { Device } from './device.js';
import type { RunnableCase } from '../../catalogue/catalogue.js';
import type { TestParameters } from '../../tester/test-parameters.js';
import type { Verdict } from '../../tester/verdict.js';
import { startFailure } from './devices.js';
import { watchCases, type Watcher } from './run-cases.js';

export interface Sharing extends Required<Watcher> {
  /** How many cases a device takes at a time. */
  batchSize: number;
  onLoss(device: Device, cause: string): void;
}

/** Runs the cases from one queue on every device, until it is empty, the watcher says stop or all are lost. */
export async function shareCases(
  cases: readonly RunnableCase[],
  devices: readonly Device[],
  parameters: TestParameters,
  sharing: Sharing,
): Promise<void> {
  const queue = [...cases];
  const handedOver = new Set<RunnableCase>();
  const busy = new Set<Promise<void>>();

  async function runBatch(device: Device, suspects: RunnableCase[]): Promise<void> {
    const batch = queue.splice(0, sharing.batchSize);
    const verdicts: Verdict[] = [];
    await watchCases(batch, device, parameters, {
      ...sharing,
      onAttempt(attempt) {
        verdicts.push(attempt.verdict);
        sharing.onAttempt(attempt);
      },
    });
    queue.unshift(...batch.slice(verdicts.length));
    for (const [index, runnable] of batch.slice(0, verdicts.length).entries()) {
      if (verdicts[index] === 'error') suspects.push(runnable);
      else suspects.length = 0;
    }

    const othersRemain = devices.some((other) => other !== device && !other.lost);
    const mayBeLost = device.lost || (suspects.length > 0 && othersRemain);
    const loss = mayBeLost && !sharing.shouldStop() ? await startFailure(device) : undefined;
    if (!loss || sharing.shouldStop()) return;
    sharing.onLoss(device, loss);
    // Once only, and last, since such a case may be what kills devices.
    const orphans = othersRemain ? suspects.filter((runnable) => !handedOver.has(runnable)) : [];
    orphans.forEach((runnable) => handedOver.add(runnable));
    queue.push(...orphans);
  }

  async function work(device: Device): Promise<void> {
    // The cases that gave `error` since the device last worked. If it is lost, another device gets them.
    const suspects: RunnableCase[] = [];
    while (!device.lost && !sharing.shouldStop()) {
      if (queue.length > 0) {
        const batch = runBatch(device, suspects).finally(() => busy.delete(batch));
        busy.add(batch);
        await batch;
      } else if (busy.size > 0) {
        // A device that is still at work may yet be lost and give its cases back.
        await Promise.race(busy);
      } else return;
    }
  }

  await Promise.all(devices.map(work));
}
