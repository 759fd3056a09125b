// The modules of Node that programs, demos and self-checks import.

import { fileSystem } from './files.ts';
import { type AnyFunction, isObject } from './intrinsics.ts';
import { format } from './output.ts';
import { pathModule } from './path.ts';
import { promptForLine, readlineModule, readlineSyncModule } from './readline.ts';
import type { Emitter } from './streams.ts';
import { hasStdin } from './texts.ts';
import { unavailable, unavailableInput } from './unavailable.ts';

const READS_STDIN = /^(readline|readline\/promises|readline-sync|prompt-sync|prompts?|inquirer)$/;
const PART_OF_NODE =
  /^(async_hooks|child_process|cluster|crypto|dgram|dns|events|fs|http2?|https|inspector|module|net|os|stream|timers|tls|tty|url|v8|vm|worker_threads|zlib)(\/|$)/;

function deepEqual(left: unknown, right: unknown, same: (a: unknown, b: unknown) => boolean): boolean {
  if (!isObject(left) || !isObject(right)) return same(left, right);
  const entries = (value: object): [unknown, unknown][] =>
    value instanceof Map || value instanceof Set
      ? [...value.entries()]
      : Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  const [ours, theirs] = [entries(left), entries(right)];
  return (
    ours.length === theirs.length &&
    ours.every(([name, value], i) => deepEqual(name, theirs[i][0], same) && deepEqual(value, theirs[i][1], same))
  );
}

function makeAssert(strict: boolean): unknown {
  const ok = (holds: unknown, message?: unknown): void => {
    if (holds) return;
    throw message instanceof Error
      ? message
      : Object.assign(new Error(`${message ?? 'assertion failed'}`), { name: 'AssertionError' });
  };
  const comparing =
    (test: (a: unknown, b: unknown) => boolean, wanted: boolean) => (a: unknown, b: unknown, message?: unknown) => {
      if (test(a, b) !== wanted) ok(false, message ?? `${format(a)} ${wanted ? 'is not' : 'is'} ${format(b)}`);
    };
  const throws = (run: AnyFunction): boolean => {
    try {
      run();
      return false;
    } catch {
      return true;
    }
  };
  // biome-ignore lint/suspicious/noDoubleEquals: this is what assert.equal means
  const equal = strict ? Object.is : (a: unknown, b: unknown): boolean => a == b;
  const assert = Object.assign((holds: unknown, message?: unknown) => ok(holds, message), {
    ok,
    fail: (message?: unknown) => ok(false, message),
    match: (text: string, pattern: RegExp, message?: unknown) => ok(pattern.test(text), message),
    throws: (run: AnyFunction) => ok(throws(run), 'nothing was thrown'),
    doesNotThrow: (run: AnyFunction) => void run(),
  }) as unknown as Record<string, unknown>;
  const tests: Record<string, (a: unknown, b: unknown) => boolean> = {
    Equal: equal,
    StrictEqual: Object.is,
    DeepEqual: (a, b) => deepEqual(a, b, equal),
    DeepStrictEqual: (a, b) => deepEqual(a, b, Object.is),
  };
  for (const [name, test] of Object.entries(tests)) {
    assert[name[0].toLowerCase() + name.slice(1)] = comparing(test, true);
    assert[`not${name}`] = comparing(test, false);
  }
  assert.strict = strict ? assert : makeAssert(true);
  return assert;
}

/** What a whole program gets for a module that reads input. Undefined for any other. */
function inputModule(name: string): unknown {
  if (name === 'fs') return fileSystem();
  if (name === 'fs/promises') return fileSystem().promises;
  if (name === 'readline' || name === 'readline/promises') return readlineModule();
  if (name === 'readline-sync') return readlineSyncModule();
  return name === 'prompt-sync' ? () => promptForLine : undefined;
}

/** Of a module that is otherwise refused, what goes with reading a file. */
function harmlessParts(name: string): object | undefined {
  if (name === 'os') return { EOL: '\n' };
  if (name === 'url') return { fileURLToPath: (url: string) => url.replace('file://', '') };
  if (name !== 'events') return undefined;
  return {
    once: (emitter: Emitter, event: string) =>
      new Promise((resolve) => emitter.once(event, (value) => resolve([value]))),
  };
}

/** What `require` gives for anything but the submission's own files. */
export function nodeModule(specifier: string): unknown {
  const name = specifier.replace(/^node:/, '');
  if (name === 'assert' || name === 'assert/strict') return makeAssert(name !== 'assert');
  if (name === 'process' || name === 'console') return globalThis[name];
  if (name === 'perf_hooks') return { performance };
  if (name === 'path') return pathModule();
  if (name === 'buffer') return { Buffer };
  if (name === 'util') {
    const isDeepStrictEqual = (a: unknown, b: unknown): boolean => deepEqual(a, b, Object.is);
    return { format, inspect: (value: unknown) => format('%O', value), isDeepStrictEqual, TextEncoder, TextDecoder };
  }
  const forInput = hasStdin() && inputModule(name);
  if (forInput) return forInput;
  if (READS_STDIN.test(name)) return unavailableInput();
  if (name !== specifier || PART_OF_NODE.test(name)) {
    const message = `it uses node:${name}, which a submission has no access to`;
    return unavailable({ cause: 'access', message }, harmlessParts(name));
  }
  if (/^[./\\]|^\w+:/.test(name)) {
    return unavailable({
      cause: 'import',
      message: `it imports ${name} by a computed name: write the path out in the import`,
    });
  }
  return unavailable({
    cause: 'package',
    message: `it needs the npm package ${name}, which the grader does not provide: write that part yourself`,
  });
}
