// The form of a program's input and output, where the instructor has set it.

import { Misfit, readTests } from './read-text.ts';
import { describeTemplate, layoutOf, parseTemplate } from './template.ts';
import type { Exercise, Field, Format, Template, Tests, ValueType } from './types.ts';

/** As they stand in an assignment, or in `exercise.json`. */
export interface WrittenFormat {
  stdin?: string[];
  tests?: Tests;
  stdout?: string[];
}

/** An output holds the answer, and perhaps the optimal value beside it. */
export const outputFields = (returns: ValueType): Field[] => [
  { name: 'answer', type: returns },
  { name: 'value', type: 'number' },
];

export const printsValue = (stdout: Template = []): boolean =>
  stdout.flat().some((item) => item.kind === 'value' && item.of === 1);

export function outputTemplate(lines: string[], returns: ValueType): Template {
  const fields = outputFields(returns);
  return parseTemplate('stdout', lines, fields, [fields[0]]);
}

/** What is written comes before what the exercise has. Throws `UsageError`. */
export function formatOf(
  { stdin, tests, stdout }: WrittenFormat,
  { parameters, returns, format }: Pick<Exercise, 'parameters' | 'returns' | 'format'>,
): Format | undefined {
  if (!stdin && !tests && !stdout) return format;
  return {
    stdin: stdin ? layoutOf(parseTemplate('stdin', stdin, parameters), parameters) : format?.stdin,
    tests: tests ?? format?.tests ?? 'one',
    stdout: stdout ? outputTemplate(stdout, returns) : format?.stdout,
  };
}

/** A sentence. */
export function describeOutput({ format, returns }: Exercise): string {
  if (!format?.stdout) return 'Print the answer.';
  const form = describeTemplate(format.stdout, outputFields(returns)).replace(/\b(answer|value)\b/g, (name) =>
    name === 'value' ? 'the optimal value' : 'the answer',
  );
  return `${format.tests === 'one' ? 'Print' : 'For each test, print'} ${form}.`;
}

/** The answer and the value that each of that many tests has printed. Undefined if the output has another form. */
export function readOutput(
  output: string,
  template: Template,
  returns: ValueType,
  tests: number,
): unknown[][] | undefined {
  try {
    return readTests(output, template, outputFields(returns), tests);
  } catch (error) {
    if (error instanceof Misfit) return undefined;
    throw error;
  }
}

/** The first of the usual forms that all these outputs have. One output alone might fit two. */
export function usualOutput(outputs: [output: string, tests: number][], returns: ValueType): Template | undefined {
  const bodies = /string|\[/.test(returns)
    ? [['len(answer)', 'answer'], ['answer'], ['value', 'answer'], ['answer', 'value'], ['answer[i]']]
    : [['answer']];
  return ['', 'Case {test}: ', 'Case #{test}: ']
    .flatMap((label) => bodies.map(([first, ...rest]) => [label + first, ...rest]))
    .filter(([first]) => !first.endsWith('[i]') || (first === 'answer[i]' && returns.endsWith(']')))
    .map((lines) => outputTemplate(lines, returns))
    .find((template) => outputs.every(([output, tests]) => readOutput(output, template, returns, tests)));
}
