// Where code is too slow or too large, names the call, the loop or the table. Running finds it, and the text gives its name.

import { type CostlyParts, readCostlyParts } from '../../languages/drivers/costly.ts';
import { elementCount, isSequence, lengthOf } from '../../model/exercise/inputs.ts';
import type { Input, Location } from '../../model/exercise/types.ts';
import { lineTextAtStart } from '../../model/places.ts';
import { inWords, safeLine } from '../../text/show-value.ts';
import type { CommonMistake, DiagnosisContext } from './context.ts';

/** The steps of a loop may be spread over a few lines. With less than this, no one line is to blame. */
const MIN_SHARE = 0.25;
/** The tables of a longer input are not shown. */
const MAX_ELEMENTS = 120;

async function partsAt({ tester: { program } }: DiagnosisContext, file: string): Promise<CostlyParts> {
  return readCostlyParts(await program.language.grammar(), program.texts[file] ?? '');
}

const quoted = (names: string[]): string =>
  safeLine(
    inWords(
      names.map((name) => `\`${name}\``),
      'and',
    ),
  );

/** The line that takes most steps in code that outgrows its bound by a power of n, and the costly calls on it. */
async function hottest(
  context: DiagnosisContext,
): Promise<{ place: Location; start: string; calls: string[] } | false> {
  const { status, growth, lines } = context.time;
  const [place] = lines;
  if (status !== 'broken' || growth === 'exponential' || !place || place.share < MIN_SHARE) return false;
  const start = `${lineTextAtStart(place)} takes ${Math.round(100 * place.share)}% of the steps`;
  return { place, start, calls: (await partsAt(context, place.file)).callsOn(place) };
}

const COSTLY_CALL: CommonMistake = {
  id: 'costly-call',
  message:
    'One call goes through a whole sequence each time, or copies it, which is a loop that you do not see. Keep its result, or look up only what you need.',
  async shows(context) {
    const hot = await hottest(context);
    return hot && hot.calls.length > 0 && { ...hot.place, detail: `${hot.start}, with ${quoted(hot.calls)}.` };
  },
};

const EVERY_CANDIDATE: CommonMistake = {
  id: 'extra-loop',
  message:
    'You go through every candidate, or every best answer, and their number multiplies with each element. Keep only the best for each subproblem, and follow one way back.',
  // Recursion that repeats itself has been named by now.
  shows: ({ time: { status, growth, lines } }) => status === 'broken' && growth === 'exponential' && (lines[0] ?? true),
};

const EXTRA_LOOP: CommonMistake = {
  id: 'extra-loop',
  message:
    'Your innermost loop or call runs more often than the bound allows. Ask what it works out again that you could have kept from the step before.',
  async shows(context) {
    const hot = await hottest(context);
    return hot && { ...hot.place, detail: `${hot.start}.` };
  },
};

/** The tables that hold more than a few rows' worth of an input, or with `isRow` as much as its longest argument. */
async function seenTables({ tester, cases, evidence }: DiagnosisContext, isRow: boolean): Promise<Location[]> {
  const inputs = cases
    .map(({ input }) => input)
    .filter((input) => elementCount(input) <= MAX_ELEMENTS && tester.allows(input));
  const shortest = (input: Input): number => Math.min(...input.filter(isSequence).map(lengthOf));
  // A row shows where one argument is far longer than the others, and a whole table where all are long.
  const merits = isRow
    ? tester.exercise.parameters.map(
        (_, at) => (input: Input) => (shortest(input) > 0 ? lengthOf(input[at]) - shortest(input) : 0),
      )
    : [shortest];
  const telling = merits.map((merit) => inputs.reduce((best, input) => (merit(input) > merit(best) ? input : best)));
  const places: Location[] = [];
  for (const input of telling) {
    const min = isRow ? Math.max(...input.map(lengthOf)) : 4 * elementCount(input);
    for (const { cells, declared } of await evidence.tables(input))
      if (declared && cells.flat().length >= min) places.push(declared);
  }
  return places;
}

const LARGE_TABLE: CommonMistake = {
  id: 'large-table',
  message: 'You keep more of the table than the next cells need.',
  async shows(context) {
    const { space, tester } = context;
    if (!space.fault) return false;
    const isRow = space.fault === 'not-flat';
    const { file } = tester.program;
    const [seen] = await seenTables(context, isRow);
    const [line] = seen || isRow ? [] : (await partsAt(context, file)).grids;
    const place: Location | undefined = line === undefined ? seen : { file, line };
    const names = place ? (await partsAt(context, place.file)).tablesOn(place) : [];
    const size = isRow ? 'is as long as the longer input' : 'has a cell for every subproblem';
    return place !== undefined && { ...place, detail: `${names.length > 0 ? quoted(names) : 'One table'} ${size}.` };
  },
};

export const CULPRITS: CommonMistake[] = [COSTLY_CALL, EXTRA_LOOP, EVERY_CANDIDATE, LARGE_TABLE];
