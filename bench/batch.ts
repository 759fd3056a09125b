// How `grade batch` scales with the size of a mixed class.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { samplePath } from './samples.ts';
import { GRADE, inFolder, milliseconds, printTable, runNode } from './timing.ts';

const EXERCISE = 'lis-length';
const SIZES = [100, 300, 1000];
const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>console.log('peak',process.resourceUsage().maxRSS))`;

const sample = (name: string): string => readFileSync(samplePath(EXERCISE, name), 'utf8');

/** A download as Canvas names it. Of every ten, seven write JavaScript, and one each Python, Java and C++. Five are right. */
function mixedClass(students: number): Uint8Array {
  const kinds = [
    ...new Array<string[]>(3).fill(['ts', sample('textbook.ts')]),
    ...['textbook.py', 'Streams.java', 'first_of_nothing.cpp'].map((name) => [name.split('.')[1], sample(name)]),
    ['js', sample('allows-equal.js')],
    ['js', sample('returns-last-entry.js')],
    ['js', 'function lisLength(a) { let i = 0; while (i < a.length) {} return i; }'],
    ['js', 'function lisLength(a) { return'],
  ];
  const files = Array.from({ length: students }, (_, i) => {
    const [ending, text] = kinds[i % kinds.length];
    const name = `student${i}${i % 7 === 0 ? '_LATE' : ''}_${1000 + i}_${50_000 + i}_lis.${ending}`;
    return [name, Buffer.from(`${text}\n${ending === 'py' ? '#' : '//'} ${i}\n`)];
  });
  return zipSync(Object.fromEntries(files));
}

function measure(students: number): Promise<string[]> {
  return inFolder(
    { 'assignment.json': JSON.stringify({ version: 1, exercises: [{ id: EXERCISE }] }) },
    async (folder) => {
      writeFileSync(join(folder, 'class.zip'), mixedClass(students));
      let kilobytes = 0;
      const batch = async (): Promise<void> => {
        const printed = await runNode(
          ['--import', REPORT_MEMORY, GRADE, 'batch', 'class.zip', '--out', 'results'],
          folder,
        );
        kilobytes = Math.max(kilobytes, Number(/^peak (\d+)/m.exec(printed)?.[1]));
      };
      const [first, again] = [await milliseconds(batch), await milliseconds(batch)];
      const seconds = (time: number): string => `${(time / 1000).toFixed(1)} s`;
      return [
        String(students),
        seconds(first),
        `${Math.round(first / students)} ms`,
        `${Math.round(kilobytes / 1024)} MB`,
        seconds(again),
      ];
    },
  );
}

export async function benchBatch(): Promise<void> {
  const rows = [['students', 'time', 'each', 'peak memory of the main process', 'rerun with no change']];
  for (const size of SIZES) rows.push(await measure(size));
  printTable('A mixed class', rows);
}
