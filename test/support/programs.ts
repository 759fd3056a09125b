import { join } from 'node:path';
import { afterAll } from 'vitest';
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
  const call = (entry, values, options = {}) =>
    program.call({
      entry: named(entry).name,
      inputs: values.map((value) => [value]),
      budgets: values.map(() => budget),
      answerSize: 1000,
      ...options,
    });
  const lineOf = (site) => text.split('\n')[program.locate(site).line - 1];
  await program.load();
  return { program, named, call, lineOf };
}

/** The power of n by which the steps of `run(n)` grow, to the nearest whole one. */
export async function powerOfSteps(language: Language, name: string, text: string) {
  const outcomes = await (await openProgram(language, name, text, 1e9)).call('run', [1, 1000, 4000]);
  const failed = outcomes.find(({ end }) => end !== 'returned');
  if (failed) throw new Error(failed.error ?? failed.end);
  const [base, small, large] = outcomes.map(({ steps }) => steps);
  return large - base < 200 ? 0 : Math.round(Math.log((large - base) / (small - base)) / Math.log(4));
}
