// Loads an instructor's exercise. One in TypeScript is trusted code, and runs in the grader's own process.
import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { transform } from 'sucrase';
import * as solvers from '../../reference/index.ts';
import { isUsageError, messageOf, UsageError } from '../errors.ts';
import { readText } from '../files/json.ts';
import * as definitions from '../model/exercise/index.ts';
import type { Exercise } from '../model/exercise/types.ts';
import { extendExercise, listExercises } from './built-in.ts';
import { complete } from './complete.ts';
import { DESCRIPTION_FILE, loadDescribed } from './described/folder.ts';
import { shapeProblem } from './exercise-shape.ts';
import type { ExerciseFolder } from './loaded-folder.ts';

type Exports = Record<string, unknown>;

/** The folder needs no `node_modules`: it gets the grader that is running. */
const PROVIDED: Record<string, unknown> = {
  'dp-grader': { ...definitions, extendExercise, listExercises },
  'dp-grader/reference': solvers,
};

/** The source file that a path stands for, with or without its ending. */
function sourceFileAt(base: string): string | undefined {
  const spellings = [base, base.replace(/\.js$/, '.ts'), `${base}.ts`, `${base}.js`, join(base, 'index.ts')];
  return spellings.find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}

function runModule(path: string, loaded: Map<string, { exports: Exports }>): Exports {
  const known = loaded.get(path);
  if (known) return known.exports;
  const module = { exports: {} };
  loaded.set(path, module);
  const require = (specifier: string): unknown => {
    if (!specifier.startsWith('.')) return PROVIDED[specifier] ?? createRequire(path)(specifier);
    const target = sourceFileAt(resolve(dirname(path), specifier));
    if (!target) throw new Error(`it imports ${specifier}, which does not exist`);
    return runModule(target, loaded);
  };
  try {
    const text = readText(path, 'the exercise');
    const { code } = transform(path.endsWith('.json') ? `module.exports = ${text}` : text, {
      transforms: ['typescript', 'imports'],
      disableESTransforms: true,
    });
    compileFunction(code, ['exports', 'require', 'module'], { filename: path })(module.exports, require, module);
  } catch (error) {
    throw isUsageError(error) ? error : new UsageError(`${path} does not load: ${messageOf(error)}.`);
  }
  return module.exports;
}

/** `exercise.ts` exports one exercise, or a list, by default. `reference.ts` is optional. */
export function loadExerciseFolder(path: string): ExerciseFolder {
  const folder = existsSync(path) && statSync(path).isFile() ? dirname(path) : path;
  const definition = sourceFileAt(join(folder, 'exercise'));
  if (!definition && existsSync(join(folder, DESCRIPTION_FILE))) return loadDescribed(folder);
  if (!definition)
    throw new UsageError(
      `${folder} has no exercise.ts or exercise.json. \`grade exercise new DIR\` makes a folder that has.`,
    );
  const [definitionModules, referenceModules] = [new Map(), new Map()];
  const exported = [runModule(definition, definitionModules).default].flat();
  const problem = exported.map(shapeProblem).find(Boolean);
  if (problem) throw new UsageError(`${definition}: ${problem}.`);
  const referencePath = sourceFileAt(join(folder, 'reference'));
  const reference = referencePath && runModule(referencePath, referenceModules);
  return {
    exercises: (exported as Exercise[]).map(complete).map((exercise) => ({
      ...(reference ? definitions.withReference(exercise, reference) : { exercise }),
      folder,
    })),
    definitionFiles: [...definitionModules.keys()],
    referenceFiles: [...referenceModules.keys()],
  };
}
