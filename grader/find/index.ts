import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../errors.ts';
import { PACKAGE_ROOT } from '../installation.ts';
import { ENDINGS_IN_WORDS } from '../languages/index.ts';
import { CannotLoad } from '../languages/language.ts';
import { SourceFiles } from '../languages/source-files.ts';
import type { Task } from '../model/assignment/types.ts';
import type { Runner } from '../sandbox/runner.ts';
import { isHelperOf } from './choose.ts';
import { inferMatches } from './infer.ts';
import { listFiles, type SubmissionFile } from './list-files.ts';
import { loadError, type Match, matchTask } from './match.ts';
import { OpenedFile } from './opened-file.ts';

export interface Search {
  paths: string[];
  /** Absent if the exercises are to be inferred. */
  tasks?: Task[];
  /** Every exercise that is set, which may be more than `tasks`. */
  rivals: Task[];
  entry?: string;
  /** Folders of cases and of custom exercises, which are no part of a submission even where they lie inside it. */
  instructorFolders: string[];
  /** For an exercise's own reference, which may import from anywhere below this folder. */
  trustedRoot?: string;
}

/** Finds the function for each exercise in one submission. */
export async function findFunctions(search: Search, runner: Runner): Promise<Match[]> {
  const { paths, tasks, trustedRoot } = search;
  const ours = ['reference', 'exercises', 'cases', 'dist'].map((name) => join(PACKAGE_ROOT, name));
  const forbidden = [...ours, ...search.instructorFolders]
    .filter((folder) => existsSync(folder))
    .map((folder) => realpathSync(folder));
  const sources = new SourceFiles(trustedRoot ? [] : forbidden);
  let listed: SubmissionFile[];
  try {
    listed = paths
      .flatMap((path) => listFiles(path, forbidden))
      .map((file) => ({ ...file, folder: trustedRoot ?? file.folder }));
  } catch (error) {
    if (!(error instanceof CannotLoad)) throw error;
    return (tasks ?? [undefined]).map((task) => ({ task, problem: loadError(error) }));
  }
  const opened = new Map<boolean, OpenedFile[]>();
  const open = async (isAside: boolean): Promise<OpenedFile[]> => {
    const files = opened.get(isAside) ?? [];
    if (!opened.has(isAside))
      for (const file of listed.filter((one) => one.isAside === isAside))
        files.push(await OpenedFile.open(file, sources, runner));
    opened.set(isAside, files);
    return files;
  };
  return tasks ? matchAll(tasks, search, open) : inferAll(search, open);
}

type Open = (isAside: boolean) => Promise<OpenedFile[]>;

async function matchAll(tasks: Task[], { rivals, entry }: Search, open: Open): Promise<Match[]> {
  const matches: Match[] = [];
  for (const task of tasks) {
    let match = await matchTask(await open(false), task, rivals, entry);
    if (!match.found && match.problem.verdict === 'missing') {
      const aside = (await open(true)).filter(({ failure }) => !failure?.hasRun);
      match = await matchTask([...(await open(false)), ...aside], task, rivals, entry);
    }
    matches.push(match);
  }
  return matches;
}

async function inferAll({ paths, entry }: Search, open: Open): Promise<Match[]> {
  for (const isAside of [false, true]) {
    const matches: Match[] = [];
    for (const file of await open(isAside)) matches.push(...(await inferMatches(file, entry)));
    const isHelper = ({ found }: Match): boolean =>
      matches.some(
        (other) => found && other.found && other.found.file !== found.file && isHelperOf(found, other.found),
      );
    if (matches.length > 0) return matches.filter((match) => !isHelper(match));
  }
  const files = [...(await open(false)), ...(await open(true))];
  const names = files.flatMap(({ candidates }) => candidates.map(({ name }) => name));
  const [broken] = files.flatMap(({ failure }) => failure ?? []);
  if (broken && names.length === 0) return [{ problem: loadError(broken) }];
  if (files.length === 0) {
    throw new UsageError(
      `There is no ${ENDINGS_IN_WORDS} file in ${paths.join(', ')}. Name a file, or run \`grade init\` for starter files.`,
    );
  }
  const found = `${entry && !names.includes(entry) ? `no function named ${entry}, only ` : ''}${names.slice(0, 12).join(', ')}`;
  throw new UsageError(
    `Cannot tell which exercise ${paths.join(', ')} answers (it has ${found}). Say which with --exercise ID; \`grade list\` shows them.`,
  );
}
