// Mistakes with tables and memos that look the same in every exercise.

import { isOfUnsetMemory, isOutOfBounds, overrunLength } from '../../languages/phrases.ts';
import { elementCount, hasEmptyArgument, nonEmpty, sizeOf } from '../../model/exercise/inputs.ts';
import { tableSamples, UNSET_MEMORY } from '../../model/exercise/mistakes.ts';
import type { SeenTable } from '../../model/exercise/types.ts';
import { extentOf } from '../../model/limits.ts';
import type { Trial } from '../../model/trial.ts';
import { withCommas } from '../../text/show-value.ts';
import type { CommonMistake } from './context.ts';

const REVERSED: CommonMistake = {
  id: 'reversed',
  isSlip: true,
  message: 'Your answers are right, but backwards. A traceback starts at the end, so it meets the last element first.',
  shows({ tester, failures }) {
    const isRightBackwards = ({ answer, expected, input, solution }: Trial): boolean => {
      const turned =
        typeof answer === 'string' ? [...answer].reverse().join('') : Array.isArray(answer) && answer.toReversed();
      return turned !== false && tester.exercise.check(turned, expected, input, solution).status === 'right';
    };
    const filled = nonEmpty(failures);
    return tester.exercise.returns !== 'number[][]' && filled.length >= 3 && filled.every(isRightBackwards);
  },
};

const SHARED_ROW: CommonMistake = {
  id: 'shared-row',
  message: 'Every row of your table is one and the same array, so writing to one row writes to all.',
  hint: 'repeated-row',
  async shows({ shown, evidence }) {
    const isShared = ({ sharedRows, cells: [row] }: SeenTable): boolean =>
      sharedRows && Array.isArray(row) && new Set(row).size > 1;
    const found = (await tableSamples(evidence)).map(({ tables }) => tables.find(isShared));
    const shared = found.filter((table) => table !== undefined);
    const isSharedWhereShown = shown && (await evidence.tables(shown.input)).some(({ sharedRows }) => sharedRows);
    return isSharedWhereShown === true && shared.length > found.length / 2 && (shared[0].declared ?? true);
  },
};

/** Two numbers can run together only once one of them has two digits. */
const MIN_SIZE_FOR_COLLISION = 10;

const KEY_COLLISION: CommonMistake = {
  id: 'memo-key-collision',
  message:
    'You are right on short inputs, but your memo joins numbers with nothing between them, so 1 and 11 make the same key as 11 and 1. Each subproblem needs a key of its own.',
  async shows({ tester, failures, inspect }) {
    const filled = nonEmpty(failures);
    if (filled.length === 0 || filled.some(({ input }) => sizeOf(tester.exercise, input) < MIN_SIZE_FOR_COLLISION))
      return false;
    const { input } = filled.reduce((a, b) => (elementCount(b.input) < elementCount(a.input) ? b : a));
    const keys = ((await inspect(input))?.keys ?? []).filter((key) => key.length > 1);
    const joined = keys.filter((key) => /^\d+$/.test(key));
    // Numbers that are padded to one width cannot collide, and a key without a second number is just a value.
    const isValue = (key: string): boolean => input.flat().includes(Number(key));
    return (
      joined.length > keys.length / 5 && new Set(joined.map(({ length }) => length)).size > 1 && !joined.every(isValue)
    );
  },
};

const MISSING_BORDER: CommonMistake = {
  id: 'base-case',
  message:
    "You read cells that were never filled, even on the smallest inputs: the table's border is missing. Give the smallest subproblems their values before the loops use them.",
  async shows({ trials, failures, evidence }) {
    const hasHole = (value: unknown): boolean => Number.isNaN(value) || (Array.isArray(value) && value.some(hasHole));
    const filled = nonEmpty(failures);
    const smallest = Math.min(...nonEmpty(trials).map(({ input }) => elementCount(input)));
    for (const { input, status, location } of filled
      .slice(0, 1)
      .filter((one) => elementCount(one.input) <= smallest + 2)) {
      const seen = await evidence.tables(input);
      const beforeStart = seen.find(({ readBeforeStart }) => readBeforeStart)?.readBeforeStart;
      if (status === 'threw' && beforeStart && beforeStart.line === location?.line) return beforeStart;
      // A number that is NaN came from arithmetic on a cell that holds nothing.
      const holed = seen.find(({ cells }) => hasHole(cells));
      if (holed && elementCount(input) <= smallest + 1) return beforeStart ?? holed.declared ?? true;
    }
    return false;
  },
};

const MIN_FIXED_LENGTH = 4;

const SMALL_TABLE: CommonMistake = {
  id: 'small-table',
  message: 'An array of a fixed size is too small for the input.',
  shows({ shown, failures, cases }) {
    const length = overrunLength(shown?.error);
    const place = shown?.location;
    if (length === undefined || !place) return false;
    const failing = nonEmpty(failures).map(({ input }) => extentOf([input]));
    // An array that is sized by the input, and one too short, would fail on the shortest inputs too.
    const isFixed = length > MIN_FIXED_LENGTH && Math.min(...failing) >= length - 2;
    const longest = extentOf(cases.map(({ input }) => input));
    const detail = `It has ${withCommas(length)} places, and an input may have ${withCommas(longest)} elements, which needs ${withCommas(longest + 1)}.`;
    return isFixed && length <= longest + 1 && { ...place, detail };
  },
};

const UNSET: CommonMistake = {
  ...UNSET_MEMORY,
  shows: ({ tester, shown }) =>
    tester.program.language.isNative === true &&
    shown !== undefined &&
    isOfUnsetMemory(shown.error ?? shown.claim ?? shown.answer),
};

/** On an input of this many elements, any index that a loop comes to lies next to the array. */
const MAX_TINY_ELEMENTS = 3;

const ONE_TOO_FAR: CommonMistake = {
  id: 'off-by-one',
  message:
    'Even on the smallest input an index falls just outside its array. Either the array is one short, a loop goes one too far, or a count from 1 is used as an index from 0.',
  shows: ({ shown }) =>
    shown !== undefined &&
    !hasEmptyArgument(shown.input) &&
    elementCount(shown.input) <= MAX_TINY_ELEMENTS &&
    isOutOfBounds(shown.error) &&
    (shown.location ?? true),
};

/** These mistakes are tried before an exercise's own, and `LAST_TABLE_MISTAKES` after them. */
export const TABLE_MISTAKES: CommonMistake[] = [SMALL_TABLE, UNSET, REVERSED, SHARED_ROW, KEY_COLLISION];
export const LAST_TABLE_MISTAKES: CommonMistake[] = [MISSING_BORDER, ONE_TOO_FAR];
