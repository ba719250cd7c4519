import { excerpt } from './contract/excerpt.js';
import { LOG_LIMITS } from './contract/limits.js';

const QUOTED_LINES = 3;

/** The latest lines that a UE has logged. */
export class UeLog {
  private lines: string[] = [];
  private count = 0;
  private last: string[] = [];

  add(line: string): void {
    this.count += 1;
    if (this.lines.push(line) > LOG_LIMITS.linesPerCase) this.lines.shift();
    // The frames of a stack trace would push out the line that says what happened.
    if (/^\s+at |^Node\.js v\d/.test(line)) return;
    if (this.last.push(line) > QUOTED_LINES) this.last.shift();
  }

  take(): string[] {
    const { lines, count } = this;
    this.lines = [];
    this.count = 0;
    return count > lines.length ? [`(${count - lines.length} earlier lines dropped)`, ...lines] : lines;
  }

  /** `cause`, followed by the last lines. */
  explain(cause: string): string {
    if (this.last.length === 0) return cause;
    return `${cause}. Its last log lines: ${this.last.map((line) => excerpt(line.trim(), 200)).join(', ')}`;
  }
}
