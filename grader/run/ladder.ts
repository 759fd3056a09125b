import type { Case } from '../model/cases/types.ts';
import type { Exercise, Input, Random } from '../model/exercise/types.ts';
import type { Point } from '../model/growth-classifier.ts';
import { hasReturned, isCutOff, type TestCase, type Trial } from '../model/trial.ts';
import type { Budget } from './budget.ts';
import type { Tester } from './tester.ts';

/** A family of inputs at growing sizes. */
export interface Rungs {
  family: string;
  measures: NonNullable<Case['rung']>['measures'];
  /** The one named size that grows in this family. By default all sizes do. */
  grows?: string;
  /** Each of these sizes is about twice the last. */
  sizes: number[];
  /** These sizes lie between the others, and serve to recognise exponential growth. */
  fineSizes: number[];
  /** The case of that size, or undefined if the family has none that the code can be given. */
  at(size: number, random: Random): TestCase | undefined;
  /** Makes the same family at slightly different sizes, with freshly drawn inputs. */
  redrawn?(random: Random): Rungs;
}

export function storedRungs(cases: Case[], { ladder }: Exercise): Rungs[] {
  const onLadders = cases.flatMap(({ rung, ...testCase }) => (rung ? { ...rung, testCase } : []));
  return [...new Set(onLadders.map(({ family }) => family))].map((family) => {
    const own = onLadders.filter((rung) => rung.family === family).sort((a, b) => a.size - b.size);
    const sizes = (isFine: boolean): number[] =>
      own.filter(({ fine = false }) => fine === isFine).map(({ size }) => size);
    const at = (size: number): TestCase | undefined => own.find((rung) => rung.size === size)?.testCase;
    const grows = ladder.families[family]?.grows;
    return { family, grows, measures: own[0].measures, sizes: sizes(false), fineSizes: sizes(true), at };
  });
}

/** The trials on one family of inputs, by size. A ladder never changes: running more sizes gives a new one. */
export class LadderRun {
  readonly rungs: Rungs;
  readonly trials: ReadonlyMap<number, Trial>;

  constructor(rungs: Rungs, trials: ReadonlyMap<number, Trial> = new Map()) {
    this.rungs = rungs;
    this.trials = trials;
  }

  get allSizes(): number[] {
    return [...new Set([...this.rungs.sizes, ...this.rungs.fineSizes])].sort((a, b) => a - b);
  }

  get hasCutOff(): boolean {
    return [...this.trials.values()].some(isCutOff);
  }

  /** Runs those of the sizes that have not returned yet, up to the first that does not return now. */
  async extended(tester: Tester, sizes: number[], budget: Budget): Promise<LadderRun> {
    const wanted = sizes
      .filter((size) => this.stepsAt(size) === undefined)
      .flatMap((size) => {
        const testCase = this.rungs.at(size, tester.random);
        return testCase ? { ...testCase, size } : [];
      });
    const added = (await tester.run(wanted, budget)).map((trial, i): [number, Trial] => [wanted[i].size, trial]);
    return new LadderRun(this.rungs, new Map([...this.trials, ...added]));
  }

  /** The steps at that size, or undefined unless the call returned. */
  stepsAt(size: number): number | undefined {
    const trial = this.trials.get(size);
    return trial && hasReturned(trial) ? trial.steps : undefined;
  }

  points(sizes: number[] = this.rungs.sizes): Point[] {
    return sizes.flatMap((size) => {
      const cost = this.stepsAt(size);
      return cost === undefined ? [] : { size, cost };
    });
  }

  inputAt(point: Point | undefined): Input | undefined {
    return point && this.trials.get(point.size)?.input;
  }

  /** The largest trial that returned within that many steps. */
  largestWithin(steps: number): Trial | undefined {
    const point = this.points(this.allSizes).findLast(({ cost }) => cost <= steps);
    return point && this.trials.get(point.size);
  }
}

export const trialsOn = (ladders: LadderRun[]): Trial[] => ladders.flatMap(({ trials }) => [...trials.values()]);

/** Puts the newer run of each family in the place of the older. */
export const updated = (ladders: LadderRun[], newer: LadderRun[]): LadderRun[] =>
  ladders.map((ladder) => newer.findLast(({ rungs }) => rungs === ladder.rungs) ?? ladder);

/** The ladders on which only `size` grows. Without a size, the ladders on which all sizes grow. */
export const laddersAlong = (ladders: LadderRun[], size?: string): LadderRun[] =>
  ladders.filter(({ rungs }) => rungs.grows === size);

/** The named sizes that have ladders of their own. */
export const sizesAlone = (ladders: LadderRun[]): string[] => [
  ...new Set(ladders.flatMap(({ rungs }) => rungs.grows ?? [])),
];
