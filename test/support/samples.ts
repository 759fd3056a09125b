import { join, relative, sep } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { checkExercise, graderFor, gradeSample } from '../../grader/authoring/check.ts';
import { type Declared, departure, samplesOf } from '../../grader/authoring/samples.ts';
import { loadExerciseFolder } from '../../grader/catalog/exercise-folder.ts';
import { languageOf } from '../../grader/languages/index.ts';
import { generateCaseSet, PUBLIC_SEED } from '../../grader/model/cases/generate.ts';
import type { CaseSet } from '../../grader/model/cases/types.ts';
import { elementCount } from '../../grader/model/exercise/inputs.ts';
import type { Result } from '../../grader/model/report.ts';
import { SandboxPool } from '../../grader/sandbox/sandbox-pool.ts';
import { UNNAMED_CLASSES } from '../samples/known-misses.ts';
import { QUICK_SAMPLES } from '../samples/quick.ts';
import { ROOT } from './cli.ts';
import { needLanguage } from './needs.ts';

/** These fail only once an index has two digits, or a length passes 255 or the end of a fixed table. */
const NEEDS_SIZE = /memo-key-collision|narrow-type|small-table/;

/** Lists a built-in exercise's samples, each with a name such as `lcs-length/textbook.ts`. */
export function namedSamples(problem: string, id: string) {
  const folder = join(ROOT, 'exercises', problem);
  return samplesOf(folder, id).map((sample) => {
    const name = relative(join(folder, 'samples'), sample.path).replaceAll(sep, '/');
    return { ...sample, name, isQuick: QUICK_SAMPLES.includes(name) };
  });
}

/** Holds a result to what its sample declares, and to the rules on scores and counterexamples. */
function expectAsDeclared(result: Result, declared: Declared) {
  const { verdict, score, diagnosis, counterexample } = result;
  expect(departure(declared, result)).toBeUndefined();
  if (!declared.mistake) expect(diagnosis?.id, 'the mistake that is named').toBeUndefined();
  expect(score === 100, `it scores ${score}`).toBe(verdict === 'accepted');
  if (verdict === 'too-slow') expect(score >= 40 && score <= 80, `it scores ${score}`).toBe(true);
  if (diagnosis?.id === 'empty-input') expect(score).toBeGreaterThanOrEqual(80);
  if (['wrong-answer', 'runtime-error'].includes(verdict) && !NEEDS_SIZE.test(diagnosis?.id ?? '')) {
    expect(elementCount(counterexample.input)).toBeLessThanOrEqual(8);
  }
}

/** Defines a test for each sample of a built-in problem, and one for the rest of each exercise's check. */
export function testProblem(problem: string) {
  const { exercises, referenceFiles } = loadExerciseFolder(join(ROOT, 'exercises', problem));
  // A parent and its child take turns, so two samples at once can fill two cores. More would starve other files.
  vi.setConfig({ maxConcurrency: 2 });

  describe.concurrent(problem, () => {
    for (const known of exercises) {
      const { id } = known.exercise;
      let set: CaseSet | undefined;

      test(`${id} passes the check of its inputs, reference and ladders`, { tags: 'slow' }, async () => {
        const checks = [];
        for await (const check of checkExercise(known, referenceFiles[0], [], new SandboxPool(), 0)) checks.push(check);
        expect(checks.filter((check) => check.problem)).toEqual([]);
        expect(checks).toHaveLength(5);
      });

      for (const { path, declared, name, isQuick } of namedSamples(problem, id)) {
        test(`${name} is ${declared.verdict}`, { tags: isQuick ? [] : 'slow' }, async (context) => {
          await needLanguage(context, languageOf(path));
          set ??= generateCaseSet([known], PUBLIC_SEED, false);
          const result = await gradeSample({ path, declared }, graderFor(known, set, new SandboxPool()));
          const missed = UNNAMED_CLASSES[name];
          const isMissed = missed && result[missed].growth === 'unknown';
          expectAsDeclared(result, isMissed ? { ...declared, [missed]: undefined } : declared);
        });
      }
    }
  });
}
