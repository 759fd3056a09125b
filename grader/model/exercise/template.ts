// The form of an input or an output as an instructor writes it: a list of lines, such as ["len(a) k", "a"].

import { UsageError } from '../../errors.ts';
import { inWords } from '../../text/show-value.ts';
import { didYouMean } from '../../text/suggest.ts';
import { isGrid, lengthOf, repeat } from './inputs.ts';
import type { Argument, Field, Input, Item, Layout, Template } from './types.ts';

const ITEM = /len\( *(\w+)(\[0\])? *\)(?: *([-+]) *(\d+))?|(\w+)\[ *i *(?:([-+]) *(\d+))? *\]|\S+/g;

function itemsOn(line: string, fields: Field[], isOutput: boolean): Item[] {
  const names = fields.map(({ name }) => name);
  const indexOf = (name: string, what: string, isFit: RegExp): number => {
    const of = names.indexOf(name);
    if (of < 0) throw new UsageError(`"${name}" is not one of ${inWords(names, 'and')}.${didYouMean(name, names)}`);
    if (!isFit.test(fields[of].type)) throw new UsageError(`${name} is a ${fields[of].type}, which has no ${what}.`);
    return of;
  };
  return [...line.matchAll(ITEM)].map(([word, sized, width, sign, plus = 0, listed, shiftSign, shift = 0]): Item => {
    if (sized) {
      const of = width ? indexOf(sized, 'rows', /\]\[/) : indexOf(sized, 'length', /string|\[/);
      return { kind: 'size', of, isWidth: width !== undefined, plus: Number(`${sign ?? ''}${plus}`) };
    }
    if (listed)
      return { kind: 'element', of: indexOf(listed, 'elements', /\[/), plus: Number(`${shiftSign ?? ''}${shift}`) };
    // An output may hold any words, and in an input a word is more likely a slip of the pen.
    const isName = isOutput ? names.includes(word) : /^[A-Za-z_]/.test(word);
    return isName
      ? { kind: 'value', of: indexOf(word, '', /./) }
      : { kind: 'word', text: word.replace(/^'(.*)'$/, '$1') };
  });
}

/** `field` is `stdin` or `stdout`. Every one of the `needed` fields must stand in it. */
export function parseTemplate(field: string, lines: string[], fields: Field[], needed = fields): Template {
  try {
    const template = lines.map((line) => {
      const items = itemsOn(line, fields, field === 'stdout');
      const first = Math.min(...items.map((item) => (item.kind === 'element' ? item.plus : Number.POSITIVE_INFINITY)));
      if (Number.isFinite(first) && items.some(({ kind }) => kind !== 'element'))
        throw new UsageError(`"${line}" is repeated for each i, so it can hold nothing but elements.`);
      return items.map((item) => (item.kind === 'element' ? { ...item, plus: item.plus - first } : item));
    });
    const given = template
      .flat()
      .flatMap((item) => (item.kind === 'value' || item.kind === 'element' ? fields[item.of] : []));
    const absent = needed.find((one) => !given.includes(one));
    if (absent) throw new UsageError(`it leaves out ${absent.name}.`);
    return template;
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(`In "${field}", ${error.message}`) : error;
  }
}

type Line = (string | number)[];

const wordsOf = (value: Argument): Line => [value].flat(2).map((one) => (typeof one === 'boolean' ? Number(one) : one));

function linesOf(items: Item[], values: Input, test: number): Line[] {
  const elements = items.filter((item) => item.kind === 'element');
  if (elements.length > 0) {
    const count = Math.min(...elements.map(({ of, plus }) => lengthOf(values[of]) - plus));
    return repeat(count, (i) => elements.flatMap(({ of, plus }) => wordsOf((values[of] as Argument[])[i + plus])));
  }
  const lone = items.length === 1 && items[0].kind === 'value' ? values[items[0].of] : '';
  if (isGrid(lone)) return lone;
  const words = items.flatMap((item): Line => {
    if (item.kind === 'word') return [item.text.replaceAll('{test}', String(test))];
    const value = values[item.of];
    if (item.kind !== 'size') return wordsOf(value);
    return [lengthOf(item.isWidth ? ((value as number[][])[0] ?? []) : value) + item.plus];
  });
  return [words];
}

/** `test` is the number of the test within its run, from 1. */
export const fillTemplate = (template: Template, values: Input, test = 1): Line[] =>
  template.flatMap((items) => linesOf(items, values, test));

function describeItem(item: Item, fields: Field[]): string {
  if (item.kind === 'word') return `"${item.text.replaceAll('{test}', '1')}"`;
  const { name, type } = fields[item.of];
  if (item.kind === 'element') return `${name}[i${item.plus ? ` + ${item.plus}` : ''}]`;
  if (item.kind === 'value')
    return type.endsWith('[]') ? `the ${type.endsWith('[][]') ? 'rows' : 'values'} of ${name}` : name;
  const size = item.isWidth ? `the width of ${name}` : `the length of ${name}`;
  return item.plus === 0 ? size : `${size} ${item.plus < 0 ? 'less' : 'plus'} ${Math.abs(item.plus)}`;
}

/** Completes "It reads ..." and "Print ...". */
export function describeTemplate(template: Template, fields: Field[]): string {
  const describeLine = (items: Item[]): string => {
    const parts = inWords(
      items.map((item) => describeItem(item, fields)),
      'and',
    ).replace(/"(,| and) "/g, ' ');
    if (items.length === 0) return 'an empty line';
    if (items[0].kind === 'element') return `${parts} on a line for each i`;
    return parts.startsWith('the rows') && items.length === 1 ? `${parts} on a line each` : `${parts} on a line`;
  };
  return template.map(describeLine).join(', then ');
}

export function layoutOf(template: Template, parameters: Field[]): Layout {
  const shared = template.flatMap((items) => (items.length > 1 ? items : []));
  const texts = shared.flatMap((item) =>
    item.kind === 'value' && parameters[item.of].type === 'string' ? item.of : [],
  );
  const ends = template.flat().flatMap((item) => (item.kind === 'word' ? item.text : []));
  return {
    description: describeTemplate(template, parameters),
    lines: (...input) => fillTemplate(template, input),
    garbles: (...input) =>
      texts.some((of) => !/^\S+$/.test(String(input[of]))) ||
      input.some((list) => Array.isArray(list) && ends.length > 0 && list.some((one) => ends.includes(String(one)))),
  };
}
