/** The caller's mistake: wrong usage, or a bad assignment or case set. The message names the cause and the way out. */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** An instructor's model has failed on one input, and may still solve others. */
export class UnsolvedInput extends UsageError {}

/** Goes by name, because the command and the library are bundled apart and each holds the class. */
export function isUsageError(error: unknown): error is UsageError {
  return error instanceof Error && error.name === 'UsageError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function unlessItFails<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: 'it does not exist',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'it is open in another program, so close it there',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of that path is a file, not a folder',
  EEXIST: 'a file of that name is in the way',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
  ELOOP: 'its links go round in a circle',
};

/** Windows refuses to replace or move a file that another program has open, and calls that a want of permission. */
export function isHeldOpen(error: unknown): boolean {
  const { code = '', syscall } = error as NodeJS.ErrnoException;
  return process.platform === 'win32' && syscall === 'rename' && ['EPERM', 'EACCES', 'EBUSY'].includes(code);
}

/** Why a file operation failed, in words. */
export function fileProblem(error: unknown): string {
  if (isHeldOpen(error)) return 'it is open in another program, such as a spreadsheet, or is read-only. Close it there';
  return FILE_PROBLEMS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
}

export const faultMessage = (error: unknown): string =>
  `The grader failed, so this is ungraded, not zero: ${messageOf(error)}.`;
