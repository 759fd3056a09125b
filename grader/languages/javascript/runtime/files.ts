// Node's `fs` for a whole program. A name leads to one of the given texts, and what is written is printed.

import { schedule } from './clock.ts';
import { type AnyFunction, ignore } from './intrinsics.ts';
import { writeTo } from './output.ts';
import { resolve } from './path.ts';
import { ReadStream, WriteStream } from './streams.ts';
import { type Cursor, openText, stdinCursor } from './texts.ts';

/** Node throws too, as when a name is missing from the command line. */
function pathOf(name: unknown): string {
  if (name === undefined || name === null) throw new TypeError(`The path of a file must be a string, not ${name}`);
  return resolve(`${name}`);
}

const reader = (name: unknown): Cursor =>
  name === 0 || name === '/dev/stdin' ? stdinCursor() : openText(pathOf(name));

const descriptorOf = (name: unknown): 1 | 2 => (name === 2 || name === '/dev/stderr' || name === '/dev/null' ? 2 : 1);

const writeFile: AnyFunction = (name, text) => void writeTo(descriptorOf(name), text);

/** Each is offered in the three styles of Node. */
const OPERATIONS: [name: string, operation: AnyFunction][] = [
  ['readFile', (name) => reader(name).all()],
  ['writeFile', writeFile],
  ['appendFile', writeFile],
  ['stat', () => ({ isFile: () => true, isDirectory: () => false })],
  ['access', ignore],
  ['mkdir', ignore],
  ['unlink', ignore],
];

export function fileSystem(): { promises: object } {
  const promises: Record<string, unknown> = {};
  const fs: Record<string, unknown> = {
    constants: { F_OK: 0, R_OK: 4, W_OK: 2 },
    existsSync: () => true,
    createReadStream: (name: unknown, options?: { fd?: number }) => new ReadStream(reader(options?.fd ?? name)),
    createWriteStream: (name: unknown) => new WriteStream(descriptorOf(name)),
    // The name serves as the descriptor.
    openSync: (name: unknown) => name,
    writeSync: writeFile,
    closeSync: ignore,
  };
  for (const [name, operation] of OPERATIONS) {
    fs[`${name}Sync`] = operation;
    promises[name] = async (...args: unknown[]) => operation(...args);
    fs[name] = (...args: unknown[]): void => {
      const result = operation(...args);
      schedule(() => (args[args.length - 1] as AnyFunction)(null, result));
    };
  }
  return { ...fs, promises };
}
