// Files that may be someone's work, but are in no language that is graded.

import { extname } from 'node:path';
import { ENDINGS_IN_WORDS, TITLES_IN_WORDS } from './index.ts';

const SAVE_AS_CODE = `save the code as plain text, in a ${ENDINGS_IN_WORDS} file`;

const FOREIGN: Record<string, string> = {
  ...Object.fromEntries(
    Object.entries({
      cs: 'C#',
      go: 'Go',
      rs: 'Rust',
      rb: 'Ruby',
      kt: 'Kotlin',
    }).map(([extension, language]) => [
      `.${extension}`,
      `it is ${language}, and only ${TITLES_IN_WORDS} can be graded`,
    ]),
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

export const isForeign = (name: string): boolean => extname(name).toLowerCase() in FOREIGN;

export function whyForeign(name: string): string {
  return FOREIGN[extname(name).toLowerCase()] ?? `no code was found in it: ${SAVE_AS_CODE}`;
}
