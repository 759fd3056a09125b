import { policy } from '../sent-policy.ts';
import { spend, spendCopying } from './counter.ts';
import { detach, floor, max, min } from './intrinsics.ts';
import { noteKey } from './tables.ts';

export function textSteps(length: number): number {
  return length > policy.freeCharacters ? floor((length - policy.freeCharacters) / policy.charactersPerStep) : 0;
}

const seenKeys = new Set<string>();
const hasKey = detach<boolean>(Set.prototype.has);
const addKey = detach<unknown>(Set.prototype.add);
const clearKeys = detach<unknown>(Set.prototype.clear);
let anySeen = false;
let longestStored = 0;
let leftOperand = '';
/** What hashing the strings sliced so far would cost. */
let unhashedSteps = 0;

export function forgetKeys(): void {
  if (anySeen) clearKeys(seenKeys);
  anySeen = false;
  longestStored = 0;
  unhashedSteps = 0;
  leftOperand = '';
}

export function noteSlice(length: number): void {
  unhashedSteps += textSteps(length);
}

/**
 * V8 hashes a string once, however often it is then used as a key. Code cannot see which string is which, so a key
 * is charged when its text is new, and again only as far as fresh slices have been made.
 */
export function key<T>(value: T): T {
  if (typeof value !== 'string') return value;
  if (value.length > policy.freeCharacters) chargeLongKey(value);
  else noteKey(value);
  return value;
}

export function storedKey(value: unknown): void {
  if (typeof value === 'string' && value.length > longestStored) longestStored = value.length;
  key(value);
}

/** Textbooks price a look-up in a dictionary by its words, and a text that is longer than all of them matches none. */
export function soughtKey(value: unknown): void {
  const isTooLong =
    typeof value === 'string' && longestStored > 0 && value.length > max(longestStored, policy.freeCharacters);
  if (!isTooLong) key(value);
}

function chargeLongKey(text: string): void {
  const steps = hasKey(seenKeys, text) ? min(textSteps(text.length), unhashedSteps) : textSteps(text.length);
  unhashedSteps -= min(steps, unhashedSteps);
  spendCopying(steps);
  addKey(seenKeys, text);
  anySeen = true;
}

/** The left side of a comparison. Two hooks, one on each side, leave the operator itself to the optimiser. */
export function left<T>(value: T): T {
  if (typeof value === 'string' && value.length > policy.freeCharacters) leftOperand = value;
  return value;
}

export function equated<T>(value: T): T {
  if (typeof value === 'string' && value.length > policy.freeCharacters) chargeComparison(value, true);
  return value;
}

export function ordered<T>(value: T): T {
  if (typeof value === 'string' && value.length > policy.freeCharacters) chargeComparison(value, false);
  return value;
}

function chargeComparison(text: string, stopsAtLength: boolean): void {
  const other = leftOperand;
  leftOperand = '';
  if (stopsAtLength && other.length !== text.length) return;
  if (other === text) {
    // They may be one string, which V8 sees at once. As with keys, only fresh slices are known not to be.
    const steps = min(textSteps(text.length), unhashedSteps);
    unhashedSteps -= steps;
    spend(steps);
    return;
  }
  let read = 0;
  while (read < other.length && other[read] === text[read]) read++;
  spend(textSteps(read));
}
