// Reports too large or too odd to come from a quick run.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resultWithoutRun } from '../../grader/judge/results.ts';
import type { Grading, Result } from '../../grader/model/report.ts';
import { renderClassroom50 } from '../../grader/report/platforms/classroom50.ts';
import { renderGithub } from '../../grader/report/platforms/github.ts';
import { renderGithubSummary } from '../../grader/report/platforms/github-summary.ts';
import { renderGradescope } from '../../grader/report/platforms/gradescope.ts';
import { renderJunit } from '../../grader/report/platforms/junit.ts';
import { renderPrairieLearn } from '../../grader/report/platforms/prairielearn.ts';
import { wholePoints } from '../../grader/report/platforms/whole-points.ts';
import { commandsIn } from './course.ts';

const total = (values: number[]) => Math.round(values.reduce((sum, value) => sum + value, 0) * 100) / 100;

function gradingOf(fields: Partial<Result>[]): Grading {
  const results = fields.map((some) => ({
    ...resultWithoutRun(undefined, { verdict: 'wrong-answer', message: 'Wrong.' }).result,
    ...some,
  }));
  const score = total(results.map((result) => result.score ?? 0));
  const maxScore = total(results.map((result) => result.maxScore));
  const caseSet = { hash: 'abc', hidden: false };
  return {
    report: { version: 1, grader: '1', score, maxScore, caseSet, isolation: [], results, notes: [] },
    sources: results.map(() => ({ folder: '', files: {} })),
    hiddenFailures: [],
  };
}

test.for([
  { count: 100, message: `${'<€'.repeat(1000)} `.repeat(4) },
  { count: 7000, message: 'Wrong.' },
])('$count results fit each platform, and keep their score', ({ count, message }) => {
  const grading = gradingOf(Array.from({ length: count }, () => ({ message, score: 25 })));
  const scoreOf = (text: string, maxBytes: number) => {
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(maxBytes);
    return JSON.parse(text).score;
  };
  expect(scoreOf(renderGradescope(grading), 2 ** 20)).toBe(25 * count);
  expect(scoreOf(renderPrairieLearn(grading), 2 ** 20)).toBe(0.25);
  expect(scoreOf(renderClassroom50(grading), 125_000)).toBe(25 * count);
  const summary = renderGithubSummary(grading.report, 2 ** 19);
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(2 ** 19);
  expect(summary).toContain(`${25 * count} / ${100 * count}`);
});

test('GitHub gets no more annotations of a level than it shows, and none that it would cut', () => {
  const commands = commandsIn(renderGithub(gradingOf(Array(25).fill({ message: 'long '.repeat(2000) }))));
  const levels = commands.map((line) => line.split(' ')[0]);
  expect(levels).toEqual([...Array(10).fill('::error'), ...Array(10).fill('::warning'), '::notice']);
  expect(Math.max(...commands.map((line) => line.length))).toBeLessThan(4096);
});

test('JUnit names differ, since GitLab drops a test whose name it has seen', () => {
  const names = renderJunit(gradingOf([{}, {}, {}])).match(/<testcase .*name=".*?"/g);
  expect(new Set(names).size).toBe(3);
});

test('whole points round the total once, and never up to full marks', () => {
  const exercise = fc
    .record({
      hundredths: fc.oneof(fc.integer({ min: 1, max: 900 }), fc.constantFrom(100, 1000)),
      percent: fc.nat(130),
    })
    .map(({ hundredths, percent }): Partial<Result> => {
      const maxScore = hundredths / 100;
      if (percent >= 100) return { verdict: 'accepted', score: maxScore, maxScore };
      return { score: Math.floor((hundredths * percent) / 100) / 100, maxScore };
    });
  const property = fc.property(fc.array(exercise, { minLength: 1, maxLength: 13 }), (fields) => {
    const { report } = gradingOf(fields);
    const points = wholePoints(report);
    const most = Math.ceil(report.maxScore);
    const isFull = report.results.every(({ verdict }) => verdict === 'accepted');
    expect(total(points.map(({ maxScore }) => maxScore))).toBe(most);
    expect(total(points.map(({ score }) => score))).toBe(
      isFull ? most : Math.min(Math.round(report.score ?? 0), most - 1),
    );
    expect(points.every(({ score, maxScore }) => Number.isInteger(score) && score >= 0 && score <= maxScore)).toBe(
      true,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
