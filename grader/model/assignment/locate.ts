import { existsSync } from 'node:fs';

export const ASSIGNMENT_FILE = 'assignment.json';

/** The assignment that was named, or else the one in the current folder, if there is one. */
export function assignmentPath(named?: string): string | undefined {
  return named ?? (existsSync(ASSIGNMENT_FILE) ? ASSIGNMENT_FILE : undefined);
}
