// Works out once how a function or a program wants to be called, from its parameters and a few public cases.

import { isDeepStrictEqual } from 'node:util';
import type { Callable, Program } from '../../languages/language.ts';
import { MAIN } from '../../languages/language.ts';
import type { Case } from '../../model/cases/types.ts';
import { hasEmptyArgument, longestIn, repeat } from '../../model/exercise/inputs.ts';
import { allLayouts } from '../../model/exercise/layouts.ts';
import type { Exercise, Input } from '../../model/exercise/types.ts';
import { answerSizeFor, extentOf, STEP_ALLOWANCE } from '../../model/limits.ts';
import type { Outcome } from '../../sandbox/messages.ts';
import type { Arguments } from './argument-forms.ts';
import { argumentForms, isInputAlone, plainArguments } from './argument-forms.ts';
import type { Passing, Typing } from './caller.ts';
import { Caller, hasText, outputRoomFor, receiverOf, wireArguments } from './caller.ts';
import type { Agreement } from './choose-reading.ts';
import { agreementOf, chooseReading } from './choose-reading.ts';
import { isOfKind } from './kinds.ts';
import type { Probe, Reading } from './reading.ts';
import { readProbe, varies } from './reading.ts';

export interface Fit extends Agreement {
  caller: Caller;
  /** Its answers are of the exercise's kind and follow the input, right or not. */
  answers: boolean;
  /** No form gets the input into it. */
  takesNoInput: boolean;
}

type Callee = Callable & { program: Program };
type Question = Pick<Case, 'input' | 'expected'>;

interface Tried {
  passing: Passing;
  probes: Probe[];
  reading: Reading & Agreement;
}

const MAX_PROBED_ELEMENTS = 24;
const PROBES_PER_GROUP = { edge: 20, tiny: 8, small: 8 };
/** Forms that are tried on every probe. The rest are tried on the first alone. */
const MAX_TRIED = 16;
/** Room for a table of 1,001 by 1,001. A helper that is given the wrong arguments often never ends. */
export const MAX_STEPS_FOR_A_GUESS = 2_500_000;
export const MAX_DEPTH_FOR_A_GUESS = 500;
/** Steps beyond twice what the likeliest form took, which a table of a fixed size may need. */
const STEPS_FOR_A_GUESS = 5000;
/** Plain recursion needs this many times more on the longest probe than on the first. */
const LONGEST_PROBE_FACTOR = 100;

function evenSample<T>(items: T[], count: number): T[] {
  return items.length <= count ? items : repeat(count, (i) => items[Math.floor((i * items.length) / count)]);
}

/** The worked examples, and short cases on which even wrong code is often right. */
function questionsIn(cases: Case[]): Question[] {
  const isShort = (input: Input): boolean =>
    extentOf([input]) <= MAX_PROBED_ELEMENTS &&
    input.every((argument) => longestIn(argument) <= MAX_PROBED_ELEMENTS / input.length);
  const short = (group: string): Case[] => cases.filter((one) => one.group === group && isShort(one.input));
  return [
    ...cases.filter(({ group }) => group === 'examples'),
    ...Object.entries(PROBES_PER_GROUP).flatMap(([group, count]) => evenSample(short(group), count)),
  ];
}

class Fitter {
  readonly #callee: Callee;
  readonly #exercise: Exercise;
  readonly #maxSteps: number;
  #budget = Number.POSITIVE_INFINITY;
  /** Code may print in every cell, so that is kept only once what it returns has proved to be no answer. */
  #isPrintKept: boolean;

  constructor(callee: Callee, exercise: Exercise) {
    this.#callee = callee;
    this.#exercise = exercise;
    this.#maxSteps = callee.name === MAIN.name ? STEP_ALLOWANCE : MAX_STEPS_FOR_A_GUESS;
    this.#isPrintKept = callee.name === MAIN.name;
  }

  /** On a fresh load. Unless screening, a call that does not end stands for all after it. */
  async run(calls: { passing: Passing; input: Input }[], isScreening = false): Promise<Outcome[]> {
    const { program, name } = this.#callee;
    const extent = extentOf(calls.map(({ input }) => input));
    await program.load();
    const outcomes: Outcome[] = [];
    const budget = Math.min(this.#budget * (isScreening ? 1 : LONGEST_PROBE_FACTOR), this.#maxSteps);
    while (outcomes.length < calls.length) {
      const rest = calls.slice(outcomes.length);
      const receiver = receiverOf(rest[0].passing);
      const unlike = rest.findIndex(({ passing }) => !isDeepStrictEqual(receiverOf(passing), receiver));
      const batch = unlike < 0 ? rest : rest.slice(0, unlike);
      const got = await program.call({
        entry: name,
        inputs: batch.map(({ passing, input }) => wireArguments(passing, input)),
        budgets: batch.map(() => budget),
        answerSize: 16 * answerSizeFor(extent),
        ...receiver,
        crop: 2 * extent + 2,
        outputRoom: this.#isPrintKept ? outputRoomFor(this.#exercise, extent) : undefined,
        maxDepth: MAX_DEPTH_FOR_A_GUESS,
        keepGoing: true,
      });
      outcomes.push(...got);
      const end = got.at(-1)?.end;
      if (end === 'backstop' || (!isScreening && end !== 'returned')) break;
    }
    return calls.map((_, i) => outcomes[Math.min(i, outcomes.length - 1)]);
  }

  async probe(passing: Passing, questions: Question[]): Promise<Probe[]> {
    const outcomes = await this.run(questions.map(({ input }) => ({ passing, input })));
    return questions.map(({ input, expected }, i) => ({ input, expected, outcome: outcomes[i] }));
  }

  async try(passing: Passing, questions: Question[]): Promise<Tried> {
    const caller = new Caller(this.#callee, this.#exercise, passing);
    const probes = await this.probe(
      passing,
      questions.filter(({ input }) => caller.canExpress(input)),
    );
    const reading = chooseReading(probes, this.#exercise);
    if (reading.isAttempt || this.#isPrintKept) return { passing, probes, reading };
    this.#isPrintKept = true;
    return this.try(passing, questions);
  }

  /** Calls that recurse without end are slow, so one of them is enough. */
  async tryIfItReturns(passing: Passing, questions: Question[]): Promise<Tried | undefined> {
    const [{ outcome }] = await this.probe(passing, questions.slice(0, 1));
    return outcome.end === 'returned' ? this.try(passing, questions) : undefined;
  }

  /** Those that return on the question, and first those that are right on it. */
  async screen(passings: Passing[], { input, expected }: Question): Promise<Passing[]> {
    const outcomes =
      passings.length > 0
        ? await this.run(
            passings.map((passing) => ({ passing, input })),
            true,
          )
        : [];
    const shares = outcomes.map((outcome) =>
      outcome.end === 'returned' ? chooseReading([{ input, expected, outcome }], this.#exercise).share : -1,
    );
    return [1, 0].flatMap((share) => passings.filter((_, i) => shares[i] === share));
  }

  /** The first form that is always right, or else the one that is right most often, or else the likeliest. */
  async best([likeliest, ...others]: Passing[], questions: Question[]): Promise<Tried> {
    const first =
      (await this.tryIfItReturns(likeliest, questions)) ?? (await this.try(likeliest, questions.slice(0, 1)));
    const { end, steps, isStackOverflow } = first.probes[0].outcome;
    if (first.reading.share === 1 || end === 'backstop' || end === 'memory') return first;
    this.#budget = STEPS_FOR_A_GUESS + (end === 'steps' || isStackOverflow ? 0 : 2 * steps);
    const merit = ({ reading, probes }: Tried): number =>
      reading.isAttempt ? 1 + reading.share : Number(varies(reading, probes));
    let best = first;
    for (const passing of (await this.screen(others, questions[0])).slice(0, MAX_TRIED)) {
      const tried = await this.try(passing, questions);
      if (merit(tried) > merit(best)) best = tried;
      if (best.reading.share === 1) break;
    }
    return best;
  }

  /** Whether its parameters are indices into data of its own: it answers differently to different small numbers. */
  async takesIndices(forms: Arguments[]): Promise<boolean> {
    for (const { args, constructorArity } of forms.slice(0, MAX_TRIED / 2)) {
      const withNumbers = ([first, second]: number[]): Passing => ({
        constructorArity,
        args: args.map((slot, i) =>
          slot.kind === 'input' || slot.kind === 'size' ? { kind: 'constant', value: i === 0 ? first : second } : slot,
        ),
      });
      const { input } = this.#exercise.examples[0];
      const outcomes = await this.run(
        [
          [0, 0],
          [1, 1],
          [1, 2],
          [2, 2],
          [3, 3],
          [4, 4],
        ].map((pair) => ({ passing: withNumbers(pair), input })),
      );
      const given = outcomes
        .map(({ answer }) => answer)
        .filter((answer) => Number.isFinite(answer) || typeof answer === 'string');
      if (new Set(given).size > 1) return true;
    }
    return false;
  }
}

function fitOf(callee: Callee, exercise: Exercise, { passing, probes, reading }: Tried, takesNoInput: boolean): Fit {
  const isOfItsKind = probes.some(
    (probe) => probe.outcome.end === 'returned' && isOfKind(readProbe(reading, probe), exercise.returns),
  );
  return {
    caller: new Caller(callee, exercise, passing, reading),
    share: reading.share,
    isAttempt: reading.isAttempt,
    // Some field of any instance follows the input.
    answers:
      reading.isAttempt ||
      (reading.source === 'returned' && !callee.isConstructor && isOfItsKind && varies(reading, probes)),
    takesNoInput,
  };
}

export async function fitFunction(callee: Callee, exercise: Exercise, cases: Case[]): Promise<Fit> {
  const fitter = new Fitter(callee, exercise);
  const questions = questionsIn(cases);
  const forms = argumentForms(callee, exercise);
  const plain = plainArguments(exercise);
  if (forms.length === 0) return fitOf(callee, exercise, await fitter.try(plain, questions.slice(0, 1)), true);
  // A parameter may be optional without a default, so the input alone comes first wherever it does as well.
  const inputAlone = new Fitter(callee, exercise);
  const alone =
    isInputAlone(forms[0]) || callee.parameters < exercise.parameters.length || callee.parameterKinds
      ? undefined
      : await inputAlone.tryIfItReturns(plain, questions);
  const best = alone?.reading.share === 1 ? alone : await fitter.best(forms, questions);
  const tried = alone?.reading.isAttempt && alone.reading.share >= best.reading.share ? alone : best;
  const ignoresInput =
    !tried.reading.isAttempt && !varies(tried.reading, tried.probes.slice(0, exercise.examples.length));
  return fitOf(callee, exercise, tried, ignoresInput && (await fitter.takesIndices(forms)));
}

export async function fitProgram(main: Callee, exercise: Exercise, cases: Case[]): Promise<Fit> {
  const fitter = new Fitter(main, exercise);
  const questions = questionsIn(cases);
  const typings = allLayouts(exercise).map((layout): Typing => ({ layout, omitsEmpty: true, omitsSpaces: true }));
  const hasRead = (await fitter.probe(typings[0], questions.slice(0, 1)))[0].outcome.hasRead === true;
  const tried = await fitter.best(hasRead ? typings : typings.slice(0, 1), questions);
  // A reader of words cannot be told from a reader of lines that fails on these, so it gets the benefit of the doubt.
  const fails = async (awkward: Question[]): Promise<boolean> =>
    awkward.length > 0 && agreementOf(tried.reading, await fitter.probe(tried.passing, awkward), exercise).share < 1;
  const spaced = evenSample(
    cases.filter(({ input }) => hasText(input, ' ') && extentOf([input]) <= 4 * MAX_PROBED_ELEMENTS),
    MAX_TRIED,
  );
  const passing = {
    ...tried.passing,
    omitsEmpty: await fails(cases.filter(({ input }) => hasEmptyArgument(input)).slice(0, MAX_TRIED)),
    omitsSpaces: await fails([...questions.filter(({ input }) => hasText(input, ' ')), ...spaced]),
  };
  return fitOf(main, exercise, { ...tried, passing }, !hasRead);
}
