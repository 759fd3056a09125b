// The groups of cases and the ladders that follow from types and limits.

import { halvings, MOST_MOVED } from '../../model/exercise/growth.ts';
import { distinct, hasEmptyArgument, repeat } from '../../model/exercise/inputs.ts';
import type { Definition, Input, Random, SizedFamily } from '../../model/exercise/types.ts';
import { lastThatPasses } from '../../model/limits.ts';
import { hasLength } from './parameters.ts';
import type { Parameter } from './types.ts';
import { clamp, makeInput, type Sizes, type Style } from './values.ts';

/** What the cases are made from. */
export interface Space {
  parameters: Parameter[];
  /** The parameters whose lengths, or values, the time bound is written in. */
  sized: Parameter[];
  /** What the time bound comes to. */
  workAt(sizes: Sizes): number;
  maxWork: number;
  allows(input: Input): boolean;
}

const SPREADS: Style['spread'][] = ['near', 'wide', 'ends', 'shares'];
const ORDERS: Style['order'][] = [undefined, 'rising', 'falling', 'alike'];
/** The most telling first, since only a few large cases can be afforded. */
const LARGE_STYLES: Style[] = [
  { spread: 'shares' },
  { spread: 'ends', pool: 4, order: 'alike' },
  { spread: 'wide', order: 'rising' },
  { spread: 'wide', order: 'falling' },
  { spread: 'wide' },
  { spread: 'ends', pool: 1 },
];
/** Each size also grows alone on the first, where small values leave a number such as a capacity all its work. */
export const LADDER_STYLES: Record<string, Style> = {
  'few values': { spread: 'near', pool: 3 },
  random: { spread: 'near' },
  rising: { spread: 'near', order: 'rising' },
};
const MAX_RUNGS = 8;
const LOWEST_RUNG = 3;
const TOP_RUNG = { size: 4096, work: 1_100_000 };
const MEDIUM = { size: 60, work: 50_000 };
/** A sequence that the bound does not name stays this long on the ladders. */
const STILL_SIZE = 8;

export const rangeOfSize = (one: Parameter): [number, number] =>
  hasLength(one) ? [one.minSize, one.maxSize] : [one.minValue, one.maxValue];

const leadersOf = ({ parameters, sized }: Space): Parameter[] =>
  parameters.filter((one) => (hasLength(one) && !one.sameSizeAs) || sized.includes(one));

const sizesBy = (space: Space, sizeOf: (one: Parameter) => number): Sizes =>
  Object.fromEntries(leadersOf(space).map((one) => [one.name, clamp(sizeOf(one), ...rangeOfSize(one))]));

/** The largest size, up to `most`, at which the work is no more than `work`. */
function affordable(
  space: Space,
  most: number,
  work: number,
  at = (size: number) => sizesBy(space, () => size),
): number {
  return lastThatPasses(0, most, (size) => space.workAt(at(size)) <= work) ?? most;
}

export const largestSizes = (space: Space): Sizes => sizesBy(space, () => Number.POSITIVE_INFINITY);

function largeInputs(space: Space, random: Random): Input[] {
  const { parameters, maxWork } = space;
  const limits = largestSizes(space);
  const most = Math.max(...Object.values(limits), 1);
  const together = sizesBy(space, () => affordable(space, most, maxWork));
  // What stops short of its limit beside the others reaches it once, with as much of them as can be afforded.
  const alone = Object.keys(together)
    .filter((name) => together[name] < limits[name])
    .map((name) => (size: number) => sizesBy(space, (one) => (one.name === name ? limits[name] : size)))
    .map((at) => at(Math.max(affordable(space, most, maxWork / 10, at), 1)));
  const styles = LARGE_STYLES.slice(0, Math.max(2, maxWork / 4 / space.workAt(together)));
  return [
    ...styles.map((style) => makeInput(parameters, together, style, random)),
    ...alone.map((sizes) => makeInput(parameters, sizes, styles[0], random)),
  ];
}

export function generatorsFor(space: Space): Definition['generators'] {
  const { parameters } = space;
  /** Each length is at least `low` and at most `high` above the least that is not empty. */
  const some = (low: number, high: number, style: Style, random: Random): Input => {
    const reach = (one: Parameter): number => (hasLength(one) ? high : 3 * high);
    const sizes = sizesBy(
      space,
      (one) => Math.max(rangeOfSize(one)[0], Number(hasLength(one))) + random.int(low, reach(one)),
    );
    return makeInput(parameters, sizes, style, random);
  };
  const anyStyle = (pools: (number | undefined)[], random: Random): Style => ({
    pool: random.pick(pools),
    spread: random.pick(SPREADS),
    order: random.pick([undefined, undefined, 'alike'] as const),
  });
  const edgeStyles = SPREADS.flatMap((spread) =>
    ORDERS.flatMap((order) => [1, 2, undefined].map((pool) => ({ spread, order, pool }))),
  );
  const mayBeEmpty = parameters.filter((one) => hasLength(one) && !one.sameSizeAs && one.minSize === 0);
  const medium = affordable(space, MEDIUM.size, MEDIUM.work);
  const made: Record<string, (random: Random) => Input[]> = {
    empty: (random) =>
      [...mayBeEmpty.map((one) => [one]), mayBeEmpty].map((empty) =>
        makeInput(
          parameters,
          sizesBy(space, (one) => (empty.includes(one) ? 0 : 2)),
          { spread: 'near' },
          random,
        ),
      ),
    edge: (random) => edgeStyles.flatMap((style) => [some(0, 0, style, random), some(1, 6, style, random)]),
    tiny: (random) => repeat(600, () => some(0, 3, { spread: 'near', pool: random.int(2, 4) }, random)),
    small: (random) => repeat(400, () => some(2, 9, anyStyle([2, 3, 5, undefined], random), random)),
    medium: (random) =>
      repeat(24, () => {
        const sizes = sizesBy(space, () => random.int(Math.ceil(medium / 3), Math.max(medium, 1)));
        return makeInput(parameters, sizes, anyStyle([2, 4, 12, undefined], random), random);
      }),
    large: (random) => largeInputs(space, random),
  };
  return Object.fromEntries(
    Object.entries(made)
      .filter(([group]) => group !== 'empty' || mayBeEmpty.length > 0)
      .map(([group, make]) => [
        group,
        (random: Random) =>
          distinct(make(random), (input) => input).filter(
            (input) => space.allows(input) && hasEmptyArgument(input) === (group === 'empty'),
          ),
      ]),
  );
}

/** The sizes that all of `growing` can have, each twice the last. */
export function rungsFor(growing: Parameter[], most: number): number[] {
  const ranges = growing.map(rangeOfSize);
  const top = Math.max(Math.min(most, ...ranges.map(([, high]) => high)), 1);
  const least = Math.max(LOWEST_RUNG, ...ranges.map(([low]) => low / MOST_MOVED));
  const rungs = growing.length > 0 ? halvings(top, MAX_RUNGS).filter((size) => size >= least) : [];
  return rungs.length > 0 ? rungs : [top];
}

export function ladderFor(space: Space): Definition['ladder'] {
  const { parameters, sized } = space;
  const at = (sizes: Sizes): Sizes => sizesBy(space, ({ name }) => sizes[name] ?? STILL_SIZE);
  const all = (size: number): Sizes => at(Object.fromEntries(sized.map(({ name }) => [name, size])));
  const sizes = rungsFor(sized, affordable(space, TOP_RUNG.size, TOP_RUNG.work, all));
  const least = Math.max(...sized.map((one) => rangeOfSize(one)[0]));
  const family = (style: Style): SizedFamily => ({
    at: (named, random) => makeInput(parameters, at(named), style, random),
  });
  const [[first, firstStyle], ...others] = Object.entries(LADDER_STYLES);
  return {
    sizes,
    fineSizes: [2, 4, 6, 8, 10, 12, 14, 16, 20, 24, 28].filter(
      (size) => size >= least && size < sizes[sizes.length - 1],
    ),
    families: {
      [first]: family(firstStyle),
      ...Object.fromEntries(
        others.map(([name, style]) => [
          name,
          { make: (size: number, random: Random) => makeInput(parameters, all(size), style, random) },
        ]),
      ),
    },
  };
}
