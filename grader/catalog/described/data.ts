// Reads `data/sample` and `data/secret`, which hold test files as in the ICPC problem package format.

import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../errors.ts';
import { readTyped } from '../../files/typed.ts';
import { outputFields, outputTemplate, usualOutput } from '../../model/exercise/format.ts';
import { Misfit, readTests } from '../../model/exercise/read-text.ts';
import { parseTemplate } from '../../model/exercise/template.ts';
import type { Input, Template, WrittenExample } from '../../model/exercise/types.ts';
import { parametersFrom } from './parameters.ts';
import type { Description } from './types.ts';

export interface Datum extends WrittenExample {
  /** Where the input is written, and where its answer is. */
  source: string;
  answerSource: string;
}

/** In lexicographic order, and from subfolders too, as the format has it. */
function inputFiles(folder: string, group: string): string[] {
  const root = join(folder, 'data', group);
  return (existsSync(root) ? readdirSync(root, { recursive: true }) : [])
    .map((name) => `data/${group}/${name}`.replaceAll('\\', '/'))
    .filter((name) => /\.in$/i.test(name) && !/\/\./.test(name))
    .sort();
}

export const hasData = (folder: string, group: string): boolean => inputFiles(folder, group).length > 0;

function inFile(name: string, form: string, read: () => Input[]): Input[] {
  try {
    return read();
  } catch (error) {
    throw error instanceof Misfit ? new UsageError(`${name} does not follow "${form}": ${error.message}.`) : error;
  }
}

/** A file may hold several tests. Throws `UsageError`. */
export function readData(folder: string, group: 'sample' | 'secret', description: Description): Datum[] {
  const { stdin, stdout, tests = 'one', returns } = description;
  const names = inputFiles(folder, group);
  if (names.length === 0) return [];
  if (!stdin) throw new UsageError(`${names[0]} cannot be read without "stdin". Give one, such as ["len(a)", "a"].`);
  const parameters = parametersFrom(description.parameters);
  const template = parseTemplate('stdin', stdin, parameters);
  const textOf = (name: string): string => readTyped(join(folder, name), 'the test file');
  const files = names.map((name) => {
    const answers = ['.ans', '.out', '.ANS', '.OUT'].map((ending) => name.slice(0, -3) + ending);
    const answerName = answers.find((one) => existsSync(join(folder, one)));
    if (!answerName) throw new UsageError(`${name} has no ${answers[0]} beside it.`);
    const inputs = inFile(name, 'stdin', () => readTests(textOf(name), template, parameters, tests));
    return { name, answerName, inputs, output: textOf(answerName) };
  });
  const usual = (some: typeof files): Template | undefined =>
    usualOutput(
      some.map(({ output, inputs }) => [output, inputs.length]),
      returns,
    );
  const form = stdout ? outputTemplate(stdout, returns) : usual(files);
  if (!form) {
    const { answerName } = files.find((one) => !usual([one])) ?? files[0];
    throw new UsageError(`${answerName} holds no answer in a usual form. Mend it, or give its form in "stdout".`);
  }
  return files.flatMap(({ name, answerName, inputs, output }) => {
    const answers = inFile(answerName, 'stdout', () => readTests(output, form, outputFields(returns), inputs.length));
    const which = (i: number): string => (inputs.length > 1 ? ` (test ${i + 1})` : '');
    return inputs.map((input, i) => ({
      input,
      answer: answers[i][0],
      source: name + which(i),
      answerSource: answerName + which(i),
    }));
  });
}
