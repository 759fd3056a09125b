// The edits that put one operator, or one variable, in place of another.

import { argumentsOf, descendants, enclosing, type Node } from '../drivers/tree.ts';
import { COMPARISON, type Places, within } from './places.ts';
import type { Change } from './types.ts';

type Others = Record<string, string[]>;

const STRICTNESS: Others = { '<': ['<='], '<=': ['<'], '>': ['>='], '>=': ['>'] };
const OPPOSITES: Others = {
  '<': ['>'],
  '<=': ['>='],
  '>': ['<'],
  '>=': ['<='],
  '==': ['!='],
  '!=': ['=='],
  '===': ['!=='],
  '!==': ['==='],
};
const ORDERS_FOR_EQUALITIES: Others = { '==': ['<=', '>=', '<'], '!=': ['<', '>'] };
const ARITHMETIC: Others = { '+': ['-'], '-': ['+'], '*': ['+'] };
const LOGIC: Others = { '&&': ['||'], '||': ['&&'], and: ['or'], or: ['and'] };
const EFFECTS: Others = { '++': ['--'], '--': ['++'], '+=': ['=', '-='], '-=': ['+='], '=': ['+='] };

/** A new operator may bind otherwise than the old, so the whole chain that matches `chain` is what changes. */
function withOperators(places: Places, node: Node, others: string[] = [], chain: RegExp): Change[][] {
  const operator = node.role === 'binary' && places.operatorOf(node);
  let host = node;
  while (host.parent && /^(binary|unary)$/.test(host.parent.role) && chain.test(host.parent.name)) host = host.parent;
  return operator ? others.map((other) => [places.change(host, other, operator)]) : [];
}

const othersOf = (table: Others, name: string): string[] => (Object.hasOwn(table, name) ? table[name] : []);

export const strictness = (places: Places): Change[][] =>
  places.nodes.flatMap((node) => withOperators(places, node, othersOf(STRICTNESS, node.name), COMPARISON));

/** Changes the same comparison, or the same start, in the heads of two loops of which one holds the other. */
export function inBothLoops(places: Places, single: Change[][]): Change[][] {
  const loops = places.nodes.filter(({ role }) => role === 'loop');
  const inHeadOf = ({ from, parts }: Node): Change[] =>
    single.flatMap(([change]) => (within({ from, to: parts.at(-1)?.from ?? from }, change) ? change : []));
  const shapeOf = (change: Change): string =>
    [places.textOf(change), change.code].map((code) => code.replace(/[\p{L}_]\w*|\s/gu, '')).join('→');
  return loops.flatMap((inner) => {
    const outer = enclosing(inner, ({ role }) => role === 'loop');
    return (outer ? inHeadOf(outer) : []).flatMap((first) =>
      inHeadOf(inner).flatMap((second) => (shapeOf(first) === shapeOf(second) ? [[first, second]] : [])),
    );
  });
}

export function comparisons(places: Places): Change[][] {
  return places.nodes.flatMap((node) => {
    const { name, parts } = node;
    // Cells that are compared for equality are letters, as a rule.
    const isOfNumbers =
      parts.every((part) => places.sorts.isNumber(part)) && parts.some(({ role }) => role !== 'index');
    const orders = isOfNumbers ? othersOf(ORDERS_FOR_EQUALITIES, name.slice(0, 2)) : [];
    return withOperators(places, node, [...othersOf(OPPOSITES, name), ...orders], COMPARISON);
  });
}

/** A program that defines one of the two itself may well lack the other. */
function otherExtreme(places: Places, call: Node): Change[][] {
  const { text } = places.file;
  const other = call.name.replace(/^(f?)(max|min)(?=$|_element$)/i, (_, start, word) => {
    const turned = /ax/i.test(word) ? 'min' : 'max';
    return start + [...turned].map((letter, i) => (word[i] < 'a' ? letter.toUpperCase() : letter)).join('');
  });
  const isOwn = (name: string): boolean => places.file.functions.has(name) || text.includes(`define ${name}`);
  if (call.role !== 'call' || other === call.name || (isOwn(call.name) && !isOwn(other))) return [];
  const from = text.lastIndexOf(call.name, (argumentsOf(call)[0]?.from ?? call.to) - 1);
  return from < call.from ? [] : [[places.change(call, other, { from, to: from + other.length })]];
}

function otherEffects(places: Places, node: Node): Change[][] {
  const [target] = node.parts;
  const isEffect =
    /^(assignment|unary)$/.test(node.role) && node.type === undefined && target && places.sorts.isNumber(target);
  const operator = isEffect && places.operatorOf(node);
  if (!operator || (node.name === '=' && !places.sorts.isNumber(node.parts[1]))) return [];
  // A variable may have no value yet to add to.
  const others =
    node.name === '=' && target.role === 'name' && !hasValue(places, target) ? [] : othersOf(EFFECTS, node.name);
  return others.flatMap((other) => places.changeEffect(node, other, operator)).map((change) => [change]);
}

/** Whether the variable was given a value where it was declared or first assigned, before this mention. */
export function hasValue({ file }: Places, mention: Node): boolean {
  const variable = file.variables.get(mention);
  const [first] = variable?.writes ?? [];
  if (!variable || !first || (!variable.scope.owner && variable.scope.role !== 'function')) return true;
  return first.by.to <= mention.from && (first.value !== undefined || first.by.parent?.role === 'parameters');
}

/** Only a sum of cells may have been meant as a product. A counter that squares itself would grow without end. */
function otherArithmetic(places: Places, node: Node): string[] {
  const isOfCells =
    node.name === '+' && node.parts.every((part) => descendants(part).some(({ role }) => role === 'index'));
  return places.sorts.isNumber(node) ? [...othersOf(ARITHMETIC, node.name), ...(isOfCells ? ['*'] : [])] : [];
}

export function operators(places: Places): Change[][] {
  return places.nodes.flatMap((node) => [
    ...withOperators(places, node, otherArithmetic(places, node), /^[-+*/%]+$/),
    ...withOperators(places, node, othersOf(LOGIC, node.name), /^(&&|\|\||and|or|not)$/),
    ...otherExtreme(places, node),
    ...otherEffects(places, node),
  ]);
}

export function otherVariables(places: Places): Change[][] {
  return places.nodes.flatMap((node) => {
    const { parent } = node;
    if (node.role !== 'name' || !parent) return [];
    if (!places.isTarget(node)) return places.rivalsOf(node).map((rival) => [places.change(node, rival)]);
    // A loop that was copied may still count with the variable of the first.
    const rivals = /^(\+\+|--|[-+]=)$/.test(parent.name) ? places.rivalsOf(node) : [];
    return rivals.flatMap((rival) => places.changeEffect(parent, rival, node)).map((change) => [change]);
  });
}
