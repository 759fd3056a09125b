import type { Assignment } from '../model/assignment/types.ts';

/** Contents by path from the bundle's root, with forward slashes. What starts with `#!` is made executable. */
export type Files = Record<string, string | Uint8Array>;

export interface Contents {
  assignment: Assignment;
  /** A folder that grades by itself: the grader, the assignment, its custom exercises and its cases. */
  kit: Files;
  /** The folder in the kit whose cases decide the grade. */
  gradedCases: string;
  language: string;
}

export interface Target {
  /** Why students can read the bundle, if they can. It then holds no reference and no hidden set. */
  exposure?: string;
  /** The platform takes one or the other. Without this, the ending of the path decides. */
  shape?: 'zip' | 'folder';
  files(contents: Contents): Files;
  /** What the instructor does next, and must know. */
  advice(contents: Contents): string[];
}
