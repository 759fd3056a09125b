import { describe, expect, test } from 'vitest';
import { listExercises } from '../../grader/index.ts';
import { languageOf } from '../../grader/languages/index.ts';
import { COMMON_MISTAKE_IDS } from '../../grader/model/assignment/credit.ts';
import { namedSamples } from '../support/samples.ts';
import { QUICK_SAMPLES } from './quick.ts';

const EXERCISES = listExercises();

const samples = EXERCISES.flatMap(({ id, problem }) =>
  namedSamples(problem, id).map(({ path, name, isQuick, declared }) => ({
    ...declared,
    id,
    problem,
    name,
    isQuick,
    language: languageOf(path).name,
  })),
);

/** The grader names these for any exercise. Those that only a strict signature shows are left out: samples are lenient. */
const COMMON_MISTAKES = COMMON_MISTAKE_IDS.filter((id) => !/^(prints-instead-of-returning|wrong-signature)$/.test(id));

const MISTAKES = [
  ...new Set([...COMMON_MISTAKES, ...EXERCISES.flatMap(({ mistakes = [] }) => mistakes.map(({ id }) => id))]),
];

test.each(MISTAKES)('%s is proven on two samples', (mistake) => {
  expect(samples.filter((sample) => sample.mistake === mistake).length).toBeGreaterThanOrEqual(2);
});

test('every mistake that a sample declares is among those', () => {
  expect(samples.filter(({ mistake }) => mistake && !MISTAKES.includes(mistake))).toEqual([]);
});

test.each(EXERCISES.map(({ id }) => id))('%s has samples that pass and that fail', (id) => {
  const passes = samples.filter((sample) => sample.id === id).map(({ verdict }) => verdict === 'accepted');
  expect(new Set(passes).size).toBe(2);
});

test.each([...new Set(EXERCISES.map(({ problem }) => problem))])('%s has more than 15 samples', (problem) => {
  expect(samples.filter((sample) => sample.problem === problem).length).toBeGreaterThan(15);
});

describe('the quick samples', () => {
  const quick = samples.filter(({ isQuick }) => isQuick);

  test('all exist', () => {
    expect(quick.map(({ name }) => name).sort()).toEqual(QUICK_SAMPLES.toSorted());
  });

  test('cover every verdict that each language has a sample for', () => {
    const pairsIn = (some) => new Set(some.map(({ language, verdict }) => `${language}: ${verdict}`));
    expect(pairsIn(quick)).toEqual(pairsIn(samples));
  });

  test('cover every mistake', () => {
    expect(MISTAKES.filter((id) => !quick.some(({ mistake }) => mistake === id))).toEqual([]);
  });

  test('cover every exercise', () => {
    expect(new Set(quick.map(({ id }) => id))).toEqual(new Set(EXERCISES.map(({ id }) => id)));
  });
});
