// Rewrites a demo, so that it reads from standard input what it wrote out.

import type { Layout, ValueType } from '../../model/exercise/types.ts';
import type { WrittenValue } from '../grammar.ts';
import { isBare } from './bare.ts';
import { isNear, matchSizes } from './calls.ts';
import { type Flow, flowOf, nodesOf } from './flow.ts';
import { argumentsOf, contains, descendants, enclosing, type Node } from './tree.ts';
import type { Demo } from './types.ts';
import type { Literal } from './value.ts';
import type { Values } from './values.ts';

interface Edit {
  from: number;
  to: number;
  /** Undefined where the change cannot be made. */
  code: string | undefined;
}

const LAYOUT: Layout = {
  description: 'each argument on a line, with spaces between the values of a list',
  lines: (...input) =>
    input.map((argument) => (Array.isArray(argument) ? argument : [argument]) as (string | number)[]),
};

const declarationOf = (node: Node): Node | undefined =>
  node.parent?.role === 'assignment' && node.parent.type !== undefined ? node.parent : undefined;

function writtenValue({ file: { text } }: Values, { node, type }: Literal, line: number): WrittenValue {
  const form = type === 'number[]' ? 'numbers' : node.role === 'string' ? 'string' : 'letters';
  return { line, form, code: text.slice(node.from, node.to), type: declarationOf(node)?.type ?? '' };
}

/** Whether a number stands where a length might: not as a width in print, a divisor or a small step. */
function mayBeLength(values: Values, node: Node, calls: Set<Node>): boolean {
  const { parent } = node;
  if (parent?.role === 'assignment') {
    // A constant that is put in cells is a mark, such as a direction.
    const { mentions = [] } = values.file.variables.get(parent.parts[0]) ?? {};
    const isStored = (one: Node): boolean => one.parent?.role === 'assignment' && one.parent.parts[0].role === 'index';
    return !isStored(node) && !mentions.slice(0, 100).some(isStored);
  }
  if (parent?.role === 'call')
    return calls.has(parent) || parent.name === 'range' || values.of(parent).kind === 'table';
  if (parent?.role !== 'binary')
    return parent?.role !== 'unary' && (parent?.role !== 'list' || values.of(parent.parent).kind === 'table');
  if (parent.name === '*') return parent.parts.every(({ role }) => role !== 'string');
  return /^[<>]=?$/.test(parent.name) || (/^[+-]$/.test(parent.name) && parent.parts[0] === node);
}

/** The input whose length each number in the demo stands for. Undefined if one might stand for either of two. */
function guessLengths(values: Values, flow: Flow): Map<Node, number> | undefined {
  const lengths = flow.inputs.map(({ length }) => length);
  const calls = new Set(flow.calls);
  const declarations = [...flow.places.keys()].map(({ node }) => declarationOf(node) ?? node);
  const inInputs = new Set(declarations.flatMap((node) => descendants(node)));
  const numberAt = (node: Node): number => {
    const value = values.of(node);
    return value.kind === 'number' ? value.value : Number.NaN;
  };
  // The last index of a chain of matrices is 2 less than the number of its dimensions.
  const isNearTo = (node: Node, length: number): boolean =>
    isNear(numberAt(node), length, node.parent && calls.has(node.parent) ? 2 : 1);
  const isCandidate = (node: Node): boolean =>
    node.role === 'number' &&
    !inInputs.has(node) &&
    lengths.some((length) => isNearTo(node, length)) &&
    mayBeLength(values, node, calls);
  const originOf = (node: Node): Node[] => {
    const value = values.of(node);
    return value.kind === 'number' && value.node && isCandidate(value.node) ? [value.node] : [];
  };
  const guessed = new Map<Node, number>();
  // Numbers that are passed or written together are matched to the inputs in order.
  const groups = [
    ...flow.calls.map((call) => argumentsOf(call).flatMap(originOf)),
    ...flow.statements.map((statement) => nodesOf(statement).filter((node) => isCandidate(node) && !guessed.has(node))),
  ];
  for (const group of groups.filter(({ length }) => length === lengths.length)) {
    if (new Set(group).size < group.length) return undefined;
    for (const [i, size] of matchSizes(group.map(numberAt), lengths).entries())
      if (size && isNearTo(group[i], lengths[size.of]) && !guessed.has(group[i])) guessed.set(group[i], size.of);
  }
  for (const node of flow.nodes.filter((one) => isCandidate(one) && !guessed.has(one))) {
    const near = lengths.flatMap((length, of) => (isNearTo(node, length) ? of : []));
    if (near.length > 1) return undefined;
    guessed.set(node, near[0]);
  }
  return guessed;
}

function inputEdit(values: Values, literal: Literal, line: number, guessed: Map<Node, number>): Edit {
  const { text, grammar } = values.file;
  const { node, length } = literal;
  const written = writtenValue(values, literal, line);
  const declaration = declarationOf(node);
  if (grammar.hasRawArrays && !node.owner) return { ...node, code: undefined };
  if (!grammar.input.array || !declaration?.sizes) return { ...node, code: grammar.input.value(written) };
  const [size] = declaration.sizes;
  const declared = values.of(size);
  const isExact =
    declared.kind === 'number' &&
    (declared.value === length + Number(written.form === 'string') || guessed.has(declared.node ?? size));
  const room = size && !isExact ? text.slice(size.from, size.to) : undefined;
  return { ...declaration, code: grammar.input.array(written, declaration.parts[0].name, room) };
}

function lengthEdit(values: Values, node: Node, input: Literal, line: number): Edit {
  const { grammar, variables } = values.file;
  const value = values.of(node);
  const declaration = declarationOf(node);
  // A macro is worked out where it is used.
  const uses =
    declaration?.type === '#define' ? (variables.get(declaration.parts[0])?.mentions.slice(1) ?? []) : [node];
  const isStatic = /\b(static|constexpr)\b/.test(declaration?.type ?? '');
  const isFixed =
    grammar.hasRawArrays && (isStatic || uses.some((use) => !enclosing(use, ({ role }) => role === 'block')));
  const plus = (value.kind === 'number' ? value.value : 0) - input.length;
  return {
    ...node,
    code: isFixed ? undefined : ` (${grammar.input.length(writtenValue(values, input, line))} + ${plus})`,
  };
}

/** Line breaks within what is replaced are kept, in brackets where the new code ends in one, which Python needs. */
function edited(text: string, edits: Edit[]): string {
  let [result, done] = ['', 0];
  for (const { from, to, code = '' } of edits.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    if (from < done) continue;
    const breaks = text.slice(from, to).replace(/[^\n]/g, '');
    const at = /[)\]]$/.test(code) ? code.length - 1 : code.length;
    result += text.slice(done, from) + code.slice(0, at) + breaks + code.slice(at);
    done = to;
  }
  return result + text.slice(done);
}

export function demoFor(values: Values, ownNames: string[], types: ValueType[]): Demo | undefined {
  const { text, grammar, root } = values.file;
  if (types.length === 0 || types.some((type) => type !== 'string' && type !== 'number[]')) return undefined;
  const flow = flowOf(values, ownNames, types);
  const guessed = flow && guessLengths(values, flow);
  if (!flow || !guessed || isBare(values, flow, new Set(guessed.keys()))) return undefined;
  if (flow.dropped.some((statement) => flow.inputs.some(({ node }) => contains(statement, node)))) return undefined;
  const { from } = root.parts.find((node) => text[node.from] !== '#') ?? root;
  const edits: Edit[] = [
    { from, to: from, code: grammar.input.before ?? '' },
    ...[...flow.places].map(([literal, line]) => inputEdit(values, literal, line, guessed)),
    ...[...guessed].map(([node, line]) => lengthEdit(values, node, flow.inputs[line], line)),
    // A statement of Python's may end after its line does, and the next one's indentation must stay.
    ...flow.dropped.map(({ from, to }) => ({
      from,
      to: from + text.slice(from, to).trimEnd().length,
      code: grammar.emptyStatement,
    })),
  ];
  if (edits.some(({ code }) => code === undefined)) return undefined;
  return {
    text: edited(text, edits) + (grammar.input.after ? `\n${grammar.input.after}\n` : ''),
    layout: LAYOUT,
    lines: flow.inputs.map(({ node }) => text.slice(0, node.from).split('\n').length),
    isGuess: guessed.size > 0,
  };
}
