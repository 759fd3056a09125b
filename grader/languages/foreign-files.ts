// Files that may be someone's work, but are in no language that is graded.

import { extname } from 'node:path';
import { ENDINGS_IN_WORDS, TITLES_IN_WORDS } from './index.ts';

const SAVE_AS_CODE = `save the code as plain text, in a ${ENDINGS_IN_WORDS} file`;

const OTHER_LANGUAGES: Record<string, string> = {
  '.cs': 'C#',
  '.go': 'Go',
  '.hs': 'Haskell',
  '.jl': 'Julia',
  '.kt': 'Kotlin',
  '.ml': 'OCaml',
  '.pas': 'Pascal',
  '.php': 'PHP',
  '.r': 'R',
  '.rb': 'Ruby',
  '.rs': 'Rust',
  '.scala': 'Scala',
  '.swift': 'Swift',
};

const FOREIGN: Record<string, string> = {
  ...Object.fromEntries(
    Object.entries(OTHER_LANGUAGES).map(([extension, language]) => [
      extension,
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

export const isForeignCode = (name: string): boolean => extname(name).toLowerCase() in OTHER_LANGUAGES;

export function whyForeign(name: string): string {
  return FOREIGN[extname(name).toLowerCase()] ?? `no code was found in it that can be run: ${SAVE_AS_CODE}`;
}
