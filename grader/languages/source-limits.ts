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
  /** The file's text, if it could be read. */
  text: string | undefined;

  constructor(message: string, file?: string, line?: number) {
    super(message);
    this.file = file;
    this.line = line;
  }
}
