// Makes the arguments that do not come as JSON, and picks the wanted part out of what a call returns.

import type { MadeArgument } from '../../../sandbox/protocol.ts';
import { spend } from './counter.ts';
import { bareList, isArray, isObject } from './intrinsics.ts';

function blankTable(sizes: number[], level: number, fill: unknown): unknown[] {
  const length = sizes[level] ?? 0;
  const cells = new Array(length);
  spend(length);
  const isLast = level >= sizes.length - 1;
  if (isLast && fill === undefined) return cells;
  for (let i = 0; i < length; i++) cells[i] = isLast ? fill : blankTable(sizes, level + 1, fill);
  return cells;
}

function made(argument: MadeArgument): unknown {
  if (argument.make === 'table') return blankTable(argument.sizes, 0, argument.fill);
  if (argument.make === 'minus-infinity') return -1 / 0;
  return argument.make === 'map' ? new Map() : {};
}

/** The list that was sent keeps none of them, so that they go when the call ends. */
export function withMadeArguments(sent: unknown[]): unknown[] {
  const args = bareList<unknown>();
  for (let i = 0; i < sent.length; i++)
    args[i] = isObject(sent[i]) && !isArray(sent[i]) ? made(sent[i] as MadeArgument) : sent[i];
  return args as unknown[];
}

/** Code may return the bare answer early, as on empty input, so the path ends at anything that has no parts. */
export function partAt(value: unknown, path: (string | number)[]): unknown {
  let part = value;
  for (let i = 0; i < path.length && isObject(part); i++) part = part[path[i]];
  return part;
}
