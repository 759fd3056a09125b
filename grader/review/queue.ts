// Sorts the class by what staff have to do about each student.
import type { Book } from '../batch/book/book.ts';
import type { Row } from '../batch/rows.ts';
import { countBy } from '../batch/statistics.ts';
import { latenessOf } from '../late/deadline.ts';

/** The most pressing comes first. */
export const SECTIONS = ['decide', 'check', 'short', 'full', 'absent'] as const;

export type Section = (typeof SECTIONS)[number];

/** Students who made the same mistake in one exercise. */
export interface Group {
  exercise: string;
  mistake: string;
  rows: Row[];
}

/** A student stays where they were once they are dealt with, so the list does not move under the keys. */
const placesIn = new WeakMap<Book, Map<string, Section>>();

export const isWaiting = ({ score, status }: Row): boolean => score === null && status !== 'not-submitted';

function sectionOf(row: Row, book: Book): Section {
  const person = book.people.get(row.id);
  if (isWaiting(row)) return 'decide';
  if (!person || !('stem' in person)) return person?.strays.length ? 'decide' : row.checks?.length ? 'check' : 'absent';
  const { reviews, refusal, arrival } = person;
  if (reviews.length > 0 || refusal || latenessOf(arrival, book.course.deadline).review) return 'decide';
  if (row.checks?.length || row.exercises.some(({ verdict }) => verdict === 'load-error')) return 'check';
  return row.exercises.every(({ verdict }) => verdict === 'accepted') ? 'full' : 'short';
}

export function sectionsOf(book: Book): Record<Section, Row[]> {
  const places = placesIn.get(book) ?? new Map<string, Section>();
  placesIn.set(book, places);
  const sections: Record<Section, Row[]> = { decide: [], check: [], short: [], full: [], absent: [] };
  for (const row of book.rows()) {
    const candidates = [sectionOf(row, book), places.get(row.id)];
    const section = SECTIONS.find((one) => candidates.includes(one)) as Section;
    places.set(row.id, section);
    sections[section].push(row);
  }
  return sections;
}

/** The largest comes first. */
export function groupsOf(book: Book): Group[] {
  const mistakes = book
    .rows()
    .flatMap((row) =>
      row.exercises.flatMap(({ exercise, diagnosis }) => (diagnosis ? { row, exercise, mistake: diagnosis.id } : [])),
    );
  return countBy(mistakes, ({ exercise, mistake }) => `${exercise} ${mistake}`)
    .filter(([, some]) => some.length > 1)
    .map(([, some]) => ({ exercise: some[0].exercise, mistake: some[0].mistake, rows: some.map(({ row }) => row) }));
}
