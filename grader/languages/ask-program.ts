import { execFile } from 'node:child_process';
import { DIST_FOLDER } from '../installation.ts';
import { account } from '../sandbox/launch.ts';
import { MissingEngine } from './cannot-load.ts';

const MAX_MILLISECONDS = 300_000;

/** It runs away from the student's folder, where a file could choose another version. */
function run(
  program: string,
  args: string[],
  input: string,
  as: { uid?: number },
): Promise<{ text: string; isDone: boolean }> {
  const options = { cwd: DIST_FOLDER, timeout: MAX_MILLISECONDS, windowsHide: true, ...as };
  return new Promise((resolve) => {
    try {
      execFile(program, args, options, (error, out, errors) => resolve({ text: out + errors, isDone: !error }))
        .stdin?.on('error', () => {})
        .end(input);
    } catch (error) {
      resolve({ text: String(error), isDone: false });
    }
  });
}

/** What an interpreter or a compiler says of itself to the sandbox's account. Undefined if it fails. */
export async function askProgram(program: string, args: string[]): Promise<string | undefined> {
  const { text, isDone } = await run(program, args, '', account());
  return isDone ? text : undefined;
}

export function firstError(output: string): string {
  const lines = output.split('\n');
  return (lines.find((line) => /error/i.test(line)) ?? lines[0]).slice(0, 300);
}

/** For the grader's own code alone, since it is not confined. Rejects with `MissingEngine`. */
export async function runTool(program: string, args: string[], input = ''): Promise<void> {
  const { text, isDone } = await run(program, args, input, {});
  if (!isDone)
    throw new MissingEngine(
      `${program} could not build the grader's harness (${firstError(text)}). Check that it is installed in full`,
    );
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
