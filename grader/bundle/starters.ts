import { STARTERS } from '../languages/starters.ts';
import type { Contents } from './types.ts';

/** The text of each exercise's starter, by file name. */
export function starters({ assignment, language }: Contents): Record<string, string> {
  const files = assignment.tasks.map(({ exercise }) => STARTERS[language](exercise));
  return Object.fromEntries(files.map(({ name, text }) => [name, text]));
}
