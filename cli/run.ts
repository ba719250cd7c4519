import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { AdapterError } from '../adapters/contract/errors.js';
import { copyInputs, writeResults } from '../campaign/evidence/evidence.js';
import {
  claimFolder,
  claimNewFolder,
  holdsCampaign,
  writeFailure,
  type Folder,
} from '../campaign/store/folder.js';
import { entriesOf, type Journal } from '../campaign/store/journal.js';
import { campaignOf } from '../campaign/results/campaign-of.js';
import { readPrivateKey } from '../campaign/evidence/keys.js';
import { SIGNATURE_FILE } from '../campaign/evidence/manifest.js';
import type { Request } from '../campaign/plan/prepare.js';
import { runCampaign } from '../campaign/run/run-campaign.js';
import { InputError } from '../support/input-error.js';
import { liveTrace } from '../reports/live-trace.js';
import { createProgress } from '../reports/progress.js';
import { counted } from '../reports/wording.js';
import { limitHeapGrowth } from './heap.js';
import { listenForInterruption } from './interruption.js';
import { print, printError, warn } from './messages.js';
import { chooseFormats, publish } from './publish.js';

export interface RunFlags extends Omit<Request, 'formats'> {
  format: string[];
  out?: string;
  bail?: boolean;
  resume?: boolean;
  sign?: string;
  minutes?: number;
  verbose?: boolean;
  rerun?: string;
  trace?: boolean;
  resetCommand?: string;
  resetTimeout?: number;
}

const RESET_TIMEOUT_S = 60;

export async function runCommand(flags: RunFlags): Promise<number> {
  limitHeapGrowth();
  const formats = chooseFormats(flags.format);
  const key = flags.sign === undefined ? undefined : readPrivateKey(flags.sign);
  const rerun =
    flags.rerun === undefined ? undefined : (await import('./rerun.js')).readRerun(flags.rerun, flags.iut);
  if (flags.rerun !== undefined && !rerun) {
    print([`Nothing in ${flags.rerun} needs to be run again: every selected case passed, with no breach.`]);
    return 0;
  }
  const request = {
    ...(rerun && { earlier: rerun.earlier, walks: rerun.walks }),
    ...flags,
    formats,
    iut: flags.iut.length > 0 ? flags.iut : ['reference'],
  };
  const signal = listenForInterruption();
  const progress = createProgress(process.stdout);
  const { dir, release } = claim(flags);
  const resume = `To go on, run the same command with --resume${rerun ? ' in place of --rerun' : ''}${flags.out === undefined ? ` --out ${dir}` : ''}`;
  let begun: Journal | undefined;
  try {
    const stored = holdsCampaign(dir)
      ? (await import('../campaign/store/read-journal.js')).readJournal(dir)
      : undefined;
    const losesSignature = !key && existsSync(join(dir, SIGNATURE_FILE));
    const journal = await runCampaign(dir, request, stored, {
      bail: flags.bail ?? false,
      signal,
      explorer: (await import('../explore/explorer.js')).explorer,
      minutes: flags.minutes,
      onProgress: (done) => void ((flags.trace && !done.id.startsWith('walk/')) || progress.update(done)),
      trace: flags.trace ? liveTrace(process.stdout, request.iut.length > 1) : undefined,
      reset:
        flags.resetCommand === undefined
          ? undefined
          : { command: flags.resetCommand, timeoutMs: 1000 * (flags.resetTimeout ?? RESET_TIMEOUT_S) },
      onBegin(growing, warnings) {
        begun = growing;
        limitHeapGrowth(growing.plan.cases.length);
        if (flags.rerun !== undefined) copyInputs(flags.rerun, dir);
        if (flags.resume && !stored) warn(`${dir} holds no campaign yet, so one begins now.`);
        if (losesSignature)
          warn('The campaign was signed, and no longer is. Resume it with --sign to sign it again.');
        for (const { text } of warnings) warn(text);
      },
    }).finally(() => progress.end());
    const stoppedEarly = Boolean(entriesOf(journal, 'end').at(-1)?.cause);
    return await publish(dir, journal, {
      formats,
      key,
      advice: stoppedEarly ? [resume] : [],
      verbose: flags.verbose,
    });
  } catch (error) {
    if (error instanceof AdapterError) throw nothingRan(error, signal);
    if (begun && writeFailure(error)) return salvage(dir, begun, error, resume);
    throw error;
  } finally {
    release();
  }
}

function claim({ out, resume }: RunFlags): Folder {
  if (!resume) return claimNewFolder(out);
  if (out === undefined) throw new InputError("--resume needs --out with the campaign's folder");
  if (!existsSync(out))
    throw new InputError(`${out}: there is no such folder, so there is nothing to resume`);
  // A run that was killed before its first line leaves a folder with no journal.
  return holdsCampaign(out) ? claimFolder(out) : claimNewFolder(out);
}

function nothingRan({ message }: AdapterError, signal: AbortSignal): AdapterError {
  if (signal.aborted) return new AdapterError(`No case was run: ${String(signal.reason)}.`);
  return new AdapterError(
    `The UE cannot be reached, so no case was run.\n${message}\n\`prose-conformance doctor\` with the same --iut says what to mend.`,
  );
}

/** The disk refuses more. The journal keeps what it has. */
function salvage(dir: string, journal: Journal, error: unknown, resume: string): number {
  const { results, attempts } = campaignOf(journal);
  try {
    writeResults(dir, results);
  } catch {
    // The results written at the start stay, and say that the campaign is incomplete.
  }
  const kept = `${results.complete ? 'The reports are missing' : 'The campaign is incomplete'}. The journal keeps ${counted(attempts.size, 'finished case')}.`;
  printError(new InputError(`${dir}: ${writeFailure(error)}.\n${kept}\n${resume}`));
  return results.exitCode || 3;
}
