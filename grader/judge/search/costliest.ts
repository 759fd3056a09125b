// Looks for the shapes of input on which one program works hardest.

import { growthAt, movedSizes } from '../../model/exercise/growth.ts';
import { elementCount } from '../../model/exercise/inputs.ts';
import type { Exercise, Family, Input, Random } from '../../model/exercise/types.ts';
import type { Rungs } from '../growth/ladder.ts';
import type { Trial } from '../subject.ts';
import { isCutOff, type Subject } from '../subject.ts';
import type { Palette } from './domain.ts';
import { palettesOf, sequenceIndices } from './domain.ts';
import { flattened, folded } from './flat.ts';
import type { Shape } from './shapes.ts';
import { makeShape, shapeName, shapesFor } from './shapes.ts';

/** Shapes are compared at the size at which the bound comes to about this. */
const WORK_WHEN_COMPARED = 3000;
const FINALISTS = 8;
const WINNERS = 2;

export interface Costliest {
  /** Every call that was made to find them. */
  trials: Trial[];
  rungs: Rungs[];
}

/** Inputs of any shape at a size, with the lengths and the range of values that the exercise's own families have there. */
class Scale {
  readonly #subject: Subject;
  readonly #random: Random;
  readonly #bySize = new Map<number, { template: Input; palettes: Palette[] } | undefined>();

  constructor(subject: Subject, random: Random) {
    this.#subject = subject;
    this.#random = random;
  }

  /** Undefined where the family cannot make that size, which it never promised to. */
  fromFamily({ make }: Family, size: number): Input | undefined {
    try {
      const input = make(size, this.#random);
      return this.#subject.allows(input) ? input : undefined;
    } catch {
      return undefined;
    }
  }

  fromShape(shape: Shape, size: number): Input | undefined {
    if (!this.#bySize.has(size)) this.#bySize.set(size, this.#survey(size));
    const { template, palettes = [] } = this.#bySize.get(size) ?? {};
    if (!template) return undefined;
    const lengths = template.map((argument) => elementCount([argument]));
    const flat = makeShape(shape, flattened(this.#subject.exercise, template), lengths, palettes, this.#random);
    const input = folded(flat, template);
    return this.#subject.allows(input) ? input : undefined;
  }

  #survey(size: number): { template: Input; palettes: Palette[] } | undefined {
    const { exercise } = this.#subject;
    const inputs = timedFamilies(exercise).flatMap(([, family]) =>
      [this.fromFamily(family, size)].filter((input) => input !== undefined),
    );
    if (inputs.length === 0) return undefined;
    const template = inputs.reduce((a, b) => (elementCount(b) > elementCount(a) ? b : a));
    return {
      template,
      palettes: palettesOf(
        exercise,
        inputs.map((input) => flattened(exercise, input)),
      ),
    };
  }
}

const timedFamilies = ({ ladder }: Exercise): [string, Family][] =>
  Object.entries(ladder.families).filter(([, { measures, sizes, grows }]) => measures !== 'space' && !sizes && !grows);

function rungsOf(subject: Subject, family: string, make: (size: number) => Input | undefined, random: Random): Rungs {
  const { sizes, fineSizes = [], families } = subject.exercise.ladder;
  return {
    family,
    grows: families[family]?.grows,
    measures: 'both',
    sizes: movedSizes(sizes, random),
    fineSizes,
    at(size) {
      const input = make(size);
      return input && subject.questionIfSound(input);
    },
    redrawn: () => rungsOf(subject, family, make, random),
  };
}

/** Lets a stored ladder be confirmed on fresh draws too. */
export function withRedrawing(subject: Subject, stored: Rungs, random: Random): Rungs {
  const family = subject.exercise.ladder.families[stored.family];
  const scale = new Scale(subject, random);
  return family && family.measures !== 'space' && !family.sizes
    ? { ...stored, redrawn: () => rungsOf(subject, stored.family, (size) => scale.fromFamily(family, size), random) }
    : stored;
}

export async function findCostliest(subject: Subject, random: Random): Promise<Costliest> {
  const { exercise } = subject;
  const sequences = sequenceIndices(exercise);
  const names = sequences.map((at) => exercise.parameters[at].name);
  const scale = new Scale(subject, random);
  const sizes = movedSizes(exercise.ladder.sizes, random).slice(0, -1);
  const first = Math.max(
    sizes.findLastIndex((size) => growthAt(exercise.time.growth, size) <= 1.5 * WORK_WHEN_COMPARED),
    1,
  );
  const trials: Trial[] = [];
  let entrants = [
    ...(sequences.length > 0 ? shapesFor(sequences.length, random) : []).map((shape) => ({
      name: shapeName(shape, names),
      make: (size: number) => scale.fromShape(shape, size),
    })),
    ...timedFamilies(exercise).map(([name, family]) => ({
      name,
      make: (size: number) => scale.fromFamily(family, size),
    })),
  ];
  for (const [size, kept] of [
    [sizes[first], FINALISTS],
    [sizes[first + 1] ?? sizes[first], WINNERS],
  ]) {
    const asked = entrants.flatMap((entrant) => {
      const input = entrant.make(size);
      const question = input && subject.questionIfSound(input);
      return question ? { entrant, question } : [];
    });
    const answered = await subject.ask(
      asked.map(({ question }) => question),
      'ordinary',
    );
    // What ran out of an ordinary budget is judged on its ladder.
    trials.push(...answered.filter((trial) => !isCutOff(trial)));
    const cost = (i: number): number => (isCutOff(answered[i]) ? Number.MAX_VALUE : answered[i].outcome.steps);
    const isCutShort = answered.some(isCutOff);
    entrants = [...answered.keys()]
      .sort((a, b) => cost(b) - cost(a))
      .slice(0, isCutShort ? WINNERS : kept)
      .map((i) => asked[i].entrant);
    if (isCutShort) break;
  }
  return { trials, rungs: entrants.map(({ name, make }) => rungsOf(subject, name, make, random)) };
}
