// Gathers what the files of one submission offer for a list of exercises.

import type { Task } from '../model/assignment/types.ts';
import type { Case } from '../model/cases/types.ts';
import { takesInputAlone } from './calling/argument-forms.ts';
import { type Candidate, type Offer, typesOf } from './candidate.ts';
import { isNamedFor, rankOfOpened, type Setting, shutsOut, yieldsToProgram } from './claims.ts';
import { Fits } from './fits.ts';
import type { SubmissionFile } from './list-files.ts';
import { isSpecificName, UNRELATED } from './names.ts';
import { type OpenedFile, openDemo } from './opened-file.ts';
import { OwnTexts } from './own-texts.ts';
import type { Submission } from './submission.ts';
import { survey } from './survey.ts';

export interface Wanted {
  /** The exercises that are set. Empty if they are to be inferred. */
  tasks: Task[];
  builtIns: Task[];
  /** The function that the user has named. */
  entry?: string;
  /** Gives the cases that the student may see. */
  publicCases(task: Task): Promise<Case[]>;
}

/** A folder may hold a whole term's work, or a library. This is several seconds of it. */
const MAX_WORK_ON_UNNAMED_CODE = 600_000_000;

export class Offers {
  readonly all: Offer[] = [];

  readonly #wanted: Wanted;
  readonly #submission: Submission;
  readonly #texts: OwnTexts;
  readonly #fits: Fits;
  #workOnUnnamed = 0;

  constructor(wanted: Wanted, submission: Submission) {
    this.#wanted = wanted;
    this.#submission = submission;
    this.#texts = new OwnTexts(submission);
    this.#fits = new Fits(wanted.publicCases, this.#texts);
  }

  /** Runs the candidates in the files whose names point to these tasks, and then the others. */
  async gather(files: OpenedFile[], tasks: Task[]): Promise<void> {
    const isNamed = (opened: OpenedFile): boolean =>
      tasks.some(({ exercise }) => rankOfOpened(opened, exercise) < UNRELATED);
    await this.#gatherFrom(files.filter(isNamed), tasks);
    for (const opened of files.filter((one) => !isNamed(one))) await this.#gatherFrom([opened], tasks);
  }

  /** Runs the functions of the files, and then their programs and demos. */
  async #gatherFrom(files: OpenedFile[], tasks: Task[]): Promise<void> {
    const { entry } = this.#wanted;
    const candidates = files.flatMap((opened) => opened.candidates);
    const functions = candidates.filter(
      ({ kind, name, names }) => kind === 'function' && [name, ...names].includes(entry ?? name),
    );
    // A function with the name that is asked for spares the others their runs.
    const isAskedFor = (one: Candidate): boolean => tasks.some(({ exercise }) => isSpecificName(one.names, exercise));
    for (const candidate of functions.filter(isAskedFor)) await this.#survey(candidate, tasks);
    for (const candidate of functions.filter((one) => !isAskedFor(one)))
      await this.#survey(candidate, this.#open(tasks, candidate.file));
    for (const opened of entry === undefined ? files : []) {
      const lenient = this.#open(tasks, opened.file).filter(({ signature }) => signature === 'lenient');
      const isNamed = lenient.some(({ exercise }) => rankOfOpened(opened, exercise) < UNRELATED);
      if (lenient.length === 0 || !this.#mayRun(opened.file, isNamed)) continue;
      const programs = opened.candidates.filter(({ kind }) => kind === 'program');
      for (const program of programs) await this.#survey(program, lenient);
      for (const demo of await this.#demosIn(opened, lenient)) await this.#survey(demo.candidate, demo.tasks);
    }
  }

  /** The tasks that no right function with the very name has settled for this file. */
  #open(tasks: Task[], file: SubmissionFile): Task[] {
    const settles = ({ candidate, task, fit }: Offer): boolean =>
      fit.passRate === 1 &&
      fit.caller.isPlain &&
      takesInputAlone(candidate, task.exercise) &&
      shutsOut({ candidate, task }, file) &&
      !yieldsToProgram({ candidate, task });
    return this.#wanted.tasks.length === 0
      ? tasks
      : tasks.filter((task) => !this.all.some((offer) => offer.task === task && settles(offer)));
  }

  async #survey(candidate: Candidate, tasks: Task[]): Promise<void> {
    const { tasks: set, builtIns, entry } = this.#wanted;
    const setting: Setting = {
      tasks: set,
      builtIns,
      candidates: this.#submission.opened.flatMap((one) => one.candidates),
    };
    const isChosen = set.length === 1 && (entry !== undefined || candidate.file.isNamed);
    const isNamed = entry !== undefined || tasks.some(({ exercise }) => isNamedFor(candidate, exercise));
    if (tasks.length === 0 || !this.#mayRun(candidate.file, isNamed)) return;
    const { runner } = this.#submission.context;
    const before = runner.work;
    this.all.push(...(await survey(candidate, tasks, setting, this.#fits, isChosen)));
    if (!isNamed) this.#workOnUnnamed += runner.work - before;
  }

  /** Code that no name ties to an exercise is run only as far as that is affordable. */
  #mayRun(file: SubmissionFile, isNamed: boolean): boolean {
    const isAffordable = isNamed || this.#workOnUnnamed <= MAX_WORK_ON_UNNAMED_CODE;
    if (!isAffordable) this.#submission.leaveUnrun(file);
    return isAffordable;
  }

  /** A demo is rewritten only where no function that it may call states right answers by itself, and no program reads the input. */
  async #demosIn({ file, program }: OpenedFile, tasks: Task[]): Promise<{ candidate: Candidate; tasks: Task[] }[]> {
    if (!program) return [];
    const inReach = this.all.filter(({ candidate }) => Object.hasOwn(program.texts, candidate.definedIn));
    const answered = inReach.filter(({ candidate, fit }) =>
      candidate.kind === 'function' ? fit.passRate === 1 && !fit.isImplied && !fit.doubt : fit.isRecognisable,
    );
    const isInferring = this.#wanted.tasks.length === 0;
    const open = tasks.filter(
      (task) =>
        !answered.some((offer) => offer.task === task || (isInferring && offer.task.exercise.returns !== 'number[][]')),
    );
    const demos: { candidate: Candidate; tasks: Task[] }[] = [];
    for (const key of new Set(open.map((task) => typesOf(task).join()))) {
      const alike = open.filter((task) => typesOf(task).join() === key);
      const demo = await this.#texts.demoIn(program, typesOf(alike[0]));
      const candidates = demo ? await openDemo(file, program, demo, this.#submission.context) : [];
      demos.push(...candidates.map((candidate) => ({ candidate, tasks: alike })));
    }
    return demos;
  }
}
