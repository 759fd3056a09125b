import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { DIST_FOLDER, PACKAGE_ROOT } from '../grader/installation.ts';

export const GRADE: string = join(DIST_FOLDER, 'grade.js');
export const VITEST: string = join(PACKAGE_ROOT, 'node_modules/vitest/vitest.mjs');

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs Node, and gives what it printed. Throws unless it exits with one of `codes`, so that no failure is timed. */
export function runNode(args: string[], cwd: string, codes = [0], node = process.execPath): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(node, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'] });
    const printed = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'] as const) {
      child[name].setEncoding('utf8').on('data', (text) => {
        printed[name] += text;
      });
    }
    child.on('error', reject).on('close', (code) => {
      if (codes.includes(code ?? -1)) resolve(printed.stdout);
      else reject(new Error(`node ${args.join(' ')} exited with ${code}:\n${printed.stdout}${printed.stderr}`));
    });
  });
}

export async function milliseconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Runs the jobs in turns, so that the machine's mood falls on all alike. Gives each one's median, after a round to warm up. */
export async function inTurns(jobs: (() => unknown)[], rounds: number): Promise<number[]> {
  const times = jobs.map((): number[] => []);
  for (let round = 0; round <= rounds; round++)
    for (const [i, job] of jobs.entries()) times[i].push(await milliseconds(job));
  return times.map((all) => median(all.slice(1)));
}

/** Works through the items, `width` at a time. */
export async function eachAtOnce<T>(items: T[], width: number, work: (item: T) => Promise<unknown>): Promise<void> {
  const queue = items.values();
  await Promise.all(
    Array.from({ length: width }, async () => {
      for (const item of queue) await work(item);
    }),
  );
}

export async function inFolder<T>(files: Record<string, string>, work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'dp-grader-bench-'));
  try {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function printTable(title: string, rows: string[][]): void {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => (row[column] ?? '').length)));
  console.log(`\n${title}\n`);
  for (const row of rows)
    console.log(
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join('  ')
        .trimEnd(),
    );
}

export const ms = (time: number): string => `${time.toFixed(time < 20 ? 1 : 0)} ms`;

export function ratioRow(work: string, time: number, beside: string, other: number, most: number): string[] {
  return [
    work,
    ms(time),
    `${beside}, ${ms(other)}`,
    (time / other).toFixed(2),
    `≤ ${most}`,
    time / other <= most ? 'holds' : 'MISSED',
  ];
}
