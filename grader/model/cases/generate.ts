import { messageOf, UsageError } from '../../errors.ts';
import { showInput } from '../../text/show-value.ts';
import { movedSizes } from '../exercise/growth.ts';
import { copyOf, elementCount, isAllowed } from '../exercise/inputs.ts';
import type { Family } from '../exercise/types.ts';
import { GROUPS, type Group, type Input, type KnownExercise } from '../exercise/types.ts';
import { makeCaseSet } from './case-set.ts';
import { randomStream } from './random.ts';
import type { Case, CaseFile, CaseSet } from './types.ts';

export const PUBLIC_SEED = 'public';

const SWEPT_GROUPS: Group[] = ['tiny', 'small'];

function generateCaseFile({ exercise, reference }: KnownExercise, seed: string, hidden: boolean): CaseFile {
  if (!reference) {
    throw new UsageError(
      `Cases for ${exercise.id} cannot be made without its reference.ts. Use stored ones, with --cases.`,
    );
  }
  const solve = (input: Input, where: string): { input: Input; expected: number } => {
    if (!Array.isArray(input) || !isAllowed(exercise, input)) {
      const shown = showInput(Array.isArray(input) ? input : [input]);
      throw new Error(`an input in "${where}" is not a list of arguments within the constraints: ${shown}`);
    }
    const expected = reference.optimum(...copyOf(input));
    if (!Number.isFinite(expected))
      throw new Error(`the reference gives ${expected} as the optimum of ${showInput(input)}`);
    return { input, expected };
  };
  const casesOf = (group: Group): Case[] => {
    const inputs =
      group === 'examples'
        ? exercise.examples.map(({ input }) => structuredClone(input))
        : (exercise.generators[group]?.(randomStream(seed, exercise.id, group)) ?? []);
    const solved = inputs.map((input) => solve(input, group));
    // A group stops at the first call that does not return, so short inputs go first.
    if (group !== 'examples') solved.sort((a, b) => elementCount(a.input) - elementCount(b.input));
    return solved.map((one, i) => ({ id: `${group}-${i + 1}`, group, ...one }));
  };
  const rungsOf = ([family, { make, measures = 'both', sizes }]: [string, Family], doubling: number[]): Case[] => {
    const fineSizes = sizes ? [] : (exercise.ladder.fineSizes ?? []).filter((size) => !doubling.includes(size));
    return [...(sizes ?? doubling), ...fineSizes]
      .sort((a, b) => a - b)
      .map((size) => ({
        id: `growth-${family.replaceAll(' ', '-')}-${size}`,
        group: 'growth' as const,
        ...solve(make(size, randomStream(seed, exercise.id, 'growth', family, size)), family),
        rung: { family, size, measures, ...(fineSizes.includes(size) && { fine: true }) },
      }));
  };
  const ladders = (): Case[] => {
    const { sizes, families } = exercise.ladder;
    const at = (doubling: number[]): Case[] => Object.entries(families).flatMap((family) => rungsOf(family, doubling));
    try {
      return at(movedSizes(sizes, randomStream(seed, exercise.id, 'sizes')));
    } catch {
      // A family need only be able to make the sizes that are listed.
      return at(sizes);
    }
  };
  try {
    return {
      version: 1,
      exercise: exercise.id,
      cases: [...GROUPS.filter((group) => !SWEPT_GROUPS.includes(group)).flatMap(casesOf), ...ladders()],
      sweeps: SWEPT_GROUPS.map((group) => ({
        group,
        cases: casesOf(group).map(({ input, expected }) => [input, expected]),
      })),
    };
  } catch (error) {
    // The reason may quote an input, and students read CI logs.
    const reason = hidden ? 'run `grade exercise check` on it to see why' : messageOf(error);
    throw new UsageError(`The exercise ${exercise.id} cannot make its cases: ${reason}.`);
  }
}

export function generateCaseSet(exercises: KnownExercise[], seed: string, hidden: boolean): CaseSet {
  if (seed === '') throw new UsageError('The seed is empty. Give any text, and a long random one for a hidden set.');
  return makeCaseSet(
    Object.fromEntries(exercises.map((known) => [known.exercise.id, generateCaseFile(known, seed, hidden)])),
    hidden,
  );
}
