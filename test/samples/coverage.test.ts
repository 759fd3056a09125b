import { join } from 'node:path';
import { expect, test } from 'vitest';
import { samplesOf } from '../../grader/authoring/samples.ts';
import { listExercises } from '../../grader/index.ts';
import { ROOT } from '../support/cli.ts';

const declared = listExercises().flatMap(({ id, problem }) =>
  samplesOf(join(ROOT, 'exercises', problem), id).map((sample) => ({ id, ...sample.declared })),
);

const MISTAKES =
  `empty-input bad-traceback reversed greedy off-by-one base-case non-strict last-cell not-contiguous contiguous
  shared-row wrong-neighbour split-range small-infinity memo-key-collision stale-state no-memo
  falsy-memo copy-in-loop`.split(/\s+/);

test.each(MISTAKES)('%s is proven on two samples', (mistake) => {
  expect(declared.filter((sample) => sample.mistake === mistake).length).toBeGreaterThanOrEqual(2);
});

test.each(listExercises().map(({ id }) => id))('%s has samples that pass and that fail', (id) => {
  const passes = declared.filter((sample) => sample.id === id).map(({ verdict }) => verdict === 'accepted');
  expect(new Set(passes).size).toBe(2);
});
