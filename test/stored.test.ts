// test/stored/ holds what users stored with a release. Never regenerate it: later releases must open it as it is.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { verifyCases } from '../grader/index.ts';
import { folderWith, grade, ROOT } from './support/cli.ts';
import { gradeCode, LIS_LENGTH } from './support/code.ts';

const V1 = join(ROOT, 'test/stored/v1');

test('an assignment and a case set of version 1 open whole', async () => {
  expect((await verifyCases(join(V1, 'cases'))).exercises).toEqual([
    { id: 'lis-length', cases: 3566, answersChecked: true },
  ]);
  const result = await gradeCode(LIS_LENGTH, { assignment: join(V1, 'assignment.json') });
  expect(result).toMatchObject({ verdict: 'accepted', score: 12.5, space: { bound: { growth: 'n' } } });
});

test('a batch goes on from results of version 1, and knows the scores that they held', async () => {
  const cwd = folderWith();
  cpSync(V1, cwd, { recursive: true });
  writeFileSync(join(cwd, 'class/pat.js'), LIS_LENGTH);
  expect((await grade(['batch', 'class', '--out', 'results'], { cwd })).code).toBe(0);
  expect(readFileSync(join(cwd, 'results/changes.csv'), 'utf8')).toMatch(/pat,.*0\.42,12\.5/);
  expect(readdirSync(join(cwd, 'results')).sort()).toEqual(readdirSync(join(V1, 'results')).sort());
});
