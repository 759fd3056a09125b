import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { listExercises } from '../grader/index.ts';
import { ROOT } from './support/cli.ts';

/** Each may import those before it. */
const LAYERS = `reference schemas package.json errors.ts installation.ts text files model exercises catalog sandbox
  languages resolve judge report grade.ts index.ts authoring bundle batch cli`.split(/\s+/);

const sources = ['reference', 'exercises', 'grader']
  .flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => `${folder}/${name}`.replaceAll('\\', '/')),
  )
  .filter((path) => path.endsWith('.ts') && !/\/(samples|template)\//.test(path))
  .map((path) => ({ path, text: readFileSync(join(ROOT, path), 'utf8') }));

const layerOf = (path) => LAYERS.findIndex((layer) => `${path.replace(/^grader\//, '')}/`.startsWith(`${layer}/`));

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
  expect([...new Set(used.map(({ to }) => to))]).toEqual(['grader/model/exercise/index.ts']);
});

test('the grader knows no problem by name', () => {
  const names = listExercises().flatMap(({ id, functionName }) => [id, functionName]);
  // Comments and help may give examples.
  const code = (text) =>
    text
      .replace(/\/\*.*?\*\/|\/\/[^\n]*|\.description\(.*?\)/gs, '')
      .replace(/slice substring substr|substring\|subSequence/, '');
  const knowing = sources.filter(
    ({ path, text }) => path.startsWith('grader/') && new RegExp(`\\b(${names.join('|')})\\b`).test(code(text)),
  );
  expect(knowing.map(({ path }) => path)).toEqual([]);
  expect(
    imports.filter(({ from, to }) => from.startsWith('grader/') && to.startsWith('exercises/')).map(({ from }) => from),
  ).toEqual(['grader/catalog/built-in.ts']);
});

test('a language is reached only through its line in the list', () => {
  const folderOf = (path) => /^grader\/languages\/[^/]+\//.exec(path)?.[0];
  const entering = imports.filter(({ from, to }) => folderOf(to) && folderOf(to) !== folderOf(from));
  expect([...new Set(entering.map(({ from }) => from))]).toEqual(['grader/languages/index.ts']);
});

test('the sandbox, the choice of function and the judge name no language', () => {
  const named = /javascript|typescript|python|\[jt\]s|\.[cm]?js\b|acorn|\bv8\b/i;
  const naming = sources.filter(
    ({ path, text }) => /^grader\/(sandbox|resolve|judge)\//.test(path) && named.test(text),
  );
  expect(naming.map(({ path }) => path)).toEqual([]);
});
