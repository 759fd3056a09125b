import { appendFileSync, statSync } from 'node:fs';
import { fileProblem } from '../errors.ts';
import { writeWhole } from '../files/write.ts';
import type { Grading, Report } from '../model/report.ts';
import { type FormatName, GRADEBOOK_FORMATS } from '../report/format-names.ts';
import { jsonText } from '../report/json.ts';
import { logMarkup, logText } from '../report/platforms/escape.ts';
import { renderText } from '../report/text.ts';
import { complain, say, terminalWidth, usesColour } from '../text/terminal.ts';
import { EXIT } from './exit-codes.ts';

export interface Delivery {
  format: FormatName;
  output?: string;
}

/** Any format may end up in a CI log, so none holds a line of the student's that a runner would obey. */
export async function render(grading: Grading, { format, output }: Delivery): Promise<string> {
  switch (format) {
    case 'text':
      return logText(renderText(grading.report, output ? {} : { colour: usesColour(), width: terminalWidth() }));
    case 'json':
      return jsonText(grading.report);
    case 'html':
      return logMarkup((await import('../report/html/index.ts')).renderHtml(grading));
    case 'junit':
      return (await import('../report/platforms/junit.ts')).renderJunit(grading);
    case 'github':
      return (await import('../report/platforms/github.ts')).renderGithub(grading);
    case 'gradescope':
      return (await import('../report/platforms/gradescope.ts')).renderGradescope(grading);
    case 'prairielearn':
      return (await import('../report/platforms/prairielearn.ts')).renderPrairieLearn(grading);
    case 'classroom50':
      return (await import('../report/platforms/classroom50.ts')).renderClassroom50(grading);
  }
}

async function appendJobSummary(report: Report, path: string): Promise<void> {
  const { renderGithubSummary } = await import('../report/platforms/github-summary.ts');
  try {
    appendFileSync(path, renderGithubSummary(report, statSync(path, { throwIfNoEntry: false })?.size));
  } catch (error) {
    // The grade is in the log already, and stands.
    complain(`Cannot write the job summary to ${path}, which GITHUB_STEP_SUMMARY names: ${fileProblem(error)}.`);
  }
}

function exitCodeOf({ results }: Report, format: FormatName): number {
  if (results.some(({ verdict }) => verdict === 'grader-error')) return EXIT.graderFailed;
  if (GRADEBOOK_FORMATS.includes(format)) return EXIT.ok;
  return results.every(({ verdict }) => verdict === 'accepted') ? EXIT.ok : EXIT.notAccepted;
}

/** Writes the report where it was asked for, and gives the exit code. */
export async function deliver(grading: Grading, delivery: Delivery): Promise<number> {
  const { format, output } = delivery;
  const text = await render(grading, delivery);
  if (output) writeWhole(output, text);
  else say(text);
  const summaryPath = process.env.GITHUB_STEP_SUMMARY;
  if (format === 'github' && summaryPath) await appendJobSummary(grading.report, summaryPath);
  return exitCodeOf(grading.report, format);
}
