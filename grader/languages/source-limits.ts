// Far above what students bring. docs/security.md lists them.
export const MOST_FILE_BYTES = 2 ** 20;
export const MOST_SOURCE_BYTES = 4 * 2 ** 20;
export const MOST_SOURCE_FILES = 200;
export const MOST_FOLDER_ENTRIES = 10_000;
export const MOST_FOLDER_DEPTH = 16;
