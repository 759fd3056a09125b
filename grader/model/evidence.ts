// What running a submission has shown. All of it is plain data: `run/` gathers it, and `judge/` decides on it.

import type { Growth } from './exercise/growth.ts';
import type { Input, Location } from './exercise/types.ts';
import type { Point } from './growth-classifier.ts';
import type { Fix, Result, TimeResult } from './report.ts';
import type { GroupRun, Reproduction, Trial } from './trial.ts';

/** What messages need to know of the graded code and its language. */
export interface GradedCode {
  /** The fields of the result that say what was graded. `entry` is null for a whole program. */
  identity: Pick<Result, 'file' | 'entry' | 'language' | 'engine' | 'calledAs'>;
  /** The name by which a message calls the function. */
  name: string;
  /** Whether the answer is the returned value, is derived from that value, or is printed. */
  answerSource: 'returned' | 'derived' | 'printed';
  /** True if the student can give the code an input by typing it. */
  isTyped: boolean;
  /** True if the function has parameters that it was not given, which may be why its recursion does not end. */
  lacksArguments: boolean;
  /** The language's spelling of values such as `true` and `null`. */
  words: Record<string, string>;
  /** These sentences tell the student how the code was called. */
  notes: string[];
  /** The top-level statements that failed while loading. `what` is a phrase such as "did not finish". */
  skipped: { location?: Location; what: string }[];
}

/** A reproduction, with its calls written in the student's language. */
export interface SpelledReproduction extends Reproduction {
  call: string;
  /** One statement for each of the earlier inputs. */
  earlierCalls: string[];
}

/** The growth of a cost on the family of inputs where it is worst. */
export interface Curve {
  /** The class as all sizes grow together. */
  growth: Growth;
  /** The class in each named size alone. */
  bySize?: Record<string, Growth>;
  family?: string;
  points: Point[];
}

/**
 * The time bound is `broken` if the steps outgrow it, or if a call on a ladder is cut off. It is `excused` if it is
 * broken but its weight is 0, so that the code need only finish the cases.
 */
export type TimeStatus = 'kept' | 'broken' | 'excused';

export interface TimeEvidence extends Curve, Pick<TimeResult, 'steps' | 'lines'> {
  status: TimeStatus;
  /** The input of the last point. */
  largestInput?: Input;
}

export interface SpaceEvidence extends Curve {
  /**
   * How the space bound is broken, if it is: memory outgrows it, follows a size that it must not follow, or has a
   * fixed size that would hold the whole table.
   */
  fault?: 'growing' | 'not-flat' | 'fixed-table';
  /** True if memory was read at too few sizes to show a fault. */
  isUnread?: boolean;
  /** True if calls that nest as deep as the input is long do the work. Undefined if that could not be measured. */
  isRecursive?: boolean;
}

export interface Explanation extends Pick<Result, 'diagnosis' | 'wrongCell'> {
  /** What the diagnosis accounts for. With `slip`, the wrong answers are those of right code with one small fault. */
  explains?: 'slip' | 'failures' | 'slowness';
}

/** An edit, with the evidence of the whole grading of the edited code. */
export interface Repair {
  fix: Fix;
  evidence: RunEvidence;
}

export interface RunEvidence {
  code: GradedCode;
  /** The groups in order, each with the failures of its size that the search found. A group of weight 0 is empty. */
  groups: GroupRun[];
  /** The runs of the groups of weight 0, which are only shown. */
  waived: GroupRun[];
  /** The trials on the ladders that measure growth. Their answers are checked like any other. */
  onLadders: Trial[];
  /** The cut-offs that count against the code, those of the groups first. */
  cutOffs: Trial[];
  /** The cut-offs that point to an endless loop rather than to slow code, shortest first. */
  looping: SpelledReproduction[];
  /** The smallest wrong answer or throw, if there is any. */
  reproduction?: SpelledReproduction;
  /** The smallest failure as it stood before shrinking was allowed to empty an argument. */
  beforeEmptying?: Trial;
  time: TimeEvidence;
  space: SpaceEvidence;
  /** The name of something that did work which steps do not count, such as a regular expression. */
  uncounted?: string;
  explanation: Explanation;
  repair?: Repair;
  /** The mistake that an edit has shown. */
  proven?: Result['diagnosis'];
}

/** The trials that can decide the verdict: those of the groups that carry weight, and those on the ladders. */
export const countedTrials = ({ groups, onLadders }: Pick<RunEvidence, 'groups' | 'onLadders'>): Trial[] => [
  ...groups.flatMap(({ trials }) => trials),
  ...onLadders,
];
