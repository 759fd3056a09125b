// Stand-ins for the globals of Node that learners use. Nothing here reaches the machine, and all of it repeats.
import { SCRIPT_PREFIX } from '../meter/program.ts';
import { refuel, STOP, spendCopying } from './counter.ts';
import { encodeBriefly } from './encode.ts';
import { ask } from './host.ts';
import { type AnyFunction, construct, defineProperty, isList, isObject, keys, sliceText } from './intrinsics.ts';
import { STDIN, unavailable } from './unavailable.ts';

const EPOCH = Date.UTC(2025, 0, 1);
const RANDOM_SEED = 0x2545f491;

let capturing = false;
let elapsed = 0;
let randomState = RANDOM_SEED;
let timers: { id: number; due: number; run: () => void }[] = [];
let timerCount = 0;

/** Each call starts from the same clock and random state, so that it repeats whatever ran before it. */
export function resetGlobals(capture: boolean): void {
  capturing = capture;
  elapsed = 0;
  randomState = RANDOM_SEED;
  if (timers.length > 0) timers = [];
}

/** The clock moves a millisecond each time that it is read, so that a loop which waits on it ends. */
const now = (): number => elapsed++;

export const format = (...values: unknown[]): string => {
  const wire = encodeBriefly(values);
  return ask((host) => host.format(wire));
};

function write(text: unknown): boolean {
  if (capturing) {
    const printed = `${text}`;
    capturing = ask((host) => host.print(printed));
  }
  return true;
}

function log(...values: unknown[]): void {
  if (capturing) write(`${format(...values)}\n`);
}

const ignore = (): void => {};

function schedule(callback: AnyFunction, delay?: unknown, ...args: unknown[]): number {
  timers.push({ id: ++timerCount, due: elapsed + (Number(delay) || 0), run: () => callback(...args) });
  return timerCount;
}

function cancel(id: unknown): void {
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

function clone(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (!isObject(value)) return value;
  if (copies.has(value)) return copies.get(value);
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [clone(key, copies), clone(item, copies)]));
  if (value instanceof Set) return new Set([...value].map((item) => clone(item, copies)));
  if (isList(value) && !Array.isArray(value)) return (value as unknown as Uint8Array).slice();
  const copy = (Array.isArray(value) ? new Array(value.length) : {}) as Record<string, unknown>;
  copies.set(value, copy);
  const names = keys(value);
  spendCopying(names.length);
  for (const name of names) copy[name] = clone(value[name], copies);
  return copy;
}

const toBytes = (text: string): number[] =>
  unescape(encodeURIComponent(text))
    .split('')
    .map((byte) => byte.charCodeAt(0));
const fromBytes = (bytes: Iterable<number>): string =>
  decodeURIComponent(escape(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')));

function textGlobals(): Record<string, unknown> {
  class Bytes extends Uint8Array {
    override toString(): string {
      return fromBytes(this);
    }
  }
  return {
    Buffer: {
      from: (source: string | number[]) => new Bytes(typeof source === 'string' ? toBytes(source) : source),
      alloc: (length: number, value = 0) => new Bytes(length).fill(value),
    },
    TextEncoder: class {
      encode = (text = ''): Uint8Array => new Uint8Array(toBytes(text));
    },
    TextDecoder: class {
      decode = fromBytes;
    },
  };
}

function makeConsole(): Record<string, unknown> {
  const console: Record<string, unknown> = {
    assert: (holds: unknown, ...values: unknown[]) => holds || log('Assertion failed', ...values),
  };
  for (const name of 'log info debug warn error trace dir table group groupCollapsed'.split(' ')) console[name] = log;
  for (const name of 'time timeEnd timeLog count countReset groupEnd clear'.split(' ')) console[name] = ignore;
  return console;
}

function makeProcess(): Record<string, unknown> {
  const exit = (): never => {
    ask((host) => host.exit());
    refuel(0);
    throw STOP;
  };
  return {
    argv: ['node', 'submission'],
    env: {},
    platform: 'linux',
    version: 'v20.0.0',
    versions: { node: '20.0.0' },
    stdin: unavailable(STDIN),
    stdout: { write, columns: 80 },
    stderr: { write },
    exit,
    abort: exit,
    on: ignore,
    cwd: () => '/',
    uptime: () => now() / 1000,
    hrtime: Object.assign(() => [0, now() * 1e6], { bigint: () => BigInt(now()) * 1000000n }),
    memoryUsage: () => ({ rss: 0, heapTotal: 0, heapUsed: 0, external: 0, arrayBuffers: 0 }),
    nextTick: (callback: AnyFunction, ...args: unknown[]) => void Promise.resolve().then(() => callback(...args)),
  };
}

function fixClockAndRandom(): void {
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

/** Stack traces show the student's frames alone. A hook of their own would be handed objects of the host. */
function fixStackTraces(): void {
  const prepare = (error: Error, frames: NodeJS.CallSite[]): string => {
    let stack = `${error}`;
    for (let i = 0; i < frames.length; i++) {
      const file = frames[i].getFileName();
      if (typeof file === 'string' && sliceText(file, 0, SCRIPT_PREFIX.length) === SCRIPT_PREFIX)
        stack += `\n    at ${file}:${frames[i].getLineNumber()}`;
    }
    return stack;
  };
  defineProperty(Error, 'prepareStackTrace', { value: prepare, writable: false, configurable: false });
  defineProperty(globalThis, 'Error', { value: Error, writable: false, configurable: false });
}

export function installGlobals(): void {
  fixClockAndRandom();
  fixStackTraces();
  const globals = globalThis as Record<string, unknown>;
  for (const name of ['WebAssembly', 'Atomics', 'FinalizationRegistry']) delete globals[name];
  const added: Record<string, unknown> = {
    ...textGlobals(),
    global: globalThis,
    collectGarbage: undefined,
    console: makeConsole(),
    process: makeProcess(),
    performance: { now, mark: ignore, measure: ignore, timeOrigin: EPOCH },
    prompt: unavailable(STDIN),
    structuredClone: (value: unknown) => clone(value),
    queueMicrotask: (callback: () => void) => void Promise.resolve().then(callback),
    setTimeout: schedule,
    setInterval: schedule,
    setImmediate: (callback: AnyFunction, ...args: unknown[]) => schedule(callback, 0, ...args),
    clearTimeout: cancel,
    clearInterval: cancel,
    clearImmediate: cancel,
  };
  for (const name of keys(added)) globals[name] = added[name];
}
