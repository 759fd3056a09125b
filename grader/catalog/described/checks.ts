// Judges an answer against the model's: by equality, by a built-in checker, or by the instructor's own.

import { UsageError } from '../../errors.ts';
import { checkLength, RIGHT, textOf, wrong } from '../../model/exercise/checks.ts';
import { hasType, isScalarType, lengthOf } from '../../model/exercise/inputs.ts';
import type { Argument, Check, Checker, Exercise, Input, ValueType } from '../../model/exercise/types.ts';
import { inWords, withCommas } from '../../text/show-value.ts';
import { didYouMean } from '../../text/suggest.ts';
import { CHECKERS } from '../built-in.ts';
import type { Description } from './types.ts';

/** Judges an answer of the right type that differs from the model's. */
export type OwnChecker = (input: Input, answer: unknown, solution: unknown) => Check;

/** Two fractions are equal within this, or within this share of their size, as in the ICPC's default validator. */
const TOLERANCE = 1e-6;

export const KIND_OF: Record<ValueType, string> = {
  number: 'a number',
  boolean: 'true or false',
  string: 'a string',
  'number[]': 'a list of numbers',
  'number[][]': 'a list of lists of numbers',
  'string[]': 'a list of strings',
};

export const namesAFile = (check = ''): boolean => check.includes('.');

/** Undefined if it is no value of the type. C has 1 and 0 for booleans. */
export function asType(answer: unknown, type: ValueType): unknown {
  const isBit = type === 'boolean' && (answer === 0 || answer === 1);
  const value = type === 'string' ? textOf(answer) : isBit ? answer === 1 : answer;
  return hasType(value, type) ? value : undefined;
}

export function builtInChecker({ check = 'equal', parameters, returns }: Description): Checker | undefined {
  if (check === 'equal' || namesAFile(check)) return undefined;
  const names = ['equal', ...Object.keys(CHECKERS)];
  if (!names.includes(check))
    throw new UsageError(`"check" must be a file, or one of ${inWords(names, 'and')}.${didYouMean(check, names)}`);
  const checker = CHECKERS[check];
  const takes = checker.takes ?? returns;
  if (!checker.returns.includes(returns))
    throw new UsageError(`with "check": "${check}", "returns" must be ${inWords(checker.returns, 'or')}.`);
  if (!parameters.some(({ type }) => type === takes))
    throw new UsageError(`with "check": "${check}", a parameter must be a ${takes}.`);
  return checker;
}

/** The number that a case stores for an answer of the right type, or a phrase that says why it is no answer. */
export function valueOfAnswer(description: Description, answer: unknown, input: Input): number | string {
  const { parameters, returns } = description;
  const names = parameters.map(({ name }) => name);
  const plain = isScalarType(returns) ? Number(answer) : lengthOf(answer as Argument);
  return builtInChecker(description)?.value(answer, input, names) ?? plain;
}

const isEqual = (answer: unknown, solution: unknown): boolean =>
  typeof solution === 'number' && !Number.isInteger(solution)
    ? Math.abs(Number(answer) - solution) <= TOLERANCE * Math.max(1, Math.abs(solution))
    : JSON.stringify(answer) === JSON.stringify(solution);

export function checkFor(description: Description, own?: OwnChecker): Exercise['check'] {
  const { returns } = description;
  const checker = builtInChecker(description);
  return (given, expected, input, solution = returns === 'boolean' ? expected !== 0 : expected) => {
    const answer = asType(given, returns);
    if (answer === undefined) return wrong(`not ${KIND_OF[returns]}`);
    if (!checker) return isEqual(answer, solution) ? RIGHT : (own?.(input, answer, solution) ?? wrong());
    const value = valueOfAnswer(description, answer, input);
    if (typeof value === 'string') return wrong(value);
    if (!checker.isCost) return checkLength(value, expected);
    if (value < expected) return { status: 'beats-reference' };
    return value === expected
      ? RIGHT
      : wrong(`valid but costs ${withCommas(value)}, where ${withCommas(expected)} will do`);
  };
}
