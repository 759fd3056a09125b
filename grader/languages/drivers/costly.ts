// Gives names to what a measurement has found costly on a line.

import type { Location } from '../../model/exercise/types.ts';
import { cellsOf } from '../../model/places.ts';
import { declaredType, Sorts } from '../edits/sorts.ts';
import type { Grammar } from '../grammar.ts';
import { argumentsOf, descendants, means, type Node } from './tree.ts';
import { parametersOf, readFile } from './variables.ts';

export interface CostlyParts {
  /** The calls on that line which go through a sequence. */
  callsOn(place: Location): string[];
  /** The variables that the line makes or fills. */
  tablesOn(place: Location): string[];
  /** The lines that make a table which a run cannot show: a flat one whose size is a product, or any in C and C++. */
  grids: number[];
}

/** These take constant time on any usual sequence, but for a string in C and a linked list. */
const QUICK = /^(len|length|s?size|is[eE]mpty|empty|c?r?(begin|end)|front|back|charAt|charCodeAt|at|range|enumerate)$/;

/** C++ copies such a parameter in every call. */
const BY_VALUE = /^[^&*]*\b(vector|string|map)\b[^&*]*$/;

export function readCostlyParts(grammar: Grammar, text: string): CostlyParts {
  const file = readFile(grammar, text);
  const sorts = new Sorts(file);
  // A call in a chain is on the line of its own name.
  const lineOf = ({ from, receiver, name }: Node): number =>
    text.slice(0, receiver ? text.indexOf(name, receiver.to) : from).split('\n').length;
  const nodesOn = ({ line, cell }: Location, test: (node: Node) => boolean): Node[] => {
    const start = cell === undefined ? 0 : (cellsOf(text).find((one) => one.cell === cell)?.start ?? 0);
    return file.nodes.filter((node) => test(node) && lineOf(node) === start + line);
  };
  const isSequence = (operand: Node): boolean =>
    !sorts.isNumber(operand) && !/^(number|function|comprehension|binary|unary)$/.test(operand.role);
  const isLibraryWork = (node: Node): boolean => {
    if (node.role === 'binary') return /^(in|not)$/.test(node.name) && node.parts.length === 2;
    if (node.role === 'index') return node.parts[1]?.role === 'slice';
    if (node.role !== 'call' || QUICK.test(node.name)) return false;
    const [own] = file.functions.get(node.name) ?? [];
    if (own) return parametersOf(own).some((one) => one.parts[0] && BY_VALUE.test(declaredType(file, one)));
    const isOfSeveral = /^(max|min)$/.test(node.name) && argumentsOf(node).length > 1;
    if (isOfSeveral) return false;
    const isAdding = means(grammar, 'fill', node) && /^(append|push|add)/.test(node.name);
    return !isAdding && !means(grammar, 'print', node) && node.parts.some(isSequence);
  };
  const nameOf = (node: Node): string =>
    node.role === 'index' ? text.slice(node.from, node.to) : node.role === 'binary' ? 'in' : node.name;
  const isArea = ({ name, role, parts, parent }: Node): boolean =>
    role === 'binary' &&
    name === '*' &&
    parent?.role !== 'index' &&
    parts.every((part) => part.role !== 'number' && sorts.isNumber(part));
  const isGrid = (node: Node): boolean => {
    const { role, type, parts, sizes = [] } = node;
    if (role !== 'assignment' || !parts[0] || sorts.isNumber(parts[0]) || node.parent?.role === 'parameters')
      return false;
    const isDeclared = type !== undefined && /\]\[|vector<vector|map</.test(sorts.of(parts[0]));
    const hasFewRows = /^[1-4]$/.test(sizes[0] ? text.slice(sizes[0].from, sizes[0].to) : '');
    return (isDeclared && grammar.hasRawArrays === true && !hasFewRows) || descendants(node).some(isArea);
  };
  const targetOf = (node: Node): string => (node.role === 'index' ? targetOf(node.parts[0]) : node.name);
  return {
    callsOn(place) {
      const calls = nodesOn(place, isLibraryWork);
      // A call that is given a function is a loop round the others.
      const inner = calls.filter(({ parts }) => parts.every(({ role }) => role !== 'function'));
      return [...new Set((inner.length > 0 ? inner : calls).map(nameOf))];
    },
    tablesOn(place) {
      const stores = nodesOn(
        place,
        ({ role, name, parts }) => role === 'assignment' && name === '=' && parts.length > 0,
      );
      return [...new Set(stores.flatMap(({ parts: [target] }) => (!sorts.isNumber(target) && targetOf(target)) || []))];
    },
    grids: file.nodes.filter(isGrid).map(lineOf),
  };
}
