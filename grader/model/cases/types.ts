import type { Family, Group, Input } from '../exercise/types.ts';

export interface Case {
  id: string;
  group: Group | 'growth';
  input: Input;
  /** The optimal length or cost. */
  expected: number;
  /** The reference's whole answer, where the checker needs it. */
  solution?: unknown;
  /** For `growth`: the case's place on its ladder. */
  rung?: { family: string; size: number; measures: NonNullable<Family['measures']>; fine?: boolean };
}

/** Thousands of cases of one group, without a name on each. */
export interface Sweep {
  group: Group;
  cases: [input: Input, expected: number, solution?: unknown][];
}

/** One `<exercise id>.json`. */
export interface CaseFile {
  version: 1;
  exercise: string;
  cases: Case[];
  sweeps?: Sweep[];
}

export interface Manifest {
  version: 1;
  /** A hidden set does not store its seed. */
  seed?: string;
  hidden: boolean;
  /** The SHA-256 of each exercise's file, taken over its JSON without white space. */
  hashes: Record<string, string>;
}

/** A case set in memory. It is plain data, so that it can be sent to another machine. */
export interface CaseSet {
  hidden: boolean;
  /** Names the cases of the exercises that it holds. */
  hash: string;
  files: Record<string, CaseFile>;
}
