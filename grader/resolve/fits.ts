import type { Task } from '../model/assignment/types.ts';
import type { Case } from '../model/cases/types.ts';
import { STEP_ALLOWANCE } from '../model/limits.ts';
import { plainArguments, takesInputAlone } from './calling/argument-forms.ts';
import type { Fit } from './calling/fit.ts';
import { fitFunction, fitPlainly } from './calling/fit-function.ts';
import { isOfKind } from './calling/kinds.ts';
import { runProbes } from './calling/prober.ts';
import { fitDemo, fitProgram } from './calling/programs/fit-program.ts';
import type { Candidate } from './candidate.ts';
import type { OwnTexts } from './own-texts.ts';

/** How each candidate is called for each exercise, worked out once. */
export class Fits {
  readonly #publicCases: (task: Task) => Promise<Case[]>;
  readonly #texts: OwnTexts;
  readonly #known = new Map<Candidate, Map<Task, Fit>>();

  constructor(publicCases: (task: Task) => Promise<Case[]>, texts: OwnTexts) {
    this.#publicCases = publicCases;
    this.#texts = texts;
  }

  async of(candidate: Candidate, task: Task): Promise<Fit> {
    const known = this.#known.get(candidate) ?? new Map<Task, Fit>();
    const fit = known.get(task) ?? (await this.#fit(candidate, task));
    this.#known.set(candidate, known.set(task, fit));
    return fit;
  }

  /** The task whose type of answer the function plainly returns, if there is one. This spares reading the others' cases. */
  async returnedFor(candidate: Candidate, tasks: Task[]): Promise<Task | undefined> {
    const [{ exercise }] = tasks;
    if (candidate.kind !== 'function' || !takesInputAlone(candidate, exercise)) return undefined;
    const call = { feed: plainArguments(exercise), input: exercise.examples[0].input };
    const [{ answer }] = await runProbes(candidate, [call], STEP_ALLOWANCE);
    const task = tasks.find(({ exercise: { returns } }) => returns !== 'number[][]' && isOfKind(answer, returns));
    const fit = task && (await this.of(candidate, task));
    return fit?.givesAnswer && fit.caller.source === 'returned' ? task : undefined;
  }

  async #fit(candidate: Candidate, task: Task): Promise<Fit> {
    const { exercise, signature } = task;
    const cases = await this.#publicCases(task);
    if (candidate.kind === 'function' && signature === 'lenient')
      return fitFunction(candidate, exercise, cases, () => this.#texts.on(candidate));
    if (candidate.kind === 'function') return fitPlainly(candidate, exercise, cases);
    return candidate.demo
      ? fitDemo(candidate, candidate.demo, exercise, cases)
      : fitProgram(candidate, exercise, cases);
  }
}
