// Says in a student's terms why a file does not parse, in any language.

import type { Location } from '../model/exercise/types.ts';
import { CannotLoad } from './cannot-load.ts';
import type { Language } from './language.ts';

const LOOKS_LIKE: [title: string, ending: string, sign: RegExp][] = [
  ['Python', '.py', /^[ \t]*def \w+\(.*\).*:[ \t]*$/m],
  ['C or C++', '.c or .cpp', /^#include\b/m],
  ['Java', '.java', /^[ \t]*(public|private)( static| final)* (class|int|void|long|String)\b|System\.out\.print/m],
  ['JavaScript', '.js', /^[ \t]*(export )?function \w+\(.*\)\s*\{/m],
];

/** The likely cause, where that is more use than the parser's words. */
export function explainSyntaxError(
  language: Language,
  message: string,
  text: string,
  place: Location | string,
): CannotLoad {
  const file = typeof place === 'string' ? place : place.file;
  const offending = typeof place === 'string' ? '' : (text.split('\n')[place.line - 1] ?? '');
  const isOwn = ([title]: (typeof LOOKS_LIKE)[number]): boolean => title.split(' or ').includes(language.titles[0]);
  const signs = LOOKS_LIKE.filter(([, , sign]) => sign.test(text));
  const saveAsCode = `save the code as plain text, in a ${language.endings[0]} file`;
  const forReview = (cause: string): CannotLoad => new CannotLoad(cause, file, 'needs-review');
  if (signs.length > 0 && !signs.some(isOwn))
    return forReview(`it looks like ${signs[0][0]}, so its name should end in ${signs[0][1]}`);
  if (/^\{\\rtf|^%PDF|^PK..|\0/.test(text)) return forReview(`it is a document or a binary file: ${saveAsCode}`);
  if (/^\s*<(!doctype|html|script)/i.test(text)) return forReview(`it is a web page: ${saveAsCode}`);
  if (/^<{7} /m.test(text))
    return new CannotLoad('it has the markers of a merge conflict (<<<<<<<): keep one side and remove them', file);
  if (/[‘’“”„]/.test(offending)) {
    const cause = 'it has typographic quotes (“ ” ‘ ’) from a word processor: retype them as " or \' in a code editor';
    return new CannotLoad(cause, place);
  }
  if (/[–—−]/.test(offending))
    return new CannotLoad('it has a typographic dash from a word processor: retype it as - in a code editor', place);
  return new CannotLoad(message, place);
}

export const compilerGaveUp = (file: string): CannotLoad =>
  new CannotLoad('the compiler ran out of time or memory on it', file, 'needs-review');
