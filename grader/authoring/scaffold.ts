import { existsSync, readdirSync } from 'node:fs';
import { basename, extname, join, resolve } from 'node:path';
import { BUILT_IN_TASKS } from '../catalog/built-in.ts';
import { UsageError } from '../errors.ts';
import { readText } from '../files/json.ts';
import { writeWhole } from '../files/write.ts';
import { PACKAGE_ROOT } from '../installation.ts';
import { STARTERS } from '../languages/starters.ts';

/** It stays outside dist/, which every handout carries, because it holds a solution. */
const TEMPLATE_FOLDER = join(PACKAGE_ROOT, 'grader', 'authoring', 'template');
const TEMPLATE_FILES = ['exercise.ts', 'reference.ts', 'samples/right.ts', 'samples/wrong.ts'];

const DESCRIBED_FILES = ['exercise.json', 'data/sample/1.in', 'data/sample/1.ans'];

/** Gives the template's folder, and its files. */
function templateFor(language?: string): [folder: string, names: string[]] {
  if (language === undefined) return [TEMPLATE_FOLDER, TEMPLATE_FILES];
  const folder = join(TEMPLATE_FOLDER, 'described');
  const ending = extname(STARTERS[language](BUILT_IN_TASKS[0].exercise).name);
  return [folder, [...DESCRIBED_FILES, ...readdirSync(folder).filter((name) => extname(name) === ending)]];
}

/** Writes a working exercise, named after its folder: `exercise.json` and a model in `language`, or else one in TypeScript. */
export function scaffoldExercise(folder: string, language?: string): { id: string; files: string[] } {
  const id =
    basename(resolve(folder))
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.join('-') ?? 'my-exercise';
  const [template, names] = templateFor(language);
  const texts = names.map((name) => [
    join(folder, name),
    readText(join(template, name), 'the template').replace('largest-sum', id),
  ]);
  const taken = [...names, 'exercise.ts', 'exercise.json'].map((name) => join(folder, name)).find(existsSync);
  if (taken) throw new UsageError(`${taken} is already there, so nothing was written. Name a new folder.`);
  for (const [path, text] of texts) writeWhole(path, text);
  return { id, files: texts.map(([path]) => path) };
}
