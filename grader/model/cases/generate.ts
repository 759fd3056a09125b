import { messageOf, UsageError } from '../../errors.ts';
import { showInput } from '../../text/show-value.ts';
import { movedSizes } from '../exercise/growth.ts';
import { elementCount, hasEmptyArgument, isAllowed } from '../exercise/inputs.ts';
import type { Family } from '../exercise/types.ts';
import { GROUPS, type Group, type Input, type KnownExercise } from '../exercise/types.ts';
import type { TestCase } from '../trial.ts';
import { makeCaseSet } from './case-set.ts';
import { randomStream } from './random.ts';
import { solvedBy } from './solve.ts';
import type { Case, CaseFile, CaseSet } from './types.ts';

export const PUBLIC_SEED = 'public';

const SWEPT_GROUPS: Group[] = ['tiny', 'small'];

/** An instructor's own input counts as large from this many elements on, and otherwise as an edge case. */
const LARGE_SECRET = 100;

function generateCaseFile(known: KnownExercise, seed: string, hidden: boolean): CaseFile {
  const { exercise, reference } = known;
  if (!reference) {
    throw new UsageError(
      `Cases for ${exercise.id} cannot be made without its reference.ts or its model solution. Use stored ones, with --cases.`,
    );
  }
  const solve = (input: Input, where: string): TestCase => {
    if (!Array.isArray(input) || !isAllowed(exercise, input)) {
      const shown = showInput(Array.isArray(input) ? input : [input]);
      throw new Error(`an input in "${where}" is not a list of arguments within the constraints: ${shown}`);
    }
    const solved = solvedBy(reference, exercise, input);
    if (!Number.isFinite(solved.expected))
      throw new Error(`the reference gives ${solved.expected} as the optimum of ${showInput(input)}`);
    return solved;
  };
  let secrets: Input[] = [];
  const groupOfSecret = (input: Input): Group =>
    hasEmptyArgument(input) ? 'empty' : elementCount(input) < LARGE_SECRET ? 'edge' : 'large';
  const casesOf = (group: Group): Case[] => {
    const made =
      group === 'examples'
        ? exercise.examples.map(({ input }) => structuredClone(input))
        : (exercise.generators[group]?.(randomStream(seed, exercise.id, group)) ?? []);
    const inputs = [...made, ...secrets.filter((input) => groupOfSecret(input) === group)];
    reference.prepare?.(inputs.filter((input) => isAllowed(exercise, input)));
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
    const [contradiction] = known.contradictions?.(false) ?? [];
    if (contradiction) throw new Error(contradiction);
    if (hidden) secrets = known.secrets?.() ?? [];
    return {
      version: 1,
      exercise: exercise.id,
      cases: [...GROUPS.filter((group) => !SWEPT_GROUPS.includes(group)).flatMap(casesOf), ...ladders()],
      sweeps: SWEPT_GROUPS.map((group) => ({
        group,
        cases: casesOf(group).map(({ input, expected, solution }) =>
          solution === undefined ? [input, expected] : [input, expected, solution],
        ),
      })),
    };
  } catch (error) {
    // The reason may quote an input, and students read CI logs.
    const reason = hidden ? 'run `grade exercise check` on it to see why' : messageOf(error);
    throw new UsageError(`The exercise ${exercise.id} cannot make its cases: ${reason.replace(/\.$/, '')}.`);
  }
}

export function generateCaseSet(exercises: KnownExercise[], seed: string, hidden: boolean): CaseSet {
  if (seed === '') throw new UsageError('The seed is empty. Give any text, and a long random one for a hidden set.');
  return makeCaseSet(
    Object.fromEntries(exercises.map((known) => [known.exercise.id, generateCaseFile(known, seed, hidden)])),
    hidden,
  );
}
