import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { listExercises } from '../grader/index.ts';
import { ROOT } from './support/cli.ts';

/** Each may import those before it. */
const LAYERS =
  `reference schemas package.json errors.ts installation.ts text files exercise exercises meter run assignment cases
  find report judge grade.ts index.ts authoring bundle batch cli`.split(/\s+/);

const sources = ['reference', 'exercises', 'grader']
  .flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => `${folder}/${name}`.replaceAll('\\', '/')),
  )
  .filter((path) => path.endsWith('.ts') && !/\/(samples|template)\//.test(path))
  .map((path) => ({ path, text: readFileSync(join(ROOT, path), 'utf8') }));

const layerOf = (path) => LAYERS.indexOf(path.replace(/^grader\//, '').split('/')[0]);

const imports = sources.flatMap(({ path, text }) =>
  [...text.matchAll(/(?:from |import\()'(\.[^']+)'/g)].map(([, specifier]) => ({
    from: path,
    to: posix.join(dirname(path), specifier),
  })),
);

test('imports point one way', () => {
  expect(sources.filter(({ path }) => layerOf(path) < 0)).toEqual([]);
  expect(imports.filter(({ from, to }) => layerOf(to) > layerOf(from))).toEqual([]);
});

test('the built-in exercises use the public API alone', () => {
  const used = imports.filter(({ from, to }) => from.startsWith('exercises/') && to.startsWith('grader/'));
  expect([...new Set(used.map(({ to }) => to))]).toEqual(['grader/exercise/index.ts']);
});

test('the grader knows no problem by name', () => {
  const names = listExercises().flatMap(({ id, functionName }) => [id, functionName]);
  // Comments and help may give examples.
  const code = (text) =>
    text.replace(/\/\*.*?\*\/|\/\/[^\n]*|\.description\(.*?\)/gs, '').replace('slice substring substr', '');
  const knowing = sources.filter(
    ({ path, text }) => path.startsWith('grader/') && new RegExp(`\\b(${names.join('|')})\\b`).test(code(text)),
  );
  expect(knowing.map(({ path }) => path)).toEqual([]);
  expect(
    imports.filter(({ from, to }) => from.startsWith('grader/') && to.startsWith('exercises/')).map(({ from }) => from),
  ).toEqual(['grader/assignment/catalog.ts']);
});
