// Why right code is too slow.
import { exceeds } from '../../../model/exercise/growth.ts';
import { readGrowth } from '../../growth/time-class.ts';
import type { CommonMistake } from './types.ts';

const NO_MEMO: CommonMistake = {
  id: 'no-memo',
  message:
    'Your recursion solves the same subproblems again and again. There are only a few different ones: store each answer, and look for it before you recurse.',
  shows: ({ exponentialRecursion, hottest }) => exponentialRecursion && (hottest ?? true),
};

const COPY_IN_LOOP: CommonMistake = {
  id: 'copy-in-loop',
  message:
    'You copy an array, or hash a long string, for every cell, which costs one more factor of n. Keep only a number in each cell and use indices as keys; build the answer once, at the end.',
  shows({ subject, time: { growth, ladder }, hottest }) {
    const bound = subject.exercise.time.growth;
    if (!ladder || growth === 'exponential' || !exceeds(growth, bound)) return false;
    const withoutCopies = ladder
      .points()
      .map(({ size, steps }) => ({ size, steps: steps - (ladder.trials.get(size)?.outcome.copySteps ?? 0) }));
    const reading = readGrowth(withoutCopies);
    return reading !== undefined && !exceeds(reading.growth, bound) && (hottest ?? true);
  },
};

export const SPEED_MISTAKES: CommonMistake[] = [NO_MEMO, COPY_IN_LOOP];
