import { codeOf } from '../files/errors.js';
import type { ColorLevel } from '../report/context.js';
import { escapeControls } from '../report/escape.js';
import type { Progress } from '../run/index.js';
import type { Arguments } from './arguments.js';

const DEFAULT_COLUMNS = 80;
const PROGRESS_AFTER_MS = 1000;
const PROGRESS_EVERY_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** Resolves when the system has taken all of it. A reader that has gone, as `head` does, is no error. */
export function write(stream: NodeJS.WriteStream, content: string | Uint8Array): Promise<void> {
  if (content.length === 0) return Promise.resolve();
  // The callback gets the error too. Without a listener, the event would end the process.
  if (stream.listenerCount('error') === 0) stream.on('error', () => undefined);
  return new Promise((resolve, reject) => {
    stream.write(content, (error) => {
      const isClosed = ['EPIPE', 'EOF', 'ECONNRESET', 'ERR_STREAM_DESTROYED'].includes(codeOf(error) ?? '');
      if (error && !isClosed) reject(error);
      else resolve();
    });
  });
}

/** A terminal that has not been given a size says 0. */
export const columnsOf = (stream: NodeJS.WriteStream): number | undefined =>
  stream.isTTY ? stream.columns || DEFAULT_COLUMNS : undefined;

/** A line for each sentence. On a terminal, a long one is wrapped. */
export async function layOut(sentences: readonly string[], stream: NodeJS.WriteStream): Promise<string> {
  const columns = columnsOf(stream) ?? Infinity;
  const lines = [];
  for (const sentence of sentences.map((each) => escapeControls(each))) {
    const surelyFits = sentence.length * (/^[ -~]*$/.test(sentence) ? 1 : 2) <= columns;
    lines.push(
      surelyFits ? sentence : (await import('../report/wrap.js')).hang('', sentence, columns - 2).join('\n  '),
    );
  }
  return lines.map((line) => `${line}\n`).join('');
}

/** Tells the user what is no part of the report. */
export async function tell(sentences: readonly string[]): Promise<void> {
  await write(process.stderr, await layOut(sentences, process.stderr)).catch(() => undefined);
}

export const notify = (notice: string): Promise<void> => tell([`mdproof: ${notice}`]);

/** Flags beat `FORCE_COLOR`, which beats `NO_COLOR`, as in ESLint. */
export function colorLevel(args: Arguments, isTerminal: boolean): ColorLevel {
  const flag = args.lastOf('color', 'no-color');
  if (flag) return flag === 'color' ? 1 : 0;
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR === '0' || FORCE_COLOR === 'false' ? 0 : 1;
  return isTerminal && !NO_COLOR && TERM !== 'dumb' ? 1 : 0;
}

/** A line that counts the files of a long run, and leaves no trace. */
export class ProgressLine {
  readonly #stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>;
  readonly #now: () => number;
  #nextAt = PROGRESS_AFTER_MS;

  /** `now` gives the milliseconds since the run began. */
  constructor(stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>, now = (): number => process.uptime() * 1000) {
    this.#stream = stream;
    this.#now = now;
  }

  readonly update: Progress = (done, total) => {
    if (!this.#stream.isTTY || this.#now() < this.#nextAt) return;
    this.#nextAt = this.#now() + PROGRESS_EVERY_MS;
    this.#stream.write(`${CLEAR_LINE}Linted ${done} of ${total} files`);
  };

  clear(): void {
    if (this.#nextAt > PROGRESS_AFTER_MS) this.#stream.write(CLEAR_LINE);
  }
}
