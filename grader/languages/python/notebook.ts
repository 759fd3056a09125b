// A Jupyter notebook as one text of Python, with what only IPython understands left out.

import { cellHeading, cellsOf } from '../../model/places.ts';
import { CannotLoad } from '../cannot-load.ts';

export const isNotebook = (name: string): boolean => /\.ipynb$/i.test(name);

/** The body of these is Python. That of any other, such as `%%bash`, is not. */
const PYTHON_CELL_MAGIC = /^\s*%%(time|timeit|capture|prun|python3?|writefile|file)\b/;
const LINE_MAGIC = /^([ \t]*)(%{1,2}[A-Za-z]|![^=\n]).*$/gm;

function cellsIn(text: string): { cell_type?: unknown; source?: unknown; input?: unknown }[] | undefined {
  try {
    const { cells, worksheets } = JSON.parse(text);
    return [...(cells ?? worksheets[0].cells)].map((cell) => cell ?? {});
  } catch {
    return undefined;
  }
}

/** Its code cells, each under its heading. */
export function notebookText(json: string, file: string): string {
  const cells = cellsIn(json);
  if (!cells) {
    const cause = 'it is not a notebook that Jupyter could open: save it again, or put the code in a .py file';
    throw new CannotLoad(cause, file, 'needs-review');
  }
  return cells
    .map(({ cell_type, source, input }, i) => {
      const code = [source ?? input].flat().join('').replace(/\r\n?/g, '\n');
      return cell_type === 'code' && code.trim() !== '' ? `${cellHeading(i + 1)}\n${code}\n` : '';
    })
    .join('');
}

/** Every line stays where it is. `leftOut` are the numbers of cells. */
export function notebookCode(text: string, leftOut: number[]): string {
  const codeOf = ({ cell, lines }: ReturnType<typeof cellsOf>[number]): string => {
    const code = lines.join('\n');
    if (leftOut.includes(cell) || (/^\s*%%/.test(code) && !PYTHON_CELL_MAGIC.test(code))) return code.replace(/./g, '');
    // IPython takes the indentation of a cell's first line off them all.
    const indent = /^[ \t]*(?=[^\s#])/m.exec(code)?.[0] ?? '';
    return code.replace(new RegExp(`^${indent}`, 'gm'), '').replace(LINE_MAGIC, '$1pass');
  };
  return cellsOf(text)
    .map((cell) => `\n${codeOf(cell)}\n`)
    .join('');
}
