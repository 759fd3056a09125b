import type { ExpectedCell } from '../../grader/model/exercise/index.ts';
import { type Check, checkLength, RIGHT, textOf, wrong } from '../../grader/model/exercise/index.ts';
import { isSubsequence } from '../checkers.ts';
import { pairLayouts } from '../common/pair-recurrence.ts';
import type { Pair } from '../common/string-pairs.ts';
import { lcsTable } from './reference.ts';

export function checkSubsequence(answer: unknown, expected: number, [x, y]: Pair): Check {
  const letters = textOf(answer);
  if (letters === undefined) return wrong('not a string or an array of characters');
  if (!isSubsequence(letters, x)) return wrong('not a subsequence of x');
  if (!isSubsequence(letters, y)) return wrong('not a subsequence of y');
  return checkLength(letters.length, expected);
}

function dependence([x, y]: Pair, i: number, j: number): string {
  if (i === 0 || j === 0) return 'one prefix is empty there';
  return x[i - 1] === y[j - 1]
    ? `x[${i - 1}] and y[${j - 1}] match, so it depends on [${i - 1}][${j - 1}]`
    : `x[${i - 1}] and y[${j - 1}] differ, so it depends on [${i - 1}][${j}] and [${i}][${j - 1}]`;
}

export function checkTable(answer: unknown, expected: number, input: Pair): Check {
  if (!Array.isArray(answer) || !answer.every(Array.isArray)) return wrong('not an array of rows');
  const table = lcsTable(...input);
  const width = table[0].length;
  if (answer.length !== table.length) return wrong(`${answer.length} rows high, where m + 1 is ${table.length}`);
  for (const [i, row] of table.entries()) {
    if (answer[i].length !== width) return wrong(`${answer[i].length} cells wide in row ${i}, where n + 1 is ${width}`);
    const j = row.findIndex((value, column) => answer[i][column] !== value);
    if (j >= 0) {
      const held =
        typeof answer[i][j] === 'number' || answer[i][j] === undefined
          ? String(answer[i][j])
          : 'something that is no number';
      return wrong(
        `first wrong at cell [${i}][${j}], which holds ${held} and should hold ${row[j]}: ${dependence(input, i, j)}`,
      );
    }
  }
  return table[table.length - 1][width - 1] === expected ? RIGHT : { status: 'beats-reference' };
}

export function lcsRecurrence(x: string, y: string): ExpectedCell[][] {
  return pairLayouts(lcsTable(x, y), (i, j, at) =>
    x[i - 1] === y[j - 1]
      ? `one more than ${at(i - 1, j - 1)}, since x[${i - 1}] and y[${j - 1}] match`
      : `the larger of ${at(i - 1, j)} and ${at(i, j - 1)}, since x[${i - 1}] and y[${j - 1}] differ`,
  );
}
