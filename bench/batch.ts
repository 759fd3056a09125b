// Times `grade batch` on mixed classes of several sizes: tsx bench/batch.ts [STUDENTS...]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { zipSync } from 'fflate';
import { DIST_FOLDER, PACKAGE_ROOT } from '../grader/installation.ts';

export interface BatchMeasurement {
  students: number;
  seconds: number;
  /** Of the main process alone, without the children that run the submissions. */
  cpuSeconds: number;
  peakMegabytes: number;
  /** A second run, with nothing to grade. */
  rerunSeconds: number;
}

const EXERCISE = 'lis-length';
const SIZES = [100, 300, 1000];
const REPORT_USAGE = `import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

const sample = (name: string): string =>
  readFileSync(join(PACKAGE_ROOT, 'exercises/lis/samples', EXERCISE, name), 'utf8');

/** Writes `class.zip`, as Canvas names it, and `assignment.json`. Of every ten, six are right, two wrong, one endless and one broken. */
export function writeMixedClass(folder: string, students: number): void {
  const kinds = [
    ...new Array<string>(6).fill(sample('textbook.ts')),
    sample('allows-equal.js'),
    sample('returns-last-entry.js'),
    'function lisLength(a) { let i = 0; while (i < a.length) {} return i; }',
    'function lisLength(a) { return',
  ];
  const files = Array.from({ length: students }, (_, i) => [
    `student${i}${i % 7 === 0 ? '_LATE' : ''}_${1000 + i}_${50_000 + i}_lis.ts`,
    Buffer.from(`${kinds[i % kinds.length]}\n// ${i}\n`),
  ]);
  writeFileSync(join(folder, 'class.zip'), zipSync(Object.fromEntries(files)));
  writeFileSync(join(folder, 'assignment.json'), JSON.stringify({ version: 1, exercises: [{ id: EXERCISE }] }));
}

function timeBatch(folder: string): { seconds: number; usage: NodeJS.ResourceUsage } {
  const preload = `data:text/javascript,${encodeURIComponent(REPORT_USAGE)}`;
  const args = ['--import', preload, join(DIST_FOLDER, 'grade.js'), 'batch', 'class.zip', '--out', 'results'];
  const start = performance.now();
  const run = spawnSync(process.execPath, args, { cwd: folder, stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
  if (run.status !== 0) throw new Error(`grade batch failed:\n${run.stdout}${run.stderr}`);
  return { seconds: (performance.now() - start) / 1000, usage: JSON.parse(String(run.output[3])) };
}

export function measureBatch(students: number): BatchMeasurement {
  const folder = mkdtempSync(join(tmpdir(), 'dp-grader-bench-'));
  try {
    writeMixedClass(folder, students);
    const { seconds, usage } = timeBatch(folder);
    const cpuSeconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
    return {
      students,
      seconds,
      cpuSeconds,
      peakMegabytes: usage.maxRSS / 1024,
      rerunSeconds: timeBatch(folder).seconds,
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Prints a Markdown table, a row at a time. */
export function benchBatch(sizes: number[] = SIZES): BatchMeasurement[] {
  console.log('| students | time | per student | main process: CPU | main process: peak memory | rerun |');
  console.log('|--:|--:|--:|--:|--:|--:|');
  return sizes.map((size) => {
    const measured = measureBatch(size);
    const { seconds, cpuSeconds, peakMegabytes, rerunSeconds } = measured;
    const cells = [
      size,
      `${seconds.toFixed(1)} s`,
      `${Math.round((1000 * seconds) / size)} ms`,
      `${cpuSeconds.toFixed(1)} s`,
      `${Math.round(peakMegabytes)} MB`,
      `${rerunSeconds.toFixed(1)} s`,
    ];
    console.log(`| ${cells.join(' | ')} |`);
    return measured;
  });
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const sizes = process.argv.slice(2).map(Number);
  benchBatch(sizes.length > 0 ? sizes : SIZES);
}
