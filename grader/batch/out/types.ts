import type { Lateness } from '../../late/deadline.ts';
import type { Grading, Report } from '../../model/report.ts';

export const STAFF_FILES = ['overrides', 'worksheet', 'roster'] as const;

export type StaffPaths = Partial<Record<(typeof STAFF_FILES)[number], string>>;

/** Which cases a run used. With neither a folder nor a seed they were the public ones, or those of GRADE_SEED. */
export interface CaseChoice {
  folder?: string;
  seed?: string;
  hidden: boolean;
}

/** What runs have known of one student, by which the next can tell what has changed. */
export interface History {
  id: string;
  /** Each that a run has written. */
  scores: number[];
  /** A digest of their work in the last run. It is empty if they had none. */
  work?: string;
  /** A digest of their overrides, and that of the work that those were set on. */
  decision?: string;
  decidedOn?: string;
}

/** `.dp-grader/batch.json`. Its paths are relative to the results folder. Later releases may add fields. */
export interface BatchState extends StaffPaths {
  version: 1;
  /** As of the last run that finished. */
  scores: { id: string; score: number | null }[];
  /** For each summary file, the SHA-256 of the contents that a batch may have left in it. */
  written: Record<string, string[]>;
  column?: string;
  /** Absent in what the first release wrote. */
  cases?: CaseChoice;
  history?: History[];
  /** A run has begun and not ended, so the records may be newer than class.json. */
  isUnfinished?: boolean;
}

export type LatePenalty = NonNullable<Lateness['penalty']> & { scoreBefore: number | null };

/** A report as a batch hands it back. */
export interface StudentGrading extends Grading {
  report: Report & { student: { id: string; name: string }; late?: LatePenalty; comments?: string[] };
}

/** A file for an LMS. */
export interface Export {
  content: string | Uint8Array;
  /** What to do with it, for the summary. */
  purpose: string;
  warnings: string[];
}

/** One student's file in `.dp-grader/results`, before any override. */
export interface BatchRecord {
  version: 1;
  id: string;
  /** Names all that the grading depends on. Empty where there was nothing to grade. */
  key: string;
  grading: Grading;
  /** The gradings of the entries that staff have chosen. */
  chosen?: Record<string, Grading>;
}
