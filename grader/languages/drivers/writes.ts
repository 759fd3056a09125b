// Which writes decide what a variable holds at one place, and what each of them leaves in it.

import type { Grammar } from '../grammar.ts';
import { contains, enclosing, means, type Node } from './tree.ts';
import { sourceOf, tableOf, type Value } from './value.ts';
import type { Variable, Write } from './variables.ts';

type Evaluate = (node: Node | undefined) => Value;

/** Nothing is known of a variable with more, which keeps the time linear. */
export const MAX_WRITES = 100;

/** The loop, the function or the arm of a branch that decides whether a node runs. */
function guardOf(node: Node): Node | undefined {
  const isArm = ({ parent }: Node): boolean => parent?.role === 'branch';
  return isArm(node) ? node : enclosing(node, (outer) => /^(loop|function)$/.test(outer.role) || isArm(outer));
}

/** The writes since the variable was last set. `isSure` is whether those, and no others, have run. */
export function writesBefore(mention: Node, { scope, writes }: Variable): { writes: Write[]; isSure: boolean } {
  if (writes.length > MAX_WRITES) return { writes: [], isSure: false };
  const home = scope.role === 'function' ? scope : scope.owner;
  const local = writes.filter(({ by }) => by.owner === mention.owner && by.to <= mention.from);
  const outer = writes.filter(({ by, kind }) => by.owner !== mention.owner && kind !== 'pass');
  const isSetHere = local.some(({ kind }) => kind === 'set');
  const seen = isSetHere ? local : [...outer.slice(0, 1), ...local];
  const start = seen.findLastIndex(({ kind }) => kind === 'set');
  if (start < 0) return { writes: seen, isSure: false };
  const set = seen[start].by;
  // A function may run at any time, so a variable that functions share must be set just once, or just before.
  const isUndisturbed =
    home === mention.owner ? outer.length === 0 : isSetHere || (outer.length === 1 && set.owner === home);
  const later = writes.filter(({ kind, by }) => kind !== 'pass' && by.to > mention.from);
  const isChangedInLoop = enclosing(
    mention,
    (loop) => loop.role === 'loop' && !contains(loop, set) && later.some(({ by }) => contains(loop, by)),
  );
  const isSure = isUndisturbed && !isChangedInLoop && contains(guardOf(set) ?? mention, mention);
  return { writes: seen.slice(start), isSure };
}

export function isPadding(grammar: Grammar, { kind, by, value }: Write, of: Evaluate): boolean {
  const given = kind === 'set' ? of(value) : undefined;
  return means(grammar, 'pad', by) || (given?.kind === 'unknown' && given.isPadded === true);
}

/** An array that is declared with its sizes. */
function declared({ by, value }: Write, of: Evaluate): Value {
  if (!value) return by.owner ? { kind: 'table' } : { kind: 'table', fill: null };
  let first = value;
  while (first.role === 'list' && first.parts.length === 1) first = first.parts[0];
  // A lone value in braces fills only the first cell, and the others get 0.
  const cell = of(first);
  if (cell.kind === 'number') return cell.value === 0 ? { kind: 'table', fill: 0 } : { kind: 'table' };
  return cell.kind === 'empty' ? { kind: 'table', fill: 0 } : of(value);
}

/** Undefined if what is stored is no blank. */
function filled({ by, value, indices = [] }: Write, of: Evaluate): Value | undefined {
  const table = tableOf(of(value));
  const isWhole = by.role === 'call' && !/append|push/.test(by.name);
  if (table.kind !== 'table' || !(isWhole || enclosing(by, ({ role }) => role === 'loop'))) return undefined;
  // A border or a diagonal does not say what the other cells hold, and `memset` stores bytes.
  const counters = indices.filter((index) => index.role === 'name' && of(index).kind === 'unknown');
  const isEverywhere =
    new Set(counters.map(({ name }) => name)).size === indices.length &&
    (guardOf(by)?.parent?.role !== 'branch' || (isWhole && indices.length === 0));
  return isEverywhere && (by.name !== 'memset' || table.fill === 0 || table.fill === -1) ? table : { kind: 'table' };
}

export function afterWrite(grammar: Grammar, before: Value, write: Write, of: Evaluate): Value {
  const { kind, by, value } = write;
  if (kind === 'set') return by.sizes?.length && by.parent?.role !== 'parameters' ? declared(write, of) : of(value);
  const isBlank = before.kind === 'table' || before.kind === 'empty';
  const table = kind === 'store' && isBlank ? filled(write, of) : undefined;
  const isPadded = isPadding(grammar, write, of);
  const source = isPadded || /sort|reverse/.test(by.name) ? sourceOf(before) : undefined;
  return table ?? { kind: 'unknown', source, isPadded };
}
