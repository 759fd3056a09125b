import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { type Zippable, zipSync } from 'fflate';
import { folderWith, ROOT, type RunOptions, sample, startGrade } from '../support/cli.ts';

export type Files = Record<string, string | Uint8Array>;

export const RIGHT = sample('lis/samples/lis-length/textbook.ts');
export const WRONG = sample('lis/samples/lis-length/allows-equal.js');
export const ENDLESS = 'function lisLength(a) { for (;;) {} }';
/** It needs no child process, so it is the quickest to grade. */
export const BROKEN = 'function lisLength(a) { return (';

export const ASSIGNMENT = { version: 1, title: 'Homework 4', exercises: [{ id: 'lis-length', points: 40 }] };

/** A value in a list is a file's content and its options. */
export function zipOf(files: Record<string, string | Zippable[string]>) {
  const entries = Object.entries(files).map(([path, file]) => [
    path,
    typeof file === 'string' ? Buffer.from(file) : file,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries)));
}

export const csvRows = (text: string) => parse(text, { bom: true, columns: true }) as Record<string, string>[];

/** A folder with an assignment and these files, in which `input` is graded into `results`. */
export function course(files: Files, input = 'class') {
  const cwd = folderWith({ 'assignment.json': JSON.stringify(ASSIGNMENT), ...files });
  const start = (args: string[] = [], env?: RunOptions['env']) =>
    startGrade(['batch', input, '--out', 'results', ...args], { cwd, env });
  const read = (name: string, out = 'results') => readFileSync(join(cwd, out, name), 'utf8');
  return {
    cwd,
    start,
    run: (args?: string[], env?: RunOptions['env']) => start(args, env).finished,
    read,
    rows: (name = 'grades.csv') => csvRows(read(name)),
    scores: () => Object.fromEntries(csvRows(read('grades.csv')).map(({ id, score }) => [id, score])),
  };
}

/** Another installation, which differs only in its build id. */
export function otherBuild() {
  const folder = folderWith();
  for (const name of ['dist', 'cases', 'package.json'])
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  writeFileSync(join(folder, 'dist/build-id.txt'), '0.0.1+other\n');
  return join(folder, 'dist/grade.js');
}
