import { InputError } from './input-error.js';
import { quoted } from './names.js';

/** The version of the ICS and IXIT files. A file that states none is format 1. */
export const FILE_FORMAT = 1;

export function checkFormat(stated: string, place: string): void {
  const format = /^\d+([.,]0+)?$/.test(stated.trim()) ? parseInt(stated, 10) : 0;
  if (format > FILE_FORMAT) {
    throw new InputError(
      `${place}: the file has format ${format}, and this version reads format ${FILE_FORMAT}. Upgrade prose-conformance.`,
    );
  }
  if (format < 1) throw new InputError(`${place}: format is ${quoted(stated)}, but must be ${FILE_FORMAT}`);
}
