import type { Grading } from '../../model/report.ts';

/** `.dp-grader/batch.json`. Later releases may add fields. */
export interface BatchState {
  version: 1;
  /** As of the last run that finished. */
  scores: { id: string; score: number | null }[];
  /** For each summary file, the SHA-256 of the contents that a batch may have left in it. */
  written: Record<string, string[]>;
  /** The files that a run was last given, relative to the results folder. */
  overrides?: string;
  worksheet?: string;
}

/** One student's file in `.dp-grader/results`, before any override. */
export interface BatchRecord {
  version: 1;
  id: string;
  /** Names all that the grading depends on. Empty where there was nothing to grade. */
  key: string;
  grading: Grading;
}
