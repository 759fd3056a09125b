// Makes inputs from types and limits. Values are drawn from a pool that the arguments share, since an answer over wide
// values that never repeat is nearly always 0.

import { repeat } from '../../model/exercise/inputs.ts';
import type { Argument, Input, Random } from '../../model/exercise/types.ts';
import { hasLength } from './parameters.ts';
import type { Parameter } from './types.ts';

export interface Style {
  /** How many values there are to draw from. Default: as many as the longest argument is long. */
  pool?: number;
  /** They lie near 0, anywhere, at the limits, or so that half of them add up to about the largest value. */
  spread: 'near' | 'wide' | 'ends' | 'shares';
  /** With `alike`, each argument is a copy of the first of its kind, with a few changes. */
  order?: 'rising' | 'falling' | 'alike';
}

/** By name: the length of each sequence that follows no other, and the value of any number that is a size. */
export type Sizes = Record<string, number>;

type Range = [low: number, high: number];
type Value = number | string;

export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(value, high));

/** The part of the range that a style draws from, where `count` values are wanted. */
function narrowed([low, high]: Range, { spread }: Style, count: number): Range {
  const span = { near: count + 1, shares: Math.max(count + 1, Math.ceil((4 * (high - low)) / count)) }[
    spread as 'near'
  ];
  if (span === undefined || span >= high - low) return [low, high];
  const from = clamp(-Math.floor(span / 3), low, high - span);
  return [from, from + span];
}

function shuffled<T>(items: T[], random: Random): T[] {
  return items
    .map((item) => ({ item, key: random.int(0, 2 ** 30) }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

/** No two are equal, so there may be fewer than `count`. */
function drawn(range: Range, style: Style, count: number, random: Random): number[] {
  const [low, high] = narrowed(range, style, count);
  const wanted = Math.min(count, high - low + 1);
  if (style.spread === 'ends') return repeat(wanted, (i) => (i % 2 ? low + (i - 1) / 2 : high - i / 2));
  // Each lies in a stretch of its own.
  const startOf = (i: number): number => low + Math.floor((i * (high - low + 1)) / wanted);
  return repeat(wanted, (i) => random.int(startOf(i), startOf(i + 1) - 1));
}

function poolFor(
  { type, alphabet, maxWordSize }: Parameter,
  range: Range,
  style: Style,
  count: number,
  random: Random,
): Value[] {
  if (type.startsWith('number')) return drawn(range, style, count, random);
  const letters = drawn([0, alphabet.length - 1], style, count, random).map((at) => alphabet[at]);
  if (type === 'string') return letters;
  const longest = style.spread === 'near' ? Math.min(2, maxWordSize) : maxWordSize;
  return repeat(count, () => random.string(random.int(1, longest), letters.join('')));
}

const rising = (values: Value[]): Value[] => values.toSorted((a, b) => (a < b ? -1 : Number(a > b)));

export function makeInput(parameters: Parameter[], sizes: Sizes, style: Style, random: Random): Input {
  const lengthOf = ({ name, sameSizeAs, minSize, maxSize }: Parameter): number =>
    clamp(sizes[sameSizeAs ?? name] ?? 0, minSize, maxSize);
  const longest = Math.max(1, ...parameters.map(lengthOf));
  const input: Input = [];
  const pools = new Map<string, { pool: Value[]; first: Value[] }>();
  const rangeOf = ({ minValue, maxValue, ceiling }: Parameter): Range => [
    minValue,
    ceiling === undefined ? maxValue : Number(input[ceiling]),
  ];

  const scalar = (parameter: Parameter): Argument => {
    if (parameter.type === 'boolean') return random.int(0, 1) === 1;
    const [range, size] = [rangeOf(parameter), sizes[parameter.name]];
    if (size !== undefined) return clamp(size, ...range);
    return style.spread === 'ends' ? random.pick(range) : random.int(...narrowed(range, style, 2 * longest));
  };
  const list = (parameter: Parameter, length: number): Value[] => {
    const { type, alphabet, maxWordSize, minValue, permutation, distinct } = parameter;
    const range: Range = permutation ? [minValue, minValue + length - 1] : rangeOf(parameter);
    if (permutation || distinct) return shuffled(drawn(range, style, length, random), random);
    const kind = JSON.stringify([type.replace(/^number.*/, ''), range, alphabet, maxWordSize]);
    const { pool = poolFor(parameter, range, style, style.pool ?? longest, random), first = [] } =
      pools.get(kind) ?? {};
    const isCopied = (i: number): boolean => style.order === 'alike' && i < first.length && random.int(0, 4) > 0;
    const values = repeat(length, (i) => (isCopied(i) ? first[i] : random.pick(pool)));
    if (!pools.has(kind)) pools.set(kind, { pool, first: values });
    return values;
  };
  const ordered = (parameter: Parameter, length: number): Value[] => {
    const values = list(parameter, length);
    if (parameter.sorted || style.order === 'rising') return rising(values);
    return style.order === 'falling' ? rising(values).reverse() : values;
  };
  const sequence = (parameter: Parameter): Argument => {
    const { type, minSize, maxSize } = parameter;
    const length = lengthOf(parameter);
    if (type === 'string') return ordered(parameter, length).join('');
    if (type !== 'number[][]') return ordered(parameter, length) as Argument;
    // A short grid is seldom square, so that swapped indices show.
    const width = length > 12 ? length : clamp(length + random.int(-2, 2), Math.max(minSize, 1), maxSize);
    return repeat(length, () => ordered(parameter, width) as number[]);
  };

  // A number that limits others comes before them.
  const turnOf = (parameter: Parameter): number => Number(parameter.ceiling !== undefined);
  for (const [at, parameter] of [...parameters.entries()].sort(([, a], [, b]) => turnOf(a) - turnOf(b)))
    input[at] = (hasLength(parameter) ? sequence : scalar)(parameter);
  return input;
}
