// What is known of a value from the text alone.

import type { ValueType } from '../../model/exercise/types.ts';
import type { Node } from './tree.ts';

export type Literal = { kind: 'literal'; type: ValueType | 'objects'; length: number; node: Node };

/** Two expressions hold the same sequence if they have the very same object for a value. */
export type Value =
  | Literal
  /** `node` is the number in the text that it comes from, by adding or taking constants. */
  | { kind: 'number'; value: number; node?: Node }
  | { kind: 'size'; of: Value; plus: number }
  | { kind: 'table'; fill?: number | null }
  | { kind: 'map' | 'nothing' | 'empty' }
  /** `source` is the literal that it is a changed form of. The length of a padded sequence is not the input's. */
  | { kind: 'unknown'; source?: Literal; isPadded?: boolean };

export const sourceOf = (value: Value): Literal | undefined =>
  value.kind === 'literal' ? value : value.kind === 'unknown' ? value.source : undefined;

/** A table that has this in each cell, or in each row. */
export function tableOf(cell: Value): Value {
  if (cell.kind === 'table') return { ...cell };
  if (cell.kind === 'number') return { kind: 'table', fill: cell.value };
  if (cell.kind === 'nothing') return { kind: 'table', fill: null };
  return cell.kind === 'empty' || (cell.kind === 'literal' && cell.length < 2)
    ? { kind: 'table' }
    : { kind: 'unknown' };
}
