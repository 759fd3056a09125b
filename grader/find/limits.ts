// Far above what students bring. docs/security.md lists them.
export const MOST_FILE_BYTES = 2 ** 20;
export const MOST_SOURCE_BYTES = 4 * 2 ** 20;
export const MOST_SOURCE_FILES = 200;
export const MOST_FOLDER_ENTRIES = 10_000;
export const MOST_FOLDER_DEPTH = 16;

/** Why a file, or a whole submission, cannot be graded. The message is a phrase that names the cause. */
export class CannotLoad extends Error {
  readonly file: string | undefined;
  readonly line: number | undefined;
  /** For a file that does not parse: the names that it seems to define. */
  words: string[] = [];

  constructor(message: string, file?: string, line?: number) {
    super(message);
    this.file = file;
    this.line = line;
  }
}
