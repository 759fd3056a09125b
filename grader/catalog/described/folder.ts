// Loads an exercise from a folder that holds `exercise.json`, a model solution, and perhaps a statement and test files.

import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isUsageError, UsageError } from '../../errors.ts';
import { readBytes } from '../../files/json.ts';
import { decodeSource } from '../../files/source-text.ts';
import { parseTyped, readTyped } from '../../files/typed.ts';
import { validateExercise } from '../../files/validators.ts';
import { printsValue } from '../../model/exercise/format.ts';
import { MIN_RUNGS } from '../../model/exercise/growth.ts';
import { distinct } from '../../model/exercise/inputs.ts';
import type { Exercise, Input, KnownExercise } from '../../model/exercise/types.ts';
import { inWords, showInput, showValue } from '../../text/show-value.ts';
import { inputProblem } from '../adapt/examples.ts';
import type { ExerciseFolder } from '../loaded-folder.ts';
import { asType, KIND_OF, namesAFile, valueOfAnswer } from './checks.ts';
import { type Datum, hasData, readData } from './data.ts';
import { exerciseFrom } from './exercise.ts';
import { Model, ownChecker, type Source } from './model.ts';
import { parametersFrom } from './parameters.ts';
import { readBound } from './read-bound.ts';
import type { Description } from './types.ts';

export const DESCRIPTION_FILE = 'exercise.json';
const MODEL_FILE = /^solution\.(py|java|c|cc|cpp|cxx|[cm]?[jt]s)$/i;

function sourceOf(folder: string, name: string, what: string): Source {
  return { name, text: decodeSource(readBytes(join(folder, name), what)) };
}

function modelIn(folder: string): Source | undefined {
  const names = readdirSync(folder).filter((name) => MODEL_FILE.test(name));
  if (names.length > 1)
    throw new UsageError(`there is one model, but both ${inWords(names, 'and')} are here. Keep one.`);
  return names[0] === undefined ? undefined : sourceOf(folder, names[0], 'the model');
}

function statementOf(folder: string, { statement }: Description): string {
  const path = join(folder, 'statement.md');
  // A line break within a paragraph is no break in Markdown, unless a list or a block goes on after it.
  const unwrapped = (text: string): string =>
    text.replace(/\r\n?/g, '\n').replace(/(?<=^[^#`\s].*\S)\n(?=[^-*#|`\d\s])/gm, ' ');
  const text = statement ?? (existsSync(path) ? unwrapped(readTyped(path, 'the statement')).trim() : '');
  if (text === '') throw new UsageError('it needs a "statement", or a statement.md beside it.');
  return text;
}

/** What is wrong with a test that can be seen without the model, as a sentence. */
function flawOf(
  { input, answer, source, answerSource }: Datum,
  exercise: Exercise,
  description: Description,
): string | undefined {
  const problem = inputProblem(exercise, input);
  if (problem) return `${source}: the input ${showInput(input)} ${problem}.`;
  if (answer === undefined) return `${answerSource} needs its "answer".`;
  const { returns } = exercise;
  const value =
    asType(answer, returns) === undefined ? `not ${KIND_OF[returns]}` : valueOfAnswer(description, answer, input);
  return typeof value === 'string' ? `${answerSource}: the answer ${showValue(answer)} is ${value}.` : undefined;
}

function contradictionOf({ input, answer, answerSource }: Datum, exercise: Exercise, model: Model): string | undefined {
  const [{ answer: solution, value }] = model.runs([input], exercise);
  if (exercise.check(answer, value, input, solution).status === 'right') return undefined;
  return `${answerSource} has ${showValue(answer)} for ${showInput(input)}, but the model ${model.name} gives ${showValue(solution)}.`;
}

function refuseAny(problems: (string | undefined)[]): void {
  const problem = problems.find(Boolean);
  if (problem) throw new UsageError(problem);
}

function load(folder: string, written: Description): ExerciseFolder {
  const inline = (written.examples ?? []).map((one, i) => ({
    ...one,
    source: `examples[${i}]`,
    answerSource: `examples[${i}]`,
  }));
  const samples: Datum[] = [...inline, ...readData(folder, 'sample', written)];
  if (samples.length === 0)
    throw new UsageError('it needs an example: in "examples", or as data/sample/1.in and 1.ans.');
  const unshown = exerciseFrom({ ...written, examples: [] });
  refuseAny(samples.map((one) => flawOf(one, unshown, written)));
  const examples = distinct(samples, ({ input }) => input).map(({ input, answer }) => ({ input, answer }));
  const stated = { ...written, $schema: undefined, statement: statementOf(folder, written), examples };
  const source = modelIn(folder);
  const model = source && new Model(source, stated);
  const checker =
    written.check && namesAFile(written.check) ? sourceOf(folder, written.check, 'the checker') : undefined;
  if (!model && written.time === undefined)
    throw new UsageError('it needs a model beside it, such as solution.py, solution.java or solution.cpp.');
  const time = written.time ?? (model && readBound(model, unshown, parametersFrom(written.parameters)));
  const description = { ...stated, time };
  const exercise = exerciseFrom(description, checker && ownChecker(checker, description));
  if (exercise.takesNoClaim && printsValue(exercise.format?.stdout))
    throw new UsageError(
      'in "stdout", value needs a built-in checker to work it out. For a length, write len(answer).',
    );

  const problemsOf = (data: Datum[]): string[] =>
    data.flatMap((one) => flawOf(one, exercise, description) ?? (model && contradictionOf(one, exercise, model)) ?? []);
  const secrets = (): Input[] => {
    const data = readData(folder, 'secret', description);
    refuseAny(problemsOf(data));
    return data.map(({ input }) => input);
  };
  const isTooNarrow = exercise.ladder.sizes.length < MIN_RUNGS;
  const known: KnownExercise = {
    exercise,
    folder,
    reference: model?.asReference(exercise),
    secrets: model && hasData(folder, 'secret') ? secrets : undefined,
    contradictions: (isAll) => problemsOf([...samples, ...(isAll ? readData(folder, 'secret', description) : [])]),
    weights: isTooNarrow ? { time: 0, space: 0 } : undefined,
    programs: [source, checker].flatMap((one) => one?.name ?? []),
  };
  const pathsOf = (...some: (Source | undefined)[]): string[] =>
    some.flatMap((one) => (one ? join(folder, one.name) : []));
  const path = join(folder, DESCRIPTION_FILE);
  return {
    exercises: [known],
    definitionFiles: [path, ...pathsOf(checker)],
    referenceFiles: pathsOf(source),
    packedTexts: { [path]: `${JSON.stringify(description, undefined, 2)}\n` },
  };
}

export function loadDescribed(folder: string): ExerciseFolder {
  const path = join(folder, DESCRIPTION_FILE);
  const written = parseTyped<Description>(readTyped(path, 'the exercise'), path, validateExercise);
  try {
    return load(folder, written);
  } catch (error) {
    throw isUsageError(error) ? new UsageError(`${path}: ${error.message}`) : error;
  }
}
