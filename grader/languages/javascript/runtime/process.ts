// The stand-in for `process`, with the parts that each run of a whole program gets anew.

import type { ProgramArguments } from '../../../sandbox/protocol.ts';
import { now } from './clock.ts';
import { exit } from './counter.ts';
import { type AnyFunction, ignore } from './intrinsics.ts';
import { ReadStream, WriteStream } from './streams.ts';
import { giveTexts, hasStdin, stdinCursor } from './texts.ts';
import { unavailableInput } from './unavailable.ts';

export const MAIN_FILE = '/submission.js';

/** Where a function is graded it does not name the file, so a demo that looks for that does not run. */
let argv = ['node', 'submission'];
let env = {};
let stdin: ReadStream | undefined;
let stdout: WriteStream | undefined;
let stderr: WriteStream | undefined;

export function beginProcess(args: ProgramArguments): void {
  // An index past the end would find what an earlier run put on the prototype.
  const given = <At extends number>(at: At): ProgramArguments[At] | undefined =>
    at < args.length ? args[at] : undefined;
  giveTexts(args[0], given(2) ?? [], given(3) ?? 0);
  argv = ['node', MAIN_FILE, ...(given(1) ?? [])];
  env = {};
}

/** The streams' listeners would keep the run's data alive. */
export function endProcess(): void {
  stdin = stdout = stderr = undefined;
}

function stdinStream(): unknown {
  if (!hasStdin()) return unavailableInput();
  stdin ??= new ReadStream(stdinCursor());
  return stdin;
}

export function makeProcess(): Record<string, unknown> {
  return {
    get argv() {
      return argv;
    },
    set argv(words) {
      argv = words;
    },
    get env() {
      return env;
    },
    platform: 'linux',
    version: 'v20.0.0',
    versions: { node: '20.0.0' },
    get stdin() {
      return stdinStream();
    },
    openStdin: stdinStream,
    get stdout() {
      stdout ??= new WriteStream(1);
      return stdout;
    },
    get stderr() {
      stderr ??= new WriteStream(2);
      return stderr;
    },
    exit,
    abort: exit,
    on: ignore,
    chdir: ignore,
    cwd: () => '/',
    uptime: () => now() / 1000,
    hrtime: Object.assign(() => [0, now() * 1e6], { bigint: () => BigInt(now()) * 1000000n }),
    memoryUsage: () => ({ rss: 0, heapTotal: 0, heapUsed: 0, external: 0, arrayBuffers: 0 }),
    nextTick: (callback: AnyFunction, ...args: unknown[]) => void Promise.resolve().then(() => callback(...args)),
  };
}
