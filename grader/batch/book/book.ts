// A class's scores as the stored gradings and the overrides make them. A batch and the desk both write through this.
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { latenessOf } from '../../late/deadline.ts';
import { canvasFeedbackText } from '../out/canvas-feedback.ts';
import type { ResultsFolder } from '../out/folder.ts';
import { type Packed, pack } from '../out/packed.ts';
import type { StoredResults } from '../out/stored.ts';
import type { BatchRecord, History } from '../out/types.ts';
import { FIELDS } from '../overrides/edit.ts';
import { withChoices } from '../overrides/entries.ts';
import { type Decisions, NO_DECISIONS, type Overrides } from '../overrides/read.ts';
import { indexBy } from '../people.ts';
import { byId, maxScoreOf, type Row, type Scale, scaleOf } from '../rows.ts';
import { checksOn, heldGrades, nextHistory } from './checks.ts';
import { type Written, writeClassFiles } from './class-files.ts';
import type { Absentee, Course, Entrant } from './course.ts';
import { absentRow, type HandedBack, handBack } from './hand-back.ts';

const RUN_AGAIN = 'Run the batch again.';

/** For one student, from what is at hand. */
export function handBackRecord(
  entrant: Entrant,
  record: BatchRecord,
  { overrides, dates }: Decisions,
  { deadline, scale, whyUngraded = RUN_AGAIN }: Pick<Course, 'deadline'> & { scale?: Scale; whyUngraded?: string },
): Required<HandedBack> {
  const { grading, reviews } = withChoices(record, entrant.reviews, overrides, { paths: entrant.paths, whyUngraded });
  const lateness = entrant.lateness ?? latenessOf(entrant.arrival, deadline, dates);
  return handBack(entrant, grading, { overrides, reviews, lateness, scale });
}

const said = ({ lines }: Decisions): string =>
  JSON.stringify(lines.map((line) => [line.exercise, ...FIELDS.map((field) => line[field])]));

export class Book {
  readonly course: Course;
  readonly people: Map<string, Entrant | Absentee>;
  readonly maxScore: number;
  readonly scale?: Scale;

  readonly #stored: StoredResults;
  #history: Map<string, History>;
  readonly #heldGrades: ReturnType<typeof heldGrades>;
  readonly #rosterChecks: (id: string) => string[];
  readonly #rows = new Map<string, Row>();
  /** Those whose reports this book has yet to write as they now are. */
  readonly #unwritten: Set<string>;
  readonly #feedback = new Map<string, Packed>();
  #overrides: Overrides;
  #whyUngraded = RUN_AGAIN;

  constructor(course: Course, stored: StoredResults, overrides: Overrides) {
    this.course = course;
    this.people = new Map([...course.entrants, ...course.absent].sort(byId).map((one) => [one.id, one]));
    this.maxScore = maxScoreOf(course.assignment);
    this.scale = scaleOf(course.lists, this.maxScore);
    this.#stored = stored;
    this.#history = stored.history;
    this.#heldGrades = heldGrades(course.lists);
    const recipientsOf = indexBy(course.lists.recipients, ({ rowId }) => [rowId]);
    this.#rosterChecks = (id) => recipientsOf([id]).flatMap(({ otherName }) => otherName ?? []);
    this.#unwritten = new Set(this.people.keys());
    this.#overrides = overrides;
  }

  get overrides(): Overrides {
    return this.#overrides;
  }

  /** Gives the students whom the change is about. */
  useOverrides(overrides: Overrides): string[] {
    const before = this.#overrides;
    this.#overrides = overrides;
    const ids = new Set([...before.byStudent.keys(), ...overrides.byStudent.keys()]);
    const changed = [...ids].filter(
      (id) => said(before.byStudent.get(id) ?? NO_DECISIONS) !== said(this.decisionsOf(id)),
    );
    for (const id of changed) this.forget(id);
    return changed;
  }

  /** Says what staff are told of an entry that has no grading. */
  explainUngraded(why: string): void {
    if (why === this.#whyUngraded) return;
    this.#whyUngraded = why;
    for (const [id, { overrides }] of this.#overrides.byStudent)
      if (overrides.some(({ entry }) => entry)) this.forget(id);
  }

  /** The student's row and reports are to be made again. */
  forget(id: string): void {
    this.#rows.delete(id);
    this.#unwritten.add(id);
  }

  decisionsOf(id: string): Decisions {
    return this.#overrides.byStudent.get(id) ?? NO_DECISIONS;
  }

  rowOf(id: string): Row {
    return this.#rows.get(id) ?? this.handBack(id).row;
  }

  rows(): Row[] {
    return [...this.people.keys()].map((id) => this.rowOf(id));
  }

  /** Reads the student's record afresh, since only rows are kept in memory. */
  handBack(id: string): HandedBack {
    const person = this.people.get(id) as Entrant | Absentee;
    const decisions = this.decisionsOf(id);
    const context = { deadline: this.course.deadline, scale: this.scale, whyUngraded: this.#whyUngraded };
    const handedBack: HandedBack =
      'stem' in person
        ? handBackRecord(person, this.#stored.recordOf(person), decisions, context)
        : { row: absentRow(person, this.course.assignment, decisions.overrides) };
    const { row } = handedBack;
    row.checks = [
      ...checksOn(row, decisions, this.#nextHistory(row), this.#heldGrades(id), this.maxScore),
      ...this.#rosterChecks(id),
      ...('stem' in person ? [...person.notes, ...person.doubts] : []),
    ];
    this.#rows.set(id, row);
    return handedBack;
  }

  /** Writes the reports that are out of date, and then the class's files. The overrides may change meanwhile. */
  async write(folder: ResultsFolder): Promise<Written> {
    // Another desk may have written since.
    this.#history = folder.history;
    for (const id of this.#unwritten) {
      const person = this.people.get(id) as Entrant | Absentee;
      const { grading } = this.handBack(id);
      if (grading && 'stem' in person) {
        const page = folder.writeReports(person.stem, grading);
        if (person.layout === 'moodle') this.#feedback.set(id, pack(page));
        if (person.canvasFeedback) this.#feedback.set(id, pack(canvasFeedbackText(grading)));
      }
      this.#unwritten.delete(id);
      await letOthersRun();
    }
    const rows = this.rows();
    const history = rows.map((row) => this.#nextHistory(row));
    for (const one of history) this.#history.set(one.id, one);
    const feedbackOf = (id: string): Packed => this.#feedback.get(id) as Packed;
    return writeClassFiles({ course: this.course, overrides: this.#overrides, rows, history, feedbackOf }, folder);
  }

  #nextHistory(row: Row): History {
    const person = this.people.get(row.id) as Entrant | Absentee;
    const work = 'work' in person ? person.work : '';
    return nextHistory(this.#history.get(row.id), row, work, this.decisionsOf(row.id).lines);
  }
}
