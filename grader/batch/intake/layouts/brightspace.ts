import { readMoment } from '../../../late/moment.ts';
import type { Entry } from '../entry.ts';
import type { Layout, Placement } from './types.ts';

const FORM =
  /^(?<id>\d+)-\d+ - (?<names>[^/]+?) ?- (?<date>(?:(?! - )[^/]){0,30}?20\d\d(?:(?! - )[^/]){0,30})(?: - |\/)(?<file>.*)$/s;
/** A file name cannot hold a colon, so 9:26 PM is written "926 PM" or "9_26 PM". */
const TIME = /(?<=\s)(\d{1,2})[_.]?(\d\d)(?=\s*([ap]\.?\s?m\.?)?$)/i;

function place({ path, modified }: Entry): Placement | undefined {
  const fields = FORM.exec(path)?.groups;
  if (!fields) return undefined;
  const { id, names, date, file } = fields;
  const placed = { people: [{ id, name: names.replace(/^.* - /, '') }], file };
  const time = readMoment(date.replace(TIME, '$1:$2'));
  if (time) return { ...placed, attempt: time.clock, time };
  const doubt = "The dates in the names could not be read, so the files' own times say which is the latest.";
  return { ...placed, attempt: modified, doubt, whyNoTime: `The date in its name, "${date}", cannot be read` };
}

export const brightspace: Layout = {
  label: 'a Brightspace download',
  accumulates: true,
  ownFiles: /^index\.html$/,
  recognises: (path) => FORM.test(path),
  prepare: async () => place,
};
