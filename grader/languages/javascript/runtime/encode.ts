// Writes a value in the wire form that sandbox/values.ts reads.

import type { Refusal } from '../../../sandbox/protocol.ts';
import type { Site } from '../../../sandbox/site.ts';
import { policy } from '../sent-policy.ts';
import { isList, isObject, keys, min, quote, sliceText, toBigInt } from './intrinsics.ts';

const BRIEF_LENGTH = 200;

const special = (kind: string, content: string): string => `{"$":"${kind}","v":${content}}`;
const label = (text: string): string => quote(sliceText(text, 0, policy.maxLabelLength));
const opaque = (text: string): string => special('opaque', label(text));

const isShort = (value: bigint): boolean => (value < 0n ? -value : value) >> toBigInt(policy.maxIntegerBits) === 0n;

/** What is left of the allowance, in elements and characters. */
let room = 0;
/** Elements of a list past this many are left out in silence. */
let crop = 1 / 0;

/** `null` if the value has more than `size` elements and characters. A getter runs under the meter, and may throw. */
export function encodeWhole(value: unknown, size: number, maxElements = 1 / 0): string | null {
  room = size;
  crop = maxElements;
  const wire = encode(value, 0, size + 1);
  return room < 0 ? null : wire;
}

/** For printing: long lists and strings are cut short. */
export function encodeBriefly(value: unknown): string {
  room = 2000;
  crop = 1 / 0;
  return encode(value, 0, BRIEF_LENGTH);
}

function encode(value: unknown, depth: number, longest: number): string {
  room--;
  if (typeof value === 'number') return value - value === 0 ? `${value}` : special('number', `"${value}"`);
  if (typeof value === 'string') {
    if (longest > BRIEF_LENGTH && value.length > room) room = -1;
    if (room < 0) return '""';
    room -= min(value.length, longest);
    return quote(value.length > longest ? `${sliceText(value, 0, BRIEF_LENGTH)}…` : value);
  }
  if (value === null || typeof value === 'boolean') return `${value}`;
  if (value === undefined) return special('undefined', '0');
  if (typeof value === 'bigint') return opaque(isShort(value) ? `${value}n` : '[BigInt]');
  if (!isObject(value)) return opaque('[Symbol]');
  if (typeof value === 'function') return opaque('[Function]');
  if (depth >= policy.maxValueDepth) return opaque(isList(value) ? '[Array]' : '[Object]');
  return isList(value) ? encodeList(value, depth, longest) : encodeObject(value, depth, longest);
}

function encodeList(list: ArrayLike<unknown>, depth: number, longest: number): string {
  const length = min(list.length, crop);
  // A whole value is wanted or none, so one that cannot fit is not read.
  if (longest > BRIEF_LENGTH && length > room) room = -1;
  let items = '';
  let i = 0;
  for (; i < length && i < longest && room >= 0; i++)
    items += `${i > 0 ? ',' : ''}${encode(list[i], depth + 1, longest)}`;
  return `[${items}${i < length ? `${i > 0 ? ',' : ''}${opaque('…')}` : ''}]`;
}

function encodeObject(object: Record<PropertyKey, unknown>, depth: number, longest: number): string {
  const tag = object[Symbol.toStringTag];
  if (typeof tag === 'string') return opaque(`[${tag}]`);
  if (object instanceof Error) return opaque(`${object.name}: ${object.message}`);
  const names = keys(object);
  let entries = '';
  for (let i = 0; i < names.length && i < policy.maxFields && room >= 0; i++) {
    entries += `${i > 0 ? ',' : ''}[${label(names[i])},${encode(object[names[i]], depth + 1, longest)}]`;
  }
  return special('object', `[${entries}]`);
}

let lastThrown: unknown;
let lastThrownAt: Site = 0;
let lastRefused: unknown;
let lastCause: Refusal['cause'] | undefined;

/** Notes a `throw`, because a thrown string or number has no stack to give its line. */
export function thrown<T>(site: Site, error: T): T {
  lastThrown = error;
  lastThrownAt = site;
  return error;
}

export function refuse({ cause, message }: Refusal): never {
  lastRefused = new Error(message);
  lastCause = cause;
  throw lastRefused;
}

/** JSON: `{ text, stack, site, cause? }`. */
export function describeError(error: unknown): string {
  const site = error === lastThrown ? lastThrownAt : 0;
  const cause = lastCause && error === lastRefused ? lastCause : undefined;
  let text = 'a value that cannot be read';
  let stack = '';
  try {
    if (isObject(error) && typeof error.message === 'string') {
      text = cause ? error.message : `${error.name}: ${error.message}`;
      stack = `${error.stack}`;
    } else text = typeof error === 'string' ? quote(sliceText(error, 0, 300)) : `${error}`;
  } catch {
    // Its getters throw, so the default text stands.
  }
  const tail = cause ? `,"cause":"${cause}"` : '';
  return `{"text":${quote(sliceText(text, 0, policy.maxErrorLength))},"stack":${quote(sliceText(stack, -2000))},"site":${site}${tail}}`;
}
