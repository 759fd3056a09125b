// test/stored/ holds what users stored with a release. Never regenerate it: later releases must open it as it is.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { verifyCases } from '../grader/index.ts';
import { ROOT } from './support/cli.ts';
import { gradeCode, LIS_LENGTH } from './support/code.ts';

const V1 = join(ROOT, 'test/stored/v1');

test('an assignment and a case set of version 1 open whole', async () => {
  expect((await verifyCases(join(V1, 'cases'))).exercises).toEqual([
    { id: 'lis-length', cases: 3566, answersChecked: true },
  ]);
  const result = await gradeCode(LIS_LENGTH, { assignment: join(V1, 'assignment.json') });
  expect(result).toMatchObject({ verdict: 'accepted', score: 12.5, space: { bound: { growth: 'n' } } });
});
