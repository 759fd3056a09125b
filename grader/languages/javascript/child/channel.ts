// The child reads and writes synchronously and never returns to the event loop, so nothing runs between calls.
import { readSync, writeSync } from 'node:fs';
import { policy } from '../sent-policy.ts';

const buffer = Buffer.allocUnsafeSlow(2 ** 18);
let unread: Buffer[] = [];

/** Runs a read or write. When the parent is gone there is nobody to work for. */
function transfer(operation: () => number): number {
  for (;;) {
    try {
      return operation();
    } catch (error) {
      if (error instanceof RangeError) throw error;
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') process.exit(0);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** The parent sends a request only once the last is done, so a line always ends a read. */
export function readLine(): string {
  for (;;) {
    const length = transfer(() => readSync(0, buffer));
    if (length === 0) process.exit(0);
    if (buffer[length - 1] === 10) {
      const line = Buffer.concat([...unread, buffer.subarray(0, length)]).toString();
      unread = [];
      return line;
    }
    unread.push(Buffer.from(buffer.subarray(0, length)));
  }
}

export function writeLine(line: string): void {
  // Short lines go through the one buffer, so that a heartbeat does not disturb a heap reading.
  const fits = line.length * 3 < buffer.length;
  const bytes = fits ? buffer.subarray(0, buffer.write(`${line}\n`)) : Buffer.from(`${line}\n`);
  for (let sent = 0; sent < bytes.length; ) sent += transfer(() => writeSync(1, bytes, sent));
}

/** Outcomes go out in batches. A batch, even an empty one, also tells the parent that steps are still being made. */
export class Outbox {
  #waiting: string[] = [];
  #size = 0;
  #sentAt = 0;

  add(outcome: string): void {
    this.#waiting.push(outcome);
    this.#size += outcome.length;
  }

  isDue(): boolean {
    return this.#size > 2 ** 16 || Date.now() - this.#sentAt > 1000 * policy.heartbeatSeconds;
  }

  send(otherFields = ''): void {
    writeLine(`{"outcomes":[${this.#waiting.join(',')}]${otherFields}}`);
    this.#waiting.length = 0;
    this.#size = 0;
    this.#sentAt = Date.now();
  }
}
