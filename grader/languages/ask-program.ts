import { execFile } from 'node:child_process';
import { DIST_FOLDER } from '../installation.ts';
import { account } from '../sandbox/launch.ts';

const PATIENCE_MILLISECONDS = 60_000;

/**
 * What an interpreter or a compiler prints when it is asked about itself, or undefined if it fails. It runs as the
 * sandbox's account would, and away from the student's folder, where a file could choose another version.
 */
export function askProgram(program: string, args: string[]): Promise<string | undefined> {
  const options = { cwd: DIST_FOLDER, timeout: PATIENCE_MILLISECONDS, windowsHide: true, ...account() };
  return new Promise((resolve) => {
    try {
      execFile(program, args, options, (error, out, aside) => resolve(error ? undefined : out + aside)).stdin?.end();
    } catch {
      resolve(undefined);
    }
  });
}

/** An engine is looked for once in a process, although the command and the library are bundled apart. */
export function foundOnce<T>(name: string, settings: string[], find: () => Promise<T>): () => Promise<T> {
  return () => {
    const key = Symbol.for(`dp-grader ${name} ${[...settings, 'PATH'].map((one) => process.env[one])}`);
    const shared = globalThis as Record<symbol, Promise<T> | undefined>;
    shared[key] ??= find();
    return shared[key];
  };
}
