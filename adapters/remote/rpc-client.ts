import type { Listener } from '../channel.js';
import { excerpt } from '../contract/excerpt.js';
import { LIMITS, LOG_LIMITS } from '../contract/limits.js';
import type { Method } from '../contract/methods.js';
import { LineReader } from './line-reader.js';
import { type Message, readMessage } from './message.js';

// Ids are never used again, so that an answer from before a reconnection matches no call.
let lastId = 0;

/** A copy, as a slice would keep the whole line in memory. */
function shortened(line: string): string {
  const octets = Buffer.from(line.slice(0, LOG_LIMITS.lineOctets + 1));
  return octets.length > LOG_LIMITS.lineOctets
    ? `${octets.toString('utf8', 0, LOG_LIMITS.lineOctets)}...`
    : line;
}

/** The tester's end of the protocol on any stream of octets. */
export class RpcClient {
  private readonly lines = new LineReader(LIMITS.lineOctets, {
    line: (text) => this.onLine(text),
    overlong: (start) =>
      this.fault(`the UE sent a line of over ${LIMITS.lineOctets} octets: ${excerpt(start, 60)}`),
  });
  private awaitedId: number | undefined;

  /** With `isMidStream`, all before the first answer is left over from an earlier user of the link. */
  constructor(
    private readonly listener: Listener,
    private isMidStream = false,
  ) {}

  get unfinishedLine(): string {
    return this.lines.unfinished;
  }

  /** The line to write for a call. */
  request(method: Method, params: object): string {
    this.awaitedId = ++lastId;
    return `${JSON.stringify({ jsonrpc: '2.0', id: this.awaitedId, method, params })}\n`;
  }

  receive(chunk: Buffer): void {
    this.lines.push(chunk);
  }

  /** Nothing more will come. */
  end(cause: string): void {
    const rest = this.unfinishedLine.trim();
    this.listener.fault(rest === '' ? cause : `${cause}, and left a line unfinished: ${excerpt(rest)}`);
  }

  private onLine(line: string): void {
    const message = readMessage(line);
    if (message.kind === 'event') this.listener.event(message.params);
    else if (message.kind === 'answer') this.onAnswer(message, line);
    else if (message.kind === 'fault') this.fault(message.cause);
    else if (line.trim() !== '') this.listener.log(shortened(line));
  }

  private onAnswer({ id, answer }: Extract<Message, { kind: 'answer' }>, line: string): void {
    if (this.awaitedId === undefined)
      return this.fault(`the UE answered when no call was open: ${excerpt(line)}`);
    if (id !== this.awaitedId) {
      return this.fault(`the UE answered with id ${excerpt(id)}, not ${this.awaitedId}: ${excerpt(line)}`);
    }
    this.awaitedId = undefined;
    this.isMidStream = false;
    this.listener.answer(answer);
  }

  private fault(cause: string): void {
    if (this.isMidStream) this.listener.log(`(before hello, ${cause})`);
    else this.listener.fault(cause);
  }
}
