import { decodeText } from '../../../files/text.ts';
import { MOST_FILE_BYTES } from '../../../languages/source-limits.ts';
import type { Entry } from '../entry.ts';
import type { Layout, Person, Place } from './types.ts';

/** `owner` is the assignment and the username, either of which may hold underscores. "attempt" may be translated. */
const FORM = /^(?<owner>[^/]+?_[^/]+?)_\p{L}+_(?<time>\d{4}(?:-\d\d){5})(?:[_/](?<file>.*)|\.txt)$/su;

/** The record of an attempt begins "Name: Pat Example (pexample)", with the label in any language. */
async function personInRecord(record: Entry, owner: string): Promise<Person | undefined> {
  if (record.refusal || record.size > MOST_FILE_BYTES) return undefined;
  const text = await record.read().then(decodeText, () => '');
  const [, name, id] = /^[^:：\n]*[:：](.*)\(([^()\n]+)\)\s*$/.exec(text.slice(0, 500).split('\n')[0]) ?? [];
  return id && owner.endsWith(`_${id}`) ? { id, name: name.trim() } : undefined;
}

/** The longest start, up to an underscore, that all the owners share. */
function sharedStart(owners: string[]): string {
  let start = owners[0] ?? '';
  do start = start.slice(0, start.slice(0, -1).lastIndexOf('_') + 1);
  while (!owners.every((owner) => owner.startsWith(start)));
  return start;
}

async function prepare(entries: Entry[]): Promise<Place> {
  const people = new Map<string, Person | undefined>();
  for (const entry of entries) {
    const { owner, file } = FORM.exec(entry.path)?.groups ?? {};
    if (owner && !people.get(owner))
      people.set(owner, file === undefined ? await personInRecord(entry, owner) : undefined);
  }
  const assignment = sharedStart([...people.keys()]);
  return ({ path }) => {
    const fields = FORM.exec(path)?.groups;
    if (!fields) return undefined;
    const { owner, time, file = '' } = fields;
    const id = owner.slice(assignment.length);
    return { people: [people.get(owner) ?? { id, name: id }], file, attempt: Number(time.replaceAll('-', '')) };
  };
}

export const blackboard: Layout = { label: 'a Blackboard download', recognises: (path) => FORM.test(path), prepare };
