// Describes a long input in words, such as "500 rising values, then 500 falling".

import { inWords, plural, showInput, showValue, withCommas } from '../../text/show-value.ts';
import { elementCount, isGrid, isNested, isSequence } from './inputs.ts';
import type { Argument, Exercise, Input } from './types.ts';

type Trend = 'equal' | 'rising' | 'falling' | 'mixed';

const MIN_RUN = 8;
const MAX_PARTS = 5;
const MAX_QUOTED = 12;

function runsOf(values: number[], trends: Trend[]): { trend: Trend; from: number; to: number }[] {
  const runs: ReturnType<typeof runsOf> = [];
  const trendAt = (i: number): Trend =>
    values[i + 1] === values[i] ? 'equal' : values[i + 1] > values[i] ? 'rising' : 'falling';
  for (let from = 0; from < values.length; ) {
    let to = from + 1;
    while (to < values.length && trendAt(to - 1) === trendAt(from)) to++;
    const last = runs.at(-1);
    const isRun = to - from >= MIN_RUN && trends.includes(trendAt(from));
    if (isRun) runs.push({ trend: trendAt(from), from, to });
    else if (last?.trend === 'mixed') last.to = from + 1;
    else runs.push({ trend: 'mixed', from, to: from + 1 });
    from = isRun ? to : from + 1;
  }
  return runs;
}

function describeArgument(argument: Argument): string {
  if (!isSequence(argument) || elementCount([argument]) <= 2 * MAX_QUOTED) return showValue(argument);
  if (isGrid(argument))
    return `a grid of ${plural(argument.length, 'row')} and ${plural(argument[0].length, 'column')}`;
  if (isNested(argument)) return `${plural(argument.length, 'word')}: ${showValue(argument, 2 * MAX_QUOTED)}`;
  const isText = typeof argument === 'string';
  const runs = isText
    ? runsOf(
        [...argument].map((letter) => letter.charCodeAt(0)),
        ['equal'],
      )
    : runsOf(argument, ['equal', 'rising', 'falling']);
  const parts = runs.length > MAX_PARTS ? [{ trend: 'mixed', from: 0, to: argument.length }] : runs;
  const describe = ({ trend, from, to }: (typeof parts)[number]): string => {
    const count = withCommas(to - from);
    if (trend === 'equal')
      return argument[from] === 0 ? `${count} zeros` : `${count} copies of ${showValue(argument[from])}`;
    if (to - from <= MAX_QUOTED) return showValue(argument.slice(from, to));
    return isText
      ? `${count} characters that start ${showValue(argument.slice(from, from + MAX_QUOTED))}`
      : `${count} ${trend} values`;
  };
  const isOneValue = !isText && parts.length === 1 && parts[0].trend === 'equal';
  return (isOneValue ? 'a list of ' : '') + parts.map(describe).join(', then ');
}

/** Gives the arguments themselves if they are short enough to read, and otherwise a description. */
export function describeInput({ parameters }: Exercise, input: Input): string {
  if (input.every((argument) => elementCount([argument]) <= 2 * MAX_QUOTED)) return showInput(input, 200);
  if (input.length === 1) return describeArgument(input[0]);
  return inWords(
    input.map((argument, i) => `${parameters[i].name} (${describeArgument(argument)})`),
    'and',
  );
}
