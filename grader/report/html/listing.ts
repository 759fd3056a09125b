// One file, line by line, shaded by where the steps went.

import type { TimeResult } from '../../model/report.ts';
import { plural } from '../../text/show-value.ts';
import { html, type Markup } from './markup.ts';

export interface Flag {
  line: number;
  label: string;
}

export interface Listing {
  file: string;
  text: string;
  /** Hottest line first. */
  profile: TimeResult['lines'];
  flags: Flag[];
}

export const HEAT_LEVELS = 8;

const MAX_LINES = 200;
const MAX_LINE_LENGTH = 400;
/** What is kept of a longer file: the lines around each flag, and around this many of the hottest. */
const HOT_LINES_KEPT = 6;
const CONTEXT_LINES = 12;

/** JavaScript's own line ends, so that the numbers are the engine's. */
const LINE_END = /\r\n|[\n\r\u2028\u2029]/;

function linesToShow(count: number, { profile, flags }: Listing): number[] {
  const all = Array.from({ length: count }, (_, i) => i + 1);
  const centres = [...flags, ...profile.slice(0, HOT_LINES_KEPT)].map(({ line }) => line);
  if (count <= MAX_LINES || centres.length === 0) return all.slice(0, MAX_LINES);
  return all.filter((line) => centres.some((centre) => Math.abs(line - centre) <= CONTEXT_LINES));
}

const shareText = (share: number): string => (share < 0.01 ? '<1%' : `${Math.round(share * 100)}%`);

/** The root keeps small shares apart from none. */
const heatLevel = (share: number): number => Math.max(1, Math.round(Math.sqrt(share) * HEAT_LEVELS));

function lineRow(line: number, code: string, { profile, flags }: Listing): Markup {
  const share = profile.find((place) => place.line === line)?.share;
  const labels = flags.filter((flag) => flag.line === line).map(({ label }) => label);
  const classes = [share !== undefined && `heat-${heatLevel(share)}`, labels.length > 0 && 'flagged'].filter(Boolean);
  const cut = code.length - MAX_LINE_LENGTH;
  const remarks = [
    cut > 0 && html` <small class="muted">… ${plural(cut, 'more character')} not shown</small>`,
    labels.length > 0 && html` <strong class="flag"><span aria-hidden="true">◀</span> ${labels.join(': ')}</strong>`,
  ];
  return html`<tr${classes.length > 0 && html` class="${classes.join(' ')}"`}>
    <th scope="row">${line}</th>
    <td class="share">${share !== undefined && shareText(share)}</td>
    <td><code>${code.slice(0, MAX_LINE_LENGTH)}</code>${remarks}</td>
  </tr>`;
}

function gapRow(count: number): Markup | false {
  return count > 0 && html`<tr class="gap"><td colspan="3">⋮ ${plural(count, 'line')} not shown</td></tr>`;
}

export function listing(source: Listing): Markup {
  const lines = source.text.trimEnd().split(LINE_END);
  const shown = linesToShow(lines.length, source);
  const rows = shown.map((line, i) => [gapRow(line - (shown[i - 1] ?? 0) - 1), lineRow(line, lines[line - 1], source)]);
  return html`<div class="scroll" tabindex="0"><table class="listing" aria-label="Source of ${source.file}">
    <thead><tr>
      <th scope="col">Line</th>
      <th scope="col" class="share">${source.profile.length > 0 ? 'Steps' : html`<span class="unseen">Steps</span>`}</th>
      <th scope="col">${source.file}</th>
    </tr></thead>
    <tbody>${rows}${gapRow(lines.length - (shown.at(-1) ?? 0))}</tbody>
  </table></div>`;
}
