import { safeText } from '../show-value.ts';

/** The `#` or `:` at which a CI runner would see a command: `##[` anywhere, or `::` at the start of a line. */
const COMMAND_START = /#(?=#\w*\[)|:(?=:)(?<=^[^\S\n]*:)/gm;

const asEntity = (character: string): string => `&#${character.charCodeAt(0)};`;

/** Text for a CI log. The escapes are JavaScript's, so a call that is pasted from the log means the same. */
export function logText(text: string): string {
  return text.replace(COMMAND_START, (character) => (character === '#' ? '\\u0023' : '\\u003a'));
}

/** XML or HTML for a CI log. It parses to the same document. */
export function logMarkup(markup: string): string {
  return markup.replace(COMMAND_START, asEntity);
}

const NAMED_ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** For the content of an XML or HTML element, or an attribute in double quotes. */
export function markupText(text: string): string {
  return safeText(text).replace(/[&<>"]/g, (character) => NAMED_ENTITIES[character]);
}

/** For a heading or a table cell in Markdown. */
export function markdownLine(text: string): string {
  return safeText(text).replace(/[\n&<>\\`*_~[\]|#@$:]/g, asEntity);
}
