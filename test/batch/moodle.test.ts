// @module-tag slow
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { BROKEN, course, RIGHT } from './support.ts';

const SHEET = ['--worksheet', 'sheet.csv'];
const feedbackIn = (cwd: string) => unzipSync(readFileSync(join(cwd, 'results/moodle-feedback.zip')));

test("teams get their own grades, or none where Moodle's names are alike", async () => {
  const groups = ['Lab 2-13', 'Lab 21-3', 'R&D: a_b', 'A/B', 'AB'];
  const { cwd, run, rows, outcomes } = course({
    'class/Lab 2-13_2_assignsubmission_file/lis.ts': RIGHT,
    'class/Lab 21-3_1_assignsubmission_file/lis.js': BROKEN,
    'class/Ramp;D a b_33_assignsubmission_file/lis.ts': RIGHT,
    'class/AB_34_assignsubmission_file/lis.js': BROKEN,
    'sheet.csv': `Identifier,Full name,Group,Grade\n${groups.map((group, i) => `Participant ${i + 1},Member ${i},${group},\n`).join('')}`,
  });
  expect((await run(SHEET)).stdout).toContain('teams named "A/B" and "AB"');
  expect(rows('moodle.csv').map(({ Grade }) => Grade)).toEqual(['40', '0', '40', '', '']);
  expect(Object.keys(outcomes())).toEqual(['1', '2', '33', '34']);
  expect(feedbackIn(cwd)).toEqual({});
});

test('comments come back as they were, reports go in a zip, and a regrade says how to upload it', async () => {
  const comments = ['-2 for style; +1 for tests', '<p>i &lt;= n;\n\t"=" is no test</p>'];
  const line = (id: number, name: string, comment = '') =>
    `Participant ${id},${name},,40,-,"${comment.replaceAll('"', '""')}"\n`;
  const { cwd, run, rows, read } = course({
    'class/Pat Example_7001_assignsubmission_file/lis.js': BROKEN,
    'class/Kim Test_7003_assignsubmission_file/lis.pdf': '%PDF',
    'sheet.csv': `Identifier,Full name,Grade,Maximum grade,Last modified (grade),Feedback comments\n${line(7001, 'Pat Example', comments[0])}${line(7002, '=Sam', comments[1])}${line(7003, 'Kim Test')}`,
  });
  expect((await run(SHEET)).stdout).not.toContain('Allow updating');
  expect(rows('moodle.csv')).toMatchObject([
    { Grade: '0', 'Feedback comments': comments[0] },
    { 'Full name': "'=Sam", Grade: '', 'Feedback comments': comments[1] },
  ]);
  const name = 'Pat Example_7001_assignsubmission_file_/feedback.html';
  expect(Object.keys(feedbackIn(cwd))).toEqual([name]);
  expect(String(Buffer.from(feedbackIn(cwd)[name]))).toBe(read('reports/7001.html'));
  expect(read('reports/7001.html')).toMatch(/<title>Homework 4, Pat Example: 0.*id="student"><bdi>Pat Example/s);
  expect(JSON.parse(read('reports/7001.json')).student).toEqual({ id: '7001', name: 'Pat Example' });

  writeFileSync(join(cwd, 'results/overrides.csv'), 'id,score\n7001,5\n');
  expect((await run()).stdout).toMatch(/0 → 5.*Download the worksheet again.*Allow updating records/s);
});
