import { safeLine, safeText } from '../../text/show-value.ts';

/** The `#` or `:` at which a CI runner would see a command: `##[` anywhere, or `::` at the start of a line. */
const COMMAND_START = /#(?=#\w*\[)|:(?=:)(?<=^[^\S\n]*:)/gm;

/** Text for a CI log. The escapes are JavaScript's, so a call that is pasted from the log means the same. */
export function logText(text: string): string {
  return text.replace(COMMAND_START, (character) => (character === '#' ? '\\u0023' : '\\u003a'));
}

/** XML or HTML for a CI log. It parses to the same document. */
export function logMarkup(markup: string): string {
  return markup.replace(COMMAND_START, (character) => `&#${character.charCodeAt(0)};`);
}

const NAMED_ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** For the content of an XML or HTML element, or an attribute in double quotes. */
export function markupText(text: string): string {
  return safeText(text).replace(/[&<>"]/g, (character) => NAMED_ENTITIES[character]);
}

/** For a heading or a table cell in Markdown. An address would still become a link, so a student's text goes in <pre>. */
export function markdownLine(text: string): string {
  return safeLine(text).replace(/[&<>\\`*_~[\]|$]/g, '\\$&');
}
