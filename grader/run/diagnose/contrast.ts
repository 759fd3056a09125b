// Tells whether one trait of an input is what makes the code fail, by comparing inputs that have it with ones that lack it.

import type { Case } from '../../model/cases/types.ts';
import { elementCount, evenSample, hasEmptyArgument } from '../../model/exercise/inputs.ts';
import type { Trait } from '../../model/exercise/types.ts';
import { extentOf } from '../../model/limits.ts';
import { exceedsInt32, isRight, type TestCase, type Trial } from '../../model/trial.ts';
import type { Tester } from '../tester.ts';

/** No table of a fixed size is too small for these, and plain recursion finishes them. */
const MAX_EXTENT = 8;
const MAX_PAIRS = 150;
/** If the trait had no part in it, this many failures would all fall on one side once in a thousand times. */
const MIN_FAILURES = 10;

export const isShortCase = ({ input }: TestCase): boolean =>
  !hasEmptyArgument(input) && extentOf([input.filter((one) => typeof one !== 'number')]) <= MAX_EXTENT;

/** The two of a pair are equally long, since longer inputs fail more often whatever the fault. */
function pairsOf(cases: TestCase[], has: Trait): [TestCase, TestCase][] {
  const bySize = new Map<number, [TestCase[], TestCase[]]>();
  for (const one of cases) {
    const sides = bySize.get(elementCount(one.input)) ?? [[], []];
    bySize.set(elementCount(one.input), sides);
    sides[has(one.input, one.expected) ? 0 : 1].push(one);
  }
  const pairs = [...bySize.values()].flatMap((sides) => {
    const count = Math.min(sides[0].length, sides[1].length);
    const [having, lacking] = sides.map((side) => evenSample(side, count));
    return having.map((one, i): [TestCase, TestCase] => [one, lacking[i]]);
  });
  return evenSample(pairs, MAX_PAIRS);
}

/** A throw is set against throws alone, so that a second fault in the answers does not hide its cause. */
export async function failsOnlyWith(
  tester: Tester,
  cases: Case[],
  { shown, failures }: { shown?: Trial; failures: Trial[] },
  has: Trait,
): Promise<boolean> {
  if (!shown || !isShortCase(shown)) return false;
  const fails = (trial: Trial): boolean => (shown.status === 'threw' ? trial.status === 'threw' : !isRight(trial));
  const known = failures.filter((one) => isShortCase(one) && fails(one));
  if (!known.every(({ input, expected }) => has(input, expected))) return false;
  const pairs = pairsOf(
    cases.filter((one) => isShortCase(one) && !exceedsInt32(tester.exercise, one)),
    has,
  );
  if (pairs.length < MIN_FAILURES) return false;
  const run = async (side: number): Promise<Trial[]> => {
    await tester.program.load();
    return tester.run(
      pairs.map((pair) => pair[side]),
      'probe',
      { keepGoing: true, maxDepth: 500 },
    );
  };
  const lacking = await run(1);
  if (lacking.length < pairs.length || lacking.some(fails)) return false;
  return (await run(0)).filter(fails).length >= MIN_FAILURES;
}
