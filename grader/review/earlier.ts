// Makes out the class from results that have no class.json: those of an earlier release, or of a batch that has not ended.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Course, Entrant } from '../batch/book/course.ts';
import { REPORTS_FOLDER, SUMMARY_FILES } from '../batch/out/names.ts';
import type { StoredResults } from '../batch/out/stored.ts';
import type { BatchRecord, StudentGrading } from '../batch/out/types.ts';
import type { Review } from '../batch/review.ts';
import { readTable, undefused } from '../batch/table.ts';
import { UsageError, unlessItFails } from '../errors.ts';
import { safeLine } from '../text/show-value.ts';

type Listed = Record<'id' | 'name' | 'status' | 'late', string>;

const HELD = `The batch held this for review, and ${SUMMARY_FILES.index} says why.`;

function gradebookIn(folder: string): Listed[] {
  const form = { isHeader: (headings: string[]) => headings.includes('status'), wanted: 'the column status' };
  const { headings, rows } = readTable(join(folder, SUMMARY_FILES.grades), 'the gradebook', form);
  return rows.map(({ cells }) => {
    const [id, name, status, late] = ['id', 'name', 'status', 'late'].map((one) =>
      undefused(cells[headings.indexOf(one)] ?? ''),
    );
    return { id, name, status, late };
  });
}

function entrantOf(folder: string, stem: string, { id, grading }: BatchRecord, listed?: Listed): Entrant {
  const handedBack = unlessItFails<Partial<StudentGrading['report']>>(() =>
    JSON.parse(readFileSync(join(folder, REPORTS_FOLDER, `${stem}.json`), 'utf8')),
  );
  const reviews: Review[] = grading.report.results.flatMap(({ exercise, needsReview, message }, i) =>
    needsReview || handedBack?.results?.[i]?.needsReview ? { exercise, reason: needsReview ? message : HELD } : [],
  );
  const review = listed?.status === 'needs-review' && reviews.length === 0 ? HELD : undefined;
  return {
    ...{ id, stem, reviews, name: listed?.name ?? id, layout: 'plain', work: '', notes: [], doubts: [], arrival: {} },
    paths: [...new Set(grading.sources.flatMap(({ files }) => Object.keys(files)))],
    refusal: listed?.status === 'refused' ? grading.report.results[0].message : undefined,
    lateness: { late: listed?.late === 'yes', penalty: handedBack?.late, review },
  };
}

export function courseFromRecords(stored: StoredResults): Course {
  const gradebook = new Map(unlessItFails(() => gradebookIn(stored.path))?.map((one) => [one.id, one]));
  const entrants: Entrant[] = [];
  let assignment: Course['assignment'] | undefined;
  for (const stem of stored.stems()) {
    const record = stored.readRecord(stem);
    const listed = record && gradebook.get(safeLine(record.id));
    // A record stays behind when its student is in no later download.
    if (!record || (gradebook.size > 0 && (!listed || listed.status === 'not-submitted'))) continue;
    entrants.push(entrantOf(stored.path, stem, record, listed));
    const { title, results } = record.grading.report;
    assignment ??= {
      title,
      tasks: results.map(({ exercise, maxScore }) => ({ exercise: { id: exercise }, points: maxScore })),
    };
  }
  if (!assignment) {
    throw new UsageError(`${stored.path} holds no results. Name the folder that \`grade batch\` was given with --out.`);
  }
  const present = new Set(entrants.map(({ id }) => safeLine(id)));
  const absent = [...gradebook.values()]
    .filter(({ id }) => !present.has(id))
    .map(({ id, name }) => ({ id, name, strays: [] }));
  return {
    version: 1,
    assignment,
    entrants,
    absent,
    lists: { recipients: [] },
    leftOut: [],
    warnings: [],
    baseline: [],
  };
}
