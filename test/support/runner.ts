import { afterAll } from 'vitest';
import { NODE } from '../../grader/languages/javascript/engine.ts';
import { MeteredSource } from '../../grader/languages/javascript/meter/metered-source.ts';
import { parseModule } from '../../grader/languages/javascript/meter/parse.ts';
import type { Instrumentation } from '../../grader/languages/language.ts';
import type { Input } from '../../grader/model/exercise/types.ts';
import { DEFAULT_LIMITS } from '../../grader/model/limits.ts';
import { Runner } from '../../grader/sandbox/runner.ts';
import { SandboxPool } from '../../grader/sandbox/sandbox-pool.ts';

const runner = new Runner(new SandboxPool(), 'auto', DEFAULT_LIMITS);
afterAll(() => runner.close());

/** Meters code that defines `run`, and calls that on each input in a real child. */
export async function runMetered(
  text: string,
  inputs: Input[] = [[]],
  build: Instrumentation = 'steps',
  budget = 50_000_000,
) {
  const source = new MeteredSource([
    { file: 'code.js', text, parsed: await parseModule('code.js', text), imports: {} },
  ]);
  const { problems } = await runner.load(NODE, source.program(build));
  if (problems.length > 0) throw new Error(`it does not load: ${JSON.stringify(problems)}`);
  return runner.call({ entry: 'run', inputs, budgets: inputs.map(() => budget), answerSize: 100_000 });
}
