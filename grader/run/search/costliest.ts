// Looks for the shapes of input on which one program works hardest.

import { growthAt, movedSizes } from '../../model/exercise/growth.ts';
import { elementCount } from '../../model/exercise/inputs.ts';
import type { Exercise, Family, Input, Random } from '../../model/exercise/types.ts';
import { isCutOff, type TestCase, type Trial } from '../../model/trial.ts';
import type { Rungs } from '../ladder.ts';
import { generatedCase } from '../test-case.ts';
import type { Tester } from '../tester.ts';
import { type Palette, palettesOf, sequenceIndices } from './domain.ts';
import { flattened, folded } from './flat.ts';
import { makeShape, type Shape, shapeName, shapesFor } from './shapes.ts';

/** Shapes are compared at the size at which the time bound comes to about this much. */
const WORK_WHEN_COMPARED = 3000;
const FINALISTS = 8;
const WINNERS = 2;

/** What making inputs needs of a tester. It makes no call, so a later phase may draw from the same rungs. */
type InputRules = Pick<Tester, 'task' | 'exercise' | 'allows'>;

/** An exercise's own family of inputs, or a shape. */
type Recipe = Family | Shape;

const timedFamilies = ({ ladder }: Exercise): [string, Family][] =>
  Object.entries(ladder.families).filter(([, { measures, sizes, grows }]) => measures !== 'space' && !sizes && !grows);

/** Gives undefined where the family cannot make that size, which it never promised to do. */
function fromFamily(rules: InputRules, { make }: Family, size: number, random: Random): Input | undefined {
  try {
    const input = make(size, random);
    return rules.allows(input) ? input : undefined;
  } catch {
    return undefined;
  }
}

/** The longest input that the exercise's own families have at a size, and the range of their values there. */
function survey(rules: InputRules, size: number, random: Random): { template?: Input; palettes: Palette[] } {
  const { exercise } = rules;
  const inputs = timedFamilies(exercise)
    .map(([, family]) => fromFamily(rules, family, size, random))
    .filter((input) => input !== undefined);
  if (inputs.length === 0) return { palettes: [] };
  const template = inputs.reduce((a, b) => (elementCount(b) > elementCount(a) ? b : a));
  const flat = inputs.map((input) => flattened(exercise, input));
  return { template, palettes: palettesOf(exercise, flat) };
}

/** Makes test cases of one size. A shape gets the lengths and the values that the exercise's families have there. */
function caseMaker(rules: InputRules, size: number, random: Random): (recipe: Recipe) => TestCase | undefined {
  let surveyed: ReturnType<typeof survey> | undefined;
  const fromShape = (shape: Shape): Input | undefined => {
    surveyed ??= survey(rules, size, random);
    const { template, palettes } = surveyed;
    if (!template) return undefined;
    const lengths = template.map((argument) => elementCount([argument]));
    const input = folded(makeShape(shape, flattened(rules.exercise, template), lengths, palettes, random), template);
    return rules.allows(input) ? input : undefined;
  };
  return (recipe) => {
    const input = 'make' in recipe ? fromFamily(rules, recipe, size, random) : fromShape(recipe);
    return input && generatedCase(rules.task, input);
  };
}

function rungsOf(rules: InputRules, family: string, recipe: Recipe, random: Random): Rungs {
  const { sizes, fineSizes = [], families } = rules.exercise.ladder;
  return {
    family,
    grows: families[family]?.grows,
    measures: 'both',
    sizes: movedSizes(sizes, random),
    fineSizes,
    at: (size, stream) => caseMaker(rules, size, stream)(recipe),
    redrawn: (stream) => rungsOf(rules, family, recipe, stream),
  };
}

/** Lets the growth on a stored ladder be confirmed on freshly drawn inputs. */
export function withRedrawing(rules: InputRules, stored: Rungs): Rungs {
  const family = rules.exercise.ladder.families[stored.family];
  return family && family.measures !== 'space' && !family.sizes
    ? { ...stored, redrawn: (random) => rungsOf(rules, stored.family, family, random) }
    : stored;
}

/** Holds two rounds among all shapes and families. Gives the rungs of the winners, and the trials that finished. */
export async function findCostliest(tester: Tester, random: Random): Promise<{ rungs: Rungs[]; trials: Trial[] }> {
  const { exercise } = tester;
  const names = sequenceIndices(exercise).map((at) => exercise.parameters[at].name);
  const sizes = movedSizes(exercise.ladder.sizes, random).slice(0, -1);
  if (sizes.length < 2) return { rungs: [], trials: [] };
  const first = Math.max(
    sizes.findLastIndex((size) => growthAt(exercise.time.growth, size) <= 1.5 * WORK_WHEN_COMPARED),
    1,
  );
  const shapes = names.length > 0 ? shapesFor(names.length, random) : [];
  const trials: Trial[] = [];
  let entrants: { name: string; recipe: Recipe }[] = [
    ...shapes.map((recipe) => ({ name: shapeName(recipe, names), recipe })),
    ...timedFamilies(exercise).map(([name, recipe]) => ({ name, recipe })),
  ];
  for (const [size, kept] of [
    [sizes[first], FINALISTS],
    [sizes[first + 1] ?? sizes[first], WINNERS],
  ]) {
    const makeCase = caseMaker(tester, size, random);
    const cases = entrants.flatMap((entrant) => {
      const testCase = makeCase(entrant.recipe);
      return testCase ? { ...testCase, entrant } : [];
    });
    const round = await tester.run(cases, 'ordinary');
    // A shape that runs out of the ordinary budget wins the round, and is then judged on its ladder.
    trials.push(...round.filter((trial) => !isCutOff(trial)));
    const cost = (i: number): number => (isCutOff(round[i]) ? Number.MAX_VALUE : round[i].steps);
    const isCutShort = round.some(isCutOff);
    entrants = [...round.keys()]
      .sort((a, b) => cost(b) - cost(a))
      .slice(0, isCutShort ? WINNERS : kept)
      .map((i) => cases[i].entrant);
    if (isCutShort) break;
  }
  return { trials, rungs: entrants.map(({ name, recipe }) => rungsOf(tester, name, recipe, random)) };
}
