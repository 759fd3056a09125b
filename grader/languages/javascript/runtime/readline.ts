// Reading by the line. A line is taken only when the program wants one, as if it were typed, and prompts are not kept.

import { schedule } from './clock.ts';
import { type AnyFunction, ignore } from './intrinsics.ts';
import { notePrint } from './output.ts';
import { Emitter, ReadStream } from './streams.ts';
import { type Cursor, stdinCursor } from './texts.ts';

/** An interface that nobody asks is closed after this many milliseconds, so after the program's own timers. */
const PATIENCE = 3_600_000;

/** Null at the end. */
export function promptForLine(prompt?: unknown): string | null {
  if (prompt) notePrint();
  return stdinCursor().line();
}

class LineReader extends Emitter {
  readonly #cursor: Cursor;
  #question: AnyFunction | undefined;
  #isClosed = false;
  #isDue = false;

  constructor(cursor: Cursor) {
    super();
    this.#cursor = cursor;
  }

  #wake(): void {
    if (!this.#isDue) schedule(() => this.#next());
    this.#isDue = true;
  }

  #next(): void {
    const question = this.#question;
    this.#question = undefined;
    this.#isDue = false;
    if (this.#isClosed || !(question || this.hasListener('line'))) return;
    const line = this.#cursor.line();
    if (line === null) this.close();
    else {
      this.#wake();
      if (question) question(line);
      else this.emit('line', line);
    }
  }

  override on(event: string, listener: AnyFunction): this {
    if (event === 'line') this.#wake();
    if (event === 'close') schedule(() => this.close(), PATIENCE);
    return super.on(event, listener);
  }

  question(_prompt: unknown, ...rest: unknown[]): Promise<unknown> | undefined {
    const answered = rest[rest.length - 1];
    if (typeof answered !== 'function') return new Promise((resolve) => this.question('', resolve));
    this.#question = answered as AnyFunction;
    this.#wake();
    return undefined;
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.emit('close');
  }

  prompt = ignore;
  setPrompt = ignore;
  pause = ignore;
  resume = ignore;

  async *[Symbol.asyncIterator](): AsyncGenerator<string> {
    for (let line = this.#cursor.line(); line !== null; line = this.#cursor.line()) yield line;
    this.close();
  }
}

export function readlineModule(): object {
  const createInterface = (options?: { input?: unknown }): LineReader =>
    new LineReader(ReadStream.cursorOf(options?.input ?? options) ?? stdinCursor());
  return { createInterface, promises: { createInterface } };
}

export const readlineSyncModule = (): object => ({
  question: promptForLine,
  prompt: promptForLine,
  questionInt: (prompt?: unknown) => Number(promptForLine(prompt)),
});
