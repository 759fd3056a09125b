// Where no known mistake fits, finds the first cell of the code's own table that departs from the recurrence.

import { copyOf, elementCount, hasEmptyArgument } from '../../model/exercise/inputs.ts';
import type { ExpectedCell } from '../../model/exercise/types.ts';
import { lineTextAtStart } from '../../model/places.ts';
import type { WrongCell } from '../../model/report.ts';
import { isRight } from '../../model/trial.ts';
import type { RawTable } from '../../sandbox/messages.ts';
import type { Site } from '../../sandbox/site.ts';
import { safeLine } from '../../text/show-value.ts';
import type { DiagnosisContext } from './context.ts';

const MAX_ELEMENTS = 60;
const CALIBRATIONS = 4;
/** A table is taken for the recurrence's only if it has this share of the cells right, not counting those of value 0. */
const MIN_AGREEMENT = 0.6;

/** Indexes nested lists. Where they nest less deeply than `at` asks, this gives the innermost value. */
function cellAt(table: unknown, [index, ...rest]: number[]): unknown {
  if (index === undefined || typeof table !== 'object' || table === null) return table;
  return cellAt((table as unknown[])[index], rest);
}

/** A memo holds nothing for the subproblems that were never needed. */
function isFilled({ cells, writers }: RawTable, { at }: ExpectedCell): boolean {
  const held = cellAt(cells, at);
  return (
    typeof held === 'number' &&
    typeof cellAt(cells, at.slice(0, -1)) === 'object' &&
    (held !== -1 || Boolean(cellAt(writers, at)))
  );
}

/** Finds the code's table and its layout, from inputs that the code gets right, or else from the examples. */
async function identify({
  tester,
  trials,
  inspect,
}: DiagnosisContext): Promise<{ declared: Site; layout: number } | undefined> {
  const short = trials.filter(({ input }) => !hasEmptyArgument(input) && elementCount(input) <= MAX_ELEMENTS / 4);
  const passed = short
    .filter((trial) => isRight(trial) && trial.expected > 1)
    .sort((a, b) => elementCount(b.input) - elementCount(a.input));
  const tallies = new Map<string, { declared: Site; layout: number; right: number; all: number }>();
  const inputs =
    passed.length > 0 ? passed.map(({ input }) => input) : tester.exercise.examples.map(({ input }) => input);
  for (const input of inputs.slice(0, CALIBRATIONS)) {
    const tables = (await inspect(input))?.tables ?? [];
    for (const [layout, cells] of (tester.exercise.recurrence?.(...copyOf(input)) ?? []).entries()) {
      for (const table of tables) {
        const telling = cells.filter((cell) => cell.value !== 0 && cellAt(table.cells, cell.at) !== -1);
        const tally = tallies.get(`${table.declared} ${layout}`) ?? {
          declared: table.declared,
          layout,
          right: 0,
          all: 0,
        };
        const right = telling.filter(
          (cell) => isFilled(table, cell) && cellAt(table.cells, cell.at) === cell.value,
        ).length;
        if (right > 0)
          tallies.set(`${table.declared} ${layout}`, {
            ...tally,
            right: tally.right + right,
            all: tally.all + telling.length,
          });
      }
    }
  }
  const [best] = [...tallies.values()].sort((a, b) => b.right - a.right);
  return best && best.right >= MIN_AGREEMENT * best.all && best.right > CALIBRATIONS ? best : undefined;
}

export async function findWrongCell(context: DiagnosisContext): Promise<WrongCell | undefined> {
  const { tester, shown, inspect } = context;
  const { recurrence } = tester.exercise;
  if (
    !recurrence ||
    !shown ||
    shown.status === 'threw' ||
    hasEmptyArgument(shown.input) ||
    elementCount(shown.input) > MAX_ELEMENTS
  )
    return undefined;
  const found = await identify(context);
  if (!found) return undefined;
  const expected = recurrence(...copyOf(shown.input))[found.layout];
  const tables = (await inspect(shown.input))?.tables?.filter(({ declared }) => declared === found.declared) ?? [];
  const table = tables.find((one) => expected.some((cell) => isFilled(one, cell)));
  const cell = table && expected.find((one) => isFilled(table, one) && cellAt(table.cells, one.at) !== one.value);
  if (!cell) return undefined;
  const writer = tester.program.locate(Number(cellAt(table.writers, cell.at)));
  const place = cell.at.map((index) => `[${index}]`).join('');
  const history = writer ? `${lineTextAtStart(writer)} wrote it.` : 'It still has the value that it was made with.';
  return {
    at: cell.at,
    message: safeLine(
      `The first wrong cell of your table is ${place}. It holds ${cellAt(table.cells, cell.at)} and should hold ${cell.value}, ${cell.because}. ${history}`,
    ),
    ...(writer ?? tester.program.locate(table.declared)),
  };
}
