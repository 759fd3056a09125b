import { parse } from 'yaml';
import { messageOf, UsageError } from '../../../errors.ts';
import { decodeText } from '../../../files/text.ts';
import { readMoment } from '../../../late/moment.ts';
import { indexBy } from '../../people.ts';
import { parseTable } from '../../table.ts';
import type { Entry } from '../entry.ts';
import { MAX_METADATA_BYTES, megabytes } from '../limits.ts';
import type { Layout, Person, Place } from './types.ts';

const FORM = /^submission_(?<number>\d+)(?:\/(?<file>.*)|(?<ending>\.\w+))$/s;
const METADATA = /^submission_metadata\.(yml|csv)$/;

interface Submitter {
  number: string;
  name?: string;
  sid?: string;
  email?: string;
  /** When it was handed in, as it is written. */
  time?: string;
}

/** Only the submitters are parsed: each submission's results and history can make the file huge. */
function submittersInYaml(text: string): Submitter[] {
  return text.split(/^(?=["']?submission_\d)/m).flatMap((block) => {
    const number = /^["']?submission_(\d+)/.exec(block)?.[1];
    const [list, indent] = /^( +)["']?:?submitters["']?:.*(?:\n\1[ -].*)*/m.exec(block) ?? [];
    if (!number || !list) return [];
    // Those of earlier attempts are further in. Ruby gives a value that it writes twice an anchor.
    const time = new RegExp(`^${indent}["']?:?created_at["']?: +(?:&\\w+ )?["']?([^"'\\n]*)`, 'm').exec(block)?.[1];
    const [people] = Object.values(parse(list, { schema: 'failsafe', logLevel: 'error' }));
    return (Array.isArray(people) ? people : []).map((person) => {
      const [name, sid, email] = ['name', 'sid', 'email'].map((key) => String(person[`:${key}`] ?? person[key] ?? ''));
      return { number, name, sid: /^(~|null)$/.test(sid) ? '' : sid, email, time };
    });
  });
}

function submittersInCsv(bytes: Buffer, path: string): Submitter[] {
  const { headings, rows } = parseTable(bytes, path, {
    isHeader: (cells) => cells.includes('submission id'),
    wanted: 'Submission ID',
  });
  return rows.map(({ cells }) => {
    const cell = (heading: string): string => cells[headings.indexOf(heading)]?.trim() ?? '';
    const name = cell('name') || `${cell('first name')} ${cell('last name')}`.trim();
    return {
      number: cell('submission id'),
      name,
      sid: cell('student id') || cell('sid'),
      email: cell('email'),
      time: cell('submission time'),
    };
  });
}

async function readSubmitters(metadata: Entry): Promise<Submitter[]> {
  try {
    if (metadata.refusal) throw new Error(metadata.refusal);
    if (metadata.size > MAX_METADATA_BYTES) throw new Error(`it is larger than ${megabytes(MAX_METADATA_BYTES)}`);
    const bytes = await metadata.read();
    return metadata.path.endsWith('.csv') ? submittersInCsv(bytes, 'it') : submittersInYaml(decodeText(bytes));
  } catch (error) {
    const cause = messageOf(error).split('\n')[0].replace(/[.:]$/, '');
    throw new UsageError(
      `Cannot read ${metadata.path}: ${cause}. Export it again, or remove it to grade by submission number.`,
    );
  }
}

async function prepare(entries: Entry[]): Promise<Place> {
  const metadata = entries.findLast(({ path }) => METADATA.test(path));
  const owners = new Map<string, Person[]>();
  const emailOf = new Map<string, string | undefined>();
  const submitters = metadata ? await readSubmitters(metadata) : [];
  const withNumber = indexBy(submitters, ({ sid = '' }) => [sid]);
  const times = new Map(submitters.map(({ number, time }) => [number, time]));
  for (const { number, name = '', sid = '', email } of submitters) {
    // Students can type their own number, so two of them may have the same.
    const isOwn = sid && (emailOf.get(sid) ?? email) === email;
    if (isOwn) emailOf.set(sid, email);
    const others = owners.get(number) ?? [];
    const id = (isOwn && sid) || email || (others.length > 0 ? `${number}-${others.length + 1}` : number);
    const isUndisputed = sid !== '' && withNumber([sid]).every((other) => other.email === email);
    owners.set(number, [
      ...others,
      { id, name, studentNumber: isUndisputed ? sid : undefined, login: email || undefined },
    ]);
  }
  return ({ path }) => {
    const fields = FORM.exec(path)?.groups;
    if (!fields) return undefined;
    const { number, file = path } = fields;
    const people = owners.get(number) ?? [{ id: number, name: `submission_${number}` }];
    const written = times.get(number) ?? '';
    const whyNoTime = written ? `The export's time, "${written}", cannot be read` : undefined;
    return { people, file, attempt: Number(number), time: readMoment(written), whyNoTime };
  };
}

export const gradescope: Layout = {
  label: 'a Gradescope export',
  ownFiles: METADATA,
  recognises: (path) => FORM.test(path),
  prepare,
};
