import { beforeEach, type TestContext } from 'vitest';
import type { Language } from '../../grader/languages/language.ts';
import { findProgram } from '../../grader/sandbox/os-layer.ts';

/** The path of the first of these programs that is installed. Without one the test is skipped, or fails in CI. */
export function need(context: Pick<TestContext, 'skip'>, ...names: string[]) {
  return names.map(findProgram).find(Boolean) ?? skipWithout(context, `${names[0]} is not installed`);
}

export function skipWithout(context: Pick<TestContext, 'skip'>, reason: string) {
  if (process.env.CI) throw new Error(`${reason}, and CI must not skip this test`);
  return context.skip(reason);
}

/** For every test of the file. */
export const needThroughout = (language: Language) =>
  beforeEach(async (context) => void (await needLanguage(context, language)));

export function needLanguage(context: Pick<TestContext, 'skip'>, language: Language) {
  return language.engine().catch((error) => skipWithout(context, error.message));
}
