// The edits that change a number, or add 1 to one.

import { argumentsOf, descendants, enclosing, means, type Node } from '../drivers/tree.ts';
import { COMPARISON, type Places } from './places.ts';
import { resultType } from './sorts.ts';
import type { Change } from './types.ts';

const STEPS = [1, -1];

/** The value of an integer that is written out in decimal. */
function literalValue(places: Places, node: Node | undefined): number | undefined {
  const code = node ? places.textOf(node) : '';
  return /^-?(0|[1-9]\d{0,8})$/.test(code) ? Number(code) : undefined;
}

/** Whether a number stands here by itself, so that `+ 1` after it needs no parentheses. */
export function isWholeNumber(places: Places, node: Node): boolean {
  const { parent } = node;
  if (!parent || !places.sorts.isNumber(node) || places.isTarget(node)) return false;
  // A cast or a parenthesis is not in the tree, and what is added would bind otherwise than behind a switch.
  if (parent.role === 'binary') return COMPARISON.test(parent.name) || parent.name === '<<';
  if (parent.role === 'list') return parent.parts.length === 1 && !places.syntax.isTyped;
  if (parent.role === 'index') return parent.parts[0] !== node;
  if (parent.role === 'call') return parent.receiver !== node;
  const isStatement = places.statements.some(({ from }) => from === node.from);
  return !isStatement && !/^(unary|member|loop|spread)$/.test(parent.role) && parent.name !== 'in';
}

/** The expression with `step` added, as a person would write it. */
export function shifted(places: Places, node: Node, step: number): Change {
  const value = literalValue(places, node);
  if (value !== undefined) return places.change(node, String(value + step));
  const last = node.role === 'binary' && /^[-+]$/.test(node.name) ? node.parts[1] : undefined;
  const term = last?.to === node.to ? literalValue(places, last) : undefined;
  const head =
    term === undefined ? places.textOf(node) : places.textOf({ ...node, to: places.operatorOf(node)?.from ?? node.to });
  const sum = (node.name === '-' ? -1 : 1) * (term ?? 0) + step;
  return places.change(node, head.trimEnd() + (sum === 0 ? '' : ` ${sum < 0 ? '-' : '+'} ${Math.abs(sum)}`));
}

export function offByOne(places: Places): Change[][] {
  return places.nodes.flatMap((node) => {
    const { parent } = node;
    const value = literalValue(places, node);
    // The last term of a sum changes with the sum.
    if (value !== undefined && parent?.role === 'binary' && /^[-+*/]+$/.test(parent.name))
      return /^[-+]$/.test(parent.name) && parent.parts[1] === node && isWholeNumber(places, parent)
        ? []
        : STEPS.filter((step) => value + step >= 0).map((step) => [shifted(places, node, step)]);
    // To add 1 to one side of a comparison is to take it from the other.
    const isLeftSide = parent?.role === 'binary' && parent.parts[0] === node;
    if (!isWholeNumber(places, node) || isLeftSide || places.sorts.isInfinite(node)) return [];
    return STEPS.map((step) => [shifted(places, node, step)]);
  });
}

/** The type of what a constant is stored in or returned as, or undefined if the constant is no starting value. */
function storedAs(places: Places, node: Node): string | undefined {
  const { parent, owner } = node;
  const { file, sorts, statements } = places;
  if (!parent) return undefined;
  if (parent.role === 'assignment') {
    const isPlain = parent.name === '=' && (!places.syntax.isTyped || sorts.isNumber(parent.parts[0]));
    const isCounter =
      parent.parent?.role === 'loop' ||
      (parent.parent?.parent?.role === 'loop' && parent.parent.role === 'declaration');
    return isPlain && !isCounter ? sorts.of(parent.parts[0]) : undefined;
  }
  if (parent.role === 'call') {
    const fills = means(file.grammar, 'fill', parent) || means(file.grammar, 'repeat', parent);
    return fills && argumentsOf(parent).at(parent.name === 'memset' ? 1 : -1) === node ? '' : undefined;
  }
  if (/^(list|comprehension|function)$/.test(parent.role)) return '';
  const isReturned = statements.some(({ from, returns }) => returns && from === parent.from);
  return isReturned && owner ? resultType(file, owner) : undefined;
}

const isConstant = (places: Places, node: Node): boolean =>
  [node, ...(node.name === '-' && node.role === 'unary' ? node.parts : [])].some(
    (one) => one.role === 'number' || places.sorts.isInfinite(one),
  );

/** A number from here on is meant as infinity where a search starts from it. */
const MIN_INFINITY = 999;

export const largerInfinities = (places: Places): Change[][] =>
  startValues(places).filter(([change]) => {
    const old = places.textOf(change);
    const isNegative = (code: string): boolean => /^-|'-|MIN|NEGATIVE|lowest|::min/.test(code);
    const isLarge = (code: string): boolean => !(Math.abs(Number.parseFloat(code)) < MIN_INFINITY);
    return isLarge(old) && isLarge(change.code) && isNegative(old) === isNegative(change.code);
  });

export function startValues(places: Places): Change[][] {
  return places.nodes.flatMap((node) => {
    const type = isConstant(places, node) && isWholeNumber(places, node) ? storedAs(places, node) : undefined;
    if (type === undefined) return [];
    const values = ['0', '1', '-1', ...places.syntax.infinities(type, places.file.text)];
    return values.map((code) => [places.change(node, code)]);
  });
}

/** The sizes of each table that is made. */
export function sizesOfTables(places: Places): Node[][] {
  const { grammar } = places.file;
  const isSize = (node: Node): boolean => {
    const { parent } = node;
    if (!parent || !places.sorts.isNumber(node) || isConstant(places, node)) return false;
    if (parent.sizes?.includes(node) || parent.role === 'array') return true;
    if (parent.role === 'binary')
      return (
        parent.name === '*' &&
        /^(list|comprehension)$|binary/.test(parent.parts[0].role) &&
        !places.sorts.isNumber(parent.parts[0])
      );
    if (parent.role === 'property') return parent.parts[0].name === 'length';
    const isMaker = parent.name in grammar.blanks || enclosing(parent, ({ role }) => role === 'comprehension');
    return (
      parent.role === 'call' && Boolean(isMaker) && argumentsOf(parent)[0] === node && !means(grammar, 'length', parent)
    );
  };
  const sizes = places.nodes.filter(isSize);
  const ownerOf = (size: Node): Node | undefined =>
    enclosing(size, ({ role, name }) => role === 'assignment' && name === '=');
  return [...new Set(sizes.map(ownerOf))].flatMap((owner) =>
    owner ? [sizes.filter((size) => ownerOf(size) === owner)] : [],
  );
}

/** A size may be a factor, as in `[0] * n`, and then a sum needs parentheses. */
export function asSize(places: Places, size: Node, change: Change): Change {
  const isBare =
    size.parent?.role === 'binary' && !/\(\s*$/.test(places.textOf({ from: size.parent.from, to: size.from }));
  return isBare && /[-+]/.test(change.code) ? { ...change, code: `(${change.code})` } : change;
}

export const largerTables = (places: Places): Change[][] =>
  sizesOfTables(places).flatMap((all) => {
    const table = enclosing(all[0], ({ role, name }) => role === 'assignment' && name === '=')?.parts[0];
    const counts = all.map((size) => `\`${places.textOf(size)}\``).join(' by ');
    const subject = table && `\`${places.textOf(table)}\` has ${counts}.`;
    return [...all.map((size) => [size]), all].map((sizes) =>
      sizes.map((size) => ({ ...asSize(places, size, shifted(places, size, 1)), subject })),
    );
  });

export const transposedTables = (places: Places): Change[][] =>
  sizesOfTables(places)
    .filter((sizes) => sizes.length === 2)
    .map((sizes) => sizes.map((size, i) => asSize(places, size, places.change(size, places.textOf(sizes[1 - i])))));

/** Starts a loop or a slice from a variable, or just after it, where it started from 0 or 1. */
export function variableStarts(places: Places): Change[][] {
  return places.nodes.flatMap((node) => {
    const { parent } = node;
    const isInHead = parent?.role === 'assignment' && [parent.parent, parent.parent?.parent].some(isLoopAround(node));
    const isStart =
      isInHead || parent?.role === 'slice' || (parent?.role === 'call' && argumentsOf(parent)[0] === node);
    if (!isStart || !/^[01]$/.test(places.textOf(node))) return [];
    return countersAround(node).flatMap((name) => [name, `${name} + 1`].map((code) => [places.change(node, code)]));
  });
}

const isLoopAround =
  (node: Node) =>
  (outer?: Node): boolean =>
    outer?.role === 'loop' && node.to <= (outer.parts.at(-1)?.from ?? 0);

/** The counters of the loops in whose body a node lies. */
function countersAround(node: Node): string[] {
  const loop = enclosing(node, (outer) => outer.role === 'loop' && !isLoopAround(node)(outer));
  const head = loop && descendants(loop.parts[0]).find(({ role }) => role === 'assignment')?.parts[0];
  return loop ? [...(head?.role === 'name' ? [head.name] : []), ...countersAround(loop)] : [];
}

/** Moves a `+ 1` out of a cell's brackets. */
export function misplacedOnes(places: Places): Change[][] {
  return places.nodes.flatMap((node) => {
    const last = node.role === 'index' ? node.parts[1] : undefined;
    if (last?.name !== '+' || literalValue(places, last.parts[1]) !== 1 || !isWholeNumber(places, node)) return [];
    const { code } = places.change(node, shifted(places, last, -1).code, last);
    return [[places.change(node, `${code} + 1`)]];
  });
}
