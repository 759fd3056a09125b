// The places in printed text that may hold the answer, among prompts, tables and timings.

import { distinct } from '../../model/exercise/inputs.ts';
import type { Exercise, Input } from '../../model/exercise/types.ts';
import { hasWords, saysNone } from './labels.ts';
import type { LinePattern } from './line-pattern.ts';
import { patternAround, valueIn, valueRuns, widened } from './line-pattern.ts';
import type { Place, Probe, Reading } from './reading.ts';
import { withDecoders } from './reading.ts';

/** Gives undefined for text that is no value of its kind. */
type Parse = (text: string) => unknown;

/** Lines at each end of the output. A table between them is no place for an answer. */
const MAX_LINES = 8;
const MAX_LINE_LENGTH = 400;
/** Of the lines that fit a pattern: the last, the first, and their neighbours. */
const OCCURRENCES = [-1, 0, -2, 1];

const NUMBER = String.raw`-?(?:\d{1,3}(?:,\d{3})+(?!\d)|\d+(?:\.\d+)?(?:e\+?\d+)?|Infinity|inf)|NaN`;

const linesOf = (output: unknown): string[] => String(output).replace(/\n$/, '').split('\n');
const numbersIn = (text: string): number[] => (text.match(/-?\d+|-?Infinity|NaN|undefined/g) ?? []).map(Number);

function numberAt(pattern: string): Parse {
  const expression = new RegExp(pattern);
  return (text) => {
    const found = expression.exec(text)?.[1];
    return found === undefined ? undefined : Number(found.replaceAll(',', '').replace('inf', 'Infinity'));
  };
}

const WHOLE_NUMBER = numberAt(`^ *(${NUMBER}) *$`);
const LEADING_NUMBER = numberAt(`^(${NUMBER})`);

const everyNth =
  (n: number): Parse =>
  (text) =>
    [...text].filter((_, i) => i % n === 0).join('');

/** As a language shows a string, or a list of characters. */
function unquoted(text: string): string {
  return [...text.matchAll(/(['"`])((?:\\.|(?!\1)[^\\])*)(?:\1|$)/g)]
    .map(([, , inner]) => inner.replace(/\\(.)/g, '$1'))
    .join('');
}

const PARSERS: Record<Exercise['returns'], Parse[]> = {
  number: [WHOLE_NUMBER],
  string: [(text) => text, unquoted, everyNth(2), everyNth(3)],
  'number[]': [(text) => (/\p{L}/u.test(text.replace(/Infinity|NaN|undefined/g, '')) ? undefined : numbersIn(text))],
  'number[][]': [],
  'string[]': [(text) => text.match(/[^\s,;|'"[\]()]+/g) ?? []],
  boolean: [],
};

const emptyOf = (returns: Exercise['returns']): unknown => (returns === 'number' ? 0 : returns === 'string' ? '' : []);

/** A word that denies takes the next with it, as in "not possible". */
const YES_OR_NO =
  /\b(?:(?<no>(?:not|cannot|\w+n't)(?: be)?(?: \w+)?|no|false|impossible|0)|yes|true|can|possible|1)\b/gi;

function yesOrNo(line: string): boolean[] {
  const last = [...line.replace(/"[^"]*"/g, '').matchAll(YES_OR_NO)].at(-1);
  return last ? [last.groups?.no === undefined] : [];
}

/** How to find one value again in the output of another run. */
interface Finder {
  pattern: LinePattern;
  /** The line before it, for a value that stands under its label or its length. */
  heading?: LinePattern;
  parse: Parse;
}

/** One for each of `OCCURRENCES`. */
function readingsAt({ pattern, heading, parse }: Finder, { returns }: Exercise): Reading[] {
  // Each of these readings is tried with each decoder, on the same few outputs.
  const searched = new WeakMap<Input, { output: unknown; found: unknown[]; otherwise: unknown }>();
  const search = (output: unknown, input: Input) => {
    const lines = linesOf(output);
    const found = lines.flatMap((line, i) => {
      if (heading && (i === 0 || valueIn(lines[i - 1], heading, input) !== '')) return [];
      const text = valueIn(line, pattern, input);
      const value = text === undefined ? undefined : saysNone(text, input) ? emptyOf(returns) : parse(text);
      return value === undefined ? [] : [value];
    });
    // An empty sequence is often not printed at all.
    const isEmpty = returns !== 'number' || lines.some((line) => saysNone(line, input));
    return { output, found, otherwise: isEmpty ? emptyOf(returns) : undefined };
  };
  return OCCURRENCES.map((occurrence) => ({
    source: 'printed',
    path: [],
    decode(output, input) {
      const known = searched.get(input);
      const result = known && known.output === output ? known : search(output, input);
      searched.set(input, result);
      return result.found.at(occurrence) ?? result.otherwise;
    },
  }));
}

/** The words of a line that belong to a value: those since the number before it, and those that end the line. */
function labelAt(line: string, { start, end }: { start: number; end: number }): string {
  const after = line.slice(end);
  const before = line.slice(0, start);
  return `${before.slice(before.search(/\D*$/))} ${/\d/.test(after) ? '' : after}`.trim();
}

interface PrintedValue {
  label: string;
  /** It is one of a row of numbers, as in a table. */
  isImplied: boolean;
  finders: Finder[];
}

/** The last value comes first. */
function valuesOn(line: string, above: string | undefined, input: Input, { returns }: Exercise): PrintedValue[] {
  const heading =
    above === undefined ? undefined : patternAround(above, { start: above.length, end: above.length }, input);
  return valueRuns(line, input)
    .toReversed()
    .flatMap((run) => {
      const between = (first: number, last: number) => ({
        start: run[first].start,
        end: run[run.length - 1 - last].end,
      });
      // A sequence may follow or precede its own length.
      const wholes = [between(0, 0), ...(run.length > 1 ? [between(1, 0), between(0, 1)] : [])];
      const values =
        returns === 'number'
          ? [...new Set([run[run.length - 1], run[0], ...run.slice(1, 2)])].map((span) => [span])
          : [wholes.flatMap((span) => [widened(line, span), widened(line, span, `'"`), span])];
      const isImplied = returns === 'number' && run.length > 2 && !/\p{L}{2}/u.test(line);
      return values.flatMap((spans): PrintedValue[] => {
        const patterns = spans.flatMap((span) => patternAround(line, span, input) ?? []);
        const finders = patterns.flatMap((pattern): Finder[] => [
          ...PARSERS[returns].map((parse) => ({ pattern, parse })),
          // The words after a number may change with it.
          ...(returns === 'number' ? [{ pattern: { ...pattern, after: [] }, parse: LEADING_NUMBER }] : []),
        ]);
        const label = labelAt(line, spans[0]);
        const own = { label, isImplied, finders };
        if (!heading || spans[0].start > 2) return [own];
        const headed = finders.map((finder) => ({ ...finder, heading }));
        const isUnderLabel = !hasWords(label) && !/\d/.test(above ?? '');
        return [own, { label: isUnderLabel ? (above ?? '') : label, isImplied, finders: headed }];
      });
    });
}

/** An element, or a row, on each line; or a yes or no on any. */
function overSeveralLines({ returns }: Exercise): Reading[] {
  const ways: ((lines: string[]) => unknown)[] = [];
  if (returns === 'string')
    ways.push(
      (lines) => lines.join(''),
      (lines) => lines.filter(({ length }) => length === 1).join(''),
    );
  if (returns === 'boolean') ways.push((lines) => lines.flatMap(yesOrNo).at(-1));
  if (returns === 'string[]') ways.push((lines) => lines.filter((line) => line !== ''));
  if (returns === 'number[]') ways.push((lines) => lines.filter((line) => /^ *-?\d+ *$/.test(line)).map(Number));
  if (returns === 'number[][]') {
    ways.push(
      (lines) =>
        lines
          .filter((line) => !/\p{L}{2}/u.test(line))
          .map(numbersIn)
          .filter(({ length }) => length > 0),
      (lines) => (lines.join('').match(/\[[^[\]]*\]/g) ?? []).map(numbersIn),
    );
  }
  const trims: [number, number | undefined][] = [
    [0, undefined],
    [1, undefined],
    [0, -1],
    [2, undefined],
  ];
  return ways.flatMap((way) =>
    trims.map(
      (trim): Reading => ({ source: 'printed', path: [], decode: (output) => way(linesOf(output).slice(...trim)) }),
    ),
  );
}

/** The places are learnt from what the first probe printed, and the last comes first. */
export function printedPlaces([{ input, outcome }]: Probe[], exercise: Exercise): Place[] {
  if (!outcome.output) return [];
  const lines = linesOf(outcome.output).map((line) => line.slice(0, MAX_LINE_LENGTH));
  const values = [...lines.keys()]
    .filter((i) => i < MAX_LINES || i >= lines.length - MAX_LINES)
    .reverse()
    .flatMap((i) => valuesOn(lines[i], lines[i - 1], input, exercise));
  const spellings = (readings: Reading[]): Reading[] => readings.flatMap((reading) => withDecoders(reading, exercise));
  const onOneLine = distinct(values, (value) => value).map(({ label, isImplied, finders }): Place => {
    const parsers = PARSERS[exercise.returns];
    const found = distinct(finders, (finder) => [finder, parsers.indexOf(finder.parse)]).map((finder) =>
      readingsAt(finder, exercise),
    );
    const [last, first, ...others] = OCCURRENCES.map((_, i) => found.map((each) => each[i]));
    // A line that stands alone here may have a look-alike on other inputs, before it or after it.
    const alone = first.filter((_, i) => others[0][i].decode?.(outcome.output, input) === undefined);
    return { label, isImplied, occurrences: [[...last, ...alone], first, ...others].map(spellings) };
  });
  return [...onOneLine, { label: '', isImplied: false, occurrences: [spellings(overSeveralLines(exercise))] }];
}
