import type { Layout, Placement } from './types.ts';

const FORM = /^(?<name>[^/]*?)(?:_(?<id>\d+))?_assignsubmission_[a-z]+(?:_?\/|_|$)(?<file>.*)$/s;

function place(path: string): Placement | undefined {
  const fields = FORM.exec(path)?.groups;
  // The default team has no number.
  return fields && { people: [{ id: fields.id ?? fields.name, name: fields.name }], file: fields.file };
}

export const moodle: Layout = {
  label: 'a Moodle download',
  recognises: (path) => FORM.test(path),
  prepare: async () => (entry) => place(entry.path),
};
