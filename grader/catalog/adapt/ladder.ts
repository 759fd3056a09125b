// An exercise's ladders under an assignment's limits on size.

import { UsageError } from '../../errors.ts';
import { randomStream } from '../../model/cases/random.ts';
import { halvings, MIN_RUNGS, MOST_MOVED } from '../../model/exercise/growth.ts';
import { longestOf } from '../../model/exercise/inputs.ts';
import type { Exercise, Family, Input, InputLimits } from '../../model/exercise/types.ts';

/** The ladder must keep this many times its first size. Memory is read less exactly than steps, and needs more. */
const MIN_REACH = { time: 8, space: 64 };

/** Throws if growth has a weight, and too little of the ladder would be left to judge it on. */
export function ladderWithin(
  { id, ladder, space, technique }: Exercise,
  { minSize = 0, maxSize = Number.POSITIVE_INFINITY }: InputLimits,
  within: (input: Input) => Input,
  needsGrowth: boolean,
): Exercise['ladder'] {
  const lengthAt = (size: number): number =>
    Math.max(
      ...Object.values(ladder.families).map(({ make, sizes }) =>
        sizes ? 0 : longestOf(make(size, randomStream('limits'))),
      ),
    );
  const highest = ladder.sizes[ladder.sizes.length - 1];
  const least = Math.min(ladder.sizes[0] * MIN_REACH[space ? 'space' : 'time'], highest);
  const waived = JSON.stringify({ time: 0, space: space && 0, technique: technique && 0 });
  const refuse = (setting: string, way: string): never => {
    throw new UsageError(
      `with ${setting}, the growth of ${id} could not be judged. ${way} Or leave growth out, with "weights": ${waived}.`,
    );
  };
  if (needsGrowth && lengthAt(least) > maxSize)
    refuse(`a "maxSize" of ${maxSize}`, `The least that would do is ${lengthAt(least)}.`);
  let top = Math.min(highest, maxSize);
  while (top > 1 && lengthAt(top) > maxSize) top--;
  const rungs = Math.max(ladder.sizes.filter((size) => size <= top).length, MIN_RUNGS);
  // A rung that is shorter than the least size would be padded, and would then show no growth.
  const isLongEnough = (size: number): boolean => size >= 1 && (minSize <= 2 || size * MOST_MOVED >= minSize);
  const sizes = [...new Set(top < highest ? halvings(top, rungs) : ladder.sizes)].filter(isLongEnough);
  if (needsGrowth && sizes.length < MIN_RUNGS)
    refuse(
      `a "minSize" of ${minSize}`,
      `The most that would do is ${Math.max(Math.floor((top / 16) * MOST_MOVED) - 1, 2)}.`,
    );
  const family = (own: Family): Family => ({
    ...own,
    make: (size, random) => within(own.make(size, random)),
    sizes: own.sizes?.some((size) => size > maxSize)
      ? [...new Set(halvings(maxSize, own.sizes.length, own.sizes[1] / own.sizes[0]))].filter((size) => size >= 1)
      : own.sizes,
  });
  return {
    sizes: sizes.length > 0 ? sizes : [top],
    fineSizes: ladder.fineSizes?.filter((size) => size < top && size >= minSize),
    families: Object.fromEntries(Object.entries(ladder.families).map(([name, own]) => [name, family(own)])),
  };
}
