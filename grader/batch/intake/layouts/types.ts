import type { Moment } from '../../../late/moment.ts';
import type { Entry } from '../entry.ts';

export interface Person {
  /** The LMS's own. */
  id: string;
  name: string;
  /** The institution's own, which other systems know too. */
  studentNumber?: string;
  /** A username or an email address. */
  login?: string;
}

/** What a path in the download says. */
export interface Placement {
  /** More than one for group work. */
  people: Person[];
  /** The path within the student's work. Empty for their folder itself, and for the LMS's record of an attempt. */
  file: string;
  /** The name before the LMS added to it. */
  uploadedAs?: string;
  /** Higher is later. */
  attempt?: number;
  /** Orders the files of one attempt. Higher is later. */
  serial?: number;
  /** Absent where the LMS does not say. */
  late?: boolean;
  /** When it was handed in. */
  time?: Moment;
  /** Why there is no `time`, where the LMS gives one. */
  whyNoTime?: string;
  /** For text that was typed into the LMS: gives its HTML, from the text of the file. */
  pasted?: (text: string) => string;
  /** Something that staff should check. */
  doubt?: string;
}

export type Place = (entry: Entry) => Placement | undefined;

/** How one LMS names the files in its download. */
export interface Layout {
  label: string;
  /** Whether an attempt adds to the earlier ones, in place of replacing them. */
  accumulates?: boolean;
  /** The LMS's own files, which are nobody's work. */
  ownFiles?: RegExp;
  recognises(path: string): boolean;
  /** Whether names that it recognises one by one could also have come from it together. */
  isPlausible?(paths: string[]): boolean;
  /** Reads whatever records the download holds. */
  prepare(entries: Entry[]): Promise<Place>;
}
