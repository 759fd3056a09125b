import type { Case } from '../../model/cases/types.ts';
import type { Exercise } from '../../model/exercise/types.ts';
import type { Budget, Question, Trial } from '../subject.ts';
import { isCutOff, type Subject } from '../subject.ts';
import type { Point } from './classify.ts';

type Measures = NonNullable<Case['rung']>['measures'];

/** A family of inputs at growing sizes. */
export interface Rungs {
  family: string;
  measures: Measures;
  /** The one named size that grows on it. Default: all do. */
  grows?: string;
  /** Sizes that double. */
  sizes: number[];
  /** Sizes in between. */
  fineSizes: number[];
  /** Undefined where the family has no input that can be given. */
  at(size: number): Question | undefined;
  /** The same family at slightly other sizes, and with fresh random draws. */
  redrawn?(): Rungs;
}

export function storedRungs(cases: Case[], { ladder }: Exercise): Rungs[] {
  const onLadders = cases.flatMap(({ rung, ...question }) => (rung ? { ...rung, question } : []));
  return [...new Set(onLadders.map(({ family }) => family))].map((family) => {
    const own = onLadders.filter((rung) => rung.family === family).sort((a, b) => a.size - b.size);
    const sizes = (isFine: boolean): number[] =>
      own.filter(({ fine = false }) => fine === isFine).map(({ size }) => size);
    const at = (size: number): Question | undefined => own.find((rung) => rung.size === size)?.question;
    const grows = ladder.families[family]?.grows;
    return { family, grows, measures: own[0].measures, sizes: sizes(false), fineSizes: sizes(true), at };
  });
}

/** A family, with what has been measured on it. */
export class Ladder {
  readonly rungs: Rungs;
  readonly allSizes: number[];
  readonly trials = new Map<number, Trial>();
  readonly #subject: Subject;

  constructor(subject: Subject, rungs: Rungs) {
    this.#subject = subject;
    this.rungs = rungs;
    this.allSizes = [...new Set([...rungs.sizes, ...rungs.fineSizes])].sort((a, b) => a - b);
  }

  /** Runs those of the sizes that have not finished yet, up to the first that does not. */
  async run(sizes: number[], budget: Budget): Promise<void> {
    const wanted = sizes
      .filter((size) => this.stepsAt(size) === undefined)
      .flatMap((size) => {
        const question = this.rungs.at(size);
        return question ? { size, question } : [];
      });
    const trials = await this.#subject.ask(
      wanted.map(({ question }) => question),
      budget,
    );
    for (const [i, trial] of trials.entries()) this.trials.set(wanted[i].size, trial);
  }

  /** Undefined unless the call returned. */
  stepsAt(size: number): number | undefined {
    const trial = this.trials.get(size);
    return trial && !trial.stopped ? trial.outcome.steps : undefined;
  }

  points(sizes: number[] = this.rungs.sizes): Point[] {
    return sizes.flatMap((size) => {
      const cost = this.stepsAt(size);
      return cost === undefined ? [] : { size, cost };
    });
  }

  get cutOff(): Trial | undefined {
    return [...this.trials.values()].find(isCutOff);
  }
}

/** Those on which only that size grows. Without a size, those on which all do. */
export const laddersAlong = (ladders: Ladder[], size?: string): Ladder[] =>
  ladders.filter(({ rungs }) => rungs.grows === size);

/** The sizes that have ladders of their own. */
export const sizesAlone = (ladders: Ladder[]): string[] => [
  ...new Set(ladders.flatMap(({ rungs }) => rungs.grows ?? [])),
];
