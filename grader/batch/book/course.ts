// What a batch learns of a class besides the gradings. With this, the overrides can be applied without the download.
import { createHash } from 'node:crypto';
import type { Arrival, Deadline, Lateness } from '../../late/deadline.ts';
import type { Lists } from '../class-list.ts';
import type { LeftOut } from '../intake/entry.ts';
import type { LayoutName } from '../intake/layouts/names.ts';
import type { Person } from '../intake/layouts/types.ts';
import type { Submission } from '../intake/submission.ts';
import type { BatchState } from '../out/types.ts';
import type { Setting } from '../overrides/read.ts';
import { knownIn } from '../overrides/whose.ts';
import type { Review } from '../review.ts';
import type { Outline } from '../rows.ts';
import type { Settings } from '../setup.ts';

/** A student who handed something in. */
export interface Entrant extends Person, Pick<Submission, 'notes' | 'doubts' | 'refusal'> {
  layout: LayoutName;
  /** What their files in the results are called. */
  stem: string;
  /** Changes when the work does, and not when the assignment does. */
  work: string;
  /** The files that the grader was given. */
  paths: string[];
  arrival: Arrival;
  /** Stands in for `arrival` in the results of a release that stored only what it had worked out. */
  lateness?: Lateness;
  reviews: Review[];
  /** The name under which Canvas takes a file back, where it can. */
  canvasFeedback?: string;
}

export interface Absentee extends Person {
  /** Files that could not be placed, and that name them. */
  strays: string[];
}

/** How the batch graded, so that one student can be graded again in just that way. */
export interface Method extends Omit<Settings, 'assignment' | 'caseSets'> {
  /** Relative to the results folder. */
  assignment: string;
  allowsUnconfined: boolean;
  setupId: string;
}

/** `.dp-grader/class.json`. Later releases may add fields. */
export interface Course {
  version: 1;
  assignment: Outline;
  deadline?: Deadline;
  method?: Method;
  entrants: Entrant[];
  absent: Absentee[];
  lists: Lists;
  leftOut: LeftOut[];
  /** About the inputs. */
  warnings: string[];
  /** The scores that changes are counted from, until the next batch. */
  baseline: BatchState['scores'];
}

export function settingOf({ assignment, deadline, lists, entrants, absent }: Course): Setting {
  return { assignment, deadline, people: knownIn(lists, [...entrants, ...absent]) };
}

export function workDigest({ files, unread, leftOut, refusal }: Submission): string {
  const sizes = files.map(({ path, bytes }) => [path, bytes.length]);
  const others = [...unread.map(({ name, size }) => [name, size]), refusal && leftOut];
  const hash = createHash('sha256').update(JSON.stringify([sizes, others]));
  for (const { bytes } of files) hash.update(bytes);
  return hash.digest('hex').slice(0, 16);
}
