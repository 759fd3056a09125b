// Mistakes in how the function takes its input and hands back its answer.

import type { Program } from '../../languages/language.ts';
import { elementCount, hasEmptyArgument } from '../../model/exercise/inputs.ts';
import type { Input } from '../../model/exercise/types.ts';
import { hasReturned, isRight, type Trial } from '../../model/trial.ts';
import { printsTheAnswer, respondsToMoreArguments } from '../../resolve/calling/strict-mistakes.ts';
import type { Outcome } from '../../sandbox/messages.ts';
import type { Tester } from '../tester.ts';
import type { CommonMistake, DiagnosisContext } from './context.ts';

/** A few short cases whose answers differ, so that no constant fits them all. */
function varied(trials: Trial[]): Trial[] {
  const short = trials.filter(
    ({ input, expected }) => expected !== 0 && !hasEmptyArgument(input) && elementCount(input) <= 14,
  );
  return [...new Map(short.map((trial) => [trial.expected, trial])).values()].slice(0, 5);
}

const WRONG_SIGNATURE: CommonMistake = {
  id: 'wrong-signature',
  message:
    'Your function needs more arguments than it is given: it gets the input and nothing else. Work out lengths, indices and tables inside it, or in a small function that calls it.',
  async shows({ tester, trials }) {
    const extra = tester.caller.callee.parameters - tester.exercise.parameters.length;
    const samples = extra > 0 && tester.caller.isPlain ? varied(trials) : [];
    if (samples.length === 0 || samples.filter(isRight).length > 1) return false;
    // An optional memo is an extra parameter too, but code that makes its own gives answers that follow the input.
    const answers = new Set(samples.filter(hasReturned).map(({ answer }) => JSON.stringify(answer)));
    if (answers.size > 1) return false;
    const [{ input, expected, steps, copySteps, error }] = samples;
    const outcome: Outcome = { end: error === undefined ? 'returned' : 'threw', steps, copySteps, error };
    return respondsToMoreArguments(tester.caller, tester.exercise, { input, expected, outcome });
  },
};

const PRINTS_INSTEAD: CommonMistake = {
  id: 'prints-instead-of-returning',
  message:
    'You print the right answer, but return nothing. Whoever calls a function gets only what it returns: use `return` where you now print.',
  async shows({ tester, trials }) {
    const samples = varied(trials);
    if (
      !tester.caller.isPlain ||
      samples.length < 2 ||
      samples.some((trial) => !hasReturned(trial) || trial.answer !== undefined)
    )
      return false;
    await tester.program.load();
    const short = trials.filter(({ input }) => !hasEmptyArgument(input) && elementCount(input) <= 24);
    const inputs = short.map(({ input }) => input);
    const outcomes = await tester.call(inputs, 'probe', { capture: true });
    const probes = outcomes.map((outcome, i) => ({ ...short[i], outcome }));
    return printsTheAnswer(probes, tester.exercise) && (tester.program.locate(outcomes[0].outputSite) ?? true);
  },
};

/** True if every sample is right on the program that `edit` makes for its input. */
async function isCuredBy(tester: Tester, samples: Trial[], edit: (input: Input) => Program): Promise<boolean> {
  for (const sample of samples) {
    await edit(sample.input).load();
    if (!(await tester.run([sample], 'probe')).some(isRight)) return false;
  }
  return true;
}

/** True if the failures vanish when the file's demo is removed, or when the demo is given the same input. */
async function dependsOnDemo({ tester, failures, reproduction }: DiagnosisContext): Promise<boolean> {
  const samples = [...(reproduction ? [reproduction.trial] : []), ...varied(failures)];
  const { program, caller, exercise } = tester;
  const withoutDemo = program.withoutDemo(caller.callee);
  if (withoutDemo && (await isCuredBy(tester, samples, () => withoutDemo))) return true;
  const types = exercise.parameters.map(({ type }) => type);
  for (const withInput of samples.length > 2 ? program.demoReplacements(types) : [])
    if (await isCuredBy(tester, samples.slice(1), withInput)) return true;
  return false;
}

const LEFT_OVER: CommonMistake = {
  id: 'stale-state',
  message:
    'Something outlives the call, such as a memo, a table or a best-so-far that is declared outside the function, and the next call starts from it. Make it afresh in each call.',
  shows: ({ reproduction }) => (reproduction?.earlier.length ?? 0) > 0,
};

const READS_DEMO: CommonMistake = {
  id: 'stale-state',
  message:
    "Your function depends on the demo in your file: it reads the demo's variables, or what the demo's call left behind. Use only the arguments, and make tables and memos inside the function.",
  shows: dependsOnDemo,
};

const DEFAULT_MEMO: CommonMistake = {
  id: 'stale-state',
  message:
    'Your memo is a default argument. A default is made once, when the function is defined, so every call shares it and finds the answers for earlier inputs.',
  hint: 'default-memo',
  async shows(context) {
    const { tester, shown, inspect } = context;
    const place = shown && tester.program.locate((await inspect(shown.input))?.changedDefault);
    return place !== undefined && ((await LEFT_OVER.shows(context)) || (await dependsOnDemo(context))) && place;
  },
};

const EMPTY_INPUT: CommonMistake = {
  id: 'empty-input',
  message:
    'You are right on everything but empty input. Think what your starting value, or a maximum over nothing, comes to when there is no element at all.',
  shows: ({ failures }) => failures.every(({ input }) => hasEmptyArgument(input)),
};

export const CALLING_MISTAKES: CommonMistake[] = [
  DEFAULT_MEMO,
  LEFT_OVER,
  WRONG_SIGNATURE,
  PRINTS_INSTEAD,
  READS_DEMO,
  EMPTY_INPUT,
];
