// Writes an assignment for the instructor to edit.

import { existsSync } from 'node:fs';
import { BUILT_IN_TASKS } from '../catalog/built-in.ts';
import { assignmentFrom } from '../catalog/read-assignment.ts';
import { UsageError } from '../errors.ts';
import { writeWhole } from '../files/write.ts';
import { ASSIGNMENT_FILE } from '../model/assignment/locate.ts';
import type { Entry } from '../model/assignment/types.ts';
import { distinct } from '../model/exercise/inputs.ts';

/** The first exercise of each problem. */
const USUAL_IDS = distinct(BUILT_IN_TASKS, ({ exercise }) => exercise.problem).map(({ exercise }) => exercise.id);

const textOf = (
  entries: Entry[],
): string => `// This file may have comments and trailing commas. docs/instructors.md explains every field.
{
  "version": 2,
  "title": "Dynamic programming",
  // "due": "2030-01-15 23:59",
  // "latePenalty": { "percentPerDay": 10, "most": 50 },
  // "languages": ["python", "java"],
  "exercises": [
    // An entry may also set your own "statement", "functionName" and "examples"; limits such as "minSize", "maxSize",
    // "minValue", "maxValue" and "alphabet"; and what a whole program reads, as in "stdin": ["len(a)", "a"].
${entries.map(({ id, path }) => `    { ${path ? `"path": ${JSON.stringify(path)}` : `"id": "${id}"`}, "points": 100 },`).join('\n')}
  ],
}
`;

/** Each name is a built-in exercise, or the folder of the course's own. Gives the exercises' ids. */
export async function scaffoldAssignment(names: string[]): Promise<string[]> {
  if (existsSync(ASSIGNMENT_FILE))
    throw new UsageError(`${ASSIGNMENT_FILE} is already there, so nothing was written. Edit it, or move it away.`);
  const isFolder = (name: string): boolean =>
    !BUILT_IN_TASKS.some(({ exercise }) => exercise.id === name) && existsSync(name);
  const entries = [...new Set(names.length > 0 ? names.flatMap((name) => name.split(',')) : USUAL_IDS)].map(
    (name): Entry => (isFolder(name) ? { path: name.replaceAll('\\', '/').replace(/\/$/, '') } : { id: name }),
  );
  const { tasks } = await assignmentFrom({ version: 2, exercises: entries }, ASSIGNMENT_FILE);
  writeWhole(ASSIGNMENT_FILE, textOf(entries));
  return tasks.map(({ exercise }) => exercise.id);
}
