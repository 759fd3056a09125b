// Reads values back out of a text that follows a template. As in the ICPC's format, white space and case do not matter.

import { lengthOf, repeat } from './inputs.ts';
import type { Argument, Field, Input, Item, Template, Tests } from './types.ts';

/** The text does not follow the template. The message starts with its line. */
export class Misfit extends Error {}

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const TRUTHS: Record<string, boolean> = { 1: true, true: true, yes: true, 0: false, false: false, no: false };

class Cursor {
  at = 0;

  constructor(readonly text: string) {}

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found?.[1];
  }

  fail(problem: string): never {
    throw new Misfit(`line ${this.text.slice(0, this.at).trimEnd().split('\n').length} ${problem}`);
  }

  /** Gives what a read would, and takes nothing. */
  peek<T>(read: () => T): T {
    const { at } = this;
    const value = read();
    this.at = at;
    return value;
  }

  word = (): string | undefined => this.#take(/\s*(\S+)/y);

  get hasMore(): boolean {
    return this.peek(this.word) !== undefined;
  }

  /** Moves past the end of a line of which nothing is left. */
  startLine(): void {
    if (this.at > 0 && this.text[this.at - 1] !== '\n') this.#take(/([^\S\n]*\n)/y);
  }

  restOfLine = (): string => this.#take(/([^\n]*)\n?/y) ?? '';
}

function scalarOf(cursor: Cursor, word: string | undefined, type: string, what: string): string | number | boolean {
  if (word === undefined) return cursor.fail(`is the last, and ${what} is still to come`);
  if (type.startsWith('string')) return word;
  const value = type === 'boolean' ? TRUTHS[word.toLowerCase()] : NUMBER.test(word) ? Number(word) + 0 : undefined;
  const isRead =
    typeof value === 'boolean' || (typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER);
  return isRead ? value : cursor.fail(`has "${word.slice(0, 20)}" where ${what} should be`);
}

/** Reads one test. */
class Reader {
  readonly values: Input = [];
  readonly #lengths = new Map<number, number>();
  readonly #widths = new Map<number, number>();

  constructor(
    readonly cursor: Cursor,
    readonly fields: Field[],
    readonly test: number,
  ) {}

  #next(of: number): Argument {
    const { name, type } = this.fields[of];
    return scalarOf(this.cursor, this.cursor.word(), type, type.endsWith(']') ? `a value of ${name}` : name);
  }

  #lengthOf(of: number): number | undefined {
    const leaderOf = ({ name, sameSizeAs }: Field): string => sameSizeAs ?? name;
    const alike = [...this.#lengths].find(([other]) => leaderOf(this.fields[other]) === leaderOf(this.fields[of]));
    const { minSize, maxSize } = this.fields[of];
    return this.#lengths.get(of) ?? alike?.[1] ?? (minSize === maxSize ? minSize : undefined);
  }

  /** With no count, it goes on up to the word `end`, or else to the end of the text. */
  #several<T>(count: number | undefined, end: string | undefined, read: () => T): T[] {
    const { cursor } = this;
    if (count !== undefined) return repeat(count, read);
    const all: T[] = [];
    while (cursor.hasMore && cursor.peek(cursor.word) !== end) all.push(read());
    return all;
  }

  #onLine(of: number): Argument[] {
    const { name, type } = this.fields[of];
    const words = this.cursor.peek(this.cursor.restOfLine).match(/\S+/g) ?? [];
    const values = words.map(() => scalarOf(this.cursor, this.cursor.word(), type, `a value of ${name}`));
    this.cursor.restOfLine();
    return values;
  }

  #value(of: number, isLast: boolean, isFirst: boolean, end: string | undefined): unknown {
    const { type } = this.fields[of];
    const length = this.#lengthOf(of);
    if (type === 'string' && length === 0) return '';
    if (type === 'string' && isLast) {
      const line = this.cursor.restOfLine();
      return isFirst && line.length === length ? line : line.trim();
    }
    if (!type.endsWith(']')) return this.#next(of);
    const width = this.#widths.get(of);
    const row = (): unknown => {
      this.cursor.startLine();
      return width === undefined ? this.#onLine(of) : repeat(width, () => this.#next(of));
    };
    if (type === 'number[][]') return this.#several(length, end, row);
    return length === undefined && end === undefined
      ? this.#onLine(of)
      : this.#several(length, end, () => this.#next(of));
  }

  /** A value may stand on two lines, as the side that two matrices share does. */
  #elements(items: Extract<Item, { kind: 'element' }>[], end: string | undefined): void {
    const reach = Math.max(...items.map(({ plus }) => plus));
    const length = items.map(({ of }) => this.#lengthOf(of)).find((one) => one !== undefined);
    for (const { of } of items) this.values[of] = [];
    let i = 0;
    this.#several(length === undefined ? undefined : length - reach, end, () => {
      for (const { of, plus } of items) {
        const [list, value] = [this.values[of] as Argument[], this.#next(of)];
        if ((list[i + plus] ?? value) !== value)
          this.cursor.fail(`has ${value} where the line before had ${list[i + plus]}`);
        list[i + plus] = value;
      }
      i++;
    });
  }

  read(template: Template): Input {
    const { cursor, fields } = this;
    for (const [row, items] of template.entries()) {
      const endAfter = (column: number): string | undefined => {
        const next = items[column + 1] ?? template[row + 1]?.[0];
        return next?.kind === 'word' ? next.text : undefined;
      };
      cursor.startLine();
      if (items.length === 0 && cursor.peek(cursor.restOfLine).trim() === '') cursor.restOfLine();
      const elements = items.filter((item) => item.kind === 'element');
      if (elements.length > 0) this.#elements(elements, endAfter(items.length - 1));
      for (const [column, item] of items.entries()) {
        if (item.kind === 'word') {
          const wanted = item.text.replaceAll('{test}', String(this.test));
          if (cursor.word()?.toLowerCase() !== wanted.toLowerCase()) cursor.fail(`lacks "${wanted}"`);
        } else if (item.kind === 'size') {
          const size =
            Number(scalarOf(cursor, cursor.word(), 'number', `the size of ${fields[item.of].name}`)) - item.plus;
          if (!Number.isInteger(size) || size < 0) cursor.fail(`gives ${fields[item.of].name} a size of ${size}`);
          (item.isWidth ? this.#widths : this.#lengths).set(item.of, size);
        } else if (item.kind === 'value')
          this.values[item.of] = this.#value(
            item.of,
            column === items.length - 1,
            column === 0,
            endAfter(column),
          ) as Argument;
      }
    }
    for (const [of, length] of this.#lengths)
      if (lengthOf(this.values[of]) !== length) cursor.fail(`has not the length that is given for ${fields[of].name}`);
    return this.values;
  }
}

function readAll(text: string, template: Template, fields: Field[], tests: Tests | number): Input[] {
  const cursor = new Cursor(text);
  const stated = tests === 'counted' ? Number(scalarOf(cursor, cursor.word(), 'number', 'the number of tests')) : tests;
  const count = stated === 'one' ? 1 : stated;
  const all: Input[] = [];
  const isClosingZero = (): boolean => {
    cursor.startLine();
    return tests === 'until-zero' && /^\s*(0\s+)*0?$/.test(text.slice(cursor.at));
  };
  while (typeof count === 'number' ? all.length < count : cursor.hasMore && !isClosingZero()) {
    if (tests === 'counted' && !cursor.hasMore) cursor.fail(`is the last, and test ${all.length + 1} is still to come`);
    all.push(new Reader(cursor, fields, all.length + 1).read(template));
  }
  if (cursor.hasMore && !isClosingZero())
    cursor.fail(`is followed by "${cursor.peek(cursor.word)?.slice(0, 20)}", where nothing more should be`);
  return all;
}

/** Gives the values of each test, of which there may be a known number. Throws `Misfit`. */
export function readTests(written: string, template: Template, fields: Field[], tests: Tests | number): Input[] {
  const text = written.replace(/\r\n?/g, '\n');
  try {
    return readAll(text, template, fields, tests);
  } catch (first) {
    // A blank line is an empty value where that fits, and otherwise only white space.
    try {
      return readAll(text.replace(/^\s*\n/gm, ''), template, fields, tests);
    } catch {
      throw first;
    }
  }
}
