// Takes each student from the download to their reports, grading only those whose stored result is out of date.
import { createHash } from 'node:crypto';
import { isSource } from '../languages/index.ts';
import type { Grading } from '../model/report.ts';
import { plural, withCommas } from '../text/show-value.ts';
import { type Graders, hasFault } from './graders.ts';
import { handBack, refusedGrading } from './hand-back.ts';
import type { Student } from './intake/download.ts';
import type { LeftOut } from './intake/entry.ts';
import type { Person } from './intake/layouts/types.ts';
import type { Downloads } from './intake/merge.ts';
import { LAYOUTS } from './intake/recognise.ts';
import { readSubmission, type Submission } from './intake/submission.ts';
import { NOT_CODE } from './intake/unpack.ts';
import { type Arrival, type Deadline, deadlineWarnings, latenessOf } from './late/deadline.ts';
import type { ResultsFolder } from './out/folder.ts';
import type { Progress } from './progress.ts';
import { reviewsOf, unusedFiles } from './review.ts';
import { byId, personText, type Row } from './rows.ts';
import { type Settings, ungraded } from './setup.ts';
import type { StaffFiles } from './staff-files.ts';
import type { Strays } from './strays.ts';

export interface ClassRun {
  downloads: Downloads;
  staff: StaffFiles;
  deadline?: Deadline;
  straysOf(person: Person): Strays;
  /** About the inputs. */
  warnings: string[];
  settings: Settings;
  setupId: string;
  folder: ResultsFolder;
  stems: Map<string, string>;
  graders: Graders;
  progress: Progress;
}

export interface GradedStudents {
  rows: Row[];
  leftOut: LeftOut[];
  /** About scores that may be too low because of how the files came. */
  warnings: string[];
}

/** How often to look whether more workers have come. */
const CAPACITY_CHECK_MS = 500;

function keyOf(setupId: string, { id }: Student, { files }: Submission): string {
  const sizes = files.map(({ path, bytes }) => [path, bytes.length]);
  const hash = createHash('sha256').update(JSON.stringify([setupId, id, sizes]));
  for (const { bytes } of files) hash.update(bytes);
  return hash.digest('hex');
}

/** Prepares one item at a time, which bounds the memory. After a failure, what is under way still finishes. */
async function inParallel<T>(
  items: T[],
  capacity: () => number,
  prepare: (item: T) => Promise<() => Promise<void>>,
): Promise<void> {
  const running = new Set<Promise<unknown>>();
  const failures: unknown[] = [];
  let wake = (): void => {};
  const timer = setInterval(() => wake(), CAPACITY_CHECK_MS);
  try {
    for (const item of items) {
      while (running.size >= capacity()) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
      if (failures.length > 0) break;
      const work = (await prepare(item))()
        .catch((error) => failures.push(error))
        .finally(() => {
          running.delete(work);
          wake();
        });
      running.add(work);
    }
  } finally {
    clearInterval(timer);
    await Promise.all(running);
  }
  if (failures.length > 0) throw failures[0];
}

export async function gradeClass(run: ClassRun): Promise<GradedStudents> {
  const { staff, deadline, settings, setupId, folder, stems, graders, progress } = run;
  const exercises = settings.assignment.tasks.map(({ exercise }) => exercise);
  const read = (student: Student): Promise<Submission> => readSubmission(student, LAYOUTS[student.layout], exercises);
  const stemOf = ({ id }: Student): string => stems.get(id) as string;
  const rows: Row[] = [];
  const leftOut: LeftOut[] = [];
  const warnings: string[] = [];
  const arrivals: Arrival[] = [];

  const publish = (student: Student, submission: Submission, computed: Grading): Row => {
    const { id } = student;
    const arrival = staff.list.arrivals.get(id) ?? submission.arrival;
    const dates = staff.dates.get(id);
    if (dates?.due !== 'none' && !dates?.submitted) arrivals.push(arrival);
    const { grading, row } = handBack(student, submission, computed, {
      overrides: staff.overrides.get(id) ?? [],
      reviews: reviewsOf(submission, computed, exercises, run.straysOf(student)),
      lateness: latenessOf(arrival, deadline, dates),
    });
    for (const { path, origin } of hasFault(computed) ? [] : unusedFiles(submission, computed))
      if (origin && !isSource(path) && !path.endsWith('.json')) leftOut.push({ path: origin, id, reason: NOT_CODE });
    folder.writeReports(stemOf(student), grading);
    rows.push({ ...row, stem: stemOf(student) });
    return row;
  };

  const pending: Student[] = [];
  for (const student of staff.list.students.toSorted(byId)) {
    const submission = await read(student);
    for (const file of submission.leftOut) leftOut.push({ ...file, id: student.id });
    for (const text of [...submission.notes, ...submission.doubts]) warnings.push(`${personText(student)}: ${text}`);
    const record = submission.refusal || submission.fault ? undefined : folder.readRecord(stemOf(student));
    const isCurrent = record?.key === keyOf(setupId, student, submission) && !hasFault(record.grading);
    if (isCurrent) publish(student, submission, record.grading);
    else pending.push(student);
  }
  progress.tell(
    `Grading ${plural(pending.length, 'submission')}${rows.length > 0 ? `; ${withCommas(rows.length)} unchanged` : ''}.`,
  );

  progress.start(pending.length);
  await inParallel(pending, graders.capacity, async (student) => {
    const submission = await read(student);
    const { files, refusal, fault } = submission;
    const key = refusal || fault ? '' : keyOf(setupId, student, submission);
    const withoutRunning = refusal ? refusedGrading(settings, refusal) : fault && ungraded(settings, fault);
    return async () => {
      const grading = withoutRunning || (await graders.grade(key, files));
      folder.writeRecord(stemOf(student), { version: 1, id: student.id, key, grading });
      progress.advance(publish(student, submission, grading));
    };
  });
  leftOut.sort((a, b) => byId({ id: a.id ?? '' }, { id: b.id ?? '' }));
  return { rows, leftOut, warnings: [...deadlineWarnings(deadline, arrivals), ...warnings] };
}
