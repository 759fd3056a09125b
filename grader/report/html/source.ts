// Which of the student's files to list, and what to say about their lines.

import type { Result } from '../../model/report.ts';
import { plural } from '../../text/show-value.ts';
import { type Flag, listing } from './listing.ts';
import { html, type Markup } from './markup.ts';

const MOST_FILES = 6;

const LOCATION_LABELS: Partial<Record<Result['verdict'], string>> = {
  'runtime-error': 'throws here',
  'load-error': 'fails to load here',
  'too-slow': 'slow here',
  'too-much-memory': 'runs out of memory here',
};

function flagsIn(file: string, result: Result): Flag[] {
  const { verdict, location, diagnosis } = result;
  const flags: Flag[] = [];
  if (location?.file === file) flags.push({ line: location.line, label: LOCATION_LABELS[verdict] ?? 'look here' });
  if (diagnosis?.line !== undefined && (diagnosis.file ?? result.file) === file)
    flags.push({ line: diagnosis.line, label: diagnosis.id });
  return flags;
}

export function sourceSection(result: Result, files: Record<string, string>): Markup | undefined {
  const { location, time } = result;
  const names = Object.keys(files);
  if (names.length === 0) return undefined;
  const byInterest = [location?.file, result.file, ...time.lines.map(({ file }) => file), ...names];
  const shown = [...new Set(byInterest)].flatMap((name) => names.filter((one) => one === name)).slice(0, MOST_FILES);
  const listings = shown.map((file) =>
    listing({
      file,
      text: files[file],
      profile: time.lines.filter((place) => place.file === file),
      flags: flagsIn(file, result),
    }),
  );
  return html`<section>
    <h3>Your code</h3>
    ${time.lines.length > 0 && html`<p class="aside">Each line is shaded by its share of the steps on one of the worst inputs.</p>`}
    ${listings}
    ${names.length > shown.length && html`<p class="aside">${plural(names.length - shown.length, 'more file')} not shown.</p>`}
  </section>`;
}
