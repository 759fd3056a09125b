import { readFileSync } from 'node:fs';
import type { KnownExercise } from '../model/exercise/types.ts';

export interface ExerciseFolder {
  exercises: KnownExercise[];
  /** The files that the definition needs, itself first. A handout holds these and no others. */
  definitionFiles: string[];
  /** The files that the reference needs, itself first. Empty if there is none. */
  referenceFiles: string[];
  /** By path: what a copy of a file must hold to work without the files that stay behind. */
  packedTexts?: Record<string, string>;
}

/** What a copy of one of the folders' files holds. */
export function packedBytes(folders: ExerciseFolder[], path: string): Buffer {
  const text = folders.map(({ packedTexts }) => packedTexts?.[path]).find(Boolean);
  return text === undefined ? readFileSync(path) : Buffer.from(text);
}
