// Node's streams, as far as programs use them to read a text and to print.

import { schedule } from './clock.ts';
import { type AnyFunction, apply, create } from './intrinsics.ts';
import { writeTo } from './output.ts';
import type { Cursor } from './texts.ts';

export class Emitter {
  readonly #listeners: Record<string, AnyFunction[]> = create(null);

  on(event: string, listener: AnyFunction): this {
    this.#listeners[event] = [...(this.#listeners[event] ?? []), listener];
    return this;
  }

  addListener(event: string, listener: AnyFunction): this {
    return this.on(event, listener);
  }

  once(event: string, listener: AnyFunction): this {
    const wrapper = (...args: unknown[]): unknown => this.off(event, wrapper) && listener(...args);
    return this.on(event, wrapper);
  }

  off(event: string, listener: AnyFunction): this {
    this.#listeners[event] = (this.#listeners[event] ?? []).filter((other) => other !== listener);
    return this;
  }

  removeListener(event: string, listener: AnyFunction): this {
    return this.off(event, listener);
  }

  emit(event: string, value?: unknown): void {
    for (const listener of this.#listeners[event] ?? []) apply(listener, this, [value]);
  }

  hasListener(event: string): boolean {
    return this.#listeners[event]?.length > 0;
  }
}

export class ReadStream extends Emitter {
  readonly fd = 0;
  readonly #cursor: Cursor;
  #isFlowing = false;

  constructor(cursor: Cursor) {
    super();
    this.#cursor = cursor;
  }

  static cursorOf(stream: unknown): Cursor | undefined {
    return stream instanceof ReadStream ? stream.#cursor : undefined;
  }

  override on(event: string, listener: AnyFunction): this {
    if (!this.#isFlowing && (event === 'data' || event === 'readable')) {
      this.#isFlowing = true;
      schedule(() => this.#flow());
    }
    return super.on(event, listener);
  }

  /** All in one chunk, as from a file. */
  #flow(): void {
    if (this.hasListener('data')) this.emit('data', this.#cursor.available());
    for (const event of ['readable', 'end', 'close']) this.emit(event);
  }

  read = (): string | null => this.#cursor.available() || null;
  setEncoding = (): this => this;
  resume = this.setEncoding;
  pause = this.setEncoding;
  destroy = this.setEncoding;
  close = this.setEncoding;

  async *[Symbol.asyncIterator](): AsyncGenerator<string> {
    yield this.#cursor.available();
  }
}

export class WriteStream extends Emitter {
  readonly columns = 80;
  readonly fd: 1 | 2;

  constructor(descriptor: 1 | 2) {
    super();
    this.fd = descriptor;
  }

  write = (text: unknown, ...rest: unknown[]): boolean => {
    const done = rest[rest.length - 1];
    if (typeof done === 'function') schedule(done as AnyFunction);
    return writeTo(this.fd, text);
  };

  end = (...args: unknown[]): this => {
    this.write(typeof args[0] === 'function' ? '' : (args[0] ?? ''), ...args);
    for (const event of ['finish', 'close']) schedule(() => this.emit(event));
    return this;
  };

  close = this.end;
  setEncoding = (): this => this;
  setDefaultEncoding = this.setEncoding;
}
