import { plural, withCommas } from '../show-value.ts';
import { scoreText } from '../text.ts';
import type { PartResult } from '../types.ts';
import { sign, type Tone } from './badge.ts';
import { html, type Markup } from './markup.ts';

const TONES: Record<PartResult['status'], Tone> = { passed: 'good', failed: 'bad', skipped: 'open' };

/** A hidden set does not tell how many of its cases passed. */
function outcome({ status, passed, cases }: PartResult): string {
  if (status === 'skipped' || passed === undefined || cases === undefined) return status;
  return `${withCommas(passed)} of ${plural(cases, 'case')}`;
}

export function pointsSection(parts: PartResult[]): Markup {
  const items = parts.map(
    (part) => html`<li class="${TONES[part.status]}">
      <strong>${sign(TONES[part.status])} ${part.name}</strong>
      <span class="number">${scoreText(part)}</span>
      <small class="muted">${outcome(part)}</small>
    </li>`,
  );
  return html`<section><h3>Points</h3><ul class="parts">${items}</ul></section>`;
}
