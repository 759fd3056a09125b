import { readFileSync } from 'node:fs';
import type { ErrorObject, ValidateFunction } from 'ajv';
import { fileProblem, messageOf, UsageError } from '../errors.ts';
import { didYouMean } from '../text/suggest.ts';
import { decodeText } from './text.ts';

/** `what` names the file's kind for messages, such as "the assignment". */
export function readBytes(path: string, what: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new UsageError(`Cannot read ${what} ${path}: ${fileProblem(error)}.`);
  }
}

/** Reads one of our own files. */
export const readText = (path: string, what: string): string => decodeText(readBytes(path, what));

function syntaxProblem(text: string, error: unknown): string {
  if (text.trim() === '') return 'it is empty';
  const position = /position (\d+)/.exec(messageOf(error))?.[1];
  const line = position ? ` on line ${text.slice(0, Number(position)).split('\n').length}` : '';
  const cause = messageOf(error)
    .replace(/ (in JSON )?at position.*/s, '')
    .replace(/, (\.\.\.)?".*/s, '');
  return cause + line;
}

function describe(errors: ErrorObject[]): string {
  // A misspelt field is also a missing one, and the misspelling is the better thing to be told.
  const error = errors.find(({ keyword }) => keyword === 'additionalProperties') ?? errors[0];
  const field = error.instancePath
    .slice(1)
    .replace(/\/(\d+)(?=\/|$)/g, '[$1]')
    .replaceAll('/', '.');
  const place = field || 'the top level';
  const { additionalProperty, missingProperty, allowedValues, allowedValue } = error.params;
  if (additionalProperty !== undefined) {
    const known = Object.keys(error.parentSchema?.properties ?? {});
    const hint = didYouMean(additionalProperty, known) || ` The fields are ${known.join(', ')}.`;
    return `${place} has an unknown field "${additionalProperty}".${hint}`;
  }
  if (missingProperty) return `${place} needs the field "${missingProperty}".`;
  if (field === 'version')
    return `version must be ${allowedValue ?? allowedValues?.join(' or ') ?? 1}. A higher one needs a newer dp-grader.`;
  if (allowedValues)
    return `${place} must be one of ${allowedValues.join(', ')}.${didYouMean(String(error.data), allowedValues.map(String))}`;
  return `${place} ${error.message}.`;
}

export function checked<T>(value: unknown, path: string, validate: ValidateFunction): T {
  if (!validate(value)) throw new UsageError(`${path}: ${describe(validate.errors ?? [])}`);
  return value as T;
}

/** Parses the text of `path` and checks it against the schema of `T`. An error names the field. */
export function parseJson<T>(text: string, path: string, validate: ValidateFunction): T {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new UsageError(`${path} is not valid JSON: ${syntaxProblem(text, error)}.`);
  }
  return checked(value, path, validate);
}
