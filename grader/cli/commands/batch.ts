import { existsSync, realpathSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { type ClassRun, gradeClass } from '../../batch/grade-class.ts';
import { type Graders, localGraders } from '../../batch/graders.ts';
import { openDownload } from '../../batch/intake/download.ts';
import type { LayoutName } from '../../batch/intake/layouts/names.ts';
import { LAYOUTS } from '../../batch/intake/recognise.ts';
import { ResultsFolder } from '../../batch/out/folder.ts';
import { REPORTS_FOLDER } from '../../batch/out/names.ts';
import { stemsFor } from '../../batch/out/stems.ts';
import { Progress } from '../../batch/progress.ts';
import { packSetup, type Settings, type Setup, setupId } from '../../batch/setup.ts';
import { findStaffFiles, readStaffFiles, type StaffFiles, type StaffFlags } from '../../batch/staff-files.ts';
import { summaryNames, writeClass } from '../../batch/write-class.ts';
import { messageOf, UsageError } from '../../errors.ts';
import { findAssignment } from '../../model/assignment/read.ts';
import { selectCaseSets } from '../../model/cases/select.ts';
import { plural } from '../../text/show-value.ts';
import { complain, say } from '../../text/terminal.ts';
import { caseOptions } from '../case-options.ts';
import { EXIT } from '../exit-codes.ts';
import type { RunFlags } from '../options.ts';

export interface BatchFlags extends RunFlags, StaffFlags {
  out: string;
  assignment?: string;
  layout?: LayoutName;
  jobs?: number;
  queue?: string;
  wait: number;
}

const realPaths = (paths: (string | undefined)[]): string[] =>
  paths.flatMap((path) => (path !== undefined && existsSync(path) ? realpathSync(path) : []));

async function readSettings(flags: BatchFlags): Promise<Settings> {
  const assignment = await findAssignment(flags.assignment);
  if (!assignment) throw new UsageError('Say what to grade with --assignment FILE: there is no assignment.json here.');
  const caseSets = await selectCaseSets(assignment.tasks, caseOptions(flags), assignment);
  return {
    assignment,
    caseSets,
    isolation: flags.isolation,
    signature: flags.signature,
    timeLimit: flags.timeLimit,
    memoryLimit: flags.memoryLimit,
  };
}

async function openGraders(
  { queue, jobs, wait }: BatchFlags,
  settings: Settings,
  setup: Setup,
  { tell }: Progress,
): Promise<Graders> {
  if (queue === undefined) return localGraders(settings, jobs ?? availableParallelism(), tell);
  if (jobs !== undefined) tell('With --queue, --jobs is for each `grade worker` to set, and does nothing here.');
  const { remoteGraders } = await import('../../batch/queue/remote-graders.ts');
  return remoteGraders(settings, setup, { url: queue, waitSeconds: wait, tell });
}

/** From here on nothing is the caller's mistake, and whatever stops the run leaves it ready to go on. */
async function gradeAndWrite(run: ClassRun, staff: StaffFiles): Promise<number> {
  try {
    const graded = await gradeClass(run).finally(() => run.progress.stop());
    say(writeClass({ ...graded, assignment: run.settings.assignment, download: run.download, staff }, run.folder));
    return graded.rows.some(({ hasFault }) => hasFault) ? EXIT.graderFailed : EXIT.ok;
  } catch (error) {
    complain(`${messageOf(error)}\nThe results so far are kept. Run the same command again to go on from there.`);
    return EXIT.graderFailed;
  }
}

export async function batchCommand(input: string, flags: BatchFlags): Promise<void> {
  if (flags.out.trim() === '') throw new UsageError('--out is empty. Name a folder for the results.');
  if (realPaths([flags.out, join(flags.out, REPORTS_FOLDER)]).includes(realPaths([input])[0]))
    throw new UsageError(
      `--out ${flags.out} would mix the results with the submissions. Give them a folder of their own.`,
    );
  const settings = await readSettings(flags);
  const { assignment } = settings;
  const folder = new ResultsFolder(flags.out);
  const staffPaths = findStaffFiles(flags, folder);
  const download = await openDownload(input, {
    exercises: assignment.tasks.map(({ exercise }) => exercise),
    layout: flags.layout,
    excluded: realPaths([
      ...[flags.out, flags.cases, assignment.path, assignment.casesFolder, staffPaths.overrides, staffPaths.worksheet],
      ...assignment.tasks.map((task) => task.folder),
    ]),
  });
  let graders: Graders | undefined;
  try {
    const { students, layout } = download;
    const staff = readStaffFiles(staffPaths, flags.out, assignment, students);
    const progress = new Progress();
    progress.tell(`Found ${plural(students.length, 'student')} in ${input} (${LAYOUTS[layout].label}).`);
    const setup = packSetup(settings);
    const stems = stemsFor(students.map(({ id }) => id));
    graders = await openGraders(flags, settings, setup, progress);
    folder.claim(summaryNames(staff), [...stems.values()], staffPaths);
    const { overrides } = staff;
    const run = { download, settings, setupId: setupId(setup), folder, stems, overrides, graders, progress };
    process.exitCode = await gradeAndWrite(run, staff);
  } finally {
    download.close();
    await graders?.close();
  }
}
