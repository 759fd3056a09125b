import type { Drawing, DrawnCell, Grid } from '../model/exercise/types.ts';

/** Brackets mark the traceback, so that it shows without colour too. */
function gridLines({ title, columns, rows }: Grid, highlight: (text: string) => string): string[] {
  const content = ({ text, arrow }: DrawnCell): string => (arrow ?? '') + text;
  const width = Math.max(
    1,
    ...columns.map(({ length }) => length),
    ...rows.flatMap(({ cells }) => cells.map((cell) => content(cell).length)),
  );
  const labelWidth = Math.max(...rows.map(({ label }) => label.length));
  const cellText = (cell: DrawnCell): string =>
    cell.marked
      ? ' '.repeat(width - content(cell).length) + highlight(`[${content(cell)}]`)
      : ` ${content(cell).padStart(width)} `;
  const line = (label: string, cells: DrawnCell[]): string =>
    `${label.padStart(labelWidth)} │${cells.map(cellText).join('')}`.trimEnd();
  return [
    title,
    '',
    line(
      '',
      columns.map((text) => ({ text })),
    ),
    `${'─'.repeat(labelWidth + 1)}┼${'─'.repeat(columns.length * (width + 2))}`,
    ...rows.map(({ label, cells }) => line(label, cells)),
    '',
  ];
}

export function drawingText({ grids, notes }: Drawing, highlight: (text: string) => string = (text) => text): string {
  return `${[...grids.flatMap((grid) => gridLines(grid, highlight)), ...notes].join('\n')}\n`;
}
