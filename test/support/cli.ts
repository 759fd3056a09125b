import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { PACKAGE_ROOT } from '../../grader/installation.ts';

export const ROOT = PACKAGE_ROOT;
export const GRADE = join(ROOT, 'dist', 'grade.js');

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'dp-grader-')));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder that holds these files, and is removed after the tests. */
export function folderWith(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(scratch, 'work-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string | undefined>;
}

/** Starts a program. `output` grows as it prints, and `finished` settles when it ends. */
export function start(program: string, args: string[], { cwd = scratch, env }: RunOptions = {}) {
  const unset = { GRADE_SEED: undefined, GITHUB_STEP_SUMMARY: undefined, FORCE_COLOR: undefined, NO_COLOR: undefined };
  const child = spawn(program, args, {
    cwd,
    // Node reads those certificates at every start, and only npm needs them.
    env: { ...process.env, ...unset, NODE_EXTRA_CA_CERTS: undefined, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  const finished = new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve({ code, ...output }));
  });
  return { child, output, finished };
}

export const startGrade = (args: string[], options?: RunOptions) => start(process.execPath, [GRADE, ...args], options);

/** Runs the real command. */
export const grade = (args: string[], options?: RunOptions) => startGrade(args, options).finished;

/** Grades a folder of these files, from inside it. `result` is the report's first. */
export async function gradeFiles(
  files: Record<string, string | Uint8Array>,
  args: string[] = [],
  env?: RunOptions['env'],
) {
  const cwd = folderWith(files);
  const run = await grade([...args, '--format', 'json'], { cwd, env });
  const report = run.stdout ? JSON.parse(run.stdout) : undefined;
  return { ...run, cwd, report, result: report?.results[0] };
}

/** The text of a sample, such as `lcs/samples/lcs-length/textbook.ts`. */
export const sample = (path: string) => readFileSync(join(ROOT, 'exercises', path), 'utf8');

export async function until(isSo: () => unknown) {
  while (!(await isSo())) await new Promise((resolve) => setTimeout(resolve, 25));
}
