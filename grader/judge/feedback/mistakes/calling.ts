// Mistakes in how the function takes its input and hands back its answer.

import type { Program } from '../../../languages/language.ts';
import { elementCount, hasEmptyArgument } from '../../../model/exercise/inputs.ts';
import type { Input } from '../../../model/exercise/types.ts';
import { printsTheAnswer, respondsToMoreArguments } from '../../../resolve/calling/strict-mistakes.ts';
import type { Subject, Trial } from '../../subject.ts';
import type { CommonMistake, Inquiry } from './types.ts';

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
  async shows({ subject, observations }) {
    const extra = subject.entry.parameters - subject.exercise.parameters.length;
    const samples = extra > 0 && subject.caller.isPlain ? varied(observations) : [];
    if (samples.length === 0 || samples.filter(({ right }) => right).length > 1) return false;
    // An optional memo is an extra parameter too, but code that makes its own gives answers that follow the input.
    const answers = new Set(samples.filter(({ stopped }) => !stopped).map(({ answer }) => JSON.stringify(answer)));
    if (answers.size > 1) return false;
    return respondsToMoreArguments(subject.caller, subject.exercise, samples[0]);
  },
};

const PRINTS_INSTEAD: CommonMistake = {
  id: 'prints-instead-of-returning',
  message:
    'You print the right answer, but return nothing. Whoever calls a function gets only what it returns: use `return` where you now print.',
  async shows({ subject, observations }) {
    const samples = varied(observations);
    if (
      !subject.caller.isPlain ||
      samples.length < 2 ||
      samples.some(({ answer, stopped }) => stopped || answer !== undefined)
    )
      return false;
    await subject.load();
    const questions = observations.filter(({ input }) => !hasEmptyArgument(input) && elementCount(input) <= 24);
    const trials = await subject.ask(questions, 'probe', { capture: true });
    return printsTheAnswer(trials, subject.exercise) && (subject.program.locate(trials[0].outcome.outputSite) ?? true);
  },
};

async function isCuredBy(subject: Subject, samples: Trial[], edit: (input: Input) => Program): Promise<boolean> {
  for (const sample of samples) {
    await subject.load('steps', edit(sample.input));
    if (!(await subject.ask([sample], 'probe'))[0]?.right) return false;
  }
  return true;
}

/** Tests the demo's part by changing it: the failures vanish without it, or when it is given the same input. */
async function dependsOnDemo({ subject, failures, reproduction }: Inquiry): Promise<boolean> {
  const samples = [...(reproduction ? [reproduction.trial] : []), ...varied(failures)];
  const { program, entry, exercise } = subject;
  const withoutDemo = program.withoutDemo(entry);
  if (withoutDemo && (await isCuredBy(subject, samples, () => withoutDemo))) return true;
  const types = exercise.parameters.map(({ type }) => type);
  for (const withInput of samples.length > 2 ? program.demoReplacements(types) : [])
    if (await isCuredBy(subject, samples.slice(1), withInput)) return true;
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
    'Your memo is a default argument. A default is made once, when the function is defined, so every call shares it and finds the answers for earlier inputs. Let it default to `None`, and make the memo inside.',
  async shows(inquiry) {
    const { subject, shown, inspect } = inquiry;
    const place = shown && subject.program.locate((await inspect(shown.input))?.changedDefault);
    return place !== undefined && ((await LEFT_OVER.shows(inquiry)) || (await dependsOnDemo(inquiry))) && place;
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
