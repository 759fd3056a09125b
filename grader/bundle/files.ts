import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Files } from './types.ts';

export function inFolder(folder: string, files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));
}

/** The file at `name` below `root`, or every file of that folder. */
export function filesAt(root: string, name: string): Files {
  const path = join(root, name);
  if (!statSync(path).isDirectory()) return { [name]: readFileSync(path) };
  return Object.assign({}, ...readdirSync(path).map((entry) => filesAt(root, `${name}/${entry}`)));
}

export const jsonFile = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
