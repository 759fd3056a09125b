import { elementCount } from '../model/exercise/inputs.ts';
import type { Drawing, DrawnCell, Exercise, Grid, Input } from '../model/exercise/types.ts';

/** Elements in one argument. A larger table would not fit a screen, nor teach anything. */
export const MOST_DRAWN = 24;

export function drawIfSmall(exercise: Exercise, input: Input): Drawing | undefined {
  return input.every((argument) => elementCount([argument]) <= MOST_DRAWN)
    ? exercise.draw?.(...structuredClone(input))
    : undefined;
}

export function explainCommand({ id }: Exercise, input: Input): string {
  const quoted = (text: string): string => {
    if (/^[\w,][\w,.-]*$|^-\d[\d,-]*$/.test(text)) return text;
    // Double quotes work in every shell, as long as nothing in them is special.
    return /["$`\\!%]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
  };
  return [
    'grade explain',
    id,
    ...input.map((argument) => quoted(Array.isArray(argument) ? argument.join(',') || '[]' : String(argument))),
  ].join(' ');
}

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
