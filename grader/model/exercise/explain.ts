import { shellWord } from '../../text/shell-word.ts';
import { elementCount, isNested } from './inputs.ts';
import type { Argument, Drawing, Exercise, Input } from './types.ts';

/** Elements in one argument. A larger table would not fit a screen, nor teach anything. */
export const MAX_DRAWN = 24;

export function drawIfSmall(exercise: Exercise, input: Input): Drawing | undefined {
  return input.every((argument) => elementCount([argument]) <= MAX_DRAWN)
    ? exercise.draw?.(...structuredClone(input))
    : undefined;
}

function asWord(argument: Argument): string {
  if (isNested(argument)) return JSON.stringify(argument);
  return Array.isArray(argument) ? argument.join(',') || '[]' : String(argument);
}

export function explainCommand({ id }: Exercise, input: Input): string {
  return ['grade explain', id, ...input.map((argument) => shellWord(asWord(argument)))].join(' ');
}
