import { type Mistake, type Model, matchesModel, tableSamples, worth } from '../../grader/model/exercise/index.ts';
import { lisLength, lisTable } from '../../reference/lis.ts';
import { firstDip } from '../checkers.ts';
import { givesOn } from '../common/gives-on.ts';
import { onePass } from '../common/one-pass.ts';
import { badTraceback, statesRightValue } from '../common/traceback.ts';
import { BY_PLACES } from './conventions.ts';
import type { List } from './inputs.ts';
import { lisRecurrence, mirror } from './recurrence.ts';

const fromEitherEnd = (model: Model<List>): Model<List>[] => [model, (a) => model(mirror(a))];

function takesNextLarger(a: number[]): number {
  const taken = a.slice(0, 1);
  for (const value of a) if (value > taken[taken.length - 1]) taken.push(value);
  return taken.length;
}

/** From each value, goes on to the least of the larger values that follow. */
function takesClosestLarger(a: number[]): number {
  const larger = a.slice(1).filter((value) => value > a[0]);
  return larger.length === 0 ? 1 : 1 + takesClosestLarger(a.slice(a.indexOf(Math.min(...larger))));
}

const fromBestStart =
  (model: Model<List>): Model<List> =>
  (a) =>
    Math.max(...a.map((_, start) => model(a.slice(start))));

// The best start is not mirrored: that is also what a table gives that overwrites a cell instead of keeping the larger.
const GREEDY = [takesNextLarger, takesClosestLarger].flatMap((model): Model<List>[] => [
  ...fromEitherEnd(model),
  ...fromEitherEnd((a) => model(a.slice(a.indexOf(Math.min(...a))))),
  fromBestStart(model),
]);

function longestRun(a: number[]): number {
  let run = 0;
  return Math.max(
    ...a.map((value, i) => {
      run = i > 0 && a[i - 1] < value ? run + 1 : 1;
      return run;
    }),
  );
}

const risesIn: Model<List> = (a) => a.filter((value, i) => i > 0 && a[i - 1] < value).length;

/** Adding a fraction that grows with the index makes equal values count as increasing. */
const allowingEqual =
  (model: Model<List>): Model<List> =>
  (a) =>
    model(a.map((value, i) => value + i / (a.length + 1)));

const eitherWayOnTies = (model: Model<List>): Model<List>[] => [model, allowingEqual(model)];

/** Only the first cell starts from 1, and the others from 0. */
function startsOnlyTheFirst(a: number[]): number {
  const lengths = [1];
  for (const value of a.slice(1))
    lengths.push(Math.max(0, ...lengths.map((length, j) => (a[j] < value ? length + 1 : 0))));
  return Math.max(...lengths);
}

const MISSING_AN_END: Model<List>[] = [
  (a) => lisLength(a.slice(1)),
  (a) => Math.max(1, lisLength(a.slice(1))),
  (a) => Math.max(0, ...lisTable(a).lengths.slice(1)),
];

function isRightTable(cells: unknown[], [a]: List, plus = 0): boolean {
  return lisRecurrence(a).some((layout) => layout.every(({ at: [i], value }) => cells[i] === value + plus));
}

const NON_STRICT = {
  id: 'non-strict',
  message:
    'Equal values count as increasing in your answers. Each value must be greater than the one before it: look at what your comparison does on a tie.',
};

/** A few chosen inputs show these, also where a second fault keeps any model from matching. They earn no credit. */
const PROBED: Mistake<List>[] = [
  onePass(),
  {
    ...NON_STRICT,
    shows: async (evidence) =>
      (evidence.shown?.input[0].length ?? 0) > 1 &&
      new Set(evidence.shown?.input[0]).size === 1 &&
      givesOn(evidence, [
        [[5, 5, 5], 3],
        [[3, 2, 1], 1],
      ]),
  },
  {
    id: 'base-case',
    message:
      'You are wrong even on a list of one element. That element alone is a subsequence of length 1, and every longer one builds on that.',
    async shows({ shown, probe }) {
      if (shown?.input[0].length !== 1 || worth(shown) === 1) return false;
      const [lone, longer] = [await probe([[7]]), await probe([[3, 5, 7, 9]])];
      // A constant and a count of rises are wrong on a lone element too, and have no table to start.
      const isTable = (worth(longer) ?? 0) > 2 && (worth(await probe([[7, 8, 5, 6, 3, 4, 1, 2]])) ?? 0) < 4;
      return isTable && lone.stopped === shown.stopped && worth(lone) === worth(shown);
    },
  },
  {
    id: 'fixed-end',
    message:
      'You are right only where a longest subsequence holds the element at one end of the list. It may start and end anywhere: every element can begin one, and the best can be in any cell.',
    async shows({ failsOnlyWith }) {
      const skipsLast = (a: number[], expected: number): boolean => lisTable(a).lengths[a.length - 1] < expected;
      return (
        (await failsOnlyWith(([a], expected) => skipsLast(a, expected))) ||
        failsOnlyWith(([a], expected) => skipsLast(mirror(a), expected))
      );
    },
  },
];

const MODELLED: Mistake<List>[] = [
  {
    ...NON_STRICT,
    isSlip: true,
    shows: (evidence) => matchesModel(evidence, [allowingEqual(lisLength)]),
  },
  {
    id: 'last-cell',
    isSlip: true,
    message:
      'You return the cell at one end of the table, so your subsequence must use that end of the list. The longest one can start and end anywhere.',
    shows: (evidence) =>
      matchesModel(
        evidence,
        fromEitherEnd((a) => lisTable(a).lengths[a.length - 1]),
      ),
  },
  {
    id: 'contiguous',
    message:
      'You find the longest run of neighbours. A subsequence may skip elements, so each value can follow any smaller one before it.',
    shows: (evidence) => matchesModel(evidence, eitherWayOnTies(longestRun)),
  },
  {
    id: 'contiguous',
    message:
      'You compare each value only with its neighbour, and count the rises. A value must be greater than the last one that you kept, wherever that stands.',
    shows: (evidence) => matchesModel(evidence, [risesIn, (a: number[]) => risesIn(a) + 1].flatMap(eitherWayOnTies)),
  },
  {
    id: 'greedy',
    message:
      'You take the next larger value and never go back on it. Taking one large value can rule out several smaller ones: work out the best that ends at each index.',
    shows: (evidence) => matchesModel(evidence, GREEDY.flatMap(eitherWayOnTies)),
  },
  {
    id: 'off-by-one',
    isSlip: true,
    message: 'The first or last element is never looked at. Check where each loop starts and ends.',
    shows: (evidence) => matchesModel(evidence, MISSING_AN_END.flatMap(fromEitherEnd)),
  },
  {
    id: 'base-case',
    isSlip: true,
    message:
      'Every answer is off by the same amount, so the value that each cell starts with is wrong. How long is the subsequence that holds one element alone?',
    async shows(evidence) {
      const models: Model<List>[] = [
        (a) => lisLength(a) - 1,
        (a) => lisLength(a) + 1,
        (a) => Math.max(1, lisLength(a) - 1),
      ];
      // With a right table, the one too few or too many comes in later.
      const hasRightTable = async (): Promise<boolean> =>
        (await tableSamples(evidence)).some(({ tables, input }) =>
          tables.some(({ cells }) => isRightTable(cells, input)),
        );
      return matchesModel(evidence, models) && !(await hasRightTable());
    },
  },
  {
    id: 'base-case',
    isSlip: true,
    message:
      'Only your first cell starts from 1, and the others from 0. Each element alone is a subsequence of length 1.',
    shows: (evidence) => matchesModel(evidence, fromEitherEnd(startsOnlyTheFirst)),
  },
  {
    id: 'small-infinity',
    message:
      'You are right until a value is negative: the number that stands for "less than any element" is one that the list can hold.',
    shows: async ({ failures, failsOnlyWith }) =>
      failures.every(({ input: [a] }) => a.length === 0 || Math.min(...a) <= 0) &&
      failures.some(({ input: [a] }) => Math.min(...a) < 0 && !a.includes(0)) &&
      failsOnlyWith(([a]) => Math.min(...a) <= 0),
  },
  {
    id: 'small-infinity',
    message:
      'You are right until the values get large: the number that stands for "infinity" is one that the list can hold.',
    async shows({ failures, probe }) {
      const filled = failures.filter(({ input: [a] }) => a.length > 0);
      if (filled.length === 0 || filled.some(({ input: [a] }) => a.every((value) => Math.abs(value) < 999)))
        return false;
      // A lone value leaves nothing to compare or to overflow, only a bound to be mistaken for.
      const lone = [await probe([[1_000_000]]), await probe([[-1_000_000]])];
      return lone.some((one) => worth(one) === 0) && (await probe([[1]])).right;
    },
  },
];

export const LENGTH_MISTAKES: Mistake<List>[] = [...MODELLED, ...PROBED];

const WALK_BACK =
  'Your lengths are right, but the values that you collect are not one subsequence. Remember for each index which one it follows, and walk those links back from the best end.';

export const SEQUENCE_MISTAKES: Mistake<List>[] = [
  {
    id: 'positions',
    isSlip: true,
    message:
      'You return the positions of a right subsequence, and its values are asked for. Look each one up in the list.',
    shows: ({ observations }) =>
      BY_PLACES.some(({ decode }) =>
        observations.every(({ answer, input, expected }) => {
          const values = decode(answer, input);
          if (input[0].length === 0) return true;
          return values !== answer && Array.isArray(values) && values.length === expected && firstDip(values) < 0;
        }),
      ),
  },
  {
    id: 'bad-traceback',
    isSlip: true,
    message:
      'Every subsequence that you give is one element short. Check that the walk back collects both of its ends, and that a lone element counts as one.',
    async shows(evidence) {
      // Only a table whose cells are all one too low shows that the starting value is to blame.
      const startsTooLow = async (): Promise<boolean> =>
        (await tableSamples(evidence)).every(({ tables, input }) =>
          tables.some(({ cells }) => isRightTable(cells, input, -1)),
        );
      const givesLists = evidence.failures.some(({ answer }) => Array.isArray(answer));
      return givesLists && matchesModel(evidence, [(a) => lisLength(a) - 1]) && !(await startsTooLow());
    },
  },
  statesRightValue(WALK_BACK),
  ...MODELLED,
  badTraceback(WALK_BACK, Array.isArray, isRightTable),
  ...PROBED,
];
