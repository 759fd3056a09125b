// The edits that drop, add or rewrite a whole statement.

import { descendants, enclosing, type Node } from '../drivers/tree.ts';
import { parametersOf } from '../drivers/variables.ts';
import { hasValue } from './operators.ts';
import { type Places, type Statement, within } from './places.ts';
import { resultType } from './sorts.ts';
import { indentAt, returnIf } from './spell.ts';
import type { Change } from './types.ts';

function mayBeDropped(places: Places, statement: Statement): boolean {
  const nodes = places.nodes.filter((node) => within(statement, node));
  const { grammar } = places.file;
  if (statement.returns) {
    // Only a special case can go, since a function that must return a value would not compile without its last return.
    const holder = nodes[0]?.parent?.role === 'block' ? nodes[0].parent.parent : nodes[0]?.parent;
    return holder?.role === 'branch' && holder.parts.length === 2;
  }
  const [main] = nodes.filter(({ role }) => role !== 'other');
  if (main?.role === 'string' || (main?.role === 'call' && /^(super|this)\b/.test(places.textOf(main)))) return false;
  const target = main?.role === 'assignment' && main.name === '=' ? main.parts[0] : undefined;
  const mayDeclare = grammar.edits.isTyped || grammar.declaresByAssigning;
  return !(mayDeclare && target?.role === 'name' && !hasValue(places, target));
}

export const droppedStatements = (places: Places): Change[][] =>
  places.statements
    .filter((statement) => mayBeDropped(places, statement))
    .map((one) => [places.change(one, one.isAlone ? places.file.grammar.emptyStatement : '', one, 'statement')]);

export function ownRows(places: Places): Change[][] {
  return places.nodes.flatMap(({ role, parts: [, value] }) => {
    const code = role === 'assignment' && value && places.syntax.withOwnRows?.(places.textOf(value));
    return code ? [[places.change(value, code)]] : [];
  });
}

/** Starts a cell from infinity, before the loop that looks for its least value. */
export function startedMinima(places: Places): Change[][] {
  const { file, syntax, sorts } = places;
  return places.nodes.flatMap((node) => {
    const [cell] = node.parts;
    const isStore = node.role === 'assignment' && node.name === '=' && cell.role === 'index' && sorts.isNumber(cell);
    const loop = isStore ? enclosing(node, ({ role }) => role === 'loop') : undefined;
    if (!loop || !places.nodes.includes(loop)) return [];
    const isSetWithin = (name: Node): boolean | undefined =>
      file.variables.get(name)?.writes.some(({ kind, by }) => kind === 'set' && within(loop, by));
    if (descendants(cell).some(isSetWithin)) return [];
    const start = `${places.textOf(cell)} = ${syntax.infinities(sorts.of(cell), file.text)[0]}${syntax.isIndented ? '' : ';'}`;
    const code = `${start}\n${indentAt(file.text, loop.from)}`;
    if (loop.parent?.role === 'block' || syntax.isIndented)
      return [[places.change({ from: loop.from, to: loop.from }, code, undefined, 'statement')]];
    return [[places.change(loop, `{ ${code}${places.textOf(loop)} }`, loop, 'statement')]];
  });
}

/** Keeps the better of the old and the new value, where a loop has overwritten the old. */
export function keptExtremes(places: Places): Change[][] {
  const { syntax, sorts } = places;
  return places.nodes.flatMap((node) => {
    const [target, value] = node.parts;
    const statement = places.statements.find(({ from, returns }) => from === node.from && !returns);
    const isStore = node.role === 'assignment' && node.name === '=' && value && sorts.isNumber(target);
    if (!isStore || !statement || !sorts.isNumber(value) || !enclosing(node, ({ role }) => role === 'loop')) return [];
    if (value.role === 'number' || (target.role === 'name' && !hasValue(places, target))) return [];
    const [old, next] = [places.textOf(target), places.textOf(value)];
    const codes = syntax.isIndented
      ? ['max', 'min'].map((name) => `${name}(${old}, ${next})`)
      : ['>', '<'].map((isBetter) => `${next} ${isBetter} ${old} ? ${next} : ${old}`);
    return codes.map((code) => [places.change(value, code)]);
  });
}

/** Moves the last statement of a loop or a branch to just after it, as where it is indented too far. */
export function movedStatements(places: Places): Change[][] {
  return places.nodes.flatMap((outer) => {
    const body = /^(loop|branch)$/.test(outer.role) ? outer.parts.at(-1) : undefined;
    const last = body?.role === 'block' && body.parts.length > 1 ? body.parts[body.parts.length - 1] : undefined;
    const statement = last && places.statements.find(({ from }) => from === last.from);
    const isListed = outer.parent?.role === 'block' || outer.parent === places.file.root;
    if (!statement || !isListed || /^(break|continue)\b/.test(places.textOf(statement))) return [];
    const usesInner = descendants(last).some((name) => {
      const scope = places.file.variables.get(name)?.scope;
      return scope && scope.role !== 'function' && within(outer, scope);
    });
    // Typed code would not compile with a second return after its last.
    if (usesInner || (statement.returns && places.syntax.isTyped)) return [];
    return [
      [places.change(statement, '', statement, 'statement'), places.insertAfter(outer, places.textOf(statement))],
    ];
  });
}

function guardsOf(places: Places, definition: Node): Change[][] {
  const { file, syntax, sorts } = places;
  const body = definition.parts.find(({ role }) => role === 'block');
  const first = body?.parts.find((statement) => statement.parts[0]?.role !== 'string');
  if (!first || !places.nodes.includes(first)) return [];
  const byType = new Map<string, string[]>();
  for (const {
    parts: [name],
  } of parametersOf(definition).filter(({ parts }) => parts.length === 1)) {
    const test = name.role === 'name' ? syntax.isEmpty(name.name, sorts.of(name)) : undefined;
    if (test) byType.set(sorts.of(name), [...(byType.get(sorts.of(name)) ?? []), test]);
  }
  const tests = [...byType.values()].flatMap((alike) => [...alike, alike.join(` ${syntax.or} `)]);
  const place = { from: first.from, to: first.from };
  return tests.flatMap((test) =>
    syntax.emptyAnswers(resultType(file, definition)).map((answer) => {
      const code = `${returnIf(syntax, test, answer)}\n${indentAt(file.text, first.from)}`;
      return [places.change(place, code, place, 'statement')];
    }),
  );
}

/** Adds a first statement that answers empty input. */
export const emptyGuards = (places: Places): Change[][] =>
  places.file.nodes
    .filter(({ role, name }) => role === 'function' && name && name !== 'main')
    .flatMap((one) => guardsOf(places, one));
