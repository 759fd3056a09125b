// What a function's other parameters can be given besides the input: its sizes, starting points and blank tables.

import type { Slot } from '../../languages/call-form.ts';
import { isScalarType } from '../../model/exercise/inputs.ts';
import type { Exercise, Size } from '../../model/exercise/types.ts';

/** The lower its cost, the more often students write it. */
export type Costed<T> = { value: T; cost: number };

const inOrder = <T>(values: T[]): Costed<T>[] => values.map((value, i) => ({ value, cost: i / 4 }));

/** A length that an input has. */
type Side = Omit<Size, 'plus'>;

function sidesOf({ parameters }: Exercise): Side[] {
  return parameters.flatMap(({ type }, of) =>
    isScalarType(type) ? [] : type === 'number[][]' ? [{ of }, { of, isWidth: true }] : [{ of }],
  );
}

/** Arguments of several types have no natural order, and their lengths are not alike. */
export const isMixed = ({ parameters }: Exercise): boolean =>
  parameters.some(({ type }) => type !== parameters[0].type);

/** Lengths, last indices and starting points. Where the sequences are alike, each gets the same one. */
export function numberLists(count: number, exercise: Exercise): Costed<Slot[]>[] {
  const sequences = sidesOf(exercise);
  const sizes = (plus: number, sides = sequences): Slot[] => sides.map((side) => ({ kind: 'size', ...side, plus }));
  const constant = (value: number): Slot[] => [{ kind: 'constant', value }];
  const apart = isMixed(exercise) ? [0, -1].flatMap((plus) => sequences.map((side) => sizes(plus, [side]))) : [];
  const blocks = inOrder(
    sequences.length === 1
      ? [sizes(0), sizes(-1), constant(0), constant(1), constant(-1), constant(Number.NEGATIVE_INFINITY), sizes(-2)]
      : [sizes(0), ...apart, sizes(-1), sequences.flatMap(() => constant(0)), constant(0)],
  ).filter(({ value }) => value.length > 0);
  const lists = (left: number): Costed<Slot[]>[] =>
    left === 0
      ? [{ value: [], cost: 0 }]
      : blocks
          .filter(({ value }) => value.length <= left)
          .flatMap((block) =>
            lists(left - block.value.length).map(({ value, cost }) => ({
              value: [...block.value, ...value],
              cost: block.cost + cost + Number(value.includes(block.value[0])),
            })),
          );
  const all = lists(count);
  // As in (x, from, to, y, from, to).
  const bySequence = ({ value: [a, b, c, d], cost }: Costed<Slot[]>): Costed<Slot[]> => ({
    value: [a, c, b, d],
    cost: cost + 1,
  });
  return sequences.length === 2 && count === 4 ? [...all, ...all.map(bySequence)] : all;
}

/** An empty memo comes first: where it will do, it costs the least memory. */
export function blanks(exercise: Exercise): Costed<Slot>[] {
  const numbers = exercise.parameters.flatMap(({ type }, of) => (type === 'number' ? { of } : []));
  const sides = [...sidesOf(exercise), ...numbers].map((side): Size => ({ ...side, plus: 1 }));
  const [first, ...others] = sides;
  const alike = sides.length === 1 ? [sides, [first, first]] : [sides];
  const shapes = isMixed(exercise)
    ? [...others.toReversed().map((side) => [first, side]), ...sides.map((side) => [side])]
    : alike;
  const tables = [-1, undefined, 0, null].flatMap((fill) =>
    shapes.map((sizes): Slot => ({ kind: 'table', sizes, fill })),
  );
  return inOrder<Slot>([{ kind: 'object' }, { kind: 'map' }, ...tables, { kind: 'table', sizes: [] }]);
}
