import { statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { watch as watchPaths } from 'chokidar';
import { isUsageError } from '../errors.ts';
import { isSource } from '../languages/index.ts';
import { MAX_FOLDER_DEPTH } from '../languages/source-limits.ts';
import { ASSIGNMENT_FILE } from '../model/assignment/locate.ts';
import type { Grading } from '../model/report.ts';
import { checkExists } from '../resolve/list-files.ts';
import { complain } from '../text/terminal.ts';

/** One save is several events. */
const QUIET_MILLISECONDS = 80;

/** Grades now and after every save, until interrupted. */
export async function watch(paths: string[], gradeOnce: () => Promise<Grading>): Promise<never> {
  for (const path of paths) checkExists(path);
  const roots = paths.map((path) => resolve(path));
  const folders = roots.filter((path) => statSync(path).isDirectory());
  const ignored = (path: string): boolean =>
    !roots.includes(path) && /^(node_modules|\.git|\.grader)$/.test(basename(path));
  const options = { ignoreInitial: true, followSymlinks: false, ignored };
  // Folders are watched, not files, because an editor that saves by rename replaces the file.
  const shallow = watchPaths(
    roots.map((path) => (folders.includes(path) ? path : dirname(path))),
    { ...options, depth: 0 },
  );
  const watchers =
    folders.length > 0 ? [shallow, watchPaths(folders, { ...options, depth: MAX_FOLDER_DEPTH })] : [shallow];
  let isStale = false;
  let wake = (): void => {};
  for (const watcher of watchers) {
    watcher
      .on('error', () => {})
      .on('all', (_event, path) => {
        if (!isSource(path) && basename(path) !== ASSIGNMENT_FILE) return;
        isStale = true;
        wake();
      });
  }
  await Promise.all(watchers.map((watcher) => new Promise<void>((ready) => watcher.on('ready', ready))));
  for (;;) {
    isStale = false;
    if (process.stdout.isTTY) process.stdout.write('\x1b[2J\x1b[H');
    try {
      const { sources } = await gradeOnce();
      shallow.add(
        sources.flatMap(({ folder, files }) => Object.keys(files).map((file) => dirname(join(folder, file)))),
      );
    } catch (error) {
      if (!isUsageError(error)) throw error;
      complain(error.message);
    }
    complain('Watching for changes. Ctrl-C stops.');
    while (!isStale)
      await new Promise<void>((woken) => {
        wake = woken;
      });
    await new Promise((quiet) => setTimeout(quiet, QUIET_MILLISECONDS));
  }
}
