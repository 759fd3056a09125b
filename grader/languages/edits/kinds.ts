// The one table of kinds of edit, for every language.

import { enclosing } from '../drivers/tree.ts';
import { cappedLoops, cappedTables, finiteInfinities, narrowedValues } from './harms.ts';
import { setMemory } from './memory.ts';
import {
  largerInfinities,
  largerTables,
  misplacedOnes,
  offByOne,
  startValues,
  transposedTables,
  variableStarts,
} from './numbers.ts';
import { comparisons, inBothLoops, operators, otherVariables, strictness } from './operators.ts';
import { type Places, within } from './places.ts';
import { droppedStatements, emptyGuards, keptExtremes, movedStatements, ownRows, startedMinima } from './statements.ts';
import { guardedCells, otherSubscripts, shiftedSubscripts } from './subscripts.ts';
import type { Change, Edit } from './types.ts';

export interface Kind {
  name: string;
  /** Whether it is tried as a fix, as a mutant of right code, or as both. */
  serves: 'fixes' | 'mutants' | 'both';
  changes(places: Places): Change[][];
}

export const EMPTY_GUARD = 'guard for empty input';

/** Fixes are tried in this order, which starts with the kinds that have few edits and mend many slips. */
export const KINDS: Kind[] = [
  { name: 'larger table', serves: 'fixes', changes: largerTables },
  { name: 'transposed table', serves: 'both', changes: transposedTables },
  { name: 'rows of their own', serves: 'fixes', changes: ownRows },
  { name: 'memory that is set', serves: 'fixes', changes: setMemory },
  { name: 'strictness', serves: 'both', changes: strictness },
  { name: 'larger infinity', serves: 'fixes', changes: largerInfinities },
  { name: 'start value', serves: 'both', changes: startValues },
  { name: 'start of a minimum', serves: 'fixes', changes: startedMinima },
  { name: EMPTY_GUARD, serves: 'fixes', changes: emptyGuards },
  { name: 'subscripts', serves: 'both', changes: shiftedSubscripts },
  { name: 'misplaced 1', serves: 'fixes', changes: misplacedOnes },
  { name: 'off by one', serves: 'both', changes: offByOne },
  {
    name: 'both loops',
    serves: 'fixes',
    changes: (places) => inBothLoops(places, [...strictness(places), ...offByOne(places)]),
  },
  { name: 'comparison', serves: 'both', changes: comparisons },
  { name: 'operator', serves: 'both', changes: operators },
  { name: 'kept extreme', serves: 'fixes', changes: keptExtremes },
  { name: 'start at a variable', serves: 'fixes', changes: variableStarts },
  { name: 'other subscripts', serves: 'fixes', changes: otherSubscripts },
  { name: 'guard for the border', serves: 'fixes', changes: guardedCells },
  { name: 'moved statement', serves: 'fixes', changes: movedStatements },
  { name: 'dropped statement', serves: 'both', changes: droppedStatements },
  { name: 'variable', serves: 'both', changes: otherVariables },
  { name: 'cap on a loop', serves: 'mutants', changes: cappedLoops },
  { name: 'cap on a table', serves: 'mutants', changes: cappedTables },
  { name: 'narrower number', serves: 'mutants', changes: narrowedValues },
  { name: 'finite infinity', serves: 'mutants', changes: finiteInfinities },
];

/**
 * Makes a change in each copy of its expression within one `if` or statement. A slip is written twice in
 * `if (a + 1 > b) b = a + 1`, and once where a language has `max`.
 */
function inEveryCopy(places: Places, [change, ...others]: Change[]): Change[][] {
  const host = places.nodes.find(({ from, to }) => from === change.from && to === change.to);
  if (!host || others.length > 0 || change.form !== 'expression') return [];
  const unit = enclosing(host, ({ role }) => role === 'index') ?? (host.parts.length > 0 ? host : host.parent);
  const branch = enclosing(host, ({ role }) => /^(branch|loop|function)$/.test(role));
  const scope = branch?.role === 'branch' ? branch : places.statements.find((one) => within(one, host));
  if (!unit || !scope || !/^(index|binary|call)$/.test(unit.role)) return [];
  const code = places.textOf(unit);
  const copies = places.nodes.filter(
    (node) => node.role === unit.role && within(scope, node) && places.textOf(node) === code,
  );
  const isAllowed =
    copies.length > 1 && copies[0] === unit && (host !== unit || !copies.some((one) => places.isTarget(one)));
  const moved = (by: number): Change => ({ ...change, from: change.from + by, to: change.to + by });
  return isAllowed ? [copies.map(({ from }) => moved(from - unit.from))] : [];
}

/** Gives the edits of one file in a fixed order, and none twice. */
export function editsOf(places: Places, purpose: 'fixes' | 'mutants'): Edit[] {
  const seen = new Set<string>();
  const isNew = (changes: Change[]): boolean => {
    const key = changes.map(({ from, to, code }) => `${from} ${to} ${code}`).join();
    return changes.some((change) => change.code !== places.textOf(change)) && !seen.has(key) && Boolean(seen.add(key));
  };
  return KINDS.filter(({ serves }) => serves === purpose || serves === 'both').flatMap(({ name, changes }) => {
    const single = changes(places);
    const repeated = purpose === 'fixes' ? single.flatMap((one) => inEveryCopy(places, one)) : [];
    return [...single, ...repeated].filter(isNew).map((some) => ({ kind: name, changes: some }));
  });
}

export const applied = (text: string, { changes }: Edit): string =>
  changes
    .toSorted((a, b) => b.from - a.from)
    .reduce((whole, { from, to, code }) => whole.slice(0, from) + code + whole.slice(to), text);

/** The lines that an edit touches, before and after it, less their common indentation. Lines count from 1. */
export function linesOf(text: string, edit: Edit): { line: number; before: string; after: string } {
  const from = Math.min(...edit.changes.map((change) => change.from));
  const to = Math.max(...edit.changes.map((change) => change.to));
  const start = text.slice(0, from).lastIndexOf('\n') + 1;
  const rest = text.length - `${text}\n`.indexOf('\n', to);
  const [before, after] = [text, applied(text, edit)].map((whole) =>
    whole.slice(start, whole.length - rest).split(/\r?\n/),
  );
  // A statement may start lines above the place where it changes.
  const same = Math.max(
    before.findIndex((line, i) => line !== after[i]),
    0,
  );
  const indent = new RegExp(`^${/^[ \t]*/.exec(before[same])?.[0]}`);
  const shown = (lines: string[]): string =>
    lines
      .slice(same)
      .map((line) => line.replace(indent, '').trimEnd())
      .join('\n');
  return { line: text.slice(0, start).split('\n').length + same, before: shown(before), after: shown(after) };
}
