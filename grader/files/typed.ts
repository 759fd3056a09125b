// Reads the files that people type, which may have comments, trailing commas and an editor's own encoding.

import type { ValidateFunction } from 'ajv';
import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { UsageError } from '../errors.ts';
import { guessText } from './code-page.ts';
import { checked, readBytes } from './json.ts';
import { decodeText, isInCodePage } from './text.ts';

export function readTyped(path: string, what: string): string {
  const bytes = readBytes(path, what);
  return isInCodePage(bytes) ? guessText(bytes).text : decodeText(bytes);
}

function syntaxProblem(text: string, { error, offset }: ParseError): string {
  if (text.trim() === '') return 'it is empty';
  const line = text.slice(0, offset).split('\n').length;
  if (/^[“”‘’']/.test(text.slice(offset)))
    return `line ${line} has ${text[offset] === "'" ? 'single' : 'typographic'} quotes; retype them as " in a plain text editor`;
  const cause = printParseErrorCode(error)
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase();
  return `${cause} on line ${line}. Names and texts need double quotes, and items a comma between them`;
}

/** Parses the text of `path` and checks it against the schema of `T`. An error names the line or the field. */
export function parseTyped<T>(text: string, path: string, validate: ValidateFunction): T {
  const errors: ParseError[] = [];
  const value = parse(text, errors, { allowTrailingComma: true });
  if (errors.length > 0) throw new UsageError(`${path} is not valid JSON: ${syntaxProblem(text, errors[0])}.`);
  return checked(value, path, validate);
}
