import { safeLine, showInput, showValue } from '../../text/show-value.ts';
import { wrap } from '../../text/wrap.ts';
import { spellGrowth } from './growth.ts';
import { standardLayout, writeInput } from './layouts.ts';
import type { Bound, Exercise } from './types.ts';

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
    ...[...constraints.text, bounds].flatMap((text) => wrap(text, width - 2).map((line) => `  ${line}`)),
    '',
    'Examples',
    ...examples
      .slice(0, MAX_EXAMPLES)
      .map(({ input, answer }) => `  ${functionName}(${showInput(input)}) → ${showValue(answer)}`),
  ];
  return `${lines.join('\n')}\n`;
}

/** The statement as a comment for the top of a starter, with `mark` before each line. */
export function statementComment(exercise: Exercise, mark: string, naming?: Naming): string[] {
  const lines = describeExercise(exercise, 96, naming)
    .trimEnd()
    .split(/\r\n?|\n/);
  return lines.map((line) => `${mark} ${line}`.trimEnd());
}

/** How to answer with a whole program in place of a function. */
export function describeLayout(exercise: Exercise, width: number): string {
  const layout = standardLayout(exercise);
  const [{ input, answer }] = exercise.examples;
  const rows = typeof answer === 'object' ? (answer as unknown[]) : [[answer]];
  const printed = (rows.every(Array.isArray) ? rows : [rows]).map((row) => row.join(' '));
  const indented = (lines: string[]): string[] => lines.map((line) => `    ${safeLine(line)}`);
  const lines = [
    'As a whole program',
    ...wrap(`Read ${layout.description}. Print the answer.`, width - 2).map((line) => `  ${line}`),
    '  Input',
    ...indented(writeInput(layout, input).slice(0, -1).split('\n')),
    '  Output',
    ...indented(printed),
  ];
  return `${lines.join('\n')}\n`;
}
