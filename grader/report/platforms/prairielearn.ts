import type { Grading, Report } from '../../model/report.ts';
import { jsonText } from '../json.ts';
import { feedbackText, fitted, isAccepted, overviewLines, resultNames, whyUngraded } from './feedback.ts';

/** More than 1 MiB fails the job. */
const MAX_BYTES = 1_000_000;

function grade(report: Report): object {
  const { score, maxScore, results } = report;
  // What is not gradable uses up no attempt.
  if (score === null) return { gradable: false, format_errors: [whyUngraded(report)] };
  return { gradable: true, score: maxScore > 0 ? score / maxScore : Number(results.every(isAccepted)) };
}

/** `results.json`. PrairieLearn escapes these texts itself, but acts on ANSI codes, which never get this far. */
export function renderPrairieLearn({ report }: Grading): string {
  const { results, caseSet, grader } = report;
  const names = resultNames(results);
  return fitted(MAX_BYTES, (room) =>
    jsonText({
      ...grade(report),
      message: overviewLines(report).join('\n'),
      grader,
      caseSet,
      tests: (room > 0 ? results : []).map((result, i) => ({
        name: names[i],
        // A test without points would hide the points of all.
        points: result.score ?? 0,
        max_points: result.score === null ? 0 : result.maxScore,
        output: feedbackText(result, room),
      })),
    }),
  );
}
