import type { Result, Verdict } from '../../model/report.ts';
import { isUnjudged } from '../text.ts';
import { html, type Markup } from './markup.ts';

/** `open` is neither passed nor failed: missing, skipped or ungraded. */
export type Tone = 'good' | 'bad' | 'open';

const SIGNS: Record<Tone, string> = { good: '✓', bad: '✗', open: '–' };

const VERDICTS: Record<Verdict, [Tone, string]> = {
  accepted: ['good', 'Accepted'],
  'wrong-answer': ['bad', 'Wrong answer'],
  'runtime-error': ['bad', 'Runtime error'],
  'too-slow': ['bad', 'Too slow'],
  'too-much-memory': ['bad', 'Too much memory'],
  'wrong-technique': ['bad', 'Wrong technique'],
  'load-error': ['bad', 'Load error'],
  missing: ['open', 'Missing'],
  'grader-error': ['open', 'Grader error'],
};

/** Carries the tone where there is no colour. The words beside it say the same to a screen reader. */
export const sign = (tone: Tone): Markup => html`<span class="sign" aria-hidden="true">${SIGNS[tone]}</span>`;

export const badge = (tone: Tone, text: string): Markup =>
  html`<span class="badge ${tone}">${sign(tone)} ${text}</span>`;

export function verdictBadge(result: Result): Markup {
  const [tone, text] = VERDICTS[result.verdict];
  return isUnjudged(result) ? badge('open', 'Needs review') : badge(tone, result.notStarted ? 'Not started' : text);
}
