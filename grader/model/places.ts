// How messages name a place in a submission.

import type { Location } from './exercise/types.ts';

/** Such as "line 7", or "cell 2, line 7". */
export const lineText = ({ line, cell }: Partial<Location>): string => `${cell ? `cell ${cell}, ` : ''}line ${line}`;

export const lineTextAtStart = (place: Partial<Location>): string =>
  lineText(place).replace(/^./, (letter) => letter.toUpperCase());

export const placeText = (place: Location): string =>
  place.cell ? `${place.file}, ${lineText(place)}` : `${place.file}:${place.line}`;

/** A notebook is kept as the text of its code cells, each under this line. */
export const cellHeading = (cell: number): string => `# %% cell ${cell}`;

/** Each with the number of the line that its heading is on. */
export function cellsOf(text: string): { cell: number; start: number; lines: string[] }[] {
  const cells: ReturnType<typeof cellsOf> = [];
  for (const [i, line] of text.split('\n').entries()) {
    const cell = Number(/^# %% cell (\d+)$/.exec(line)?.[1]);
    if (cell) cells.push({ cell, start: i + 1, lines: [] });
    else cells.at(-1)?.lines.push(line);
  }
  return cells;
}

export const locationOf = ({ file, line, cell }: Location): Location => ({ file, line, ...(cell && { cell }) });
