import type { Layout, Place } from './types.ts';

const FORM =
  /^(?<id>\d+)-\d+ - (?<names>[^/]+?) ?- (?<date>(?:(?! - )[^/]){0,30}?20\d\d(?:(?! - )[^/]){0,30})(?: - |\/)(?<file>.*)$/s;
const TIME = /\s(\d{1,2})[:_.h]?(\d\d)\s*(?:([ap])\.?\s?m\.?)?$/i;
const LANGUAGES = ['en', 'fr', 'es', 'pt', 'nl', 'de'];

function monthNames(): string[][] {
  const formats = LANGUAGES.map((language) => new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' }));
  return Array.from({ length: 12 }, (_, month) =>
    formats.map((format) => format.format(Date.UTC(2000, month)).toLowerCase()),
  );
}

/** Reads "Jan 15, 2026 926 PM" and the like. Gives NaN where the month is not beyond doubt. */
function timeOf(text: string, months: string[][]): number {
  const [time = '', hour, minute, half] = TIME.exec(text) ?? [];
  const date = text.slice(0, text.length - time.length).toLowerCase();
  const words = date.match(/\p{L}{3,}/gu) ?? [];
  const month = months.findIndex((names) => names.some((name) => words.some((word) => name.startsWith(word))));
  const [year, day] = [/\b\d{4}\b/, /\b\d\d?\b/].map((form) => Number(form.exec(date)?.[0]));
  const midnight = month < 0 ? Date.parse(/^\d{4}-\d\d-\d\d$/.test(date) ? date : '') : Date.UTC(year, month, day);
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
  return midnight + (hours * 60 + Number(minute)) * 60_000;
}

async function prepare(): Promise<Place> {
  const months = monthNames();
  return ({ path, modified }) => {
    const fields = FORM.exec(path)?.groups;
    if (!fields) return undefined;
    const { id, names, date, file } = fields;
    const placed = { people: [{ id, name: names.replace(/^.* - /, '') }], file };
    const attempt = timeOf(date, months);
    if (!Number.isNaN(attempt)) return { ...placed, attempt, time: { clock: attempt, span: 60_000 } };
    const doubt = "The dates in the names could not be read, so the files' own times say which is the latest.";
    return { ...placed, attempt: modified, doubt, whyNoTime: `The date in its name, "${date}", cannot be read` };
  };
}

export const brightspace: Layout = {
  label: 'a Brightspace download',
  accumulates: true,
  ownFiles: /^index\.html$/,
  recognises: (path) => FORM.test(path),
  prepare,
};
