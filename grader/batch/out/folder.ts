// The --out folder. Nothing in it is replaced unless a batch wrote it.
import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileProblem, isUsageError, UsageError } from '../../errors.ts';
import { parseJson, readText } from '../../files/json.ts';
import { portablePath } from '../../files/paths.ts';
import { validateBatchRecord, validateBatchState } from '../../files/validators.ts';
import { renameWhenFree, writeWhole } from '../../files/write.ts';
import { renderHtml } from '../../report/html/index.ts';
import { jsonText } from '../../report/json.ts';
import { type Lock, lockResults } from './lock.ts';
import { RECORDS_FOLDER, REPORTS_FOLDER, STATE_FILE, STATE_FOLDER, SUMMARY_FILES } from './names.ts';
import {
  type BatchRecord,
  type BatchState,
  type CaseChoice,
  STAFF_FILES,
  type StaffPaths,
  type StudentGrading,
} from './types.ts';

/** What a run was given, for the next to use again. */
export type Inputs = Omit<BatchState, 'version' | 'scores' | 'written'> & { cases: CaseChoice };

type Content = string | Uint8Array;

const digest = (content: Content): string => createHash('sha256').update(content).digest('hex');
const isThere = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

function readState(path: string): BatchState {
  if (!existsSync(path)) return { version: 1, scores: [], written: {} };
  try {
    return parseJson(readText(path, 'the state of the batch'), path, validateBatchState);
  } catch (error) {
    throw isUsageError(error) ? new UsageError(`${error.message} To start afresh, choose another --out.`) : error;
  }
}

function writeIfChanged(path: string, content: Content): void {
  try {
    if (readFileSync(path).equals(Buffer.from(content))) return;
  } catch {
    // If that is more than its being absent, the write will say so.
  }
  writeWhole(path, content);
}

export class ResultsFolder {
  readonly path: string;
  readonly #state: BatchState;
  readonly #lock: Lock;

  /** Holds the folder until `close`, and so far writes nothing that stays. */
  static async open(path: string): Promise<ResultsFolder> {
    try {
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory() === false) throw new Error('it is a file');
    } catch (error) {
      throw new UsageError(`Cannot use ${path} for the results: ${fileProblem(error)}. Name a folder with --out.`);
    }
    const lock = await lockResults(path);
    try {
      return new ResultsFolder(path, lock);
    } catch (error) {
      lock.release();
      throw error;
    }
  }

  private constructor(path: string, lock: Lock) {
    this.path = path;
    this.#lock = lock;
    this.#state = readState(join(path, STATE_FILE));
  }

  close(): void {
    this.#lock.release();
  }

  get lastColumn(): string | undefined {
    return this.#state.column;
  }

  get lastCases(): CaseChoice | undefined {
    const { cases } = this.#state;
    if (cases) return { ...cases, folder: cases.folder === undefined ? undefined : resolve(this.path, cases.folder) };
    // The first release did not note its cases, but its results say whether they were hidden.
    const records = join(this.path, RECORDS_FOLDER);
    const stems = existsSync(records) ? readdirSync(records).map((name) => name.replace(/\.json$/, '')) : [];
    return { hidden: stems.some((stem) => this.readRecord(stem)?.grading.report.caseSet.hidden) };
  }

  get lastScores(): BatchState['scores'] {
    return this.#state.scores;
  }

  /** The file that an earlier run was given for this purpose. */
  remembered(purpose: keyof StaffPaths): string | undefined {
    const path = this.#state[purpose];
    return path && resolve(this.path, path);
  }

  /** Refuses, before any work is done, if somebody else's file has a name that this run needs. */
  claim(summaries: string[], stems: string[], inputs: Inputs): void {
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
    const stored = (path?: string): string | undefined => path && portablePath(this.path, path);
    for (const purpose of STAFF_FILES) this.#state[purpose] = stored(inputs[purpose]);
    this.#state.column = inputs.column;
    this.#state.cases = { ...inputs.cases, folder: stored(inputs.cases.folder) };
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
    this.#lock.check();
    writeIfChanged(this.#recordPath(stem), JSON.stringify(record));
  }

  writeReports(stem: string, grading: StudentGrading): void {
    const [json, page] = this.#reportNames(stem).map((name) => join(this.path, name));
    writeIfChanged(json, jsonText(grading.report));
    writeIfChanged(page, renderHtml(grading, grading.report));
  }

  readPage(stem: string): Buffer {
    return readFileSync(join(this.path, this.#reportNames(stem)[1]));
  }

  /** Writes the class's files and ends the run. Gives the new names of those that somebody had edited. */
  finish(contents: Record<string, Content>, scores: BatchState['scores']): [name: string, keptAs: string][] {
    const setAside: [string, string][] = [];
    const failures: string[] = [];
    this.#lock.check();
    // One file that is open in a spreadsheet must not leave the others with old scores.
    for (const [name, content] of Object.entries(contents)) {
      try {
        const keptAs = this.#replace(name, content);
        if (keptAs) setAside.push([name, keptAs]);
      } catch (error) {
        const message = isUsageError(error)
          ? error.message
          : `Cannot write ${join(this.path, name)}: ${fileProblem(error)}.`;
        failures.push(`${message} It is out of date, so do not use it yet.`);
      }
    }
    if (failures.length > 0) throw new Error(failures.join('\n'));
    // A student who is absent from one download keeps their score for comparison with the next.
    const latest = new Map([...this.#state.scores, ...scores].map((entry) => [entry.id, entry]));
    this.#state.scores = [...latest.values()];
    this.#saveState();
    return setAside;
  }

  /** Gives the new name of the file that was there, if somebody had edited it. */
  #replace(name: string, content: Content): string | undefined {
    const { written } = this.#state;
    const path = join(this.path, name);
    const current = existsSync(path) ? [digest(readFileSync(path))] : [];
    const keptAs = current.some((hash) => !written[name]?.includes(hash)) ? this.#setAside(name) : undefined;
    // Old and new both count as ours, since the run may end between here and the write.
    written[name] = [...new Set([...(keptAs ? [] : current), digest(content)])];
    this.#saveState();
    writeIfChanged(path, content);
    return keptAs;
  }

  #recordPath(stem: string): string {
    return join(this.path, RECORDS_FOLDER, `${stem}.json`);
  }

  #reportNames(stem: string): string[] {
    return ['json', 'html'].map((ending) => `${REPORTS_FOLDER}/${stem}.${ending}`);
  }

  #saveState(): void {
    this.#lock.check();
    writeIfChanged(join(this.path, STATE_FILE), jsonText(this.#state));
  }

  #setAside(name: string): string {
    for (let copy = 1; ; copy++) {
      const keptAs = name.replace('.', `.edited-${copy}.`);
      if (isThere(join(this.path, keptAs))) continue;
      renameWhenFree(join(this.path, name), join(this.path, keptAs));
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
