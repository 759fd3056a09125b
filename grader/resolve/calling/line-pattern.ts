// Learns from one printed line which of its text is a label and which a value, so as to find that value in other runs.
import { SPECIAL_VALUE } from '../../languages/phrases.ts';
import { textsIn } from '../../model/exercise/inputs.ts';
import type { Input } from '../../model/exercise/types.ts';

/** Fixed text, an argument that is printed back, one number, or any text up to the next piece. */
type Piece = string | { echo: number } | { any: 'number' | 'text' };

export interface LinePattern {
  before: Piece[];
  after: Piece[];
}

interface Span {
  start: number;
  end: number;
}

const TOKEN = /-?\d+(?![\p{L}\d])|[\p{L}\d]+/gu;
const BETWEEN_ITEMS = /^(?:[\s,;()[\]'"*×·_]|->)*$/;
const MAX_PIECES = 16;

/** Numbers, text made of the input's letters, and names such as A1, B or CD differ from run to run. */
function isValue(token: string, input: Input): boolean {
  const letters = textsIn(input).join('');
  const isRun = [...token].every((_, i) => i === 0 || [0, 1].includes(token.charCodeAt(i) - token.charCodeAt(i - 1)));
  return (
    /\d/.test(token) || SPECIAL_VALUE.test(token) || isRun || [...token].every((letter) => letters.includes(letter))
  );
}

/** Values, in runs that only punctuation divides. */
export function valueRuns(line: string, input: Input): Span[][] {
  const runs: Span[][] = [];
  for (const { 0: token, index: start } of line.matchAll(TOKEN)) {
    if (!isValue(token, input)) continue;
    const last = runs.at(-1);
    const span = { start, end: start + token.length };
    if (last && BETWEEN_ITEMS.test(line.slice(last[last.length - 1].end, start))) last.push(span);
    else runs.push([span]);
  }
  return runs;
}

/** The span with the brackets around it, and with `quotes` the quotation marks too. */
export function widened(line: string, { start, end }: Span, quotes = ''): Span {
  const opening = new RegExp(`(?:[([] *|[${quotes}])*$`).exec(line.slice(Math.max(0, start - 200), start));
  const closing = new RegExp(`^(?: *[)\\]]|[${quotes}])*`).exec(line.slice(end));
  return { start: start - (opening?.[0].length ?? 0), end: end + (closing?.[0].length ?? 0) };
}

function piecesOf(text: string, input: Input): Piece[] {
  const byLength = [...input.keys()].sort((a, b) => String(input[b]).length - String(input[a]).length);
  const echo = byLength.find((i) => typeof input[i] === 'string' && input[i] !== '' && text.includes(input[i]));
  if (echo !== undefined) {
    const [first, ...others] = text.split(String(input[echo])).map((part) => piecesOf(part, input));
    return [...first, ...others.flatMap((pieces) => [{ echo }, ...pieces])];
  }
  const pieces: Piece[] = [];
  let done = 0;
  for (const run of valueRuns(text, input)) {
    const whole = { start: run[0].start, end: run[run.length - 1].end };
    const isNumber = /^-?\d+$/.test(text.slice(whole.start, whole.end));
    const { start, end } = isNumber ? whole : widened(text, whole);
    pieces.push(text.slice(done, start), { any: isNumber ? 'number' : 'text' });
    done = end;
  }
  return [...pieces, text.slice(done)].filter((piece) => piece !== '');
}

/** Undefined for a line that is too busy to be a result. */
export function patternAround(line: string, { start, end }: Span, input: Input): LinePattern | undefined {
  const [before, after] = [line.slice(0, start), line.slice(end)].map((text) => piecesOf(text, input));
  return before.length + after.length <= MAX_PIECES ? { before, after } : undefined;
}

const backwards = (text: string): string => [...text].reverse().join('');

/** It never goes back on a choice, so no output can make it slow. Undefined unless the text starts with the pieces. */
function withoutStart(
  text: string,
  pieces: Piece[],
  input: Input,
  turn = (part: string): string => part,
): string | undefined {
  let at = 0;
  let isOpen = false;
  for (const piece of pieces) {
    if (typeof piece === 'object' && 'any' in piece) {
      const digits = piece.any === 'number' ? /^-?\d+-?/.exec(text.slice(at, at + 40))?.[0] : '';
      if (digits === undefined) return undefined;
      at += digits.length;
      isOpen ||= piece.any === 'text';
      continue;
    }
    const fixed = turn(typeof piece === 'string' ? piece : String(input[piece.echo]));
    const found = isOpen ? text.indexOf(fixed, at) : text.startsWith(fixed, at) ? at : -1;
    if (found < 0) return undefined;
    at = found + fixed.length;
    isOpen = false;
  }
  return text.slice(at);
}

/** What stands in the value's place, or undefined if the line is another. */
export function valueIn(line: string, { before, after }: LinePattern, input: Input): string | undefined {
  const rest = withoutStart(line, before, input);
  if (rest === undefined || after.length === 0) return rest;
  const value = withoutStart(backwards(rest), after.toReversed(), input, backwards);
  return value && backwards(value);
}
