import type { Case } from '../../model/cases/types.ts';
import { type Budget, isCutOff, type Subject, type Trial } from '../subject.ts';
import type { Point } from './time-class.ts';

type Rung = Case & { rung: NonNullable<Case['rung']> };

/** One family's inputs at growing sizes, with what has been measured on them. */
export class Ladder {
  readonly family: string;
  readonly measures: Rung['rung']['measures'];
  /** Sizes that double. */
  readonly sizes: number[];
  readonly allSizes: number[];
  readonly trials = new Map<number, Trial>();

  readonly #subject: Subject;
  readonly #rungs: Map<number, Rung>;

  private constructor(subject: Subject, rungs: Rung[]) {
    this.#subject = subject;
    this.#rungs = new Map(rungs.map((one) => [one.rung.size, one]));
    this.family = rungs[0].rung.family;
    this.measures = rungs[0].rung.measures;
    this.allSizes = [...this.#rungs.keys()].sort((a, b) => a - b);
    this.sizes = this.allSizes.filter((size) => !this.#rungs.get(size)?.rung.fine);
  }

  static allOf(subject: Subject, cases: Case[]): Ladder[] {
    const rungs = cases.filter((one): one is Rung => one.rung !== undefined);
    const families = [...new Set(rungs.map(({ rung }) => rung.family))];
    return families.map(
      (family) =>
        new Ladder(
          subject,
          rungs.filter(({ rung }) => rung.family === family),
        ),
    );
  }

  /** Runs those of the sizes that have not finished yet, up to the first that does not. */
  async run(sizes: number[], budget: Budget): Promise<void> {
    const wanted = sizes.filter((size) => this.stepsAt(size) === undefined);
    const trials = await this.#subject.ask(
      wanted.flatMap((size) => this.#rungs.get(size) ?? []),
      budget,
    );
    for (const [i, trial] of trials.entries()) this.trials.set(wanted[i], trial);
  }

  /** Undefined unless the call returned. */
  stepsAt(size: number): number | undefined {
    const trial = this.trials.get(size);
    return trial && !trial.stopped ? trial.outcome.steps : undefined;
  }

  points(sizes: number[] = this.sizes): Point[] {
    return sizes.flatMap((size) => {
      const steps = this.stepsAt(size);
      return steps === undefined ? [] : { size, steps };
    });
  }

  /** The first of the doubling sizes that has not finished. */
  get nextSize(): number | undefined {
    return this.sizes.find((size) => this.stepsAt(size) === undefined);
  }

  get cutOff(): Trial | undefined {
    return [...this.trials.values()].find(isCutOff);
  }
}
