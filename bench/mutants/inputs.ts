// The inputs of the long comparison. Most of the long ones are made in ways that the grader does not use.

import { allCases } from '../../grader/model/cases/case-set.ts';
import { generateCaseSet } from '../../grader/model/cases/generate.ts';
import { randomStream } from '../../grader/model/cases/random.ts';
import { isAllowed, repeat } from '../../grader/model/exercise/inputs.ts';
import type { Input, KnownExercise, Random } from '../../grader/model/exercise/types.ts';
import { Domain, type Palette } from '../../grader/run/search/domain.ts';
import type { Flat, FlatInput } from '../../grader/run/search/flat.ts';
import { drawShape, makeShape } from '../../grader/run/search/shapes.ts';

const SEEDS = 10;
const LONG_INPUTS_PER_SEED = 60;

/** From 1 to `most`, with each order of magnitude as likely as another. */
const anyScale = (most: number, random: Random): number => Math.round(most ** (random.int(0, 1000) / 1000));

function walkWithin({ low, high }: Exclude<Palette, string>, length: number, random: Random): number[] {
  const [stride, drift] = [anyScale(high - low, random), random.pick([-1, 0, 1, 1]) * anyScale(100, random)];
  const isAnchored = random.int(0, 1) === 0;
  let centre = random.pick([low, high, random.int(low, high), 0]);
  return repeat(length, () => {
    const value = Math.min(Math.max(centre + random.int(-stride, stride), low), high);
    centre = (isAnchored ? centre : value) + drift;
    return value;
  });
}

/** A text after the first is a copy of it, turned round a point and with some letters changed. */
function freehand({ example, palettes }: Domain, lengths: number[], random: Random): FlatInput {
  let first: string | undefined;
  return example.map((argument, at): Flat => {
    const palette = palettes[at];
    if (typeof argument === 'number') return argument;
    if (typeof palette !== 'string') return walkWithin(palette, lengths[at], random);
    const letters = random.string(anyScale(palette.length, random), palette);
    const [turn, rarity] = [random.pick([0, random.int(0, lengths[at])]), anyScale(lengths[at], random)];
    const copied = (i: number): string | undefined =>
      random.int(1, rarity) > 1 ? first?.[(i + turn) % first.length] : undefined;
    const text = repeat(lengths[at], (i) => copied(i) ?? random.pick(letters)).join('');
    first ??= text;
    return text;
  });
}

/** One batch for each seed: a whole case set, and then long inputs. */
export function comparisonInputs(known: KnownExercise): Input[][] {
  const { exercise } = known;
  const allows = (input: Input): boolean => isAllowed(exercise, input);
  return repeat(SEEDS, (seed) => {
    const cases = allCases(generateCaseSet([known], `mutants ${seed}`, false).files[exercise.id]);
    const domain = new Domain(exercise, cases, allows);
    const random = randomStream('mutants', exercise.id, seed);
    const long = repeat(LONG_INPUTS_PER_SEED, (i) => {
      const limits = random.pick([domain.fullLengths, ...domain.lopsidedLengths]);
      const lengths = limits.map((most) => (random.int(0, 2) === 0 ? most : random.int(Math.min(most, 2), most)));
      if (i % 3 > 0) return freehand(domain, lengths, random);
      return makeShape(drawShape(domain.sequences.length, random), domain.example, lengths, domain.palettes, random);
    });
    const fresh = cases.filter(({ group }) => seed === 0 || group !== 'tiny');
    return [...fresh.map(({ input }) => input), ...long.filter(allows)];
  });
}
