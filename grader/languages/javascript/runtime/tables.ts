// Remembers the arrays that a call indexes and the strings that it uses as keys, so that a diagnosis can look at the student's own table.
import type { Site } from '../../../sandbox/site.ts';
import { encodeWhole } from './encode.ts';
import { bareList, isList, isObject, quote } from './intrinsics.ts';

const MOST_TABLES = 24;
const MOST_KEYS = 4000;
/** A table of a fixed size may be far larger than the input, and only its corner is of interest. */
const CORNER = 66;

let seen = bareList<{ table: ArrayLike<unknown>; declared: Site; beforeStart: Site }>();

/** JSON strings, joined by commas. */
let keys = '';
let keysWanted = 0;

export function watchTables(watching: boolean): void {
  if (seen.length > 0) seen = bareList();
  keys = '';
  keysWanted = watching ? MOST_KEYS : 0;
}

export function noteKey(key: string): void {
  if (keysWanted === 0) return;
  keys += `${keysWanted-- < MOST_KEYS ? ',' : ''}${quote(key)}`;
}

export function indexed<T>(table: unknown, declared: Site, site: Site, key: T): T {
  if (!isList(table)) return key;
  let i = 0;
  while (i < seen.length && seen[i].table !== table) i++;
  if (i === seen.length && i < MOST_TABLES) seen[i] = { table, declared, beforeStart: 0 };
  if (i < seen.length && key === -1) seen[i].beforeStart = site;
  return key;
}

/** JSON fields: `tables` as `[{ cells, sharedRows, declared, beforeStart }]`, and `keys`. */
export function describeTables(): string {
  let tables = '';
  for (let i = 0; i < seen.length; i++) {
    const { table, declared, beforeStart } = seen[i];
    let sharedRows = table.length > 1 && isObject(table[0]);
    for (let row = 1; sharedRows && row < table.length; row++) sharedRows = table[row] === table[0];
    const cells = encodeWhole(table, 50_000, CORNER) ?? '[]';
    tables += `${i > 0 ? ',' : ''}{"cells":${cells},"sharedRows":${sharedRows},"declared":${declared},"beforeStart":${beforeStart}}`;
  }
  return `"tables":[${tables}],"keys":[${keys}]`;
}
