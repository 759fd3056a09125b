export const FORMAT_NAMES = [
  'text',
  'json',
  'html',
  'junit',
  'github',
  'gradescope',
  'prairielearn',
  'classroom50',
] as const;

export type FormatName = (typeof FORMAT_NAMES)[number];

/** These platforms take the grade from the file, and a failing exit code as a fault of the grader. */
export const GRADEBOOK_FORMATS: readonly FormatName[] = ['gradescope', 'prairielearn', 'classroom50'];

/** A service reads these, and without a result it shows nothing, or an error of its own. */
export const SERVICE_FORMATS: readonly FormatName[] = ['junit', 'github', ...GRADEBOOK_FORMATS];
