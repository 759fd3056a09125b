// The means to define an exercise. `dp-grader` exports all of it, and the built-in exercises use nothing else.
export { withCommas } from '../../text/show-value.ts';
export { MAX_CELLS } from '../limits.ts';
export { checkBoolean, checkLength, checkNumber, RIGHT, textOf, wrong } from './checks.ts';
export { defineExercise, withReference } from './define.ts';
export type { Growth, GrowthClass } from './growth.ts';
export { allLists, allStrings, repeat } from './inputs.ts';
export { INT_OVERFLOW, type Model, matchesModel, NARROW_TYPE, tableSamples, worth } from './mistakes.ts';
export { describeAlphabet } from './statement.ts';
export type * from './types.ts';
