import { join } from 'node:path';
import { expect, type TestContext } from 'vitest';
import { checkExerciseFolder } from '../../grader/authoring/check.ts';
import { elementCount } from '../../grader/model/exercise/inputs.ts';
import { SandboxPool } from '../../grader/sandbox/sandbox-pool.ts';
import { ROOT } from './cli.ts';
import { skipWithout } from './needs.ts';

/** These fail only once an index has two digits, or a length passes 255 or the end of a fixed table. */
const NEEDS_SIZE = /memo-key-collision|byte-cells|small-table/;

/** Puts a built-in problem through `grade exercise check`, and holds its results to the rules on scores. */
export async function expectSoundProblem(problem: string, context: TestContext) {
  const problems = [];
  const results = [];
  let lacking: string | undefined;
  for await (const { subject, problem: fault, result, declared, skipped } of checkExerciseFolder(
    join(ROOT, 'exercises', problem),
    new SandboxPool(),
  )) {
    if (fault) problems.push(`${subject}: ${fault}`);
    if (result?.diagnosis && !declared.mistake) problems.push(`${subject}: ${result.diagnosis.id} is named`);
    lacking ??= skipped;
    if (result) results.push(result);
  }
  expect(problems).toEqual([]);
  expect(results.length).toBeGreaterThan(15);
  for (const { file, verdict, score, diagnosis, counterexample } of results) {
    expect(score === 100, file).toBe(verdict === 'accepted');
    if (verdict === 'too-slow') expect(score >= 40 && score <= 80, `${file} scores ${score}`).toBe(true);
    if (diagnosis?.id === 'empty-input') expect(score, file).toBeGreaterThanOrEqual(80);
    if (['wrong-answer', 'runtime-error'].includes(verdict) && !NEEDS_SIZE.test(`${diagnosis?.id} ${file}`)) {
      expect(elementCount(counterexample.input), file).toBeLessThanOrEqual(8);
    }
  }
  if (lacking) skipWithout(context, lacking);
}
