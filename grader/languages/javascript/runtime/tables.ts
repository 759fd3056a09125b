// Remembers the arrays that a call indexes and the strings that it uses as keys, so that a diagnosis can look at the student's own table.

import type { Site } from '../../../sandbox/site.ts';
import { policy } from '../sent-policy.ts';
import { isInRecursiveCall, readRecursiveCalls } from './counter.ts';
import { encodeWhole } from './encode.ts';
import { bareList, detach, isList, isObject, min, quote } from './intrinsics.ts';

let seen = bareList<{ table: ArrayLike<unknown>; declared: Site; beforeStart: Site }>();

/** JSON strings, joined by commas. */
let keys = '';
let keysWanted = 0;

const [getFrom, setIn, clearMap] = [Map.prototype.get, Map.prototype.set, Map.prototype.clear].map((method) =>
  detach<unknown>(method),
);
/** For each list, the site that last wrote each of its cells. */
const writers = new Map<unknown, Site[]>();
/** The arguments of the recursive calls so far. */
const calls = new Map<string, true>();
let repeatedCalls = 0;
let isWatching = false;
let target: unknown;

export function watchTables(watching: boolean): void {
  if (seen.length > 0) seen = bareList();
  if (isWatching) {
    clearMap(writers);
    clearMap(calls);
  }
  isWatching = watching;
  repeatedCalls = 0;
  keys = '';
  keysWanted = watching ? policy.maxKeys : 0;
}

export function noteKey(key: string): void {
  if (keysWanted === 0) return;
  keys += `${keysWanted-- < policy.maxKeys ? ',' : ''}${quote(key)}`;
}

export function indexed<T>(table: unknown, declared: Site, site: Site, key: T): T {
  if (!isList(table)) return key;
  let i = 0;
  while (i < seen.length && seen[i].table !== table) i++;
  if (i === seen.length && i < policy.maxTables) seen[i] = { table, declared, beforeStart: 0 };
  if (i < seen.length && key === -1) seen[i].beforeStart = site;
  return key;
}

function noteWrite(table: unknown, index: unknown, site: Site): void {
  if (!isWatching || !isList(table) || typeof index !== 'number' || index >= policy.tableCorner) return;
  const sites = (getFrom(writers, table) ?? bareList()) as Site[];
  sites[index] = site;
  setIn(writers, table, sites);
}

/** The list on the left of an assignment. `written` gets its index next. */
export function writing<T>(table: T): T {
  target = table;
  return table;
}

export function written<T>(site: Site, index: T): T {
  noteWrite(target, index, site);
  return index;
}

export function pushing<T>(site: Site, table: T): T {
  if (isList(table)) noteWrite(table, table.length, site);
  return table;
}

/** A table or a memo among the arguments changes from call to call, so only flat lists count as part of the question. */
export function called(id: number, ...args: unknown[]): void {
  if (!isWatching || !isInRecursiveCall()) return;
  let question = `${id}`;
  for (let i = 0; i < args.length; i++) {
    const value = args[i];
    if (!isObject(value) || (isList(value) && !isObject(value[0])))
      question += encodeWhole(value, policy.tableCorner ** 2, policy.tableCorner);
  }
  if (getFrom(calls, question)) repeatedCalls++;
  else setIn(calls, question, true);
}

function writersOf(table: ArrayLike<unknown>, depth: number): string {
  const sites = getFrom(writers, table) as Site[] | undefined;
  let items = '';
  for (let i = 0; i < min(table.length, policy.tableCorner); i++) {
    const cell = table[i];
    items += `${i > 0 ? ',' : ''}${depth > 0 && isList(cell) ? writersOf(cell, depth - 1) : (sites?.[i] ?? 0)}`;
  }
  return `[${items}]`;
}

/** JSON fields of an outcome. */
export function describeTables(): string {
  let tables = '';
  for (let i = 0; i < seen.length; i++) {
    const { table, declared, beforeStart } = seen[i];
    let sharedRows = table.length > 1 && isObject(table[0]);
    for (let row = 1; sharedRows && row < table.length; row++) sharedRows = table[row] === table[0];
    const cells = encodeWhole(table, policy.maxTableSize, policy.tableCorner) ?? '[]';
    tables += `${i > 0 ? ',' : ''}{"cells":${cells},"writers":${writersOf(table, 1)},"sharedRows":${sharedRows},"declared":${declared},"beforeStart":${beforeStart}}`;
  }
  return `"tables":[${tables}],"keys":[${keys}],"recursiveCalls":${readRecursiveCalls()},"repeatedCalls":${repeatedCalls}`;
}
