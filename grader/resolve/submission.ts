import { existsSync, lstatSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { portablePath } from '../files/paths.ts';
import { PACKAGE_ROOT } from '../installation.ts';
import { isForeign, whyForeign } from '../languages/foreign-files.ts';
import { SourceFiles } from '../languages/source-files.ts';
import { MAX_SOURCE_FILES } from '../languages/source-limits.ts';
import type { Task } from '../model/assignment/types.ts';
import type { Runner } from '../sandbox/runner.ts';
import { safeLine, withCommas } from '../text/show-value.ts';
import { listFiles, type PassedOver, type SubmissionFile } from './list-files.ts';
import { rankByWords, UNRELATED } from './names.ts';
import { type LoadContext, type OpenedFile, openFile } from './opened-file.ts';

/** Where a submission is, and what it may reach. */
export interface Whereabouts {
  paths: string[];
  refusesUnconfined?: boolean;
  /** Folders of cases and of custom exercises are no part of a submission, even where they lie inside it. */
  instructorFolders: string[];
  /** An exercise's own reference may import from anywhere below this folder. */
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
  readonly listed: SubmissionFile[];
  readonly passedOver: PassedOver[];
  readonly context: LoadContext;

  /** The limits are spent in this order: files that name an exercise first, then the small ones. */
  readonly #byPromise: SubmissionFile[];
  readonly #opened = new Map<SubmissionFile, OpenedFile>();

  /** `tasks` are the exercises that it may answer. */
  constructor(
    { paths, instructorFolders, trustedRoot, refusesUnconfined }: Whereabouts,
    tasks: Task[],
    runner: Runner,
  ) {
    const ours = ['reference', 'exercises', 'cases', 'dist'].map((name) => join(PACKAGE_ROOT, name));
    const forbidden = [...ours, ...instructorFolders]
      .filter((folder) => existsSync(folder))
      .map((folder) => realpathSync(folder));
    const lists = paths.map((path) => listFiles(path, forbidden));
    this.listed = lists
      .flatMap(({ files }) => files)
      .map((file) =>
        trustedRoot ? { ...file, folder: trustedRoot, name: portablePath(trustedRoot, file.path) } : file,
      );
    const sources = new SourceFiles(
      trustedRoot ? [] : forbidden,
      this.listed.map(({ path }) => path),
    );
    this.context = {
      sources,
      runner,
      exercises: tasks.map(({ exercise }) => exercise),
      refusesUnconfined,
      languages: tasks[0]?.languages,
    };
    const isNamed = (file: SubmissionFile): boolean => {
      const text = this.listed.length > MAX_SOURCE_FILES ? textIfShort(file) : undefined;
      return tasks.some(({ exercise }) => rankByWords(file.path, text, exercise) < UNRELATED);
    };
    this.#byPromise = this.listed
      .map((file) => ({ file, tier: Number(!isNamed(file)) + 2 * Number(file.isSecondary), size: sizeOfFile(file) }))
      .sort((a, b) => a.tier - b.tier || a.size - b.size)
      .map(({ file }) => file);
    const why = `it comes after ${MAX_SOURCE_FILES} other files, which is the limit`;
    const beyond = this.#byPromise.splice(MAX_SOURCE_FILES).map(({ name }) => ({ name, why }));
    this.passedOver = [...lists.flatMap(({ passedOver }) => passedOver), ...beyond];
  }

  get opened(): OpenedFile[] {
    return this.listed.flatMap((file) => this.#opened.get(file) ?? []);
  }

  /** Opens the primary files or the secondary ones, and gives them. */
  async open(isSecondary: boolean): Promise<OpenedFile[]> {
    for (const file of this.#byPromise)
      if (file.isSecondary === isSecondary && !this.#opened.has(file))
        this.#opened.set(file, await openFile(file, this.context));
    return this.opened.filter(({ file }) => file.isSecondary === isSecondary);
  }

  leaveUnrun({ file }: OpenedFile): void {
    this.#opened.delete(file);
    this.passedOver.push({
      name: file.name,
      why: 'no name in it points to an exercise, and many other files came first',
    });
  }

  /** Names the files that had no part in any result. `used` are those that had, and `whyNoAnswer` is a phrase. */
  notes(used: Set<string>, whyNoAnswer: string): string[] {
    const isImported = (name: string): boolean =>
      this.opened.some(({ program }) => Object.hasOwn(program?.texts ?? {}, name));
    const unused = this.#byPromise.flatMap((file): PassedOver[] => {
      const { name, isSecondary } = file;
      const { failure, program, candidates = [] } = this.#opened.get(file) ?? {};
      if (failure) return isImported(name) ? [] : [{ name, why: failure.message }];
      if (!program) return isForeign(name) ? [{ name, why: whyForeign(name) }] : [];
      const isDriver = Object.keys(program.texts).some((other) => used.has(other));
      return candidates.length > 0 && !isDriver && !isSecondary ? [{ name, why: whyNoAnswer }] : [];
    });
    const all = [...unused, ...this.passedOver].filter(({ name }) => !used.has(name));
    const more = all.length > MAX_NOTED ? [`Passed over ${withCommas(all.length - MAX_NOTED)} more.`] : [];
    return [...all.slice(0, MAX_NOTED).map(({ name, why }) => safeLine(`Passed over ${name}: ${why}.`)), ...more];
  }
}
