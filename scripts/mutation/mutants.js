import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

const SHOWN_CHARACTERS = 70;

const brief = (code) => code.replace(/\s+/g, ' ').slice(0, SHOWN_CHARACTERS).trim();

function mutantsOf([file, { source, mutants }]) {
  const lines = source.split('\n');
  const offset = ({ line, column }) =>
    lines.slice(0, line - 1).join('\n').length + Number(line > 1) + column - 1;
  return mutants.map(({ location: { start, end }, replacement, status }) => ({
    file: basename(file),
    line: start.line,
    code: lines[start.line - 1].trim(),
    change: `${brief(source.slice(offset(start), offset(end)))} => ${brief(replacement)}`,
    status,
  }));
}

/** From Stryker's JSON report. Each is named by its line of code, which outlasts a line number. */
export function readMutants(reportFile) {
  return Object.entries(JSON.parse(readFileSync(reportFile, 'utf8')).files).flatMap(mutantsOf);
}
