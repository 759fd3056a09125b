import type { Grading } from '../../model/report.ts';
import { jsonText } from '../json.ts';
import { feedbackText, fitted, isAccepted, overviewLines, resultNames } from './feedback.ts';
import { wholePoints } from './whole-points.ts';

/** The feedback goes into a GitHub release, whose text may have 125,000 characters. */
const MAX_BYTES = 100_000;

/** The runner says whose submission this is. Away from it, the fields that it requires hold a stand-in. */
function identity(): Record<string, string> {
  const { env } = process;
  const standIn = 'local';
  return {
    classroom: env.CLASSROOM || standIn,
    assignment: env.ASSIGNMENT || standIn,
    assignment_type: env.ASSIGNMENT_TYPE || 'individual',
    owner: env.OWNER || env.USERNAME || standIn,
    submission: env.SUBMISSION_TAG || `submit/${standIn}`,
    commit: env.COMMIT_URL || standIn,
    release: env.RELEASE_URL || standIn,
    review: env.REVIEW_URL || env.COMMIT_URL || standIn,
    datetime: new Date().toISOString().replace(/\.\d+Z$/, 'Z'),
  };
}

/** `result.json`. Its top level allows no field of ours, so the case set and the overview go with the tests. */
export function renderClassroom50({ report }: Grading): string {
  const { results, caseSet } = report;
  const names = resultNames(results);
  const points = wholePoints(report);
  const score = points.reduce((sum, part) => sum + part.score, 0);
  const maxScore = points.reduce((sum, part) => sum + part.maxScore, 0);
  const tests = (room: number): object[] =>
    room === 0
      ? [{ 'test-name': 'all exercises', passed: results.every(isAccepted), score, 'max-score': maxScore }]
      : results.map((result, i) => ({
          'test-name': names[i],
          passed: isAccepted(result),
          score: points[i].score,
          'max-score': points[i].maxScore,
          output: feedbackText(result, room),
        }));
  return fitted(MAX_BYTES, (room) => {
    const [first, ...others] = tests(room);
    return jsonText({
      schema: 'classroom50/result/v1',
      ...identity(),
      score,
      'max-score': maxScore,
      tests: [{ ...first, overview: overviewLines(report).join('\n'), 'case-set': caseSet.hash }, ...others],
    });
  });
}
