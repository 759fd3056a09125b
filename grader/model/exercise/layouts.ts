// How an input is written for a program that reads standard input.
import type { Exercise, Input, Layout } from './types.ts';

function byTypes({ parameters }: Exercise, isCounted: boolean, separator?: string): Layout {
  const parts = parameters.map(({ name, type }) => {
    if (type !== 'number[]') return `${name} on a line`;
    const values = `on a line, with ${separator ? 'commas' : 'spaces'} between them`;
    return isCounted ? `the length of ${name} on a line, then its values ${values}` : `the values of ${name} ${values}`;
  });
  return {
    description: parts.join(', then '),
    separator,
    lines: (...input) =>
      input.flatMap((argument) => {
        if (!Array.isArray(argument)) return [[argument]];
        return isCounted ? [[argument.length], argument] : [argument];
      }),
  };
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
