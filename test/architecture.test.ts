import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { listExercises } from '../grader/index.ts';
import { ROOT } from './support/cli.ts';

/** Each may import those before it. */
const LAYERS = `reference schemas package.json errors.ts installation.ts text files model late exercises catalog sandbox
  languages resolve run judge fix report grade-exercise.ts grade.ts index.ts authoring bundle batch review cli`.split(
  /\s+/,
);

const sources = ['reference', 'exercises', 'grader']
  .flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => `${folder}/${name}`.replaceAll('\\', '/')),
  )
  .filter((path) => path.endsWith('.ts') && !/\/(samples|template)\//.test(path))
  .map((path) => ({ path, text: readFileSync(join(ROOT, path), 'utf8') }));

const layerOf = (path) => LAYERS.findIndex((layer) => `${path.replace(/^grader\//, '')}/`.startsWith(`${layer}/`));

const IMPORT = /(?:^(?:import|export) (type )?(?:[^;']*from )?|import\()'(\.[^']+)'/gm;

const imports = sources.flatMap(({ path, text }) =>
  [...text.matchAll(IMPORT)].map(([, type, specifier]) => ({
    from: path,
    to: posix.join(dirname(path), specifier),
    isTypeOnly: type !== undefined,
  })),
);

const within = (folder) => sources.filter(({ path }) => path.startsWith(`grader/${folder}/`));
const withoutComments = (text) => text.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, '');

/** Gives each set of files that all lead to each other through these imports. */
function cyclesIn(edges) {
  const targets = new Map();
  for (const { from, to } of edges) targets.set(from, [...(targets.get(from) ?? []), to]);
  const reachedFrom = (start) => {
    const reached = new Set(targets.get(start));
    for (const path of reached) for (const next of targets.get(path) ?? []) reached.add(next);
    return reached;
  };
  const reach = new Map([...targets.keys()].map((path) => [path, reachedFrom(path)]));
  const cycleOf = ([path, reached]) => [...reached].filter((other) => reach.get(other)?.has(path)).sort();
  return [...new Set([...reach].map((entry) => cycleOf(entry).join(' ')))].filter(Boolean).sort();
}

test('imports point one way', () => {
  expect(sources.filter(({ path }) => layerOf(path) < 0)).toEqual([]);
  expect(imports.filter(({ from, to }) => layerOf(to) > layerOf(from))).toEqual([]);
});

describe('cycles', () => {
  test('are seen through any number of files', () => {
    const edges = ['ab', 'bc', 'ca', 'cd', 'ef', 'fe', 'gd'].map(([from, to]) => ({ from, to }));
    expect(cyclesIn(edges)).toEqual(['a b c', 'e f']);
  });

  test('no file imports values from itself through others', () => {
    expect(cyclesIn(imports.filter(({ isTypeOnly }) => !isTypeOnly))).toEqual([]);
  });

  test('nor types, but for one cycle that is still to be broken', () => {
    const known = ['grader/authoring/check.ts grader/authoring/ladders.ts grader/authoring/mutants.ts'];
    expect(cyclesIn(imports).filter((cycle) => !known.includes(cycle))).toEqual([]);
  });
});

test('the model imports no exercise', () => {
  const ofModel = imports.filter(({ from }) => from.startsWith('grader/model/'));
  expect(ofModel.filter(({ to }) => /^(exercises|reference|grader\/catalog)\//.test(to))).toEqual([]);
});

test('the judge is pure: it waits for nothing, and imports only the model and text', () => {
  const impure = within('judge').filter(({ text }) => /\b(async|await|Promise)\b|'node:/.test(withoutComments(text)));
  expect(impure.map(({ path }) => path)).toEqual([]);
  const ofJudge = imports.filter(({ from }) => from.startsWith('grader/judge/'));
  expect(ofJudge.filter(({ to }) => !/^grader\/(judge|model|text)\//.test(to))).toEqual([]);
});

test('the phases know of resolve/ only how to call the code', () => {
  const used = imports.filter(({ from, to }) => from.startsWith('grader/run/') && to.startsWith('grader/resolve/'));
  expect([...new Set(used.map(({ to }) => posix.basename(to)))].sort()).toEqual(['caller.ts', 'strict-mistakes.ts']);
});

test("the desk's script takes only types from outside its folder, and nothing imports it", () => {
  const isInBrowser = (path) => path.startsWith('grader/review/browser/');
  const crossing = imports.filter(({ from, to }) => isInBrowser(from) !== isInBrowser(to));
  expect([...new Set(crossing.map(({ to, isTypeOnly }) => `${to} ${isTypeOnly}`))]).toEqual([
    'grader/review/protocol.ts true',
  ]);
});

test('the built-in exercises use the public API alone', () => {
  const used = imports.filter(({ from, to }) => from.startsWith('exercises/') && to.startsWith('grader/'));
  expect([...new Set(used.map(({ to }) => to))]).toEqual(['grader/model/exercise/index.ts']);
});

test('the grader knows no problem by name', () => {
  const names = listExercises().flatMap(({ id, functionName }) => [id, functionName]);
  // Comments and help may give examples.
  const code = (text) =>
    withoutComments(text)
      .replace(/\.description\(.*?\)/gs, '')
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
  const folderOf = (path) => /^grader\/languages\/(?!drivers\/|edits\/)[^/]+\//.exec(path)?.[0];
  const entering = imports.filter(({ from, to }) => folderOf(to) && folderOf(to) !== folderOf(from));
  expect([...new Set(entering.map(({ from }) => from))]).toEqual(['grader/languages/index.ts']);
});

/** The names of each language and its tools, and the words of its errors. A comment may quote an error as an example. */
const LANGUAGES = {
  javascript: {
    names: /javascript|typescript|\[jt\]s|\.[cm]?js\b|acorn|\bv8\b/i,
    words:
      /(?<!new |instanceof )(Type|Reference|Range)Error|is not a function|is not defined|Cannot read propert|Maximum call stack/,
  },
  python: {
    names: /python|\.py\b|ipynb|numpy/i,
    words: /\bNone\b|NoneType|(Index|Key|Name|Value|Recursion|EOF)Error|Traceback|out of range|__(main|name|init)__/,
  },
  java: {
    names: /\bjavac?\b|\bj(vm|dk)\b/i,
    words:
      /[A-Z]\w+Exception(?<!ErrnoException)|StackOverflowError|out of bounds|cannot find symbol|System\.(out|in)\b/,
  },
  c: {
    names: /\bC\b(?!['.]\w|')|\.[ch]['"`$]|\b(gcc|clang|GCC|Clang)\b/,
    words: /[Ss]egmentation|SIGSEGV|undefined reference|\b(scanf|printf|malloc)\b|#include/,
  },
  cpp: {
    names: /[cg]\+\+|\b[ch]pp\b/i,
    words: /std::|bad_alloc|out_of_range|terminate called|\bc(in|out)\b/,
  },
};

test.each(['sandbox', 'resolve', 'run', 'judge', 'fix'])('%s/ names no language', (folder) => {
  const found = within(folder).flatMap(({ path, text }) =>
    Object.entries(LANGUAGES).flatMap(([language, { names, words }]) => {
      const match = names.exec(text) ?? words.exec(withoutComments(text));
      return match ? `${path}: "${match[0]}" is ${language}` : [];
    }),
  );
  expect(found).toEqual([]);
});
