import type { WrittenFormat } from '../exercise/format.ts';
import type { GrowthClass } from '../exercise/growth.ts';
import type { InputLimits, KnownExercise, Part, WrittenExample } from '../exercise/types.ts';
import type { Limits } from '../limits.ts';
import type { LanguageName } from '../report.ts';
import type { Credit, Scoring } from './credit.ts';
import type { Hints, Settings, Signature } from './settings.ts';

export type Weights = Partial<Record<Part, number>>;

/** These may stand at the top, and for one exercise. */
interface Marking {
  scoring?: Scoring;
  credit?: Credit;
  hints?: Hints;
}

/** One exercise, as an assignment lists it. */
export interface Entry extends Marking, InputLimits, WrittenFormat {
  id?: string;
  /** A custom exercise's folder, relative to the file. */
  path?: string;
  functionName?: string;
  statement?: string;
  elements?: 'characters' | 'integers';
  examples?: WrittenExample[];
  points?: number;
  weights?: Weights;
  limits?: Partial<Limits>;
  signature?: Signature;
  bounds?: { time?: GrowthClass; space?: GrowthClass | 'none' };
}

/** `assignment.json` as it is written. */
export interface AssignmentFile extends Marking {
  $schema?: string;
  /** They differ only in the default of `scoring`, which is `by-group` in version 1. */
  version: 1 | 2;
  title?: string;
  /** A public case set, relative to the file. */
  cases?: string;
  limits?: Partial<Limits>;
  signature?: Signature;
  search?: boolean;
  findFix?: boolean;
  languages?: LanguageName[];
  /** When work is due, as it was written. */
  due?: string;
  latePenalty?: { percentPerDay: number; most?: number };
  exercises: Entry[];
}

/** One exercise as it is set: `exercise` already carries the assignment's name, words, limits and bounds. */
export interface Task extends KnownExercise, Settings {
  points: number;
  weights: Weights;
}

export interface Assignment {
  /** The absolute path of the file. */
  path: string;
  file: AssignmentFile;
  title?: string;
  casesFolder?: string;
  /** In the order of `file.exercises`. */
  tasks: Task[];
}
