// Decides which of a student's uploads replace which, where the LMS keeps old and new side by side.

import { decodeText } from '../../files/text.ts';
import { isSource } from '../../languages/index.ts';
import type { Exercise } from '../../model/exercise/types.ts';
import { isFileFor, nameRank, UNRELATED } from '../../resolve/names.ts';
import type { Upload } from './download.ts';
import type { StudentFile } from './unpack.ts';

export interface Unpacked extends Upload {
  files: StudentFile[];
}

export const newestFirst = (a: Upload, b: Upload): number =>
  (b.attempt ?? 0) - (a.attempt ?? 0) || (b.serial ?? 0) - (a.serial ?? 0);

/** A browser adds " (1)" to a second copy. */
const lineage = ({ file, uploadedAs = file }: Upload): string =>
  uploadedAs.replace(/ ?\(\d+\)(?=\.)/, '').toLowerCase();
const hasSuffix = ({ file, uploadedAs = file }: Upload): boolean => uploadedAs !== file;

/** The exercises that some files seem to answer, by their names and the names in them. */
export function answered(files: StudentFile[], exercises: Exercise[]): Exercise[] {
  const sources = files.filter(({ path }) => isSource(path));
  const words = [...new Set(sources.flatMap(({ bytes }) => decodeText(bytes).match(/\b\w{1,60}(?= ?[(=])/g) ?? []))];
  const best = (word: string): Exercise[] => {
    const ranks = exercises.map((exercise) => nameRank([word], exercise));
    return exercises.filter((_, i) => ranks[i] < UNRELATED && ranks[i] === Math.min(...ranks));
  };
  return [
    ...words.slice(0, 2000).flatMap(best),
    ...exercises.filter((exercise) => sources.some(({ path }) => isFileFor(path, exercise))),
  ];
}

/** Whether the student's code imports the file by the name that it has, suffix and all. */
function isImportedAsIs({ file }: Upload, all: Unpacked[]): boolean {
  const stem = `./${file.replace(/\.\w+$/, '')}`;
  return all.some(({ files }) => files.some(({ path, bytes }) => isSource(path) && bytes.includes(stem)));
}

/** The uploads that count, and their files under the names that the student gave them. */
export function keepLatest(uploads: Unpacked[], exercises: Exercise[]): { kept: Unpacked[]; files: StudentFile[] } {
  const answers = new Map<Unpacked, Exercise[]>();
  const answersOf = (upload: Unpacked): Exercise[] => {
    if (!answers.has(upload)) answers.set(upload, answered(upload.files, exercises));
    return answers.get(upload) ?? [];
  };
  const isCovered = (upload: Unpacked, by: Unpacked[]): boolean =>
    answersOf(upload).every((exercise) => by.some((other) => answersOf(other).includes(exercise)));

  const kept: Unpacked[] = [];
  const isReplaced = (upload: Unpacked): boolean => {
    const newer = kept.filter((other) => newestFirst(other, upload) < 0);
    const namesakes = newer.filter((other) => lineage(other) === lineage(upload));
    if (namesakes.length > 0) {
      // In part-1.js beside part-2.js the suffixes are the student's own.
      const mayBeOwn = hasSuffix(upload) && !exercises.some((exercise) => isFileFor(lineage(upload), exercise));
      return !mayBeOwn || (isCovered(upload, namesakes) && !isImportedAsIs(upload, newer));
    }
    const later = newer.filter(({ attempt }) => attempt !== upload.attempt);
    return later.length > 0 && answersOf(upload).length > 0 && isCovered(upload, later);
  };
  for (const upload of uploads.toSorted(newestFirst)) if (!isReplaced(upload)) kept.push(upload);

  const files = kept.flatMap((upload) => {
    const isSuffixAdded =
      hasSuffix(upload) &&
      !kept.some((other) => other !== upload && lineage(other) === lineage(upload)) &&
      !isImportedAsIs(upload, kept);
    const recency = kept.findIndex((other) => newestFirst(other, upload) === 0);
    return upload.files.map((file) => ({
      ...file,
      path: isSuffixAdded && file.path === upload.file ? (upload.uploadedAs ?? file.path) : file.path,
      recency,
    }));
  });
  return { kept, files };
}
