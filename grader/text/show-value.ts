import { isOpaque } from './opaque.ts';

const ROOM = 160;

/** Controls, marks that reorder or hide text, and code points that XML forbids. Line feeds are handled apart. */
const UNSAFE = /[^\P{Cc}\n]|[\p{Cs}\p{Bidi_Control}\u200b\u2028\u2029\ufeff\ufffe\uffff]/gu;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A student's text with everything but its line breaks made visible and harmless. */
export function safeText(text: string): string {
  return text.replaceAll('\t', '    ').replace(UNSAFE, escaped);
}

/** As `safeText`, on one line. */
export function safeLine(text: string): string {
  return safeText(text).replaceAll('\n', '\\n');
}

export const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const plural = (count: number, noun: string): string => `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Such as "a, b and c". */
export function inWords(items: string[], last: 'and' | 'or'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}`;
}

function showItems(count: number, show: (index: number, room: number) => string, room: number): string {
  let text = '';
  let shown = 0;
  for (; shown < count && text.length < room; shown++)
    text += `${shown > 0 ? ', ' : ''}${show(shown, room - text.length)}`;
  return shown < count ? `${text}, … ${withCommas(count - shown)} more` : text;
}

/** A value as JavaScript would write it, so that `"3"`, `3`, `NaN` and `undefined` all look different. `words` respell some. */
export function showValue(value: unknown, room = ROOM, words: Record<string, string> = {}): string {
  if (typeof value === 'string') {
    const shown = safeLine(JSON.stringify(value.slice(0, Math.max(room, 20))));
    return value.length > Math.max(room, 20) ? `${shown}… (${withCommas(value.length)} characters)` : shown;
  }
  if (isOpaque(value)) return safeLine(value.text.slice(0, ROOM));
  if (Array.isArray(value)) return `[${showItems(value.length, (i, left) => showValue(value[i], left, words), room)}]`;
  if (typeof value !== 'object' || value === null) return words[String(value)] ?? String(value);
  const entries = Object.entries(value);
  return `{ ${showItems(entries.length, (i, left) => `${safeLine(entries[i][0])}: ${showValue(entries[i][1], left, words)}`, room)} }`;
}

export function showInput(input: unknown[], room = 60): string {
  return input.map((argument) => showValue(argument, room)).join(', ');
}
