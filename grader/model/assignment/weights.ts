import type { Part } from '../exercise/types.ts';
import { GROUPS } from '../exercise/types.ts';
import type { Task } from './types.ts';

/** With these, code that is wrong only on empty input earns about 95%, and right but slow code 40% to 80%. */
const DEFAULT_WEIGHTS: Record<Part, number> = {
  examples: 5,
  empty: 5,
  edge: 10,
  tiny: 15,
  small: 15,
  medium: 10,
  large: 10,
  time: 30,
  space: 30,
  technique: 30,
};

/** Where space or technique is the point of an exercise, time counts for less. */
const TIME_BESIDE_ANOTHER_BOUND = 25;

/** The parts that this exercise has, with their weights. Only the ratios matter. */
export function partWeights({ exercise, weights }: Task): { part: Part; weight: number }[] {
  const extras: Part[] = [
    ...(exercise.space ? ['space' as const] : []),
    ...(exercise.technique ? ['technique' as const] : []),
  ];
  const defaults = { ...DEFAULT_WEIGHTS, ...(extras.length > 0 && { time: TIME_BESIDE_ANOTHER_BOUND }) };
  const groups = GROUPS.filter((group) => group === 'examples' || exercise.generators[group]);
  return [...groups, 'time' as const, ...extras].map((part) => ({ part, weight: weights[part] ?? defaults[part] }));
}

/** A part that is worth nothing decides no verdict. */
export const isWaived = ({ weights }: Task, part: Part): boolean => weights[part] === 0;
