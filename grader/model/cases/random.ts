import { createHash } from 'node:crypto';
import seedrandom from 'seedrandom';
import type { Random } from '../exercise/types.ts';

/** A stream of its own for each list of names, so that adding a group or an exercise changes no other. */
export function randomStream(seed: string, ...names: (string | number)[]): Random {
  // Hashed, because the generator keeps only the low byte of each character and folds a long seed onto itself.
  const next = seedrandom(
    createHash('sha256')
      .update(JSON.stringify([seed, ...names]))
      .digest('hex'),
  );
  const int = (low: number, high: number): number => low + Math.floor(next() * (high - low + 1));
  const pick = <T>(items: ArrayLike<T>): T => items[int(0, items.length - 1)];
  return {
    int,
    pick,
    string: (length, alphabet) => Array.from({ length }, () => pick(alphabet)).join(''),
    list: (length, low, high) => Array.from({ length }, () => int(low, high)),
  };
}
