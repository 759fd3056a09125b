// What the parent hands to the child: metered code, and the hooks that it calls.

import type { Refusal } from '../../../sandbox/protocol.ts';
import type { Site } from '../../../sandbox/site.ts';
import { siteAt } from '../../../sandbox/site.ts';

/** Stack traces show a module as this prefix and its index. */
export const SCRIPT_PREFIX = 'submission:';

/** The first of the student's lines in a stack trace. */
export function siteInStack(stack: string): Site {
  const match = new RegExp(`^ +at .*?${SCRIPT_PREFIX}(\\d{1,4}):(\\d{1,7})`, 'm').exec(stack);
  return match ? siteAt(Number(match[1]), Number(match[2])) : 0;
}

export interface MeteredModule {
  /** An expression: a function from the hooks to a CommonJS module function. */
  code: string;
  /** For each relative import, the index of its module or why there is none. */
  imports: Record<string, number | Refusal>;
}

export interface MeteredProgram {
  /** The first is the file that is graded. */
  modules: MeteredModule[];
  /** Every name that the meter adds starts with this, and no name of the student's does. */
  prefix: string;
  /** Loading runs nothing, and each call runs it from the top. */
  isWholeProgram: boolean;
}

/** What metered code calls. All but `enter` and `rowMaker` return their last argument or nothing, so they change no result. */
export interface Hooks {
  tick(site: Site): void;
  /** `tick`, and one more level of call depth, which it returns. */
  enter(site: Site, id: number): number;
  called(id: number, ...args: unknown[]): void;
  left<T>(operand: T): T;
  equated<T>(operand: T): T;
  ordered<T>(operand: T): T;
  computed<T>(result: T): T;
  writing<T>(table: T): T;
  written<T>(site: Site, index: T): T;
  pushing<T>(site: Site, table: T): T;
  leave<T>(depth: number, value: T): T;
  key<T>(key: T): T;
  spread(iterable: unknown): unknown;
  copied<T>(collection: T): T;
  allocated<T>(length: T): T;
  /** May give a stand-in, whose rows the code cannot tell from those of `Array(n).fill(v)`. */
  rowMaker(maker: unknown): unknown;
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
