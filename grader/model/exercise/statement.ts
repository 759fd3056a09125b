import { inWords, safeLine, showInput, showValue } from '../../text/show-value.ts';
import { wrap } from '../../text/wrap.ts';
import { describeOutput } from './format.ts';
import { MIN_RUNGS, spellGrowth } from './growth.ts';
import { lengthOf } from './inputs.ts';
import { standardLayout, textOfLines } from './layouts.ts';
import { fillTemplate } from './template.ts';
import type { Argument, Bound, Exercise, Tests } from './types.ts';

/** A starter throws this, which is how the grader knows one that has not been touched. */
export const NOT_STARTED = 'not started';

const MAX_EXAMPLES = 3;

export function boundLabel(exercise: Exercise, bound: Bound): string {
  return `O(${bound.label ?? spellGrowth(bound.growth, exercise.notation)})`;
}

export function signatureOf({ functionName, parameters }: Exercise): string {
  return `${functionName}(${parameters.map(({ name }) => name).join(', ')})`;
}

export function typedSignatureOf({ functionName, parameters, returns }: Exercise): string {
  return `${functionName}(${parameters.map(({ name, type }) => `${name}: ${type}`).join(', ')}): ${returns}`;
}

/** How a language writes the function that is asked for. */
export interface Naming {
  name(functionName: string): string;
  signature(exercise: Exercise): string;
}

/** The statement, as `grade show` prints it and a starter carries it. */
export function describeExercise(exercise: Exercise, width: number, naming?: Naming): string {
  const { id, title, statement, constraints, examples, time, space } = exercise;
  const functionName = naming?.name(exercise.functionName) ?? exercise.functionName;
  const bounds = `Time ${boundLabel(exercise, time)}${space ? `, space ${boundLabel(exercise, space)}` : ''}. Better than that passes.`;
  const lines = [
    `${id}: ${title}`,
    '',
    `  ${(naming?.signature ?? typedSignatureOf)(exercise)}`,
    '',
    ...statement.split('\n').flatMap((paragraph) => wrap(paragraph, width)),
    '',
    'Constraints',
    // Limits that are too narrow to show growth leave no bound to keep.
    ...[...constraints.text, ...(exercise.ladder.sizes.length < MIN_RUNGS ? [] : [bounds])].flatMap((text) =>
      wrap(text, width - 2).map((line) => `  ${line}`),
    ),
    '',
    'Examples',
    ...examples
      .slice(0, MAX_EXAMPLES)
      .map(({ input, answer }) => `  ${functionName}(${showInput(input)}) → ${showValue(answer)}`),
  ];
  return `${lines.join('\n')}\n`;
}

/** The statement, with the format of a whole program where the course has set one. */
export const fullStatement = (exercise: Exercise, width: number, naming?: Naming): string =>
  describeExercise(exercise, width, naming) + (exercise.format ? `\n${describeLayout(exercise, width)}` : '');

/** The statement as a comment for the top of a starter, with `mark` before each line. */
export function statementComment(exercise: Exercise, mark: string, naming?: Naming): string[] {
  const lines = fullStatement(exercise, 96, naming)
    .trimEnd()
    .split(/\r\n?|\n/);
  return lines.map((line) => `${mark} ${line}`.trimEnd());
}

const READS: Record<Tests, (each: string) => string> = {
  one: (each) => `Read ${each}.`,
  counted: (each) => `Read the number of tests on a line, and then for each test ${each}.`,
  'until-end': (each) => `Read tests until the input ends, each as ${each}.`,
  'until-zero': (each) => `Read tests until a line that is 0, each as ${each}.`,
};

/** How to answer with a whole program in place of a function. */
export function describeLayout(exercise: Exercise, width: number): string {
  const { format: { stdin, tests = 'one', stdout } = {}, examples } = exercise;
  const layout = standardLayout(exercise);
  const [{ input, answer, value }] = examples;
  const rows = typeof answer === 'object' ? (answer as unknown[]) : [[answer]];
  const printed = stdout
    ? fillTemplate(stdout, [answer as Argument, value ?? lengthOf(answer as Argument)])
    : ((rows.every(Array.isArray) ? rows : [rows]) as (string | number)[][]);
  const read = [
    ...(tests === 'counted' ? [[1]] : []),
    ...layout.lines(...input),
    ...(tests === 'until-zero' ? [[0]] : []),
  ];
  const indented = (text: string): string[] =>
    text
      .slice(0, -1)
      .split('\n')
      .map((line) => `    ${safeLine(line)}`);
  const others = stdin ? '' : ' Other usual layouts are understood too.';
  const lines = [
    'As a whole program',
    ...wrap(`${READS[tests](layout.description)}${others} ${describeOutput(exercise)}`, width - 2).map(
      (line) => `  ${line}`,
    ),
    '  Input',
    ...indented(textOfLines(read, layout.separator)),
    '  Output',
    ...indented(textOfLines(printed)),
  ];
  return `${lines.join('\n')}\n`;
}

/** Completes "characters ...". */
export function describeAlphabet(letters: string): string {
  const sorted = [...letters].sort();
  const follows = (at: number): boolean =>
    /^(\d\d|[a-z]{2}|[A-Z]{2})$/.test(sorted[at - 1] + sorted[at]) &&
    sorted[at - 1].charCodeAt(0) + 1 === sorted[at].charCodeAt(0);
  const runs = sorted
    .map((letter, at) => (follows(at) ? letter : `\n${letter}`))
    .join('')
    .split('\n')
    .slice(1);
  const named = runs.flatMap((run) =>
    run.length > 3
      ? `${run[0]} to ${run.at(-1)}`
      : [...run].map((letter) => (/\w/.test(letter) ? letter : `"${letter}"`)),
  );
  return `from ${inWords(named, 'and')}`;
}
