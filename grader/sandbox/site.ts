/** A file's index and a line in one number. 0 stands for "inside a built-in". */
export type Site = number;

const LINES_PER_FILE = 2 ** 21;

export const siteAt = (fileIndex: number, line: number): Site => fileIndex * LINES_PER_FILE + line;
export const fileIndexOf = (site: Site): number => Math.floor(site / LINES_PER_FILE);
export const lineOf = (site: Site): number => site % LINES_PER_FILE;
