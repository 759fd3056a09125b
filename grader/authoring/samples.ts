// Sample submissions, which declare on their first line what the grader must say of them.

import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../errors.ts';
import { readText } from '../files/json.ts';
import { isSource } from '../languages/index.ts';
import type { Result } from '../model/report.ts';

export interface Declared {
  verdict: string;
  time?: string;
  space?: string;
  /** `null` says that none may be named. */
  mistake?: string | null;
}

export interface Sample {
  path: string;
  declared: Declared;
}

function readSample(path: string): Sample {
  try {
    const declared = JSON.parse(/^(?:\/\/|#) *expect (.*)$/m.exec(readText(path, 'the sample'))?.[1] ?? '');
    if (typeof declared.verdict === 'string') return { path, declared };
  } catch {
    // The message below covers every way for the line to be wrong.
  }
  throw new UsageError(`${path} must begin with a line such as: // expect {"verdict":"accepted","time":"n"}`);
}

/** They lie in `samples/`, or in `samples/<id>/` where a folder defines several exercises. */
export function samplesOf(folder: string, id: string): Sample[] {
  const own = [join(folder, 'samples', id), join(folder, 'samples')].find((path) => existsSync(path));
  return own
    ? readdirSync(own)
        .filter(isSource)
        .sort()
        .map((name) => readSample(join(own, name)))
    : [];
}

/** How a result departs from what was declared, as a phrase. */
export function departure(
  declared: Declared,
  { verdict, time, space, diagnosis, message }: Result,
): string | undefined {
  const got: Declared = { verdict, time: time.growth, space: space.growth, mistake: diagnosis?.id ?? null };
  const fields = (['verdict', 'time', 'space', 'mistake'] as const).filter(
    (field) => declared[field] !== undefined && declared[field] !== got[field],
  );
  if (fields.length === 0) return undefined;
  return `${fields.map((field) => `${field} is ${got[field] ?? 'none'}, not ${declared[field] ?? 'none'}`).join('; ')} (${message})`;
}
