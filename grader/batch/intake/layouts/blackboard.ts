import { decodeText } from '../../../files/text.ts';
import { MAX_FILE_BYTES } from '../../../languages/source-limits.ts';
import { readMoment } from '../../../late/moment.ts';
import { indexBy } from '../../people.ts';
import type { Entry } from '../entry.ts';
import type { Layout, Person, Place, Placement } from './types.ts';

/** `owner` is the assignment and the username, either of which may hold underscores. "attempt" may be translated. */
const FORM = /^(?<owner>[^/]+?_[^/]+?)_\p{L}+_(?<time>\d{4}(?:-\d\d){5})(?:[_/](?<file>.*)|\.txt)$/su;

async function textOf(record: Entry): Promise<string> {
  return record.refusal || record.size > MAX_FILE_BYTES ? '' : record.read().then(decodeText, () => '');
}

/** The record of an attempt begins "Name: Pat Example (pexample)", with the label in any language. */
function personIn(record: string, owner: string): Person | undefined {
  const [, name, id] = /^[^:：\n]*[:：](.*)\(([^()\n]+)\)\s*$/.exec(record.slice(0, 500).split('\n')[0]) ?? [];
  return id && owner.endsWith(`_${id}`) ? { id, name: name.trim(), login: id } : undefined;
}

/** It ends with two lines for each file: the name that the student gave it, and its name in the download. */
function filesIn(record: string): { original: string; stored: string }[] {
  // What comes before the last heading is the student's own text, which must not be able to claim a file.
  const list = record.split(/^\S[^:：\n]*[:：] *$/m).at(-1) ?? '';
  return list.split(/\n\s*\n/).flatMap((lines) => {
    const names = [...lines.matchAll(/^[^:：\n]+[:：](.+)$/gm)].map(([, name]) => name.trim().normalize());
    return names.flatMap((stored, i) =>
      i % 2 === 1 || names.length === 1 ? { original: names[i - 1] ?? stored, stored } : [],
    );
  });
}

const typedTextIn = (record: string): string => /^Submission Field:\n(.*?)^Comments:$/ms.exec(record)?.[1] ?? '';

/** The longest start, up to an underscore, that all the owners share. */
function sharedStart(owners: string[]): string {
  let start = owners[0] ?? '';
  do start = start.slice(0, start.slice(0, -1).lastIndexOf('_') + 1);
  while (!owners.every((owner) => owner.startsWith(start)));
  return start;
}

async function prepare(entries: Entry[]): Promise<Place> {
  const people = new Map<string, Person | undefined>();
  const listed: { record: string; original: string; stored: string }[] = [];
  for (const entry of entries) {
    const { owner, file } = FORM.exec(entry.path)?.groups ?? {};
    if (!owner) continue;
    const record = file === undefined ? await textOf(entry) : '';
    people.set(owner, people.get(owner) ?? personIn(record, owner));
    listed.push(...filesIn(record).map((names) => ({ ...names, record: entry.path })));
  }
  const listingsOf = indexBy(listed, ({ stored }) => [stored]);
  const assignment = sharedStart([...people.keys()]);
  const byName = (path: string): Placement | undefined => {
    const fields = FORM.exec(path)?.groups;
    if (!fields) return undefined;
    const { owner, time, file } = fields;
    const id = owner.slice(assignment.length);
    return {
      people: [people.get(owner) ?? { id, name: id, login: id }],
      file: file ?? '',
      attempt: Number(time.replaceAll('-', '')),
      time: readMoment(time.replace(/-(\d\d)-(\d\d)-(\d\d)$/, ' $1:$2:$3')),
      pasted: file === undefined ? typedTextIn : undefined,
    };
  };
  // Blackboard drops the prefix from some names. One that two records list is left unplaced.
  const byRecord = (path: string): Placement | undefined => {
    const [listing, ...others] = listingsOf([path]);
    const placement = listing && others.length === 0 ? byName(listing.record) : undefined;
    return placement && { ...placement, file: listing.original.replace(/.*[/\\]/, '') || path, pasted: undefined };
  };
  return ({ path }) => byName(path) ?? byRecord(path);
}

export const blackboard: Layout = { label: 'a Blackboard download', recognises: (path) => FORM.test(path), prepare };
