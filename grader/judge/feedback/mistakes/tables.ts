// Mistakes with tables and memos that look the same in every exercise.
import { elementCount, nonEmpty, sizeOf } from '../../../model/exercise/inputs.ts';
import { tableSamples } from '../../../model/exercise/mistakes.ts';
import type { SeenTable } from '../../../model/exercise/types.ts';
import { extentOf } from '../../../model/limits.ts';
import { withCommas } from '../../../text/show-value.ts';
import type { Trial } from '../../subject.ts';
import type { CommonMistake } from './types.ts';

const REVERSED: CommonMistake = {
  id: 'reversed',
  message: 'Your answers are right, but backwards. A traceback starts at the end, so it meets the last element first.',
  shows({ subject, failures }) {
    const isRightBackwards = ({ answer, expected, input }: Trial): boolean => {
      const turned =
        typeof answer === 'string' ? [...answer].reverse().join('') : Array.isArray(answer) && answer.toReversed();
      return turned !== false && subject.exercise.check(turned, expected, input).status === 'right';
    };
    const filled = nonEmpty(failures);
    return subject.exercise.returns !== 'number[][]' && filled.length >= 3 && filled.every(isRightBackwards);
  },
};

const SHARED_ROW: CommonMistake = {
  id: 'shared-row',
  message: 'Every row of your table is one and the same array, so writing to one row writes to all.',
  hint: 'repeated-row',
  async shows(inquiry) {
    const isShared = ({ sharedRows, cells: [row] }: SeenTable): boolean =>
      sharedRows && Array.isArray(row) && new Set(row).size > 1;
    const found = (await tableSamples(inquiry)).map(({ tables }) => tables.find(isShared));
    const shared = found.filter((table) => table !== undefined);
    const isSharedWhereShown =
      inquiry.shown && (await inquiry.tables(inquiry.shown.input)).some(({ sharedRows }) => sharedRows);
    return isSharedWhereShown === true && shared.length > found.length / 2 && (shared[0].declared ?? true);
  },
};

/** Two numbers can run together only once one of them has two digits. */
const MIN_SIZE_FOR_COLLISION = 10;

const KEY_COLLISION: CommonMistake = {
  id: 'memo-key-collision',
  message:
    'You are right on short inputs, but your memo joins numbers with nothing between them, so 1 and 11 make the same key as 11 and 1. Each subproblem needs a key of its own.',
  async shows({ subject, failures, inspect }) {
    const filled = nonEmpty(failures);
    if (filled.length === 0 || filled.some(({ input }) => sizeOf(subject.exercise, input) < MIN_SIZE_FOR_COLLISION))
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
  async shows(inquiry) {
    const { subject, observations, failures, tables } = inquiry;
    const hasHole = (value: unknown): boolean => Number.isNaN(value) || (Array.isArray(value) && value.some(hasHole));
    const filled = nonEmpty(failures);
    const least = Math.min(...nonEmpty(observations).map(({ input }) => elementCount(input)));
    for (const { input, outcome, stopped } of filled
      .slice(0, 1)
      .filter((one) => elementCount(one.input) <= least + 2)) {
      const seen = await tables(input);
      const beforeStart = seen.find(({ readBeforeStart }) => readBeforeStart)?.readBeforeStart;
      if (stopped === 'threw' && beforeStart && beforeStart.line === subject.program.locate(outcome.site)?.line)
        return beforeStart;
      // A number that is NaN came from arithmetic on a cell that holds nothing.
      const holed = seen.find(({ cells }) => hasHole(cells));
      if (holed && elementCount(input) <= least + 1) return beforeStart ?? holed.declared ?? true;
    }
    return false;
  },
};

const MIN_FIXED_LENGTH = 4;

const SMALL_TABLE: CommonMistake = {
  id: 'small-table',
  message: 'An array of a fixed size is too small for the input.',
  shows({ subject, shown, failures }) {
    const length = Number(/out of bounds for length (\d+)/.exec(shown?.outcome.error ?? '')?.[1]);
    const place = subject.program.locate(shown?.outcome.site);
    const failing = nonEmpty(failures).map(({ input }) => extentOf([input]));
    // An array that is sized by the input, and one too short, would fail on the shortest inputs too.
    const isFixed = length > MIN_FIXED_LENGTH && Math.min(...failing) >= length - 2;
    const longest = subject.longestInput;
    const detail = `It has ${withCommas(length)} places, and an input may have ${withCommas(longest)} elements, which needs ${withCommas(longest + 1)}.`;
    return isFixed && place !== undefined && length <= longest + 1 && { ...place, detail };
  },
};

/** These come before an exercise's own mistakes, and `LAST_TABLE_MISTAKES` after them. */
export const TABLE_MISTAKES: CommonMistake[] = [SMALL_TABLE, REVERSED, SHARED_ROW, KEY_COLLISION];
export const LAST_TABLE_MISTAKES: CommonMistake[] = [MISSING_BORDER];
