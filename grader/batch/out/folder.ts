// The --out folder. Nothing in it is replaced unless a batch wrote it.
import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileProblem, isUsageError, UsageError } from '../../errors.ts';
import { parseJson, readText } from '../../files/json.ts';
import { portablePath } from '../../files/paths.ts';
import { validateBatchRecord, validateBatchState } from '../../files/validators.ts';
import { writeWhole } from '../../files/write.ts';
import type { Grading } from '../../model/report.ts';
import { renderHtml } from '../../report/html/index.ts';
import { jsonText } from '../../report/json.ts';
import { RECORDS_FOLDER, REPORTS_FOLDER, STATE_FILE, STATE_FOLDER, SUMMARY_FILES } from './names.ts';
import type { BatchRecord, BatchState } from './types.ts';

export type Remembered = Pick<BatchState, 'overrides' | 'worksheet'>;

const digest = (content: string | Buffer): string => createHash('sha256').update(content).digest('hex');
const isThere = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

function readState(path: string): BatchState {
  if (!existsSync(path)) return { version: 1, scores: [], written: {} };
  try {
    return parseJson(readText(path, 'the state of the batch'), path, validateBatchState);
  } catch (error) {
    throw isUsageError(error) ? new UsageError(`${error.message} To start afresh, choose another --out.`) : error;
  }
}

function writeIfChanged(path: string, text: string): void {
  try {
    if (readFileSync(path, 'utf8') === text) return;
  } catch {
    // If that is more than its being absent, the write will say so.
  }
  writeWhole(path, text);
}

export class ResultsFolder {
  readonly path: string;
  readonly #state: BatchState;

  /** Writes nothing. */
  constructor(path: string) {
    try {
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory() === false) throw new Error('it is a file');
    } catch (error) {
      throw new UsageError(`Cannot use ${path} for the results: ${fileProblem(error)}. Name a folder with --out.`);
    }
    this.path = path;
    this.#state = readState(join(path, STATE_FILE));
  }

  get lastScores(): BatchState['scores'] {
    return this.#state.scores;
  }

  /** The file that an earlier run was given for this purpose. */
  remembered(purpose: keyof Remembered): string | undefined {
    const path = this.#state[purpose];
    return path && resolve(this.path, path);
  }

  /** Refuses, before any work is done, if somebody else's file has a name that this run needs. */
  claim(summaries: string[], stems: string[], inputs: Remembered): void {
    const needed = [
      ...summaries.filter((name) => !this.#state.written[name]),
      ...stems.flatMap((stem) => (existsSync(this.#recordPath(stem)) ? [] : this.#reportNames(stem))),
    ];
    const reports = join(this.path, REPORTS_FOLDER);
    const taken =
      existsSync(reports) && !statSync(reports).isDirectory()
        ? reports
        : needed.map((name) => join(this.path, name)).find(isThere);
    if (taken)
      throw new UsageError(`${taken} was not written by a batch, and is in the way. Move it, or choose another --out.`);
    for (const purpose of ['overrides', 'worksheet'] as const)
      this.#state[purpose] = inputs[purpose] && portablePath(this.path, inputs[purpose]);
    this.#removeDrafts();
    this.#saveState();
  }

  /** Nothing if there is none, or if it is damaged: the student is then graded again. */
  readRecord(stem: string): BatchRecord | undefined {
    try {
      const record: unknown = JSON.parse(readFileSync(this.#recordPath(stem), 'utf8'));
      return validateBatchRecord(record) ? (record as BatchRecord) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Comes before the student's reports, since it is what marks them as a batch's own. */
  writeRecord(stem: string, record: BatchRecord): void {
    writeIfChanged(this.#recordPath(stem), JSON.stringify(record));
  }

  writeReports(stem: string, grading: Grading): void {
    const [json, page] = this.#reportNames(stem).map((name) => join(this.path, name));
    writeIfChanged(json, jsonText(grading.report));
    writeIfChanged(page, renderHtml(grading));
  }

  /** Writes the class's files and ends the run. Gives the new names of those that somebody had edited. */
  finish(texts: Record<string, string>, scores: BatchState['scores']): [name: string, keptAs: string][] {
    const { written } = this.#state;
    const setAside: [string, string][] = [];
    for (const [name, text] of Object.entries(texts)) {
      const path = join(this.path, name);
      let current = existsSync(path) ? digest(readFileSync(path)) : undefined;
      if (current && !written[name]?.includes(current)) {
        setAside.push([name, this.#setAside(name)]);
        current = undefined;
      }
      // Old and new both count as ours, since the run may end between here and the write.
      written[name] = [...new Set([current ?? [], digest(text)].flat())];
    }
    this.#saveState();
    for (const [name, text] of Object.entries(texts)) writeIfChanged(join(this.path, name), text);
    // A student who is absent from one download keeps their score for comparison with the next.
    const latest = new Map([...this.#state.scores, ...scores].map((entry) => [entry.id, entry]));
    this.#state.scores = [...latest.values()];
    this.#saveState();
    return setAside;
  }

  #recordPath(stem: string): string {
    return join(this.path, RECORDS_FOLDER, `${stem}.json`);
  }

  #reportNames(stem: string): string[] {
    return ['json', 'html'].map((ending) => `${REPORTS_FOLDER}/${stem}.${ending}`);
  }

  #saveState(): void {
    writeIfChanged(join(this.path, STATE_FILE), jsonText(this.#state));
  }

  #setAside(name: string): string {
    for (let copy = 1; ; copy++) {
      const keptAs = name.replace('.', `.edited-${copy}.`);
      if (isThere(join(this.path, keptAs))) continue;
      renameSync(join(this.path, name), join(this.path, keptAs));
      return keptAs;
    }
  }

  /** A run that was killed while it wrote leaves the draft behind. */
  #removeDrafts(): void {
    const summaries: string[] = Object.values(SUMMARY_FILES);
    const isOurs = (folder: string, name: string): boolean =>
      folder.startsWith(STATE_FOLDER) ||
      (folder === '' ? summaries.includes(name) : existsSync(this.#recordPath(name.replace(/\.(json|html)$/, ''))));
    for (const folder of ['', REPORTS_FOLDER, STATE_FOLDER, RECORDS_FOLDER]) {
      const path = join(this.path, folder);
      for (const draft of existsSync(path) ? readdirSync(path) : []) {
        const name = /^\.(.+)\.\d+\.tmp$/.exec(draft)?.[1];
        if (name && isOurs(folder, name)) rmSync(join(path, draft), { force: true });
      }
    }
  }
}
