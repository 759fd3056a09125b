import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { summaryNames } from '../../batch/book/class-files.ts';
import { finishRun } from '../../batch/book/finish-run.ts';
import { type ClassRun, gradeClass } from '../../batch/grade-class.ts';
import { type Graders, localGraders } from '../../batch/graders.ts';
import { type Download, openDownload } from '../../batch/intake/download.ts';
import type { LayoutName } from '../../batch/intake/layouts/names.ts';
import { mergeDownloads } from '../../batch/intake/merge.ts';
import { LAYOUTS } from '../../batch/intake/recognise.ts';
import { ResultsFolder } from '../../batch/out/folder.ts';
import { REPORTS_FOLDER } from '../../batch/out/names.ts';
import { stemsFor } from '../../batch/out/stems.ts';
import { STAFF_FILES } from '../../batch/out/types.ts';
import { Progress } from '../../batch/progress.ts';
import { caseChoice, chooseCases } from '../../batch/remembered-cases.ts';
import { packSetup, type Settings, type Setup, setupId } from '../../batch/setup.ts';
import { findStaffFiles, readStaffFiles, type StaffFlags } from '../../batch/staff-files.ts';
import { strayFinder } from '../../batch/strays.ts';
import { unplacedOf } from '../../batch/summary.ts';
import { findAssignment } from '../../catalog/read-assignment.ts';
import { messageOf, UsageError } from '../../errors.ts';
import { codePageWarning, guessText } from '../../files/code-page.ts';
import { expandPatterns } from '../../files/patterns.ts';
import { isInCodePage } from '../../files/text.ts';
import { readDeadline } from '../../late/deadline.ts';
import type { Assignment } from '../../model/assignment/types.ts';
import { type CaseOptions, selectCaseSets } from '../../model/cases/select.ts';
import { plural } from '../../text/show-value.ts';
import { complain, say } from '../../text/terminal.ts';
import { caseOptions } from '../case-options.ts';
import { EXIT } from '../exit-codes.ts';
import { onInterrupt } from '../interrupt.ts';
import type { RunFlags } from '../options.ts';

export interface BatchFlags extends Omit<RunFlags, 'cases'>, StaffFlags {
  /** False is for `--no-cases`. */
  cases?: string | false;
  out: string;
  allowUnconfined?: boolean;
  assignment?: string;
  layout?: LayoutName;
  jobs?: number;
  queue?: string;
  wait: number;
}

const realPaths = (paths: (string | undefined)[]): string[] =>
  paths.flatMap((path) => (path !== undefined && existsSync(path) ? realpathSync(path) : []));

function casesFor({ cases, seed }: BatchFlags, folder: ResultsFolder): CaseOptions {
  if (cases === false && seed === undefined) return {};
  const isAsked = cases !== undefined || seed !== undefined;
  return chooseCases(caseOptions({ cases: cases === false ? undefined : cases, seed }), isAsked, folder.lastCases);
}

function encodingWarnings({ path }: Assignment): string[] {
  const bytes = readFileSync(path);
  return isInCodePage(bytes) ? [codePageWarning(path, guessText(bytes).encoding)] : [];
}

async function readSettings(flags: BatchFlags, assignment: Assignment, cases: CaseOptions): Promise<Settings> {
  const caseSets = await selectCaseSets(assignment.tasks, cases, assignment);
  return {
    assignment,
    caseSets,
    isolation: flags.isolation,
    signature: flags.signature,
    hints: flags.hints,
    timeLimit: flags.timeLimit,
    memoryLimit: flags.memoryLimit,
  };
}

async function openGraders(
  { queue, jobs, wait, allowUnconfined }: BatchFlags,
  settings: Settings,
  setup: Setup,
  { tell }: Progress,
): Promise<Graders> {
  if (queue === undefined)
    return localGraders(
      settings,
      setup,
      { jobs: jobs ?? availableParallelism(), allowsUnconfined: allowUnconfined === true },
      tell,
    );
  if (jobs !== undefined) tell('With --queue, --jobs is for each `grade worker` to set, and does nothing here.');
  const { remoteGraders } = await import('../../batch/queue/remote-graders.ts');
  return remoteGraders(settings, setup, { url: queue, waitSeconds: wait, tell });
}

/** From here on nothing is the caller's mistake, and whatever stops the run leaves it ready to go on. */
async function gradeAndWrite(run: ClassRun, allowsUnconfined: boolean): Promise<number> {
  try {
    const graded = await gradeClass(run).finally(() => run.progress.stop());
    const { summary, hasFault } = await finishRun(run, graded, allowsUnconfined);
    say(summary);
    return hasFault ? EXIT.graderFailed : EXIT.ok;
  } catch (error) {
    complain(`${messageOf(error)}\nThe results so far are kept. Run the same command again to go on from there.`);
    return EXIT.graderFailed;
  }
}

async function gradeInto(
  folder: ResultsFolder,
  inputs: string[],
  assignment: Assignment,
  flags: BatchFlags,
): Promise<number> {
  const deadline = readDeadline(assignment);
  const cases = casesFor(flags, folder);
  const settings = await readSettings(flags, assignment, cases);
  const { hidden } = settings.caseSets.graded;
  const choices = findStaffFiles(flags, folder);
  const excluded = realPaths([
    ...[flags.out, cases.cases, assignment.path, assignment.casesFolder],
    ...STAFF_FILES.map((purpose) => choices[purpose]),
    ...assignment.tasks.map((task) => task.folder),
  ]);
  const exercises = assignment.tasks.map(({ exercise }) => exercise);
  const opened: Download[] = [];
  let graders: Graders | undefined;
  // Jobs in a queue stay there, for the next run to collect.
  const stopWatching = onInterrupt(() => {
    if (flags.queue === undefined) void graders?.close();
    folder.close();
  });
  try {
    for (const input of inputs) {
      // A late zip may lie in the folder that it adds to.
      const others = realPaths(inputs.filter((other) => other !== input));
      opened.push(await openDownload(input, { exercises, layout: flags.layout, excluded: [...excluded, ...others] }));
    }
    const downloads = mergeDownloads(opened);
    const staff = readStaffFiles(choices, flags.out, assignment, downloads.students);
    const { students, absent } = staff.list;
    const progress = new Progress();
    for (const { path, students, layout } of opened)
      progress.tell(`Found ${plural(students.length, 'student')} in ${path} (${LAYOUTS[layout].label}).`);
    if (flags.cases === undefined && flags.seed === undefined && !cases.hidden && (cases.cases ?? cases.seed))
      progress.tell(`Using the cases of the last run: ${cases.cases ?? `those of the seed ${cases.seed}`}.`);
    const setup = packSetup(settings);
    const stems = stemsFor(students.map(({ id }) => id));
    graders = await openGraders(flags, settings, setup, progress);
    folder.claim(summaryNames(staff.list.lists, students), [...stems.values()], {
      ...choices,
      cases: caseChoice(cases, hidden),
    });
    const run: ClassRun = {
      ...{ downloads, staff, deadline, settings, setupId: setupId(setup), folder, stems, graders, progress },
      straysOf: strayFinder(unplacedOf(downloads.unplaced), [...students, ...absent]),
      warnings: [...encodingWarnings(assignment), ...staff.warnings, ...downloads.warnings],
    };
    return await gradeAndWrite(run, flags.allowUnconfined === true);
  } finally {
    for (const { close } of opened) close();
    await graders?.close();
    stopWatching();
  }
}

export async function batchCommand(given: string[], flags: BatchFlags): Promise<void> {
  const inputs = expandPatterns(given);
  if (flags.out.trim() === '') throw new UsageError('--out is empty. Name a folder for the results.');
  if (realPaths([flags.out, join(flags.out, REPORTS_FOLDER)]).some((path) => realPaths(inputs).includes(path)))
    throw new UsageError(
      `--out ${flags.out} would mix the results with the submissions. Give them a folder of their own.`,
    );
  const assignment = await findAssignment(flags.assignment);
  if (!assignment) throw new UsageError('Say what to grade with --assignment FILE: there is no assignment.json here.');
  const folder = await ResultsFolder.open(flags.out);
  try {
    process.exitCode = await gradeInto(folder, inputs, assignment, flags);
  } finally {
    folder.close();
  }
}
