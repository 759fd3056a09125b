import type { Hint } from '../../languages/language.ts';
import type { Case } from '../../model/cases/types.ts';
import type { RunEvidence } from '../../model/evidence.ts';
import type { Evidence, Finding, Input, Location, Observation, SeenTable } from '../../model/exercise/types.ts';
import type { Reproduction, Trial, TrialStatus } from '../../model/trial.ts';
import type { Outcome } from '../../sandbox/messages.ts';
import type { LadderRun } from '../ladder.ts';
import { solved, unchecked } from '../test-case.ts';
import type { Tester } from '../tester.ts';
import { failsOnlyWith } from './contrast.ts';

/** What the earlier phases have found. */
export interface Symptoms extends Pick<RunEvidence, 'groups' | 'onLadders' | 'cutOffs' | 'looping' | 'time' | 'space'> {
  reproduction?: Reproduction;
  /** The ladder that the time class was read from. */
  ladder?: LadderRun;
  cases: Case[];
}

/** The trials that a mistake has to account for. */
export interface Focus {
  /** The failure that the report shows. It is also the first of both lists. */
  shown?: Trial;
  trials: Trial[];
  failures: Trial[];
  /** True if the trials are all right, and their steps grow exponentially through recursion. */
  exponentialRecursion: boolean;
}

/** Makes one call with its tables and its recursion watched. Gives undefined where the call cannot be made. */
export type Inspector = (input: Input) => Promise<Outcome | undefined>;

/** What the mistakes that are common to all exercises may look at. */
export interface DiagnosisContext extends Symptoms, Focus {
  tester: Tester;
  inspect: Inspector;
  /** The narrower, public view that an exercise's own mistakes are written against. */
  evidence: Evidence;
}

/** `detail` is a sentence with the figures of this case. It takes the place of the language's hint. */
export type DetailedFinding = Finding | (Partial<Location> & { detail: string });

export interface CommonMistake {
  id: string;
  message: string;
  /** Names the language's hint that ends the message. The default is the hint named like the mistake. */
  hint?: Hint;
  /** As in an exercise's own mistakes. */
  isSlip?: boolean;
  shows(context: DiagnosisContext): DetailedFinding | Promise<DetailedFinding>;
}

/** Watches one call on a fresh load. */
export async function watchCall(tester: Tester, input: Input): Promise<Outcome | undefined> {
  await tester.program.load('tables');
  return (await tester.call([input], 'probe', { tables: true }))[0];
}

/** The inspector watches each input only once, and none in a language that cannot show its tables. */
export function makeInspector(tester: Tester): Inspector {
  const outcomes = new Map<Input, Outcome | undefined>();
  return async (input) => {
    if (tester.supports('tables') && !outcomes.has(input)) outcomes.set(input, await watchCall(tester, input));
    return outcomes.get(input);
  };
}

const STOPPED: Partial<Record<TrialStatus, Observation['stopped']>> = {
  threw: 'threw',
  'out-of-steps': 'steps',
  'out-of-memory': 'memory',
  'timed-out': 'backstop',
};

/** An exercise's mistakes model the answer alone, so to them an answer with a wrong claim beside it is right. */
function observe({ input, expected, answer, claim, status }: Trial): Observation {
  return {
    input,
    expected,
    answer,
    claim,
    right: status === 'right' || status === 'wrong-claim',
    stopped: STOPPED[status],
  };
}

export function makeContext(tester: Tester, inspect: Inspector, symptoms: Symptoms, focus: Focus): DiagnosisContext {
  // Mistakes compare observations by identity, so each trial has just one.
  const observed = new Map([...focus.trials, ...focus.failures].map((trial) => [trial, observe(trial)]));
  const observeAll = (trials: Trial[]): Observation[] => trials.flatMap((trial) => observed.get(trial) ?? []);
  const evidence: Evidence = {
    observations: observeAll(focus.trials),
    failures: observeAll(focus.failures).filter(({ right }) => !right),
    shown: focus.shown && observed.get(focus.shown),
    exponentialRecursion: focus.exponentialRecursion,
    growth: { time: symptoms.time.growth, space: symptoms.space.growth },
    async probe(input): Promise<Observation> {
      const testCase = solved(tester.task, input) ?? unchecked(input);
      await tester.program.load();
      const [trial] = await tester.run([testCase], 'probe');
      return observe(trial ?? { ...testCase, status: 'timed-out', steps: 0, copySteps: 0 });
    },
    failsOnlyWith: (trait) => failsOnlyWith(tester, symptoms.cases, focus, trait),
    async tables(input): Promise<SeenTable[]> {
      return ((await inspect(input))?.tables ?? []).map(({ cells, sharedRows, declared, beforeStart }) => ({
        cells,
        sharedRows,
        declared: tester.program.locate(declared),
        readBeforeStart: tester.program.locate(beforeStart),
      }));
    },
  };
  return { ...symptoms, ...focus, tester, inspect, evidence };
}
