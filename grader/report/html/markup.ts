// The only way to make markup, so that no text can reach a page unescaped.
import { safeText } from '../../text/show-value.ts';

class Markup {
  readonly #source: string;

  constructor(source: string) {
    this.#source = source;
  }

  toString(): string {
    return this.#source;
  }
}

export type { Markup };

/** Text is escaped, lists are joined, and `false`, `null` and `undefined` leave nothing. */
export type Content = Markup | string | number | false | null | undefined | readonly Content[];

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.toString();
  if (Array.isArray(content)) return content.map(sourceOf).join('');
  if (content === false || content === null || content === undefined) return '';
  return safeText(String(content)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template tag. Values may stand in text and in quoted attributes. */
export function html(literals: TemplateStringsArray, ...values: Content[]): Markup {
  // The template's own indentation would be repeated on every row of every table.
  return new Markup(literals.map((literal, i) => literal.replace(/\n +/g, '\n') + sourceOf(values[i])).join(''));
}
