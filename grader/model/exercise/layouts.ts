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
  return exercise.conventions?.layouts?.[0] ?? byTypes(exercise, true);
}

export function writeInput({ lines, separator = ' ' }: Layout, input: Input): string {
  return lines(...input)
    .map((values) => `${values.join(separator)}\n`)
    .join('');
}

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

function afterTestCount(layout: Layout): Layout {
  const description = `the number of tests, which is 1, then ${layout.description}`;
  return { ...layout, description, lines: (...input) => [[1], ...layout.lines(...input)] };
}

/** The likeliest first, and no two that write the first example alike. */
export function allLayouts(exercise: Exercise): Layout[] {
  const plain = [
    ...(exercise.conventions?.layouts ?? []),
    byTypes(exercise, true),
    byTypes(exercise, false),
    byTypes(exercise, false, ','),
    byTypes(exercise, true, ','),
  ];
  const single = [...plain, ...plain.flatMap(rebroken)];
  const all = [...single, ...single.map(afterTestCount)];
  const texts = all.map((layout) => writeInput(layout, exercise.examples[0].input));
  return all.filter((_, i) => texts.indexOf(texts[i]) === i);
}
