import type { Site } from '../../../sandbox/site.ts';

/** What the child process does for the runtime. No value of the student's crosses, and the student's code never sees it. */
export interface Host {
  /** Called when a slice of steps is used up. Gives the next slice, or -1 to stop the code. */
  refuel(steps: number, site: Site): number;
  /** Whether that many more bytes may be allocated outside the heap. */
  reserve(bytes: number): boolean;
  exit(): void;
  /** Stops code that reads standard input where there is none. */
  refuseInput(): void;
  /** A function of the submission's context that gives an array literal with `value` that many times. */
  literal(length: number, value: string): () => unknown;
  /** Formats values, given in their wire form, as `console.log` would. With `isWhole`, on one line and uncut. */
  format(wire: string, isWhole: boolean): string;
  /** Keeps printed text. Gives whether more is wanted. */
  print(text: string): boolean;
  /** The program has read a value, so what it printed before was a prompt. */
  dropPrompt(): void;
  /** A top-level statement begins. */
  statement(id: number, site: Site): void;
  /** It ended in an error, given as `describeError` does. */
  statementFailed(error: string): void;
}

let connected: Host;

export function connect(host: Host): void {
  connected = host;
}

const StackOverflow = RangeError;

/** The host throws only when the stack is full. Its error must not get out, since it leads to the host's realm. */
export function ask<Result>(question: (host: Host) => Result): Result {
  try {
    return question(connected);
  } catch {
    throw new StackOverflow('Maximum call stack size exceeded');
  }
}
