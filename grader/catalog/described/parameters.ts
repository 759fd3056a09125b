// The limits of each parameter: their defaults, their words, and the test of an input against them.

import { UsageError } from '../../errors.ts';
import { isGrid, lengthOf, numbersIn, textsIn } from '../../model/exercise/inputs.ts';
import { describeAlphabet } from '../../model/exercise/statement.ts';
import type { Argument, Input } from '../../model/exercise/types.ts';
import { withCommas } from '../../text/show-value.ts';
import { didYouMean } from '../../text/suggest.ts';
import { lettersOf } from '../alphabet.ts';
import type { Parameter, WrittenParameter } from './types.ts';

/** The types that each field is for. */
const TYPES_WITH: Partial<Record<keyof WrittenParameter, RegExp>> = {
  minSize: /string|\[/,
  maxSize: /string|\[/,
  sameSizeAs: /string|\[/,
  minValue: /number/,
  maxValue: /number/,
  alphabet: /string/,
  maxWordSize: /string\[/,
  sorted: /^(number|string)\[\]$/,
  distinct: /^number\[\]$/,
  permutation: /^number\[\]$/,
};

export const hasLength = ({ type }: WrittenParameter): boolean => /string|\[/.test(type);

function parameterFrom(written: WrittenParameter, all: WrittenParameter[]): Parameter {
  const { name, type, sameSizeAs, permutation } = written;
  const refuse = (problem: string): never => {
    throw new UsageError(`the parameter ${name} ${problem}`);
  };
  const other = (field: string, wanted: string, isFit: (one: WrittenParameter) => boolean): WrittenParameter => {
    const fit = all.filter((one) => one !== written && isFit(one));
    const names = fit.map((one) => one.name);
    const found = fit[names.indexOf(wanted)];
    return (
      found ??
      refuse(`has "${field}": "${wanted}", which is no parameter that it can follow.${didYouMean(wanted, names)}`)
    );
  };
  if (all.find((one) => one.name === name) !== written) refuse('is listed twice.');
  const stray = Object.keys(written).find((field) => TYPES_WITH[field as keyof WrittenParameter]?.test(type) === false);
  if (stray) refuse(`is a ${type}, which has no "${stray}". Leave it out.`);
  const sized = sameSizeAs ? other('sameSizeAs', sameSizeAs, (one) => hasLength(one) && !one.sameSizeAs) : written;
  const top =
    typeof written.maxValue === 'string'
      ? other('maxValue', written.maxValue, (one) => one.type === 'number' && typeof one.maxValue === 'number')
      : written;
  const needed = (field: string, value: unknown, isNeeded: boolean): number =>
    isNeeded ? Number(value ?? refuse(`needs a "${field}".`)) : 0;
  const maxSize = needed('maxSize', sized.maxSize, hasLength(written));
  const minSize = sized.minSize ?? Math.min(1, maxSize);
  const minValue = needed('minValue', written.minValue ?? (permutation ? 1 : undefined), type.startsWith('number'));
  const maxValue = permutation ? minValue + maxSize - 1 : needed('maxValue', top.maxValue, type.startsWith('number'));
  if (minSize > maxSize) refuse('has a "minSize" above its "maxSize".');
  if (minValue > maxValue) refuse('has a "minValue" above its "maxValue".');
  if (top !== written && minValue > (top.minValue ?? 0)) refuse(`has a "minValue" above that of ${top.name}.`);
  if (written.distinct && (top !== written || maxValue - minValue < maxSize - 1))
    refuse('is "distinct", so its values must range over as many numbers as its "maxSize".');
  return {
    ...written,
    minSize,
    maxSize,
    minValue,
    maxValue,
    ceiling: top === written ? undefined : all.indexOf(top),
    alphabet: lettersOf(written.alphabet ?? 'a-z'),
    maxWordSize: written.maxWordSize ?? 10,
  };
}

export const parametersFrom = (all: WrittenParameter[]): Parameter[] => all.map((one) => parameterFrom(one, all));

const between = (low: number, high: number): string =>
  low === high ? withCommas(low) : `${withCommas(low)} to ${withCommas(high)}`;

export function describeParameter(parameter: Parameter, all: Parameter[]): string {
  const { name, type, minValue, maxValue, ceiling, sameSizeAs, sorted, distinct, permutation } = parameter;
  const sizes = between(parameter.minSize, parameter.maxSize);
  const many = (noun: string): string => (sameSizeAs ? `as many ${noun} as ${sameSizeAs}` : `${sizes} ${noun}`);
  const values = `from ${withCommas(minValue)} to ${ceiling === undefined ? withCommas(maxValue) : all[ceiling].name}`;
  const letters = describeAlphabet(parameter.alphabet);
  const holds = {
    boolean: 'is true or false',
    number: `is an integer ${values}`,
    string: `holds ${many('characters')}, ${letters}`,
    'number[]': permutation
      ? `holds ${many('integers')}: those from ${minValue} on, once each, in any order`
      : `holds ${many('integers')}, ${values}`,
    'number[][]': `has ${many('rows')} and ${sizes} columns of integers ${values}`,
    'string[]': `holds ${many('words')}, each of ${between(1, parameter.maxWordSize)} characters ${letters}`,
  }[type];
  return `${name} ${holds}${distinct ? ', all different' : ''}${sorted ? ', sorted with the least first' : ''}.`;
}

export function obeys(parameter: Parameter, argument: Argument, input: Input, all: Parameter[]): boolean {
  const { type, minSize, maxSize, minValue, ceiling, alphabet, sameSizeAs, sorted, distinct, permutation } = parameter;
  const length = lengthOf(argument);
  const isSize = (size: number): boolean => size >= minSize && size <= maxSize;
  const ownMost = permutation ? minValue + length - 1 : parameter.maxValue;
  const most = ceiling === undefined ? ownMost : Number(input[ceiling]);
  const items = argument as (number | string)[];
  const isWord = (word: string): boolean => word.length > 0 && word.length <= parameter.maxWordSize;
  return (
    isSize(length) &&
    (!sameSizeAs || length === lengthOf(input[all.findIndex(({ name }) => name === sameSizeAs)])) &&
    (!isGrid(argument) || argument.every((row) => row.length === argument[0].length && isSize(row.length))) &&
    numbersIn([argument]).every((value) => Number.isInteger(value) && value >= minValue && value <= most) &&
    [...new Set(textsIn([argument]).join(''))].every((letter) => alphabet.includes(letter)) &&
    (type !== 'string[]' || textsIn([argument]).every(isWord)) &&
    (!sorted || items.every((item, i) => i === 0 || items[i - 1] <= item)) &&
    (!(distinct || permutation) || new Set(items).size === length)
  );
}
