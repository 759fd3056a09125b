import { linkSync, lstatSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, GRADE, grade, gradeFiles, start } from '../support/cli.ts';
import { LIS_LENGTH, lcsLength } from '../support/code.ts';
import { need } from '../support/needs.ts';

const ASSIGNMENT = JSON.stringify({ version: 1, exercises: [{ id: 'lis-length' }] });

test('a pattern that the shell left alone is expanded', async () => {
  const files = { 'a (1)/lcs.js': lcsLength(), 'b/lis.js': LIS_LENGTH, 'b/.old.js': '(', 'b/other.ts': '(' };
  const { code, report } = await gradeFiles(files, ['*/*.js']);
  expect([code, ...report.results.map(({ file }) => file)]).toEqual([0, 'lcs.js', 'lis.js']);
  expect(await gradeFiles(files, ['*.py'])).toMatchObject({ code: 2, stderr: expect.stringContaining('*.py') });
});

describe.skipIf(process.platform === 'win32')('--output', { tags: 'slow' }, () => {
  test('writes through a link, and keeps the link', async () => {
    const cwd = folderWith({ 'lis.js': LIS_LENGTH });
    symlinkSync('kept/report.json', join(cwd, 'latest.json'));
    await grade(['--format', 'json', '--output', 'latest.json'], { cwd });
    expect(lstatSync(join(cwd, 'latest.json')).isSymbolicLink()).toBe(true);
    expect(JSON.parse(readFileSync(join(cwd, 'kept/report.json'), 'utf8')).score).toBe(100);
  });

  test('adds to the file that standard output goes to', async (context) => {
    const cwd = folderWith({ 'lis.js': LIS_LENGTH, log: 'earlier\n' });
    symlinkSync('/dev/fd/1', join(cwd, 'stdout'));
    const script = '"$0" "$1" --format gradescope --output stdout >>log';
    await start(need(context, 'sh'), ['-c', script, process.execPath, GRADE], { cwd }).finished;
    expect(JSON.parse(readFileSync(join(cwd, 'log'), 'utf8').split('earlier\n')[1]).score).toBe(100);
  });

  test.for([
    ['assignment.json', linkSync],
    ['assignment.json', symlinkSync],
    ['lis.js', symlinkSync],
  ] as const)('does not replace %s under another name', async ([name, link]) => {
    const cwd = folderWith({ 'lis.js': LIS_LENGTH, 'assignment.json': ASSIGNMENT });
    link(join(cwd, name), join(cwd, 'other'));
    expect(await grade(['--output', 'other'], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('in place of code or the assignment'),
    });
  });
});
