// How an input is written for a program that reads standard input.
import type { Argument, Exercise, Input, Layout } from './types.ts';

function byTypes({ parameters }: Exercise, isCounted: boolean, separator?: string): Layout {
  const between = `with ${separator ? 'commas' : 'spaces'} between them`;
  const parts = parameters.map(({ name, type }) => {
    if (type === 'number[][]') {
      const rows = `each row of ${name} on a line, with ${separator ? 'commas' : 'spaces'} between its values`;
      return isCounted ? `the numbers of rows and of columns on a line, then ${rows}` : rows;
    }
    if (!type.endsWith('[]')) return `${name} on a line${type === 'boolean' ? ', as 1 or 0' : ''}`;
    const values = `on a line, ${between}`;
    return isCounted ? `the length of ${name} on a line, then its values ${values}` : `the values of ${name} ${values}`;
  });
  const linesOf = (argument: Argument, at: number): (string | number)[][] => {
    if (!Array.isArray(argument)) return [[typeof argument === 'boolean' ? Number(argument) : argument]];
    const isRows = parameters[at].type === 'number[][]';
    const rows = (isRows ? argument : [argument]) as (string | number)[][];
    const counts = isRows ? [rows.length, rows[0]?.length ?? 0] : [argument.length];
    return isCounted ? [counts, ...rows] : rows;
  };
  return { description: parts.join(', then '), separator, lines: (...input) => input.flatMap(linesOf) };
}

export function standardLayout(exercise: Exercise): Layout {
  return exercise.format?.stdin ?? exercise.conventions?.layouts?.[0] ?? byTypes(exercise, true);
}

export const textOfLines = (lines: (string | number)[][], separator = ' '): string =>
  lines.map((values) => `${values.join(separator)}\n`).join('');

export const writeInput = ({ lines, separator }: Layout, input: Input): string =>
  textOfLines(lines(...input), separator);

/** The same values with other line breaks, which matter to a program that reads by lines. */
function rebroken(layout: Layout): Layout[] {
  const { description, lines } = layout;
  return [
    {
      ...layout,
      description: `${description}, but with each value on a line of its own`,
      lines: (...input) => lines(...input).flatMap((values) => values.map((value) => [value])),
    },
    { ...layout, description: `${description}, but all on one line`, lines: (...input) => [lines(...input).flat()] },
  ];
}

/** The same layout, with each text as a list of items. */
function speltOut(layout: Layout): Layout[] {
  const spellings = {
    letters: ['a space between the letters', (letter: string) => letter],
    codes: ['each letter as a number', (letter: string) => letter.charCodeAt(0)],
  } as const;
  const [letters, codes] = (['letters', 'codes'] as const).map((spelling): Layout => {
    const [phrase, itemOf] = spellings[spelling];
    const items = (value: string | number): (string | number)[] =>
      typeof value === 'string' ? [...value].map((letter) => itemOf(letter)) : [value];
    const lines: Layout['lines'] = (...input) => layout.lines(...input).map((values) => values.flatMap(items));
    return { spelling, description: `${layout.description}, with ${phrase}`, lines };
  });
  return [
    letters,
    codes,
    { ...letters, separator: ',', description: `${layout.description}, with commas between the letters` },
  ];
}

/** The likeliest first. Some may write an input alike. */
export function allLayouts(exercise: Exercise): Layout[] {
  if (exercise.format?.stdin) return [exercise.format.stdin];
  const usual = [...(exercise.conventions?.layouts ?? []), byTypes(exercise, true), byTypes(exercise, false)];
  const hasText = exercise.parameters.some(({ type }) => type === 'string');
  const plain = [
    ...usual,
    byTypes(exercise, false, ','),
    byTypes(exercise, true, ','),
    ...(hasText ? usual.flatMap(speltOut) : []),
  ];
  return [...plain, ...plain.flatMap(rebroken)];
}
