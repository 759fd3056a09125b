// Mistakes that show in which inputs fail, in any exercise.

import { isSequence, lengthOf, nonEmpty, numbersIn } from '../../model/exercise/inputs.ts';
import { EXCHANGED_LENGTHS, NARROW_TYPE } from '../../model/exercise/mistakes.ts';
import type { Argument } from '../../model/exercise/types.ts';
import { extentOf } from '../../model/limits.ts';
import { isRight } from '../../model/trial.ts';
import { withCommas } from '../../text/show-value.ts';
import type { CommonMistake } from './context.ts';
import { isShortCase } from './contrast.ts';

const UNEQUAL_LENGTHS: CommonMistake = {
  ...EXCHANGED_LENGTHS,
  shows: ({ evidence }) => evidence.failsOnlyWith((input) => new Set(input.filter(isSequence).map(lengthOf)).size > 1),
};

const LEAST_ANSWER: CommonMistake = {
  id: 'base-case',
  message:
    'This happens only where the answer is as small as it can be, so nothing ever improves on your starting values. Check what you give back when they stay as they began.',
  shows({ evidence, cases }) {
    const least = Math.min(...cases.filter(isShortCase).map(({ expected }) => expected));
    return evidence.failsOnlyWith((_, expected) => expected === least);
  },
};

const ZERO_AS_NONE: CommonMistake = {
  id: 'zero-as-none',
  message:
    'This happens only where the input holds a 0, so your code takes that value for "nothing here". Mark an empty place with something that no element can be, and test for just that.',
  shows: ({ evidence }) => evidence.failsOnlyWith((input) => numbersIn(input.filter(isSequence)).includes(0)),
};

const hasRepeat = (argument: Argument): boolean =>
  isSequence(argument) && new Set<unknown>(argument).size < argument.length;

const REPEATED_VALUES: CommonMistake = {
  id: 'repeated-values',
  message:
    'This happens only where a value occurs twice. Look for a table or a search that goes by value where it should go by index, or a comparison that goes wrong on a tie.',
  shows: ({ evidence }) => evidence.failsOnlyWith((input) => input.some(hasRepeat)),
};

/** The first values that a signed and an unsigned integer of 8 and of 16 bits cannot hold. */
const TYPE_ENDS = [2 ** 7, 2 ** 8, 2 ** 15, 2 ** 16];

export const NARROW_CELLS: CommonMistake = {
  ...NARROW_TYPE,
  shows({ shown, failures, trials }) {
    const end = TYPE_ENDS.findLast((one) => nonEmpty(failures).every(({ expected }) => expected >= one));
    if (!shown || !end || shown.expected >= 2 * end) return false;
    const passed = trials.filter(isRight);
    // A table of a fixed size would fail on long inputs whatever their answer.
    const passesLonger = extentOf(passed.map(({ input }) => input)) > extentOf([shown.input]) + 1;
    const detail = `The answers go wrong from ${withCommas(end)} on.`;
    return passesLonger && passed.every(({ expected }) => expected <= end + 1) && { detail };
  },
};

export const TRAIT_MISTAKES: CommonMistake[] = [UNEQUAL_LENGTHS, LEAST_ANSWER, ZERO_AS_NONE, REPEATED_VALUES];
