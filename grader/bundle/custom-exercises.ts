import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { loadExerciseFolder } from '../catalog/exercise-folder.ts';
import { type ExerciseFolder, packedBytes } from '../catalog/loaded-folder.ts';
import { UsageError } from '../errors.ts';
import { commonFolder, isWithin, portablePath } from '../files/paths.ts';
import type { Assignment } from '../model/assignment/types.ts';
import type { Files } from './types.ts';

export interface CustomExercises {
  files: Files;
  /** Where each exercise's folder went, by where it was. */
  places: Map<string, string>;
  /** The references that were left out. */
  withheld: string[];
  /** Helpers that a reference uses, and that students get because the definition uses them too. */
  shared: string[];
}

type Loaded = ExerciseFolder & { folder: string };

function refuseSolutions(loaded: Loaded[], exposure: string): void {
  const references = loaded.flatMap(({ referenceFiles }) =>
    referenceFiles.slice(0, 1).map((path) => realpathSync(path)),
  );
  const sampleFolders = loaded.map(({ folder }) => join(realpathSync(folder), 'samples'));
  const isSolution = (path: string): boolean =>
    references.includes(path) || sampleFolders.some((folder) => isWithin(folder, path));
  for (const { definitionFiles } of loaded) {
    const solution = definitionFiles.find((path) => isSolution(realpathSync(path)));
    if (solution) {
      throw new UsageError(
        `${definitionFiles[0]} imports ${solution}, so the bundle would give that solution away: ${exposure}. Move what both need to a file of its own.`,
      );
    }
  }
}

/** The files that the exercises import, laid out as they were so that the imports still work. Never the samples. */
export function customExercises({ tasks }: Assignment, exposure?: string): CustomExercises {
  const folders = [...new Set(tasks.flatMap(({ folder }) => folder ?? []))];
  if (folders.length === 0) return { files: {}, places: new Map(), withheld: [], shared: [] };
  const loaded = folders.map((folder) => ({ folder, ...loadExerciseFolder(folder) }));
  if (exposure) refuseSolutions(loaded, exposure);
  const definitions = loaded.flatMap(({ definitionFiles }) => definitionFiles);
  const references = loaded.flatMap(({ referenceFiles }) => referenceFiles);
  const paths = exposure ? definitions : [...definitions, ...references];
  const root = commonFolder([...folders, ...paths]);
  if (!root) throw new UsageError('The custom exercises lie on more than one drive. Move them to one.');
  const placeOf = (path: string): string => `exercises/${portablePath(root, path)}`;
  const helpers = loaded.flatMap(({ definitionFiles }) => definitionFiles.slice(1));
  return {
    files: Object.fromEntries(paths.map((path) => [placeOf(path), packedBytes(loaded, path)])),
    places: new Map(folders.map((folder) => [folder, placeOf(folder)])),
    withheld: exposure ? references.filter((path) => !definitions.includes(path)) : [],
    shared: exposure ? [...new Set(helpers.filter((path) => references.includes(path)))] : [],
  };
}
