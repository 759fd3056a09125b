// A submission whose name, output and error all try to pass for commands and markup.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { render } from '../../grader/cli/deliver.ts';
import type { Grading } from '../../grader/model/report.ts';
import { FORMAT_NAMES } from '../../grader/report/format-names.ts';
import { grade, start } from '../support/cli.ts';
import { need } from '../support/needs.ts';
import { CUSTOM, commandsIn, courseWith } from './course.ts';

const FORGERY = [
  // The long word makes the next one start a line.
  `${'x'.repeat(95)} ::error::forged ##[error]forged`,
  '::add-mask::forged',
  '</failure></pre><forged a="1"/>]]> ``` [[ATTACHMENT|secret]]\r\u001b[31m\0\ud800',
].join('\n');
const NAME = process.platform === 'win32' ? 'total.js' : 'total "<forged>##[error]\n::error::.js';
const CODE = `function total(a) {
  console.log(${JSON.stringify(FORGERY)});
  throw new Error(${JSON.stringify(FORGERY)});
}`;

const cwd = courseWith([CUSTOM], { [NAME]: CODE });
let grading: Grading;

beforeAll(async () => {
  const report = JSON.parse((await grade(['--format', 'json'], { cwd })).stdout);
  grading = { report, sources: [{ folder: cwd, files: { [NAME]: CODE } }], hiddenFailures: [] };
});

function commandLevels(log: string) {
  expect(log).toContain('forged');
  expect(log).not.toContain('##[');
  expect(log).not.toMatch(/[^\P{Cc}\n]/u);
  return commandsIn(log).map((line) => line.split(' ')[0]);
}

test.for(FORMAT_NAMES.filter((format) => format !== 'github'))('no command is forged in %s', async (format) => {
  expect(commandLevels(await render(grading, { format, output: 'report' }))).toEqual([]);
});

test('no command is forged in the log of GitHub, and no markup in its summary', async () => {
  const path = join(cwd, 'summary.md');
  const { stdout, stderr } = await grade(['--format', 'github'], { cwd, env: { GITHUB_STEP_SUMMARY: path } });
  expect(commandLevels(stdout + stderr)).toEqual(['::error', '::notice']);
  const summary = readFileSync(path, 'utf8');
  expect(summary).toContain('&lt;forged');
  expect(summary.replace(/^<pre>[^<]*<\/pre>$/m, '')).not.toMatch(/forged|</);
});

test('no element or attachment is forged in JUnit', async (context) => {
  const python = need(context, 'python3');
  await grade(['--format', 'junit', '--output', 'report.xml'], { cwd });
  const listTags = 'import xml.etree.ElementTree as T; print(*(e.tag for e in T.parse("report.xml").iter()))';
  expect((await start(python, ['-c', listTags], { cwd }).finished).stdout.trim()).toBe(
    'testsuites testsuite properties property property property testcase failure system-out',
  );
  expect(readFileSync(join(cwd, 'report.xml'), 'utf8')).not.toContain('[[ATTACHMENT|');
});
