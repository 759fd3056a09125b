import type { Layout, Placement } from './types.ts';

export const ANONYMOUS = 'anonymous';

const UPLOAD = String.raw`(?:(?<serial>\d+)_(?<file>.+)|(?<page>(?:text|link)\.html))$`;

/** A group's name may end in a small number and a file's may begin with one, so the surest forms come first. */
const FORMS = [
  String.raw`^(?<late>LATE_)?anon_(?<id>[a-z\d]+)_`,
  String.raw`^(?<name>[^/]*?)(?<late>_LATE)_(?<id>\d+)_`,
  String.raw`^(?<name>[^/]*?)_(?<id>\d{3,})_(?=\d{3}|\D)`,
  String.raw`^(?<name>[^/]*?)_(?<id>\d+)_`,
].map((start) => new RegExp(start + UPLOAD, 'is'));

/** What Canvas adds to a name that is taken. It stands before the first dot, or before the last. */
const CLASH_SUFFIX = /-(?:\d{1,2}|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})(?=(?:\.[a-z]\w*)+$)/i;

function place(path: string): Placement | undefined {
  const fields = FORMS.find((form) => form.test(path))?.exec(path)?.groups;
  if (!fields) return undefined;
  const { id, name = ANONYMOUS, late, serial = 0, page, file = page } = fields;
  return {
    people: [{ id, name }],
    file,
    uploadedAs: file.includes('/') ? file : file.replace(CLASH_SUFFIX, ''),
    serial: Number(serial),
    late: late !== undefined,
    pasted: page === 'text.html' ? (text) => text : undefined,
  };
}

/** An id has one name. In pat_2026_01_lcs.js beside sam_2026_01_lcs.js the number is no id, and would merge the two. */
function isPlausible(paths: string[]): boolean {
  const people = paths.flatMap((path) => place(path)?.people ?? []);
  return new Set(people.map(({ id }) => id)).size > new Set(people.map(({ name }) => name)).size / 2;
}

export const canvas: Layout = {
  label: 'a Canvas download',
  recognises: (path) => place(path) !== undefined,
  isPlausible,
  prepare: async () => (entry) => place(entry.path),
};
