// Takes each student from the download to their record, grading only those whose stored result is out of date.
import { createHash } from 'node:crypto';
import { isSource } from '../languages/index.ts';
import type { Deadline } from '../late/deadline.ts';
import { plural, withCommas } from '../text/show-value.ts';
import { handBackRecord } from './book/book.ts';
import { type Course, type Entrant, workDigest } from './book/course.ts';
import { type Graders, hasFault } from './graders.ts';
import type { Student } from './intake/download.ts';
import type { LeftOut } from './intake/entry.ts';
import type { Person } from './intake/layouts/types.ts';
import type { Downloads } from './intake/merge.ts';
import { LAYOUTS } from './intake/recognise.ts';
import { documentsOf, readSubmission, type Submission } from './intake/submission.ts';
import { NOT_CODE } from './intake/unpack.ts';
import { canvasFeedbackName } from './out/canvas-feedback.ts';
import type { ResultsFolder } from './out/folder.ts';
import type { BatchRecord } from './out/types.ts';
import { gradeChoices, ungradedChoices } from './overrides/entries.ts';
import { type Decisions, NO_DECISIONS } from './overrides/read.ts';
import type { Choice } from './processes/pool.ts';
import type { Progress } from './progress.ts';
import { reviewsOf, unusedFiles } from './review.ts';
import { byId } from './rows.ts';
import { refusedGrading, type Settings, ungraded } from './setup.ts';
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

export type GradedStudents = Pick<Course, 'entrants' | 'leftOut'>;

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
  const pathsOf = ({ files }: Submission): string[] => files.map(({ path }) => path);
  const decisionsOf = ({ id }: Student): Decisions => staff.overrides.byStudent.get(id) ?? NO_DECISIONS;
  const choicesOf = (student: Student, submission: Submission, record: BatchRecord): Choice[] =>
    ungradedChoices(record, decisionsOf(student).overrides, pathsOf(submission));
  const entrants: Entrant[] = [];
  const leftOut: LeftOut[] = [];

  const currentRecord = (student: Student, submission: Submission): BatchRecord | undefined => {
    const record = submission.refusal || submission.fault ? undefined : folder.readRecord(stemOf(student));
    return record?.key === keyOf(setupId, student, submission) && !hasFault(record.grading) ? record : undefined;
  };

  const enter = async (student: Student, submission: Submission, { grading }: BatchRecord): Promise<Entrant> => {
    const { id, name, layout } = student;
    const { files, notes, doubts, refusal } = submission;
    const entrant: Entrant = {
      ...{ id, name, layout, notes, doubts, refusal },
      stem: stemOf(student),
      work: workDigest(submission),
      paths: pathsOf(submission),
      arrival: staff.list.arrivals.get(id) ?? submission.arrival,
      reviews: reviewsOf(submission, grading, exercises, run.straysOf(student)),
      canvasFeedback: canvasFeedbackName(student),
    };
    for (const { path, origin } of hasFault(grading) ? [] : unusedFiles(submission, grading))
      if (origin && !isSource(path) && !path.endsWith('.json')) leftOut.push({ path: origin, id, reason: NOT_CODE });
    folder.writeWork(entrant.stem, {
      files,
      documents: entrant.reviews.length > 0 ? await documentsOf(submission) : [],
    });
    entrants.push(entrant);
    return entrant;
  };

  const pending: Student[] = [];
  for (const student of staff.list.students.toSorted(byId)) {
    const submission = await read(student);
    for (const file of submission.leftOut) leftOut.push({ ...file, id: student.id });
    const record = currentRecord(student, submission);
    if (record && choicesOf(student, submission, record).length === 0) await enter(student, submission, record);
    else pending.push(student);
  }
  const unchanged = entrants.length > 0 ? `; ${withCommas(entrants.length)} unchanged` : '';
  progress.tell(`Grading ${plural(pending.length, 'submission')}${unchanged}.`);

  progress.start(pending.length);
  await inParallel(pending, graders.capacity, async (student) => {
    const submission = await read(student);
    const { files, refusal, fault } = submission;
    const key = refusal || fault ? '' : keyOf(setupId, student, submission);
    const withoutRunning = refusal ? refusedGrading(settings, refusal) : fault && ungraded(settings, fault);
    return async () => {
      const own: BatchRecord = currentRecord(student, submission) ?? {
        ...{ version: 1, id: student.id, key },
        grading: withoutRunning || (await graders.grade(key, files)),
      };
      const record = await gradeChoices(own, choicesOf(student, submission, own), files, graders);
      folder.writeRecord(stemOf(student), record);
      const entrant = await enter(student, submission, record);
      progress.advance(handBackRecord(entrant, record, decisionsOf(student), { deadline }).row);
    };
  });
  leftOut.sort((a, b) => byId({ id: a.id ?? '' }, { id: b.id ?? '' }));
  return { entrants: entrants.sort(byId), leftOut };
}
