import { elementCount } from './inputs.ts';
import type { Drawing, Exercise, Input } from './types.ts';

/** Elements in one argument. A larger table would not fit a screen, nor teach anything. */
export const MOST_DRAWN = 24;

export function drawIfSmall(exercise: Exercise, input: Input): Drawing | undefined {
  return input.every((argument) => elementCount([argument]) <= MOST_DRAWN)
    ? exercise.draw?.(...structuredClone(input))
    : undefined;
}

export function explainCommand({ id }: Exercise, input: Input): string {
  const quoted = (text: string): string => {
    if (/^[\w,][\w,.-]*$|^-\d[\d,-]*$/.test(text)) return text;
    // Double quotes work in every shell, as long as nothing in them is special.
    return /["$`\\!%]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
  };
  return [
    'grade explain',
    id,
    ...input.map((argument) => quoted(Array.isArray(argument) ? argument.join(',') || '[]' : String(argument))),
  ].join(' ');
}
