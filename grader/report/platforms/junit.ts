import type { Grading, Result } from '../../model/report.ts';
import { safeLine } from '../../text/show-value.ts';
import { logMarkup, markupText } from './escape.ts';
import { clip, feedbackText, fitted, isAccepted, overviewLines, resultNames, shortLine } from './feedback.ts';
import { workspacePath } from './workspace.ts';

/** GitLab takes less than 30 MB. */
const MAX_BYTES = 29_000_000;
const MAX_MESSAGE_LENGTH = 500;

type Attributes = Record<string, string | number | undefined>;

/** GitLab and Jenkins would publish the file that an attachment tag names. */
const content = (text: string): string => markupText(text.replaceAll('[[ATTACHMENT|', '[[ATTACHMENT |'));

function attributes(values: Attributes): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${content(safeLine(String(value)))}"`))
    .join('');
}

function outcomeElement(result: Result, room: number): string {
  const text = content(feedbackText(result, room));
  if (isAccepted(result)) return `<system-out>${text}</system-out>`;
  const tag = result.verdict === 'grader-error' ? 'error' : 'failure';
  const message = clip(result.message, Math.min(room, MAX_MESSAGE_LENGTH));
  // Jenkins shows the attribute and the text, GitLab only the text.
  return `<${tag}${attributes({ type: result.verdict, message })}>${text}</${tag}>`;
}

/** One test case for each exercise. JUnit has no scores, so the total is a property of the suite. */
export function renderJunit({ report, sources }: Grading): string {
  const { results, title, score, maxScore, caseSet } = report;
  const names = resultNames(results);
  const errors = results.filter(({ verdict }) => verdict === 'grader-error').length;
  const failures = results.filter((result) => !isAccepted(result)).length - errors;
  const suite = attributes({ name: shortLine(title ?? 'dp-grader'), tests: results.length, failures, errors });
  const properties = { score: score ?? 'ungraded', maxScore, caseSet: caseSet.hash };
  const testCase = (result: Result, i: number, room: number): string[] => [
    `    <testcase${attributes({ classname: 'dp-grader', name: names[i], file: workspacePath(sources[i].folder, result.file) })}>`,
    `      ${outcomeElement(result, room)}`,
    '    </testcase>',
  ];
  return fitted(MAX_BYTES, (room) =>
    logMarkup(
      [
        '<?xml version="1.0" encoding="UTF-8"?>',
        `<testsuites${suite}>`,
        `  <testsuite${suite}>`,
        '    <properties>',
        ...Object.entries(properties).map(([name, value]) => `      <property${attributes({ name, value })}/>`),
        '    </properties>',
        ...results.flatMap((result, i) => testCase(result, i, room)),
        `    <system-out>${content(overviewLines(report).join('\n'))}</system-out>`,
        '  </testsuite>',
        '</testsuites>',
        '',
      ].join('\n'),
    ),
  );
}
