// The places in a returned value that may hold the answer.

import type { Key } from '../../languages/call-form.ts';
import { keysFor } from '../../languages/call-form.ts';
import type { Exercise } from '../../model/exercise/types.ts';
import { isOpaque } from '../../text/opaque.ts';
import { isOfKind, isTable } from './kinds.ts';
import { saysNone } from './labels.ts';
import type { Place, Probe, Reading } from './reading.ts';
import { AS_RETURNED, partOf, varies, withDecoders } from './reading.ts';

const MAX_TUPLE_LENGTH = 4;
const MAX_DEPTH = 2;

/** The fields of an object, or the indices of a list that has the same few elements whatever the input. */
function keysOf(values: unknown[]): (string | number)[] {
  const [first] = values;
  if (typeof first !== 'object' || first === null || isOpaque(first)) return [];
  if (!Array.isArray(first)) return Object.keys(first);
  const isTuple = values.every((value) => !Array.isArray(value) || value.length === first.length);
  return isTuple && first.length <= MAX_TUPLE_LENGTH ? [...first.keys()] : [];
}

function pathsInto(values: unknown[], depth: number): (string | number)[][] {
  const deeper = (key: string | number): (string | number)[][] =>
    pathsInto(
      values.map((value) => partOf(value, [key])),
      depth - 1,
    ).map((path) => [key, ...path]);
  return [[], ...(depth > 0 ? keysOf(values).flatMap(deeper) : [])];
}

/** The table's shape says where it ends. Only if nothing is ever written there may the answer lie short of the edge. */
function likeliestCells(cells: Reading[], probes: Probe[]): Reading[] {
  const endsItsRow = ({ path }: Reading): boolean =>
    probes.every(({ input, outcome }) => {
      const keys = keysFor(path, input);
      return partOf(outcome.answer, [...keys.slice(0, -1), 'length']) === Number(keys.at(-1)) + 1;
    });
  const corners = cells.filter((cell) => endsItsRow(cell) && varies(cell, probes));
  return corners.length > 0 ? corners : cells;
}

/** The ways in which the value at a path may be spelt. A text may say in words that it is empty. */
export function spellingsAt(path: Key[], exercise: Exercise): Reading[] {
  const inWords: Reading['decode'] = (value, input) =>
    typeof value === 'string' && saysNone(value, input) ? '' : value;
  const plain: Reading = path.length > 0 ? { source: 'returned', path } : AS_RETURNED;
  return [...withDecoders(plain, exercise), ...(exercise.returns === 'string' ? [{ ...plain, decode: inWords }] : [])];
}

/** The parts that are an answer in themselves, then the cells of each table and what its choices lead to. */
export function returnedPlaces(probes: Probe[], exercise: Exercise): Place[] {
  const values = probes.map(({ outcome }) => outcome.answer);
  const paths = pathsInto(values, MAX_DEPTH);
  const holding = (test: (part: unknown) => boolean): Key[][] => paths.filter((path) => test(partOf(values[0], path)));
  const { cells = [], decoders = [] } = exercise.conventions ?? {};
  const at = (path: Key[]): Reading => ({ source: 'returned', path });
  const stated = holding((part) => isOfKind(part, exercise.returns)).map(
    (path): Place => ({ label: path.join(' '), isImplied: false, occurrences: [spellingsAt(path, exercise)] }),
  );
  const implied = holding(isTable).map((path): Place => {
    const inCells = cells.map((cell) => at([...path, ...cell]));
    const byChoices = decoders
      .filter(({ from }) => from === 'table')
      .map((decoder) => ({ ...at(path), decoder, decode: decoder.decode }));
    return { label: '', isImplied: true, occurrences: [[...likeliestCells(inCells, probes), ...byChoices]] };
  });
  return [...stated, ...implied];
}
