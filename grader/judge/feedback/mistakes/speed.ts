// Why right code is too slow.

import { outgrows, STEPS } from '../../growth/classify.ts';
import type { CommonMistake, Inquiry } from './types.ts';

const MAX_INSPECTED_STEPS = 40_000;

/** Whether most of the recursion asks what it has asked before. Code that lists every candidate does not. */
async function repeatsItself({ time: { ladder }, subject, inspect }: Inquiry): Promise<boolean> {
  const point = ladder
    ?.points(ladder.allSizes)
    .findLast(({ cost }) => cost <= MAX_INSPECTED_STEPS + subject.setUpSteps);
  const input = point && ladder?.trials.get(point.size)?.input;
  const outcome = input && (await inspect(input));
  return outcome?.end === 'returned' && (outcome.repeatedCalls ?? 0) > (outcome.recursiveCalls ?? 0) / 2;
}

const NO_MEMO: CommonMistake = {
  id: 'no-memo',
  message:
    'Your recursion solves the same subproblems again and again. There are only a few different ones: store each answer, and look for it before you recurse.',
  shows: async (inquiry) =>
    inquiry.time.growth === 'exponential' && (await repeatsItself(inquiry)) && (inquiry.hottest ?? true),
};

const COPY_IN_LOOP: CommonMistake = {
  id: 'copy-in-loop',
  message:
    'You copy an array or a string, or hash a long key, for every cell, which costs one more factor of n. Keep only a number in each cell and use indices as keys; build the answer once, at the end.',
  shows({ subject, time: { growth, ladder }, hottest }) {
    const bound = subject.exercise.time.growth;
    if (!ladder || growth === 'exponential' || !outgrows(ladder.points(), bound, STEPS)) return false;
    const withoutCopies = ladder
      .points()
      .map(({ size, cost }) => ({ size, cost: cost - (ladder.trials.get(size)?.outcome.copySteps ?? 0) }));
    return !outgrows(withoutCopies, bound, STEPS) && (hottest ?? true);
  },
};

export const SPEED_MISTAKES: CommonMistake[] = [NO_MEMO, COPY_IN_LOOP];
