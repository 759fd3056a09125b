// `Array(n).fill(v)`. Code that builds a table of a fixed size in every call writes to few of its rows on a short input.
// V8 copies an array literal only when it is first written to, so such rows are made from one. The steps are the same.
import { spend } from './counter.ts';
import { ask } from './host.ts';
import { create } from './intrinsics.ts';

const MIN_LENGTH = 256;
const MAX_LENGTH = 2 ** 14;
const MAX_LITERALS = 8;
/** Beyond this many in one call, rows take their memory at once, so that the limit on it still holds. */
const MAX_SHARED_CELLS = 2 ** 22;

const ARRAY = Array;
const literals: Record<string, (() => unknown) | undefined> = create(null);
let literalCount = 0;
let cellsLeft = 0;
let ownFill: unknown;

/** Comes after `chargeBuiltIns`. */
export function prepareFilledRows(): void {
  ownFill = ARRAY.prototype.fill;
}

export function shareRows(isWanted: boolean): void {
  cellsLeft = isWanted ? MAX_SHARED_CELLS : 0;
}

/** Not -0, which would be spelt as 0. */
const isSmallInteger = (value: unknown): value is number =>
  typeof value === 'number' && (value | 0) === value && 1 / value !== -1 / 0;

function filledRow(length: number, value: unknown): unknown {
  const key = isSmallInteger(value) || typeof value === 'boolean' || value === null ? `${length} ${value}` : '';
  if (key && !literals[key] && literalCount++ < MAX_LITERALS)
    literals[key] = ask((host) => host.literal(length, `${value}`));
  const literal = literals[key];
  if (!literal) return new ARRAY(length).fill(value);
  spend(length);
  cellsLeft -= length;
  return literal();
}

function DeferredArray(length: number): { fill(value: unknown): unknown } {
  const isLong = isSmallInteger(length) && length >= MIN_LENGTH && length <= MAX_LENGTH;
  return isLong ? { fill: (value) => filledRow(length, value) } : new ARRAY(length);
}

/** Stands for the `Array` of such an expression. */
export function rowMaker(maker: unknown): unknown {
  return cellsLeft > 0 && maker === ARRAY && ARRAY.prototype.fill === ownFill ? DeferredArray : maker;
}
