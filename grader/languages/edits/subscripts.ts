// The edits of two subscripts or arguments that belong together, as the row and the column of a cell do.

import { argumentsOf, descendants, enclosing, type Node } from '../drivers/tree.ts';
import { isWholeNumber, shifted } from './numbers.ts';
import { COMPARISON, type Places } from './places.ts';
import type { Change } from './types.ts';

/** The outermost subscripts within a node. */
function subscriptsIn(places: Places, node: Node): Node[] {
  const isSubscript = (one: Node): boolean =>
    /^(index|call(charAt|at|get))$/.test(one.parent?.role + (one.parent?.name ?? '')) && isWholeNumber(places, one);
  const all = descendants(node).filter(isSubscript);
  return all.filter((one) => !enclosing(one, (other) => all.includes(other)));
}

const isCell = ({ role, parent }: Node): boolean => role === 'index' && parent?.role !== 'index';

/** Those of a cell, of a comparison, and of a call of the code's own function. */
function pairsIn(places: Places): Node[][] {
  return places.nodes.flatMap((node) => {
    const isOwnCall = node.role === 'call' && places.file.functions.has(node.name);
    const numbers = isOwnCall ? argumentsOf(node).filter((one) => isWholeNumber(places, one)) : [];
    const isComparison = node.role === 'binary' && COMPARISON.test(node.name);
    const pair = isCell(node) || isComparison ? subscriptsIn(places, node) : numbers;
    return pair.length === 2 && pair.every((one) => places.nodes.includes(one)) ? [pair] : [];
  });
}

const shiftedBy = (places: Places, steps: number[][]): Change[][] =>
  pairsIn(places).flatMap((pair) => steps.map((step) => pair.map((one, i) => shifted(places, one, step[i]))));

/** Moves both the same way, as where a string is counted from 1. */
export const shiftedSubscripts = (places: Places): Change[][] =>
  shiftedBy(places, [
    [1, 1],
    [-1, -1],
  ]);

/** Exchanges the two, or takes the cell to the left for the one above. */
export const otherSubscripts = (places: Places): Change[][] => [
  ...pairsIn(places).map((pair) => pair.map((one, i) => places.change(one, places.textOf(pair[1 - i])))),
  ...shiftedBy(places, [
    [1, -1],
    [-1, 1],
  ]),
];

/** Reads 0 in place of a cell that lies before the start, as a border would give. */
export function guardedCells(places: Places): Change[][] {
  const { isIndented } = places.syntax;
  return places.nodes.flatMap((node) => {
    if (!isCell(node) || !places.sorts.isNumber(node) || places.isTarget(node)) return [];
    const tests = subscriptsIn(places, node).flatMap(({ name, parts: [counter, step] }) =>
      name === '-' && step && places.textOf(step) === '1' ? `${places.textOf(counter)} > 0` : [],
    );
    const [cell, test] = [places.textOf(node), tests.join(isIndented ? ' and ' : ' && ')];
    return test ? [[places.change(node, isIndented ? `(${cell} if ${test} else 0)` : `(${test} ? ${cell} : 0)`)]] : [];
  });
}
