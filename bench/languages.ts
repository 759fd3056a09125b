// A whole grade in each language, beside what a course would run instead.

import { readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { languageOf } from '../grader/languages/index.ts';
import { samplePath } from './samples.ts';
import { GRADE, inFolder, inTurns, printTable, ratioRow, runNode } from './timing.ts';

interface Rival {
  sample: string;
  title: string;
  most: number;
  files: Record<string, string>;
  /** Commands to run in turn. `program` is the one that the language's engine starts. */
  commands(program: string): string[][];
}

const ROUNDS = 7;
/** Where Debian's package junit4 puts them. */
const JUNIT =
  process.env.JUNIT_CLASSPATH ?? ['junit4', 'hamcrest'].map((name) => `/usr/share/java/${name}.jar`).join(delimiter);

const RIVALS: Rival[] = [
  {
    sample: 'textbook.py',
    title: 'pytest',
    most: 4,
    files: { 'test_it.py': 'from textbook import *\ndef test_it(): assert lcs_length("ABCB", "BDCAB") == 3\n' },
    commands: (python) => [[python, '-m', 'pytest', '-q', '-p', 'no:cacheprovider']],
  },
  {
    sample: 'Textbook.java',
    title: 'javac and JUnit',
    most: 1.5,
    files: {
      'It.java': `public class It { @org.junit.Test public void it() {
        org.junit.Assert.assertEquals(3, Textbook.lcsLength("ABCB", "BDCAB")); } }`,
    },
    commands: (java) => [
      [join(dirname(java), 'javac'), '-cp', JUNIT, 'Textbook.java', 'It.java'],
      [java, '-cp', `${JUNIT}${delimiter}.`, 'org.junit.runner.JUnitCore', 'It'],
    ],
  },
  {
    sample: 'textbook.cpp',
    title: 'g++ -O2 and one run',
    most: 4,
    files: {},
    commands: () => [['g++', '-O2', 'textbook.cpp'], ['./a.out']],
  },
];

export async function benchLanguages(): Promise<void> {
  const rows: string[][] = [];
  for (const { sample, title, most, files, commands } of RIVALS) {
    const engine = await languageOf(sample)?.engine();
    const all = { ...files, [sample]: readFileSync(samplePath('lcs-length', `/${sample}`), 'utf8') };
    const [ours, theirs] = await inFolder(all, (folder) => {
      const runRival = async (): Promise<void> => {
        for (const [program, ...args] of commands(engine?.command(0)[0] ?? ''))
          await runNode(args, folder, [0], program);
      };
      return inTurns([() => runNode([GRADE, sample, '--exercise', 'lcs-length'], folder), runRival], ROUNDS);
    });
    rows.push(ratioRow(`lcs-length, ${engine?.title}`, ours, title, theirs, most));
  }
  printTable('Languages: medians, measured in turns', [['work', 'time', 'beside', 'ratio', 'target', ''], ...rows]);
}
