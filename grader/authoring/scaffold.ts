import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { UsageError } from '../errors.ts';
import { readText } from '../files/json.ts';
import { writeWhole } from '../files/write.ts';
import { PACKAGE_ROOT } from '../installation.ts';

/** It stays outside dist/, which every handout carries, because it holds a solution. */
const TEMPLATE_FOLDER = join(PACKAGE_ROOT, 'grader', 'authoring', 'template');
const TEMPLATE_FILES = ['exercise.ts', 'reference.ts', 'samples/right.ts', 'samples/wrong.ts'];

/** Writes a working exercise, named after its folder. */
export function scaffoldExercise(folder: string): { id: string; files: string[] } {
  const id =
    basename(resolve(folder))
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.join('-') ?? 'my-exercise';
  const texts = TEMPLATE_FILES.map((name) => [
    join(folder, name),
    readText(join(TEMPLATE_FOLDER, name), 'the template').replace("id: 'largest-sum'", `id: '${id}'`),
  ]);
  const taken = texts.find(([path]) => existsSync(path));
  if (taken) throw new UsageError(`${taken[0]} is already there, so nothing was written. Name a new folder.`);
  for (const [path, text] of texts) writeWhole(path, text);
  return { id, files: texts.map(([path]) => path) };
}
