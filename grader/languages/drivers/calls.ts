// What a file's calls of one function pass to it.

import { argumentsOf, enclosing, type Node } from './tree.ts';
import type { CallSite, WrittenArgument, WrittenSize } from './types.ts';
import type { Value } from './value.ts';
import type { Values } from './values.ts';
import { parametersOf } from './variables.ts';

const OFFSETS = [0, -1, 1, -2, 2];
const MAX_ARGUMENTS = 20;

export const isNear = (number: number, length: number, reach: number): boolean =>
  Number.isInteger(number) && number >= 2 && Math.abs(number - length) <= reach;

/** The length that each number stands for, if any. NaN marks a place that holds no number, or no sequence. */
export function matchSizes(numbers: number[], lengths: number[]): (WrittenSize | undefined)[] {
  const sequences = lengths.flatMap((length, of) => (Number.isNaN(length) ? [] : of));
  const matched = (order: number[], offsets: number[]): (WrittenSize | undefined)[] => {
    const left = [...order];
    return numbers.map((number) => {
      const plus = number - lengths[left[0]];
      return number >= 2 && offsets.includes(plus) ? { of: left.shift() as number, plus } : undefined;
    });
  };
  const tries = [sequences, sequences.toReversed()].flatMap((order) => OFFSETS.map((plus) => matched(order, [plus])));
  return tries.find((sizes) => sizes.filter(Boolean).length === sequences.length) ?? matched(sequences, OFFSETS);
}

function classify(values: Value[]): WrittenArgument[] {
  const lengths = values.map((value) => (value.kind === 'literal' ? value.length : Number.NaN));
  const sizes = matchSizes(
    values.map((value) => (value.kind === 'number' ? value.value : Number.NaN)),
    lengths,
  );
  return values.map((value, i): WrittenArgument => {
    switch (value.kind) {
      case 'literal':
        return { kind: 'literal', type: value.type };
      case 'number': {
        const size = sizes[i];
        if (size) return { kind: 'size', ...size };
        // It may be the length of a sequence that is not written out.
        const isBesideUnknown = lengths.every(Number.isNaN) && values.some(({ kind }) => kind === 'unknown');
        const mayBeSize =
          lengths.some((length) => isNear(value.value, length, 2)) ||
          (isBesideUnknown && isNear(value.value, 0, Infinity));
        return mayBeSize ? { kind: 'unknown' } : { kind: 'constant', value: value.value };
      }
      case 'size': {
        const places = values.flatMap((other, at) => (other === value.of ? at : []));
        const isSure =
          places.length === 1 && Number.isInteger(value.plus) && !(value.of.kind === 'unknown' && value.of.isPadded);
        return isSure ? { kind: 'size', of: places[0], plus: value.plus } : { kind: 'unknown' };
      }
      case 'table':
        return value.fill === undefined ? { kind: 'table' } : { kind: 'table', fill: value.fill };
      default:
        return { kind: value.kind === 'map' ? 'map' : 'unknown' };
    }
  });
}

function takes(definition: Node, count: number): boolean {
  const parameters = parametersOf(definition);
  return parameters.filter(({ parts }) => parts.length === 1).length <= count && count <= parameters.length;
}

export function callsOf(values: Values, name: string, parameterNames: string[]): CallSite[] {
  const { nodes, functions, grammar } = values.file;
  const definitions = (functions.get(name) ?? []).filter(({ parts }) => parts[0].parts.length <= MAX_ARGUMENTS);
  const own = definitions.filter((one) => takes(one, parameterNames.length));
  // Only the languages that declare their members have overloads.
  const overloads = grammar.hasImplicitThis && own.length > 0 ? definitions.filter((one) => !own.includes(one)) : [];
  const calls = nodes.filter((node) => node.role === 'call' && node.name === name).sort((a, b) => a.from - b.from);
  return calls.flatMap((call) => {
    const given = argumentsOf(call);
    const places = given.map(({ keyword }, i) => (keyword ? parameterNames.indexOf(keyword) : i));
    if (given.length > Math.min(parameterNames.length, MAX_ARGUMENTS) || places.includes(-1)) return [];
    if (enclosing(call, (outer) => own.includes(outer)) || overloads.some((one) => takes(one, given.length))) return [];
    const caller = enclosing(call, (outer) => outer.role === 'function' && outer.name !== '')?.name;
    const passed = given.some(({ role }) => role === 'spread')
      ? parameterNames.map(() => undefined)
      : Array.from({ length: Math.max(-1, ...places) + 1 }, (_, at) => given[places.indexOf(at)]);
    return { ...(caller ? { caller } : {}), args: classify(passed.map((one) => values.of(one))) };
  });
}
