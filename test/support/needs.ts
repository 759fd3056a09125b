import type { TestContext } from 'vitest';
import { findProgram } from '../../grader/sandbox/os-layer.ts';

/** The path of the first of these programs that is installed. Without one the test is skipped, or fails in CI. */
export function need(context: Pick<TestContext, 'skip'>, ...names: string[]) {
  const path = names.map(findProgram).find(Boolean);
  if (path) return path;
  if (process.env.CI) throw new Error(`${names[0]} is not installed, and CI must not skip this test`);
  return context.skip(`${names[0]} is not installed`);
}
