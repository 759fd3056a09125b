// Says in a student's terms why a file does not parse.
import { CannotLoad } from '../language.ts';
import type { SourceError } from './meter/source-error.ts';

const ONLY_JAVASCRIPT = 'and only JavaScript and TypeScript can be graded';
const SAVE_AS_CODE = 'save the code as plain text, in a .js or .ts file';

const LOOKS_LIKE: [RegExp, string][] = [
  [/^[ \t]*def \w+\(.*\).*:[ \t]*$/m, `it looks like Python, ${ONLY_JAVASCRIPT}`],
  [
    /^[ \t]*(public|private)( static| final)* (class|int|void|long|String)\b|System\.out\.print/m,
    `it looks like Java, ${ONLY_JAVASCRIPT}`,
  ],
  [/^#include\b/m, `it looks like C or C++, ${ONLY_JAVASCRIPT}`],
  [/^\{\\rtf|^%PDF|^PK..|\0/, `it is a document or a binary file: ${SAVE_AS_CODE}`],
  [/^\s*<(!doctype|html|script)/i, `it is a web page: ${SAVE_AS_CODE}`],
];

/** The likely cause of a syntax error, where that is more use than the parser's words. */
export function explainSyntaxError({ message, line }: SourceError, text: string, file: string): CannotLoad {
  const offending = text.split('\n')[(line ?? 0) - 1] ?? '';
  const other = LOOKS_LIKE.find(([pattern]) => pattern.test(text))?.[1];
  if (other) return Object.assign(new CannotLoad(other, file), { needsReview: true });
  if (/^<{7} /m.test(text))
    return new CannotLoad('it has the markers of a merge conflict (<<<<<<<): keep one side and remove them', file);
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
