// The clock, timers and Math.random. All of it repeats, and nothing waits.
import { type AnyFunction, construct } from './intrinsics.ts';

export const EPOCH = Date.UTC(2025, 0, 1);
const RANDOM_SEED = 0x2545f491;

let elapsed = 0;
let randomState = RANDOM_SEED;
let timers: { id: number; due: number; run: () => void }[] = [];
let timerCount = 0;

/** Each call starts from the same clock and random state, so that it repeats whatever ran before it. */
export function resetClock(): void {
  elapsed = 0;
  randomState = RANDOM_SEED;
  if (timers.length > 0) timers = [];
}

/** The clock moves a millisecond each time that it is read, so that a loop which waits on it ends. */
export const now = (): number => elapsed++;

export function schedule(callback: AnyFunction, delay?: unknown, ...args: unknown[]): number {
  timers.push({ id: ++timerCount, due: elapsed + (Number(delay) || 0), run: () => callback(...args) });
  return timerCount;
}

export function cancel(id: unknown): void {
  timers = timers.filter((timer) => timer.id !== id);
}

/** Runs the timer that is due first, without waiting. Gives whether there was one. */
export function runNextTimer(): boolean {
  if (timers.length === 0) return false;
  const next = timers.reduce((first, timer) => (timer.due < first.due ? timer : first));
  cancel(next.id);
  elapsed = Math.max(elapsed, next.due);
  next.run();
  return true;
}

export function fixClockAndRandom(): void {
  Math.random = (): number => {
    randomState ^= randomState << 13;
    randomState ^= randomState >>> 17;
    randomState ^= randomState << 5;
    return (randomState >>> 0) / 2 ** 32;
  };
  const RealDate = Date;
  RealDate.now = (): number => EPOCH + now();
  const handler: ProxyHandler<DateConstructor> = Object.create(null);
  handler.construct = (target, args, newTarget) =>
    construct(target, args.length > 0 ? args : [EPOCH + now()], newTarget);
  handler.apply = () => new RealDate(EPOCH + now()).toUTCString();
  RealDate.prototype.constructor = globalThis.Date = new Proxy(RealDate, handler);
}
