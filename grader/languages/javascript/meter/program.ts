// What the parent hands to the child: metered code, and the numbers by which both name a line.

/** A file's index and a line in one number. 0 stands for "inside a built-in". */
export type Site = number;

const LINES_PER_FILE = 2 ** 21;

export const siteAt = (fileIndex: number, line: number): Site => fileIndex * LINES_PER_FILE + line;
export const fileIndexOf = (site: Site): number => Math.floor(site / LINES_PER_FILE);
export const lineOf = (site: Site): number => site % LINES_PER_FILE;

/** Stack traces show a module as this prefix and its index. */
export const SCRIPT_PREFIX = 'submission:';

/** Something that the submission asked for and does not get. The first three mean that it cannot be graded. */
export interface Refusal {
  cause: 'package' | 'import' | 'stdin' | 'access';
  message: string;
}

export interface MeteredModule {
  /** An expression: a function from the hooks to a CommonJS module function. */
  code: string;
  /** For each relative import, the index of its module or why there is none. */
  imports: Record<string, number | Refusal>;
}

export interface Program {
  /** The first is the file that is graded. */
  modules: MeteredModule[];
  /** Every name that the meter adds starts with this, and no name of the student's does. */
  prefix: string;
}

/** What metered code calls. All but `enter` return their last argument or nothing, so they change no result. */
export interface Hooks {
  tick(site: Site): void;
  /** `tick`, and one more level of call depth, which it returns. */
  enter(site: Site): number;
  leave<T>(depth: number, value: T): T;
  key<T>(key: T): T;
  spread(iterable: unknown): unknown;
  copied<T>(collection: T): T;
  allocated<T>(length: T): T;
  first<T>(value: T, ...ignored: unknown[]): T;
  thrown<T>(site: Site, error: T): T;
  indexed<T>(table: unknown, declared: Site, site: Site, key: T): T;
  /** Hands the hooks to the body of a `with`, where the object could otherwise answer for their names. */
  stash<T>(scope: T): T;
  begin(statement: number, site: Site): void;
  failed(error: unknown): void;
  guard(statement: number, site: Site, initialise: () => unknown, fallback?: unknown): unknown;
  expose(name: string, nested: boolean, read: () => unknown): void;
}

/** The property of every string through which `stash` hands over, once. */
export const STASH_KEY = ' hooks';
