// Standard input, by each way that programs read it. Lines come one at a time, as if typed, and prompts are not kept.

import { schedule } from './clock.ts';
import { refuse } from './encode.ts';
import { ask } from './host.ts';
import { apply, create, ignore, sliceText } from './intrinsics.ts';
import { write } from './output.ts';
import { STDIN, unavailable } from './unavailable.ts';

type Listener = (...args: unknown[]) => unknown;

/** Undefined while a function is graded: it has no input to read. */
let text: string | undefined;
let position = 0;
let hasRead = false;
let stream: object | undefined;

export function setStdin(input: string | undefined): void {
  text = input;
  position = 0;
  hasRead = false;
  stream = undefined;
}

export const hasStdin = (): boolean => text !== undefined;
export const hasReadStdin = (): boolean => hasRead;

function unread(): string {
  if (text === undefined) return refuse(STDIN);
  hasRead = true;
  return sliceText(text, position);
}

function consume(part: string): string {
  position += part.length;
  ask((host) => host.read(part));
  return part;
}

const readAll = (): string => consume(unread());

/** Null at the end. It is the grader that looks for the line's end, so that costs no steps. */
export function promptForLine(): string | null {
  const line = /^.*\n?/.exec(unread())?.[0];
  return line ? sliceText(consume(line), 0, -1) : null;
}

class Emitter {
  readonly #listeners: Record<string, Listener[]> = create(null);

  on(event: string, listener: Listener): this {
    this.#listeners[event] = [...(this.#listeners[event] ?? []), listener];
    return this;
  }

  addListener(event: string, listener: Listener): this {
    return this.on(event, listener);
  }

  once(event: string, listener: Listener): this {
    const wrapper = (...args: unknown[]): unknown => this.off(event, wrapper) && listener(...args);
    return this.on(event, wrapper);
  }

  off(event: string, listener: Listener): this {
    this.#listeners[event] = (this.#listeners[event] ?? []).filter((other) => other !== listener);
    return this;
  }

  emit(event: string, value?: unknown): void {
    for (const listener of this.#listeners[event] ?? []) apply(listener, this, [value]);
  }

  hasListener(event: string): boolean {
    return this.#listeners[event]?.length > 0;
  }
}

class Stream extends Emitter {
  readonly fd = 0;
  #isFlowing = false;

  override on(event: string, listener: Listener): this {
    if (!this.#isFlowing && (event === 'data' || event === 'readable')) {
      this.#isFlowing = true;
      schedule(() => this.#flow());
    }
    return super.on(event, listener);
  }

  /** All in one chunk, as from a file. */
  #flow(): void {
    if (this.hasListener('data')) this.emit('data', readAll());
    for (const event of ['readable', 'end', 'close']) this.emit(event);
  }

  read = (): string | null => readAll() || null;
  setEncoding = (): this => this;
  resume = this.setEncoding;
  pause = this.setEncoding;
  destroy = this.setEncoding;

  async *[Symbol.asyncIterator](): AsyncGenerator<string> {
    yield readAll();
  }
}

class LineReader extends Emitter {
  #question: Listener | undefined;
  #isClosed = false;

  constructor() {
    super();
    unread();
    schedule(() => this.#next());
  }

  #next(): void {
    if (this.#isClosed) return;
    const [line, question] = [promptForLine(), this.#question];
    this.#question = undefined;
    if (line === null) this.close();
    else {
      schedule(() => this.#next());
      if (question) question(line);
      else this.emit('line', line);
    }
  }

  question(_prompt: unknown, answered?: Listener): Promise<unknown> | undefined {
    this.#question = answered;
    return answered ? undefined : new Promise((resolve) => this.question('', resolve));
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
    for (let line = promptForLine(); line !== null; line = promptForLine()) yield line;
  }
}

export function stdinStream(): unknown {
  if (!hasStdin()) return unavailable(STDIN);
  stream ??= new Stream();
  return stream;
}

/** Whatever file a program names holds the input, since the one that it was tried with is not here. */
function fileSystem(): object {
  return {
    readFileSync: readAll,
    readFile: (...args: unknown[]) => schedule(() => (args[args.length - 1] as Listener)(null, readAll())),
    createReadStream: stdinStream,
    existsSync: () => true,
    // Some judges have programs write their answer to a file that the environment names.
    createWriteStream: () => ({ write, end: (last = '') => write(last) }),
    promises: { readFile: async () => readAll() },
  };
}

/** What `require` gives a whole program for a module that reads input. Undefined for any other. */
export function inputModule(name: string): unknown {
  const lastPart = (...parts: unknown[]): unknown => parts[parts.length - 1];
  const readline = { createInterface: () => new LineReader() };
  switch (name) {
    case 'fs':
      return fileSystem();
    case 'fs/promises':
      return { readFile: async () => readAll() };
    case 'path':
      return { join: lastPart, resolve: lastPart, dirname: () => '/' };
    case 'readline':
    case 'readline/promises':
      return { ...readline, promises: readline };
    case 'prompt-sync':
      return () => promptForLine;
    case 'readline-sync':
      return { question: promptForLine, prompt: promptForLine, questionInt: () => Number(promptForLine()) };
    default:
      return undefined;
  }
}
