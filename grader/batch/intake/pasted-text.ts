// Code that was pasted into an LMS's editor, which keeps it as HTML.
import { Parser } from 'htmlparser2';
import { LANGUAGES } from '../../languages/index.ts';

const LINE_ELEMENTS = /^(p|div|pre|li|tr|h\d|blockquote)$/;
/** Canvas heads the page with the assignment's title and the student's name. */
const UNSHOWN_ELEMENTS = /^(head|title|style|script|h1)$/;
const LOOKS_LIKE_CODE = /\)[^\n]*\s*\{|=>|^\s*def \w+\(/m;

/** Pasted code has no name to tell its language by. Without one of these signs it is taken for the first language. */
const ENDINGS: [sign: RegExp, ending: string][] = [
  [/^\s*#\s*include\s*<\w+>|^\s*#\s*include\s*<bits|\bstd::/m, '.cpp'],
  [/^\s*#\s*include\b/m, '.c'],
  [/^\s*def \w+\(/m, '.py'],
  [/^\s*(import java\.|((public|private|static)\s+)+(class|int|long|void|String)\b)/m, '.java'],
  [/[\w)]\s*:\s*(readonly )?(number|string|any)\b|<(number|string)\b/, '.ts'],
];

/** The text of the page, and that of each of its code blocks. */
function textsIn(markup: string): { whole: string; blocks: string[] } {
  const open: string[] = [];
  const blocks: string[] = [];
  let whole = '';
  const add = (text: string): void => {
    whole += text;
    if (open.includes('pre')) blocks[blocks.length - 1] += text;
  };
  const endLine = (): void => add(whole === '' || whole.endsWith('\n') ? '' : '\n');
  new Parser({
    onopentag(name) {
      if (LINE_ELEMENTS.test(name)) endLine();
      if (name === 'br') add('\n');
      if (name === 'pre' && !open.includes('pre')) blocks.push('');
      open.push(name);
    },
    onclosetag(name) {
      if (LINE_ELEMENTS.test(name)) endLine();
      open.pop();
    },
    ontext(text) {
      if (open.some((name) => UNSHOWN_ELEMENTS.test(name))) return;
      // Editors indent with spaces that do not break, and put a line feed after the tag that ends a line.
      const plain = text.replaceAll('\u00a0', ' ').replace(/[\u200b\ufeff]/g, '');
      add(whole.endsWith('\n') && !open.includes('pre') ? plain.replace(/^\n/, '') : plain);
    },
  }).end(markup);
  return { whole, blocks };
}

/** Nothing if there are only words, such as "see the attachment". */
export function pastedCode(markup: string): { text: string; ending: string } | undefined {
  const { whole, blocks } = textsIn(markup);
  // Some editors make a block of each line.
  const inBlocks = blocks.join('');
  const text = [inBlocks, whole].find((one) => LOOKS_LIKE_CODE.test(one));
  if (text === undefined) return undefined;
  const ending = ENDINGS.find(([sign]) => sign.test(text))?.[1] ?? LANGUAGES[0].endings[0];
  return { text: `${text.trim()}\n`, ending };
}
