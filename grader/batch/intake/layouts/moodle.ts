import type { Layout, Placement } from './types.ts';

const FORM = /^(?<name>[^/]*?)(?:_(?<id>\d+))?_assignsubmission_(?<kind>[a-z]+)(?:_?\/|_|$)(?<file>.*)$/s;

function place(path: string): Placement | undefined {
  const fields = FORM.exec(path)?.groups;
  if (!fields) return undefined;
  // The default team has no number.
  const { name, id = name, kind, file } = fields;
  const isPasted = kind === 'onlinetext' && /\.html$/i.test(file);
  return { people: [{ id, name }], file, pasted: isPasted ? (page) => page : undefined };
}

export const moodle: Layout = {
  label: 'a Moodle download',
  recognises: (path) => FORM.test(path),
  prepare: async () => (entry) => place(entry.path),
};
