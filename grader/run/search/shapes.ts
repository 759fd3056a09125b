// A shape is a recipe that gives an input of any size: a few segments of values, joined or interleaved.

import { isDeepStrictEqual } from 'node:util';
import { repeat } from '../../model/exercise/inputs.ts';
import type { Random } from '../../model/exercise/types.ts';
import type { Palette } from './domain.ts';
import type { Flat, FlatInput } from './flat.ts';

const PATTERNS = ['level', 'rising', 'falling', 'random', 'periodic'] as const;
const BANDS = ['low', 'middle', 'high'] as const;

export interface Segment {
  pattern: (typeof PATTERNS)[number];
  /** The third of the palette that the segment draws on. By default it draws on all. */
  band?: (typeof BANDS)[number];
  /** A short segment has two elements, and the other segments share the rest. */
  isShort?: boolean;
}

export interface Shape {
  /** The segments of each sequence in turn. Where one segment stands in two sequences, they share its values. */
  segments: Segment[][];
  isInterleaved?: boolean;
  /** The segments fill a part of each sequence, and then come again. */
  isRepeated?: boolean;
}

const SHORT_SEGMENT = 2;
const PERIOD = 3;
const REPEATS = 4;
/** Text that is drawn from many letters matches too seldom to be of interest. */
const RANDOM_LETTERS = 3;
const DRAWN_SHAPES = 32;

/** Gives the values of a segment, as indices into the palette. */
function segmentValues({ pattern, band }: Segment, length: number, palette: Palette, random: Random): number[] {
  const count = typeof palette === 'string' ? palette.length : palette.high - palette.low + 1;
  const third = band ? BANDS.indexOf(band) : 0;
  const [from, next] = band ? [third, third + 1].map((part) => Math.floor((part * count) / 3)) : [0, count];
  const width = Math.max(next - from, 1);
  const spread = (i: number): number => from + Math.floor((i * (width - 1)) / Math.max(length - 1, 1));
  const valueAt = {
    level: (): number => (band === 'low' ? from : from + width - 1),
    rising: spread,
    falling: (i: number): number => spread(length - 1 - i),
    random: (): number =>
      from + random.int(0, (typeof palette === 'string' ? Math.min(RANDOM_LETTERS, width) : width) - 1),
    periodic: (i: number): number => from + Math.min(i % PERIOD, width - 1),
  }[pattern];
  return repeat(length, valueAt);
}

function inPalette(indices: number[], palette: Palette): Flat {
  if (typeof palette !== 'string') return indices.map((index) => palette.low + index);
  return indices.map((index) => palette[index]).join('');
}

function interleaved(parts: number[][]): number[] {
  const values: number[] = [];
  const longest = Math.max(...parts.map(({ length }) => length));
  for (let i = 0; i < longest; i++) for (const part of parts) if (i < part.length) values.push(part[i]);
  return values;
}

/** `template` gives the arguments that are not sequences. `lengths` and `palettes` go by the index of the argument. */
export function makeShape(
  { segments, isInterleaved, isRepeated }: Shape,
  template: FlatInput,
  lengths: number[],
  palettes: Palette[],
  random: Random,
): FlatInput {
  const made = new Map<Segment, { values: number[]; palette: Palette }>();
  let sequence = 0;
  return template.map((argument, at) => {
    if (typeof argument === 'number') return argument;
    const own = segments[sequence++ % segments.length];
    const longSegments = own.filter(({ isShort }) => !isShort);
    const repeats = isRepeated ? REPEATS : 1;
    const spare = Math.max(Math.ceil(lengths[at] / repeats) - SHORT_SEGMENT * (own.length - longSegments.length), 0);
    const parts = own.map((segment) => {
      const length = segment.isShort
        ? SHORT_SEGMENT
        : Math.floor((spare + longSegments.indexOf(segment)) / longSegments.length);
      const known = made.get(segment);
      const values =
        known?.values.length === length && isDeepStrictEqual(known.palette, palettes[at])
          ? known.values
          : segmentValues(segment, length, palettes[at], random);
      made.set(segment, { values, palette: palettes[at] });
      return values;
    });
    const indices = isInterleaved ? interleaved(parts) : ([] as number[]).concat(...parts);
    return inPalette(([] as number[]).concat(...repeat(repeats, () => indices)).slice(0, lengths[at]), palettes[at]);
  });
}

/** Every pair of patterns, with the first below the second, above it, and among it. */
function singleSequenceShapes(): Shape[] {
  const bands = [
    ['low', 'high'],
    ['high', 'low'],
    [undefined, undefined],
  ] as const;
  return PATTERNS.flatMap((first) =>
    PATTERNS.flatMap((second) =>
      bands.map(
        ([one, other]): Shape => ({
          segments: [
            [
              { pattern: first, band: one },
              { pattern: second, band: other },
            ],
          ],
        }),
      ),
    ),
  );
}

/** Sequences that share one segment and differ in another, at either end or at opposite ones. */
function sharingShapes(): Shape[] {
  const lengths = [
    [false, false],
    [true, false],
    [false, true],
  ];
  return (['level', 'periodic', 'random'] as const).flatMap((pattern) =>
    lengths.flatMap(([isSharedShort, isOwnShort]) => {
      const shared: Segment = { pattern, band: 'middle', isShort: isSharedShort };
      const [low, high] = (['low', 'high'] as const).map((band): Segment => ({ pattern, band, isShort: isOwnShort }));
      return [
        [
          [shared, low],
          [shared, high],
        ],
        [
          [low, shared],
          [high, shared],
        ],
        [
          [shared, low],
          [high, shared],
        ],
        [
          [low, shared],
          [shared, high],
        ],
      ].map((segments) => ({ segments }));
    }),
  );
}

export function drawShape(sequences: number, random: Random): Shape {
  const drawSegment = (mayBeShort: boolean): Segment => ({
    pattern: random.pick(PATTERNS),
    band: random.pick([...BANDS, undefined]),
    isShort: mayBeShort && random.int(0, 2) === 0,
  });
  const count = random.int(1, 3);
  const long = random.int(0, count - 1);
  const first = repeat(count, (i) => drawSegment(i !== long));
  const variations = [
    (): Segment[] => first.toReversed(),
    (): Segment[] => first.with(long, drawSegment(false)),
    (): Segment[] => first.map(({ isShort }) => ({ ...drawSegment(false), isShort })),
  ];
  return {
    segments: repeat(sequences, (i) => (i === 0 ? first : random.pick(variations)())),
    isInterleaved: count > 1 && random.int(0, 2) === 0,
    isRepeated: random.int(0, 4) === 0,
  };
}

/** The simple shapes are all there, so that finding them takes no luck. */
export function shapesFor(sequences: number, random: Random): Shape[] {
  const whole = PATTERNS.map((pattern): Shape => ({ segments: [[{ pattern }]] }));
  const pairs = sequences > 1 ? sharingShapes() : singleSequenceShapes();
  const units =
    sequences > 1
      ? pairs.filter(({ segments }) => segments.every(([, last]) => last.isShort && last.band !== 'middle'))
      : whole;
  return [
    ...whole,
    ...pairs,
    ...units.map((shape) => ({ ...shape, isRepeated: true })),
    ...repeat(DRAWN_SHAPES, () => drawShape(sequences, random)),
  ];
}

export function shapeName({ segments, isInterleaved, isRepeated }: Shape, names: string[]): string {
  const segmentName = ({ pattern, band, isShort }: Segment): string =>
    [isShort && 'briefly', pattern, band].filter(Boolean).join(' ');
  const sequenceNames = segments.map((own) => own.map(segmentName).join(isInterleaved ? ' between ' : ', then '));
  const name =
    segments.length === 1 ? sequenceNames[0] : sequenceNames.map((own, i) => `${names[i]}: ${own}`).join('; ');
  return isRepeated ? `${name}; ${REPEATS} times over` : name;
}
