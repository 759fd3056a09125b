import {
  type Evidence,
  type Mistake,
  type Model,
  matchesModel,
  type Observation,
  type SeenTable,
  tableSamples,
  textOf,
  worth,
} from '../../grader/model/exercise/index.ts';
import { substringLength } from '../../reference/substring.ts';
import { FALSY_MEMO } from '../common/falsy-memo.ts';
import { onePass } from '../common/one-pass.ts';
import { everyWayRound, fillTable, holdsTable, missingAnEnd, reversed } from '../common/pair-models.ts';
import { IGNORES_ORDER, LOSES_ONE } from '../common/pair-probes.ts';
import type { Pair } from '../common/string-pairs.ts';
import { badTraceback, statesRightValue } from '../common/traceback.ts';
import { lcsLength, lcsTable } from './reference.ts';

/** Each character of x takes its first match in what is left of y. */
function firstMatches(x: string, y: string): number {
  let count = 0;
  let from = 0;
  for (const letter of x) {
    const at = y.indexOf(letter, from);
    if (at >= 0) [count, from] = [count + 1, at + 1];
  }
  return count;
}

/** One pointer waits in y for its character to come by in x. */
const waitsForMatch = (x: string, y: string): number =>
  [...x].reduce((matched, letter) => matched + Number(letter === y[matched]), 0);

/** On a mismatch, drops a character of the string that has more left. */
function dropsFromLonger(x: string, y: string): number {
  if (!x || !y) return 0;
  if (x[0] === y[0]) return 1 + dropsFromLonger(x.slice(1), y.slice(1));
  return x.length > y.length ? dropsFromLonger(x.slice(1), y) : dropsFromLonger(x, y.slice(1));
}

const fromBestStart = (x: string, y: string): number =>
  Math.max(...[...x].map((_, start) => firstMatches(x.slice(start), y)));

const GREEDY = [firstMatches, waitsForMatch, dropsFromLonger, fromBestStart]
  .flatMap((model): Model<Pair>[] => [model, (x, y) => Math.max(model(x, y), model(y, x))])
  .flatMap(everyWayRound);

const lcsRule = (matches: boolean, diagonal: number, up: number, left: number): number =>
  matches ? diagonal + 1 : Math.max(up, left);

const WRONG_BORDERS: Model<Pair>[] = [
  (...pair) => fillTable(pair, () => 1, lcsRule).last,
  (...pair) => fillTable(pair, () => -1, lcsRule).last,
  (...pair) => fillTable(pair, (i, j) => i + j, lcsRule).last,
  // No border of zeros: the first row and column hold their own matches, and do not pass them on.
  (x, y) => fillTable([x.slice(1), y.slice(1)], (i, j) => Number(x[i] === y[j]), lcsRule).last,
];

/** The rows from `firstShared` on are one array, so the diagonal has been overwritten by the time it is read. */
const inOneRow =
  (firstShared: number): Model<Pair> =>
  (x, y) => {
    const row = lcsTable(x.slice(0, firstShared), y).at(-1) ?? [];
    for (const letter of x.slice(firstShared)) {
      for (let j = 1; j <= y.length; j++) row[j] = lcsRule(letter === y[j - 1], row[j - 1], row[j], row[j - 1]);
    }
    return row[y.length];
  };

/** Separate rows give the same answers as a shared one if a match builds on the wrong cell, so the arrays must tell. */
async function keepsOneRow(evidence: Evidence<Pair>): Promise<boolean> {
  const isNumeric = ({ cells }: SeenTable): boolean => cells.flat().some((cell) => typeof cell === 'number');
  return (await tableSamples(evidence)).every(({ tables, input: [x, y] }) => {
    const [row, ...others] = tables.filter(isNumeric);
    return others.length === 0 && row?.cells.flat().length <= Math.max(x.length, y.length) + 2;
  });
}

/** The table is right but for its last row or column, which is where the answer is read. */
async function stopsShort(evidence: Evidence<Pair>): Promise<boolean> {
  const samples = (await tableSamples(evidence)).filter(
    ({ input: [x, y] }) => lcsLength(x.slice(0, -1), y.slice(0, -1)) > 0,
  );
  const isShort = (cells: unknown[], [x, y]: Pair): boolean =>
    holdsTable(cells, lcsTable(x.slice(0, -1), y.slice(0, -1))) &&
    !(cells[x.length] as unknown[] | undefined)?.[y.length] &&
    !holdsTable(cells, lcsTable(x, y));
  return samples.length > 2 && samples.every(({ tables, input }) => tables.some(({ cells }) => isShort(cells, input)));
}

function modelled(claimed: (observation: Observation<Pair>) => number | undefined): Mistake<Pair>[] {
  const matches = (models: Model<Pair>[]) => (evidence: Evidence<Pair>) => matchesModel(evidence, models, claimed);
  const addsToNeighbour = matches(everyWayRound(inOneRow(0)));
  return [
    {
      id: 'greedy',
      message:
        'You take the first match that you find and never go back on it. An early match can rule out two later ones: when two characters differ, try leaving out each, and keep the better.',
      shows: (evidence) => evidence.growth.space !== 'n^2' && matches(GREEDY)(evidence),
    },
    {
      id: 'contiguous',
      message:
        'You find the longest common substring, whose characters are next to each other. A subsequence may skip characters: a mismatch should keep the best so far, not start again.',
      shows: matches([substringLength]),
    },
    {
      id: 'off-by-one',
      isSlip: true,
      message:
        'The first or last character of a string is never looked at. Row i stands for the first i characters, so its own is x[i - 1]: check where each loop starts and ends.',
      shows: (evidence) => matches(missingAnEnd(lcsLength))(evidence) || stopsShort(evidence),
    },
    {
      id: 'base-case',
      isSlip: true,
      message:
        "The table's border is wrong. What does an empty prefix have in common with anything? Every other cell builds on that.",
      shows: matches(WRONG_BORDERS.flatMap(everyWayRound)),
    },
    {
      id: 'shared-row',
      isSlip: true,
      message:
        'The row that you write and the row before it are one array, so the diagonal cell is overwritten before you read it. Assigning an array does not copy it.',
      shows: async (evidence) =>
        matches(everyWayRound(inOneRow(1)))(evidence) || (addsToNeighbour(evidence) && (await keepsOneRow(evidence))),
    },
    {
      id: 'wrong-neighbour',
      isSlip: true,
      message:
        'On a match you add 1 to a value that may already have used one of the two characters, so one character is matched several times. A match uses up both: build on the answer without either.',
      shows: addsToNeighbour,
    },
  ];
}

function isRightTable(cells: unknown[], [x, y]: Pair): boolean {
  const ofSuffixes = lcsTable(reversed(x), reversed(y))
    .reverse()
    .map((row) => [0, ...row.reverse()]);
  return holdsTable(cells, lcsTable(x, y)) || holdsTable(cells, [[], ...ofSuffixes]);
}

function lastCell({ answer }: Observation<Pair>): number | undefined {
  const cell = Array.isArray(answer) && Array.isArray(answer.at(-1)) ? answer.at(-1).at(-1) : undefined;
  return typeof cell === 'number' ? cell : undefined;
}

const MISSING_BORDER: Mistake<Pair> = {
  id: 'base-case',
  isSlip: true,
  message:
    'The inside of your table is right, but its border is missing or wrong. Row 0 and column 0 stand for the empty prefixes.',
  shows({ failures }) {
    const filled = failures.filter(({ input }) => !input.includes(''));
    const hasRightInside = ({ answer, input }: Observation<Pair>): boolean =>
      Array.isArray(answer) && answer.length <= input[0].length + 1 && holdsTable(answer, lcsTable(...input));
    return filled.length > 0 && filled.every(hasRightInside);
  },
};

export const LENGTH_MISTAKES: Mistake<Pair>[] = [...modelled(worth), IGNORES_ORDER, onePass(), LOSES_ONE, FALSY_MEMO];
export const TABLE_MISTAKES: Mistake<Pair>[] = [...modelled(lastCell), MISSING_BORDER, FALSY_MEMO];

const WALK_BACK =
  'Your lengths are right, so the fault lies in what comes after them. On the walk back, take a character only where x and y match, and then step diagonally; elsewhere step to the neighbour that the value came from.';

export const SEQUENCE_MISTAKES: Mistake<Pair>[] = [
  statesRightValue(WALK_BACK),
  badTraceback(WALK_BACK, (answer) => textOf(answer) !== undefined, isRightTable),
  ...LENGTH_MISTAKES,
];
