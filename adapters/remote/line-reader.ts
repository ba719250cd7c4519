const LINE_FEED = 0x0a;

export interface LineHandlers {
  line(text: string): void;
  /** Called once for a line, as soon as it is over the limit. The rest of that line is dropped. */
  overlong(start: string): void;
}

/** Cuts a stream of octets into UTF-8 lines, and never holds more than `limit` octets and a CR. */
export class LineReader {
  private held = Buffer.alloc(0);
  private length = 0;
  private isDropping = false;

  constructor(
    private readonly limit: number,
    private readonly handlers: LineHandlers,
  ) {}

  /** What has come since the last line end. */
  get unfinished(): string {
    return this.held.toString('utf8', 0, this.length);
  }

  push(chunk: Buffer): void {
    let start = 0;
    for (let end = chunk.indexOf(LINE_FEED); end !== -1; end = chunk.indexOf(LINE_FEED, start)) {
      this.hold(chunk, start, end);
      this.endLine();
      start = end + 1;
    }
    this.hold(chunk, start, chunk.length);
  }

  /** Takes what is held as a whole line. */
  endLine(): void {
    const text = this.unfinished;
    const wasDropping = this.isDropping;
    this.length = 0;
    this.isDropping = false;
    if (!wasDropping) this.handlers.line(text.endsWith('\r') ? text.slice(0, -1) : text);
  }

  private hold(chunk: Buffer, start: number, end: number): void {
    if (this.isDropping || start === end) return;
    const needed = this.length + end - start;
    const room = chunk[end - 1] === 0x0d ? this.limit + 1 : this.limit;
    if (needed > this.held.length && this.held.length <= this.limit) {
      this.held = Buffer.concat([this.held], Math.min(2 * needed, this.limit + 1));
    }
    this.length += chunk.copy(this.held, this.length, start, end);
    if (needed <= room) return;
    const text = this.held.toString('utf8', 0, this.limit);
    this.length = 0;
    this.isDropping = true;
    this.handlers.overlong(text);
  }
}
