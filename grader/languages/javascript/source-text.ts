// Reads a student's file, and says in their terms why one is no JavaScript.
import { readFileSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { fileProblem } from '../../errors.ts';
import { decodeText } from '../../files/text.ts';
import { CannotLoad, MOST_FILE_BYTES } from '../source-limits.ts';
import type { SourceError } from './meter/source-error.ts';

const ONLY_JAVASCRIPT = 'and only JavaScript and TypeScript can be graded';
const SAVE_AS_CODE = 'save the code as plain text, in a .js or .ts file';

const FOREIGN: Record<string, string> = {
  ...Object.fromEntries(
    Object.entries({
      py: 'Python',
      ipynb: 'Python',
      java: 'Java',
      c: 'C',
      cpp: 'C++',
      cc: 'C++',
      cs: 'C#',
      go: 'Go',
      rs: 'Rust',
      rb: 'Ruby',
      kt: 'Kotlin',
    }).map(([extension, language]) => [`.${extension}`, `it is ${language}, ${ONLY_JAVASCRIPT}`]),
  ),
  ...Object.fromEntries(
    ['.doc', '.docx', '.odt', '.rtf', '.pdf', '.pages'].map((extension) => [
      extension,
      `it is a document: ${SAVE_AS_CODE}`,
    ]),
  ),
  ...Object.fromEntries(
    ['.zip', '.rar', '.7z'].map((extension) => [extension, 'it is an archive: unpack it, and grade the folder']),
  ),
};

const LOOKS_LIKE: [RegExp, string][] = [
  [/^[ \t]*def \w+\(.*\).*:[ \t]*$/m, `it looks like Python, ${ONLY_JAVASCRIPT}`],
  [
    /^[ \t]*(public|private)( static| final)* (class|int|void|long|String)\b|System\.out\.print/m,
    `it looks like Java, ${ONLY_JAVASCRIPT}`,
  ],
  [/^#include\b/m, `it looks like C or C++, ${ONLY_JAVASCRIPT}`],
  [/^\{\\rtf|^%PDF|^PK..|\0/, `it is a document or a binary file: ${SAVE_AS_CODE}`],
  [/^\s*<(!doctype|html|script)/i, `it is a web page: ${SAVE_AS_CODE}`],
  [/^<{7} /m, 'it has the markers of a merge conflict (<<<<<<<): keep one side and remove them'],
  [/^```/m, 'it has the ``` fence of a Markdown page: remove those lines'],
];

export const isSource = (name: string): boolean => /\.[cm]?[jt]s$/i.test(name);
export const isForeign = (name: string): boolean =>
  extname(name).toLowerCase() in FOREIGN || /\.[jt]s\.txt$/i.test(name);

/** `file` is its name for messages. */
export function readSource(path: string, file: string): string {
  if (!isSource(file) && !/\.json$/i.test(file)) {
    throw new CannotLoad(
      FOREIGN[extname(file).toLowerCase()] ?? 'its name does not end in .js, .ts, .mjs, .cjs, .mts or .cts: rename it',
      file,
    );
  }
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new CannotLoad('it is not an ordinary file', file);
    if (stats.size > MOST_FILE_BYTES)
      throw new CannotLoad(`it is larger than ${MOST_FILE_BYTES / 2 ** 20} MB, which is the limit for one file`, file);
    return decodeText(readFileSync(path));
  } catch (error) {
    throw error instanceof CannotLoad ? error : new CannotLoad(`it cannot be read: ${fileProblem(error)}`, file);
  }
}

/** The likely cause of a syntax error, where that is more use than the parser's words. */
export function explainSyntaxError({ message, line }: SourceError, text: string, file: string): CannotLoad {
  const offending = text.split('\n')[(line ?? 0) - 1] ?? '';
  const other = LOOKS_LIKE.find(([pattern]) => pattern.test(text))?.[1];
  if (other) return new CannotLoad(other, file);
  if (/[‘’“”„]/.test(offending)) {
    return new CannotLoad(
      'it has typographic quotes (“ ” ‘ ’) from a word processor: retype them as " or \' in a code editor',
      file,
      line,
    );
  }
  if (/[–—−]/.test(offending))
    return new CannotLoad(
      'it has a typographic dash from a word processor: retype it as - in a code editor',
      file,
      line,
    );
  const hasTypes = /js$/i.test(file) && /[\w)]\s*:\s*(string|number|boolean)\b/.test(offending);
  return new CannotLoad(
    hasTypes ? `${message}. It has TypeScript types, so its name should end in .ts` : message,
    file,
    line,
  );
}
