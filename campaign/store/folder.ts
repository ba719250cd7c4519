import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  rmdirSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { InputError } from '../../support/input-error.js';
import { LOCK_FILE, lockFolder } from './lock.js';

export const JOURNAL_FILE = 'journal.ndjson';
export const RESULTS_FILE = 'results.json';

const PARTIAL = '.partial';
const WORTH_WRITING = 16 * 1024;
const DEFAULT_PARENT = 'results';

const WRITE_ERRORS: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the limit on file size is reached',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  EEXIST: 'a file has that name',
  ENOTDIR: 'part of the path is a file',
  EIO: 'the disk gave an input/output error',
};

/** A folder that no other run can write to until it is released. */
export interface Folder {
  dir: string;
  release(): void;
}

/** The cause in plain words, if the error is the file system's refusal to write. */
export function writeFailure(error: unknown): string | undefined {
  return WRITE_ERRORS[(error as NodeJS.ErrnoException | undefined)?.code ?? ''];
}

/** Locks `out`, or a new folder in `results/`, for a new campaign. If it stays empty, it goes again on release. */
export function claimNewFolder(out: string | undefined): Folder {
  const folder = claimFolder(out);
  try {
    requireEmpty(folder.dir);
    return folder;
  } catch (error) {
    folder.release();
    throw error;
  }
}

export function claimFolder(out: string | undefined): Folder {
  try {
    const firstMade = mkdirSync(out ?? DEFAULT_PARENT, { recursive: true });
    const dir = out ?? makeDatedFolder();
    const made = firstMade ?? (out === undefined ? dir : undefined);
    const unlock = lockFolder(dir);
    return {
      dir,
      release() {
        unlock();
        if (made) removeWhileEmpty(resolve(dir), resolve(made));
      },
    };
  } catch (error) {
    const cause = writeFailure(error);
    throw cause ? new InputError(`${out ?? DEFAULT_PARENT}: cannot write to this folder: ${cause}`) : error;
  }
}

export function holdsCampaign(dir: string): boolean {
  return existsSync(join(dir, JOURNAL_FILE));
}

function requireEmpty(dir: string): void {
  if (holdsCampaign(dir)) {
    throw new InputError(
      `${dir} holds a campaign, which is never overwritten. Name another folder, or go on with that campaign by \`run --resume\`.`,
    );
  }
  const [stranger] = readdirSync(dir).filter(
    (name) => !name.startsWith(LOCK_FILE) && !name.endsWith(PARTIAL),
  );
  if (stranger) throw new InputError(`${dir} holds ${stranger}. A campaign needs a new or empty folder.`);
}

/** A reader finds the old file or the whole new one, whenever the writer is stopped. */
export function replaceFile(file: string, chunks: Iterable<string | Uint8Array>): void {
  const partial = file + PARTIAL;
  const descriptor = openSync(partial, 'w');
  try {
    for (const chunk of gathered(chunks)) writeFileSync(descriptor, chunk);
    fsyncSync(descriptor);
  } catch (error) {
    closeSync(descriptor);
    rmSync(partial);
    throw error;
  }
  closeSync(descriptor);
  renameSync(partial, file);
}

/** Short texts are joined, so that each does not cost a call to the system. */
function* gathered(chunks: Iterable<string | Uint8Array>): Generator<string | Uint8Array> {
  let text = '';
  for (const chunk of chunks) {
    if (typeof chunk === 'string' && (text += chunk).length < WORTH_WRITING) continue;
    yield text;
    text = '';
    if (typeof chunk !== 'string') yield chunk;
  }
  yield text;
}

function makeDatedFolder(): string {
  const stamp = new Date().toISOString().replace(/\.\d+|:/g, '');
  for (let number = 1; ; number += 1) {
    const dir = join(DEFAULT_PARENT, number === 1 ? stamp : `${stamp}-${number}`);
    try {
      mkdirSync(dir);
      return dir;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}

function removeWhileEmpty(dir: string, top: string): void {
  try {
    for (let path = dir; (path + sep).startsWith(top + sep); path = dirname(path)) rmdirSync(path);
  } catch {
    // It holds a campaign.
  }
}
