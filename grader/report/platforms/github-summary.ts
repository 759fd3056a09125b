import type { Report } from '../../model/report.ts';
import { scoreText, verdictText } from '../text.ts';
import { markdownLine, markupText } from './escape.ts';
import { feedbackText, fitted, isAccepted, overviewLines, resultNames, shortLine } from './feedback.ts';

/** GitHub drops a step's summary of more than 1 MiB. */
const MAX_BYTES = 1_000_000;

/** The job summary in Markdown. `usedBytes` is what the step has written to it already. */
export function renderGithubSummary(report: Report, usedBytes = 0): string {
  const { results, title } = report;
  const names = resultNames(results);
  const table = [
    '| Exercise | Verdict | Score | Time | Space |',
    '|---|---|--:|---|---|',
    ...results.map((result, i) => {
      const cells = [verdictText(result), scoreText(result), result.time.label, result.space.label];
      return `| ${[names[i], ...cells.map(markdownLine)].join(' | ')} |`;
    }),
  ];
  // Markdown is not read inside <pre>, and escaped text cannot close it.
  const sections = (room: number): string[] =>
    results.flatMap((result, i) =>
      isAccepted(result) ? [] : [`### ${names[i]}`, `<pre>${markupText(feedbackText(result, room))}</pre>`],
    );
  return fitted(MAX_BYTES - usedBytes, (room) => {
    const blocks = [
      `## ${markdownLine(shortLine(title ?? 'Grade'))}: ${scoreText(report)}`,
      ...(room > 0 ? [table.join('\n'), ...sections(room)] : []),
      ...overviewLines(report).map(markdownLine),
    ];
    return `\n${blocks.join('\n\n')}\n`;
  });
}
