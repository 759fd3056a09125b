import type { Drawing, DrawnCell, Grid } from '../../model/exercise/types.ts';
import { html, type Markup } from './markup.ts';

function cell({ text, arrow, marked }: DrawnCell): Markup {
  const content = html`${arrow && html`<span class="arrow">${arrow}</span>`}${text}`;
  return marked
    ? html`<td class="traced">${content}<span class="unseen"> (marked)</span></td>`
    : html`<td>${content}</td>`;
}

/** The title stands outside the table, where it neither stretches a narrow one nor scrolls away with a wide one. */
function gridTable({ title, columns, rows }: Grid): Markup {
  return html`<p class="muted">${title}</p>
    <div class="scroll" tabindex="0">
      <table class="grid" aria-label="${title}">
        <thead><tr><td></td>${columns.map((label) => html`<th scope="col">${label}</th>`)}</tr></thead>
        <tbody>${rows.map(({ label, cells }) => html`<tr><th scope="row">${label}</th>${cells.map(cell)}</tr>`)}</tbody>
      </table>
    </div>`;
}

export function drawingFigure({ grids, notes }: Drawing): Markup | undefined {
  if (grids.every(({ columns }) => columns.length === 0)) return undefined;
  return html`<figure class="drawing">
    <h4>The right table for this input</h4>
    ${grids.map(gridTable)}
    <figcaption>${notes.map((note) => html`<p>${note}</p>`)}</figcaption>
  </figure>`;
}
