import type { Check } from './types.ts';

export const RIGHT: Check = { status: 'right' };

export function wrong(reason?: string): Check {
  return { status: 'wrong', reason };
}

/** The checker of an exercise that returns the optimal value itself. */
export function checkNumber(answer: unknown, expected: number): Check {
  if (typeof answer !== 'number') return wrong('not a number');
  return answer === expected ? RIGHT : wrong();
}

/** The checker of an exercise that returns true or false. */
export function checkBoolean(answer: unknown, expected: boolean): Check {
  if (typeof answer !== 'boolean') return wrong('not true or false');
  return answer === expected ? RIGHT : wrong();
}

/** Judges the length of an answer that is already known to be valid. */
export function checkLength(length: number, expected: number): Check {
  if (length > expected) return { status: 'beats-reference' };
  return length === expected ? RIGHT : wrong(`valid but ${expected - length} short`);
}

/** A string, or an array of characters, as a string. */
export function textOf(answer: unknown): string | undefined {
  if (typeof answer === 'string') return answer;
  const isCharacters = Array.isArray(answer) && answer.every((item) => typeof item === 'string' && item.length <= 1);
  return isCharacters ? answer.join('') : undefined;
}
