// The search makes only texts and lists. A grid is its cells in a row, a list of words one text, and a boolean a number.

import { isGrid, lengthOf, repeat } from '../../model/exercise/inputs.ts';
import type { Argument, Exercise, Input, Random } from '../../model/exercise/types.ts';

export type Flat = string | number | number[];
export type FlatInput = Flat[];

export function flattened({ parameters }: Exercise, input: Input): FlatInput {
  return input.map((argument, at) => {
    if (parameters[at].type === 'string[]') return (argument as string[]).join('');
    return isGrid(argument) ? argument.flat() : typeof argument === 'boolean' ? Number(argument) : (argument as Flat);
  });
}

/** Makes a grid that is as wide for its height as `like`. Cells that fill no row are dropped. */
function asGrid(cells: number[], like: number[][]): number[][] {
  const width = Math.min(Math.round(Math.sqrt((cells.length * like[0].length) / like.length)), cells.length) || 1;
  return repeat(Math.floor(cells.length / width), (row) => cells.slice(row * width, (row + 1) * width));
}

function asWords(text: string, like: string[]): string[] {
  const words: string[] = [];
  for (let at = 0; at < text.length; at += words[words.length - 1].length)
    words.push(text.slice(at, at + (lengthOf(like[words.length % like.length] ?? '') || 1)));
  return words;
}

/** Undoes `flattened`, in the proportions of `like`. With `random`, each boolean is drawn. */
export function folded(flat: FlatInput, like: Input, random?: Random): Input {
  return flat.map((value, at): Argument => {
    const model = like[at];
    if (typeof model === 'boolean') return (random?.int(0, 1) ?? value) === 1;
    if (isGrid(model)) return asGrid(value as number[], model);
    return typeof value === 'string' && Array.isArray(model) ? asWords(value, model as string[]) : value;
  });
}
