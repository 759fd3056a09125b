// Turns an exercise on strings into the same one on lists of integers. Only equality matters to such an exercise, so its
// solver, checker, mistakes and tables all work on the strings that stand for a list.

import { UsageError } from '../../errors.ts';
import { wrong } from '../../model/exercise/checks.ts';
import { hasType, longestOf } from '../../model/exercise/inputs.ts';
import type {
  Evidence,
  Exercise,
  Input,
  InputLimits,
  KnownExercise,
  Layout,
  Observation,
} from '../../model/exercise/types.ts';
import { withCommas } from '../../text/show-value.ts';
import { rangeOf } from './fit.ts';

const LARGEST = 1_000_000;
/** These characters are for private use, so no message holds one of its own. */
const [FIRST_CODE, CODES] = [0xe000, 6400];
const CODED = /[\ue000-\uf8ff]/g;

/** The strings that stand for one input. */
class Coding {
  readonly texts: string[];
  readonly #values: number[];
  readonly #codes: Map<number, string>;

  constructor(input: Input) {
    // Values beyond the last code are in the longest list alone, and so match nothing.
    this.#values = [...new Set((input as number[][]).toSorted((a, b) => a.length - b.length).flat())];
    this.#codes = new Map(
      this.#values.map((value, i) => [value, String.fromCharCode(FIRST_CODE + Math.min(i, CODES - 1))]),
    );
    this.texts = input.map((list) => this.text(list) as string);
  }

  text(list: unknown): unknown {
    return hasType(list, 'number[]') ? (list as number[]).map((value) => this.#codes.get(value) ?? '?').join('') : list;
  }

  list(text: unknown): unknown {
    return typeof text === 'string' ? [...text].map((code) => this.#values[code.charCodeAt(0) - FIRST_CODE]) : text;
  }

  /** Writes the numbers back into every text within a value. */
  spelt<T>(value: T): T {
    const spell = (text: string): string =>
      inWordsOfLists(text)
        .replace(/"([\ue000-\uf8ff]+)"/g, (_, codes) => `[${(this.list(codes) as number[]).join(', ')}]`)
        .replace(CODED, (code) => String(this.list(code)))
        .replace('""', '[]');
    return JSON.parse(JSON.stringify(value), (_, part) => (typeof part === 'string' ? spell(part) : part));
  }
}

const inWordsOfLists = (text: string): string =>
  text
    .replace('a string or an array of characters', 'a list')
    .replace(/: on "abc" and "cba"/, ': on [1, 2, 3] and [3, 2, 1]')
    .replace(/\b([aA]) character/g, '$1n element')
    .replace(/\bcharacter/g, 'element')
    .replace(/\bstring/g, 'list');

/** Small numbers for the usual letters, with 0 and negative ones among them. */
const narrow = (texts: Input): Input =>
  texts.map((text) => [...String(text)].map((letter) => letter.charCodeAt(0) - 98));

/** The same pattern, with values from limit to limit. */
function wide(texts: Input): Input {
  const letters = [...new Set(texts.join(''))].sort();
  const numberFor = (letter: string): number =>
    Math.round(LARGEST * ((2 * letters.indexOf(letter)) / Math.max(letters.length - 1, 1) - 1));
  return texts.map((text) => [...String(text)].map(numberFor));
}

/** The evidence as the exercise's mistakes expect it. They compare observations by identity. */
function onTexts(evidence: Evidence, { constraints }: Exercise): Evidence {
  const lists = new Map<Input, Input>();
  const seen = new Map<Observation, Observation>();
  const coded = (one: Observation): Observation => {
    const coding = new Coding(one.input);
    const observation = seen.get(one) ?? { ...one, input: coding.texts, answer: coding.text(one.answer) };
    seen.set(one, observation);
    lists.set(observation.input, one.input);
    return observation;
  };
  const [low] = rangeOf(evidence.observations.find(({ input }) => longestOf(input) > 0)?.input ?? [[0]]);
  const listsOf = (texts: Input): Input => {
    const letters = [...new Set(texts.join(''))];
    const fromLow = texts.map((text) => [...String(text)].map((letter) => low + letters.indexOf(letter)));
    return lists.get(texts) ?? (constraints.allow(...fromLow) ? fromLow : narrow(texts));
  };
  return {
    ...evidence,
    observations: evidence.observations.map(coded),
    failures: evidence.failures.map(coded),
    shown: evidence.shown && coded(evidence.shown),
    probe: async (texts) => coded(await evidence.probe(listsOf(texts))),
    tables: (texts) => evidence.tables(listsOf(texts)),
    failsOnlyWith: (trait) => evidence.failsOnlyWith((input, expected) => trait(new Coding(input).texts, expected)),
  };
}

function constraintsOn(own: Exercise, limits: InputLimits): Exercise['constraints'] {
  const { maxValue = LARGEST, minValue = -maxValue } = limits;
  const { text, allow } = own.constraints.within?.(limits) ?? own.constraints;
  const integers = `integers each, from ${withCommas(minValue)} to ${withCommas(maxValue)}.`;
  const isValue = (value: number): boolean => Number.isInteger(value) && value >= minValue && value <= maxValue;
  return {
    text: text.with(0, text[0].replace(/printable.*/, integers)),
    allow: (...input) =>
      (input as number[][]).every((list) => list.every(isValue)) &&
      allow(...input.map((list) => 'a'.repeat((list as number[]).length))),
    limits: { ...own.constraints.limits, minValue: -LARGEST, maxValue: LARGEST },
    within: (asked) => constraintsOn(own, asked),
  };
}

const onLists = ({ description, lines }: Layout): Layout => ({
  description: `${description}, with spaces between the values`,
  lines: (...input) => lines(...input).map((values) => values.flat()),
});

export function onIntegers({ exercise: own, reference, folder }: KnownExercise): KnownExercise {
  if (folder || !reference || !own.parameters.every(({ type }) => type === 'string'))
    throw new UsageError(
      `"elements" turns a built-in exercise on strings into one on integers, and ${own.id} is none. Leave it out.`,
    );
  const { draw, recurrence, conventions, ladder } = own;
  const on =
    <T>(work: (coding: Coding) => T) =>
    (...input: Input): T =>
      work(new Coding(input));
  const solve = on((coding) => coding.list(reference.solve(...coding.texts)));
  const exercise: Exercise = {
    ...own,
    parameters: own.parameters.map(({ name }) => ({ name, type: 'number[]' })),
    returns: own.returns === 'string' ? 'number[]' : own.returns,
    statement: inWordsOfLists(own.statement),
    constraints: constraintsOn(own, {}),
    examples: own.examples.map(({ input }) => {
      const lists = input.map((text) => [...String(text).toUpperCase()].map((letter) => letter.charCodeAt(0) - 64));
      return { input: lists, answer: solve(...lists) };
    }),
    generators: Object.fromEntries(
      Object.entries(own.generators).map(([group, make]) => {
        const isMixed = group !== 'tiny' && group !== 'small';
        return [group, (random) => make(random).map((texts, i) => (isMixed && i % 2 === 0 ? wide : narrow)(texts))];
      }) satisfies [string, Exercise['generators']['tiny']][],
    ),
    ladder: {
      ...ladder,
      families: Object.fromEntries(
        Object.entries(ladder.families).map(([name, family]) => [
          name,
          { ...family, make: (size, random) => narrow(family.make(size, random)) } satisfies typeof family,
        ]),
      ),
    },
    check(answer, expected, input) {
      const coding = new Coding(input);
      if (own.returns === 'string' && !hasType(answer, 'number[]')) return wrong('not a list of numbers');
      const checked = own.check(own.returns === 'string' ? coding.text(answer) : answer, expected, coding.texts);
      return checked.status === 'wrong' ? coding.spelt(checked) : checked;
    },
    conventions: {
      cells: conventions?.cells,
      layouts: conventions?.layouts
        ?.map(onLists)
        .sort((a, b) => Number(/^the length of/.test(b.description)) - Number(/^the length of/.test(a.description))),
      decoders: conventions?.decoders?.map((decoder) => ({
        ...decoder,
        decode: (value, input) => on((coding) => coding.list(decoder.decode(value, coding.texts)))(...input),
      })),
    },
    mistakes: own.mistakes?.map((mistake) => ({
      ...mistake,
      message: inWordsOfLists(mistake.message),
      shows: (evidence) => mistake.shows(onTexts(evidence, exercise)),
    })),
    recurrence: recurrence && on((coding) => recurrence(...coding.texts)),
    draw: draw && on((coding) => coding.spelt(draw(...coding.texts))),
  };
  const optimum = on((coding) => reference.optimum(...coding.texts));
  return { exercise, reference: { solve, optimum }, inputLimits: {} };
}
