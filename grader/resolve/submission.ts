import { existsSync, lstatSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { BUILT_IN_TASKS } from '../catalog/built-in.ts';
import { portablePath } from '../files/paths.ts';
import { PACKAGE_ROOT } from '../installation.ts';
import { isForeign, whyForeign } from '../languages/foreign-files.ts';
import { SourceFiles } from '../languages/source-files.ts';
import { MAX_SOURCE_FILES } from '../languages/source-limits.ts';
import type { Task } from '../model/assignment/types.ts';
import type { Case } from '../model/cases/types.ts';
import type { Exercise } from '../model/exercise/types.ts';
import type { Runner } from '../sandbox/runner.ts';
import { safeLine, withCommas } from '../text/show-value.ts';
import type { PassedOver, SubmissionFile } from './list-files.ts';
import { listFiles } from './list-files.ts';
import { rankByWords, UNRELATED } from './names.ts';
import type { Workbench } from './opened-file.ts';
import { OpenedFile } from './opened-file.ts';

/** What to look for, and where. */
export interface Lookup {
  paths: string[];
  /** Absent if the exercises are to be inferred. */
  tasks?: Task[];
  /** Every exercise that is set, which may be more than `tasks`. */
  rivals: Task[];
  /** Gives a task the job's settings. `tasks` have them already. */
  settle(task: Task): Task;
  publicCases(task: Task): Promise<Case[]>;
  entry?: string;
  refusesUnconfined?: boolean;
  /** Folders of cases and of custom exercises, which are no part of a submission even where they lie inside it. */
  instructorFolders: string[];
  /** For an exercise's own reference, which may import from anywhere below this folder. */
  trustedRoot?: string;
}

const MAX_NOTED = 5;

function sizeOfFile({ path }: SubmissionFile): number {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}

const MAX_PEEKED_BYTES = 20_000;

function textIfShort(file: SubmissionFile): string | undefined {
  try {
    const size = sizeOfFile(file);
    return size > 0 && size <= MAX_PEEKED_BYTES && !lstatSync(file.path).isSymbolicLink()
      ? readFileSync(file.path, 'latin1')
      : undefined;
  } catch {
    return undefined;
  }
}

/** The files of one submission, opened as they are needed. */
export class Submission {
  readonly passedOver: PassedOver[];

  readonly #listed: SubmissionFile[];
  /** In the order in which to spend the limits: files that name an exercise first, then the small ones. */
  #byPromise: SubmissionFile[] = [];
  readonly #bench: Workbench;
  readonly #opened = new Map<SubmissionFile, OpenedFile>();

  constructor(
    { paths, tasks, instructorFolders, trustedRoot, refusesUnconfined, publicCases, settle }: Lookup,
    runner: Runner,
  ) {
    const ours = ['reference', 'exercises', 'cases', 'dist'].map((name) => join(PACKAGE_ROOT, name));
    const forbidden = [...ours, ...instructorFolders]
      .filter((folder) => existsSync(folder))
      .map((folder) => realpathSync(folder));
    const listings = paths.map((path) => listFiles(path, forbidden));
    const known = tasks ?? BUILT_IN_TASKS.map(settle);
    const taskOf = (exercise: Exercise): Task => known.find((task) => task.exercise === exercise) ?? known[0];
    this.passedOver = listings.flatMap(({ passedOver }) => passedOver);
    this.#listed = listings
      .flatMap(({ files }) => files)
      .map((file) => ({ ...file, folder: trustedRoot ?? file.folder }));
    this.#bench = {
      sources: new SourceFiles(trustedRoot ? [] : forbidden),
      runner,
      refusesUnconfined,
      languages: known[0]?.languages,
      isLenient: (exercise) => taskOf(exercise).signature === 'lenient',
      publicCases: (exercise) => publicCases(taskOf(exercise)),
    };
    this.#keepWithinLimit(known);
  }

  #keepWithinLimit(tasks: Task[]): void {
    const isNamed = (file: SubmissionFile): boolean => {
      const text = this.#listed.length > MAX_SOURCE_FILES ? textIfShort(file) : undefined;
      return tasks.some(({ exercise }) => rankByWords(file.path, text, exercise) < UNRELATED);
    };
    this.#byPromise = this.#listed
      .map((file) => ({ file, tier: Number(!isNamed(file)) + 2 * Number(file.isSecondary), size: sizeOfFile(file) }))
      .sort((a, b) => a.tier - b.tier || a.size - b.size)
      .map(({ file }) => file);
    const why = `it comes after ${MAX_SOURCE_FILES} other files, which is the limit`;
    for (const { folder, path } of this.#byPromise.splice(MAX_SOURCE_FILES))
      this.passedOver.push({ name: portablePath(folder, path), why });
  }

  async open(isSecondary: boolean): Promise<OpenedFile[]> {
    for (const file of this.#byPromise)
      if (file.isSecondary === isSecondary && !this.#opened.has(file))
        this.#opened.set(file, await OpenedFile.open(file, this.#bench));
    return this.#listed.flatMap((file) => (file.isSecondary === isSecondary && this.#opened.get(file)) || []);
  }

  /** Names what could not be read, apart from the files that a result speaks of already. */
  notes(spokenOf: (string | undefined)[]): string[] {
    const unread = this.#byPromise.flatMap((file): PassedOver[] => {
      const name = portablePath(file.folder, file.path);
      const failure = this.#opened.get(file)?.failure;
      if (failure) return this.#opened.get(file)?.hasRun ? [] : [{ name, why: failure.message }];
      return !this.#opened.has(file) && isForeign(name) ? [{ name, why: whyForeign(name) }] : [];
    });
    const all = [...unread, ...this.passedOver].filter(({ name }) => !spokenOf.includes(name));
    const more = all.length > MAX_NOTED ? [`Passed over ${withCommas(all.length - MAX_NOTED)} more.`] : [];
    return [...all.slice(0, MAX_NOTED).map(({ name, why }) => safeLine(`Passed over ${name}: ${why}.`)), ...more];
  }
}
