import { textOf } from '../../model/exercise/checks.ts';
import type { Exercise } from '../../model/exercise/types.ts';

/** Whether a value is of the type that an exercise asks for, right or not. */
export function isOfKind(value: unknown, returns: Exercise['returns']): boolean {
  const isListOf = (list: unknown, test: (item: unknown) => boolean): boolean =>
    Array.isArray(list) && list.every(test);
  const isCell = (item: unknown): boolean => typeof item === 'number' || item === undefined;
  switch (returns) {
    case 'number':
      return typeof value === 'number';
    case 'boolean':
      return typeof value === 'boolean' || value === 0 || value === 1;
    case 'string[]':
      return isListOf(value, (item) => typeof item === 'string');
    case 'string':
      return textOf(value) !== undefined;
    case 'number[]':
      return isListOf(value, isCell);
    case 'number[][]':
      return isListOf(value, (row) => isListOf(row, isCell));
  }
}

export const isTable = (value: unknown): boolean => Array.isArray(value) && value.some(Array.isArray);
