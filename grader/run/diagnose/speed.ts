// Mistakes that make right code too slow.

import { outgrows, STEPS } from '../../model/growth-classifier.ts';
import { type CommonMistake, type DiagnosisContext, watchCall } from './context.ts';

const MAX_INSPECTED_STEPS = 40_000;

/** True if most recursive calls repeat an earlier one. That is not so in code that lists every candidate. */
async function repeatsItself({ ladder, tester }: DiagnosisContext): Promise<boolean> {
  // A language that reads the depth of calls watches the recursion, even if it cannot show its tables.
  if (!tester.supports('tables') && !tester.supports('space')) return false;
  const trial = ladder?.largestWithin(MAX_INSPECTED_STEPS + tester.setUpSteps);
  const outcome = trial && (await watchCall(tester, trial.input));
  return outcome?.end === 'returned' && (outcome.repeatedCalls ?? 0) > (outcome.recursiveCalls ?? 0) / 2;
}

const NO_MEMO: CommonMistake = {
  id: 'no-memo',
  message:
    'Your recursion solves the same subproblems again and again. There are only a few different ones: store each answer, and look for it before you recurse.',
  shows: async (context) =>
    context.time.growth === 'exponential' && (await repeatsItself(context)) && (context.time.lines[0] ?? true),
};

const COPY_IN_LOOP: CommonMistake = {
  id: 'copy-in-loop',
  message:
    'You copy an array or a string, or hash a long key, for every cell, which costs one more factor of n. Keep only a number in each cell and use indices as keys; build the answer once, at the end.',
  shows({ tester, ladder, time: { growth, lines } }) {
    const bound = tester.exercise.time.growth;
    if (!ladder || growth === 'exponential' || !outgrows(ladder.points(), bound, STEPS)) return false;
    const withoutCopies = ladder
      .points()
      .map(({ size, cost }) => ({ size, cost: cost - (ladder.trials.get(size)?.copySteps ?? 0) }));
    return !outgrows(withoutCopies, bound, STEPS) && (lines[0] ?? true);
  },
};

export const SPEED_MISTAKES: CommonMistake[] = [NO_MEMO, COPY_IN_LOOP];
