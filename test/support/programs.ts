import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import type { Language } from '../../grader/languages/language.ts';
import { SourceFiles } from '../../grader/languages/source-files.ts';
import { DEFAULT_LIMITS } from '../../grader/model/limits.ts';
import { Runner } from '../../grader/sandbox/runner.ts';
import { SandboxPool } from '../../grader/sandbox/sandbox-pool.ts';
import { folderWith } from './cli.ts';

const runner = new Runner(new SandboxPool(), 'auto', DEFAULT_LIMITS);
afterAll(() => runner.close());

/** Loads a file in a real child, with the means to call its functions on one argument each. */
export async function openProgram(language: Language, name: string, text: string, budget = 1_000_000) {
  const folder = folderWith({ [name]: text });
  const sources = new SourceFiles([]);
  runner.startOver(DEFAULT_LIMITS);
  const program = await language.open(sources.fileAt(join(folder, name), folder), sources, runner);
  const named = (wanted) => program.functions.find(({ names }) => names.includes(wanted));
  const nameOf = (wanted) => named(wanted)?.name ?? expect.unreachable(`${name} has no function ${wanted}`);
  const call = (entry, values, options = {}) =>
    program.call({
      entry: nameOf(entry),
      inputs: values.map((value) => [value]),
      budgets: values.map(() => budget),
      answerSize: 1000,
      ...options,
    });
  const lineOf = (site) => text.split('\n')[program.locate(site).line - 1];
  await program.load();
  return { program, named, nameOf, call, lineOf };
}

export type OpenProgram = Awaited<ReturnType<typeof openProgram>>;

/** Gives a function that compiles the file when it is first called, and loads it afresh each time. */
export function openOnce(language: Language, name: string, text: string) {
  let opening: Promise<OpenProgram> | undefined;
  return async () => {
    opening ??= openProgram(language, name, text);
    const opened = await opening;
    runner.startOver(DEFAULT_LIMITS);
    await opened.program.load();
    return opened;
  };
}

/** The next load then starts a new process. */
export const endProcess = () => runner.discard();

async function powerOf(call: OpenProgram['call'], entry: string) {
  const outcomes = await call(entry, [1, 1000, 4000]);
  const failed = outcomes.find(({ end }) => end !== 'returned');
  if (failed) return failed.error ?? failed.end;
  const [base, small, large] = outcomes.map(({ steps }) => steps);
  return Math.round(Math.log((large - base) / (small - base)) / Math.log(4));
}

/** The power of n by which the steps of `run(n)` grow, to the nearest whole one. */
export async function powerOfSteps(language: Language, name: string, text: string) {
  return powerOf((await openProgram(language, name, text, 1e10)).call, 'run');
}

/** The same for `run0`, `run1` and so on, each beside its label, with one compilation for all. */
export async function powersOfSteps(language: Language, name: string, text: string, labels: string[]) {
  const { call } = await openProgram(language, name, text, 1e10);
  const powers = [];
  for (const [i, label] of labels.entries()) powers.push([label, await powerOf(call, `run${i}`)]);
  return powers;
}
