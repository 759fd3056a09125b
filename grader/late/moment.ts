// Reads a date and time as people, spreadsheets and LMSs write them.
import { calendarWords } from './calendar-words.ts';
import { ZONE_AT_END, type Zone, zoneNamed } from './zone.ts';

export interface Moment {
  /** What the clock showed, in milliseconds since it showed the start of 1970. */
  clock: number;
  /** How long the written time lasts: 23:59 is a whole minute, and a bare date a whole day. */
  span: number;
  /** Absent where none was written. */
  zone?: Zone;
}

/** How to read 01/02/2026. */
export type DateOrder = 'day-first' | 'month-first' | 'year-first';

const ORDERS: DateOrder[] = ['day-first', 'month-first', 'year-first'];
/** No course is older, so 15-01-26 is not a date in 2015. */
const FIRST_YEAR = 2020;

export const DAY = 86_400_000;
const MINUTE = 60_000;
const SECOND = 1000;

const TIME =
  /(?<![\d.:/])(\d{1,2})(?:[:h時时]|(?<=\s\d\d?)\.(?=\d\d(?![\d.])))(\d\d)(?::(\d\d)(?:[.,]\d+)?|分)?(?![\d/])/;
const HOUR_ALONE = /(?<=\s)(\d{1,2})(?= ?[ap]\.? ?m\b)/;
const AFTERNOON = /(?<!\p{L})p\.? ?m\b\.?|下午|午後|오후/u;
const MORNING = /(?<!\p{L})a\.? ?m\b\.?|上午|午前|오전/u;
/** What is copied with a time from Canvas's SpeedGrader. */
const CANVAS_LABELS = /^ ?(submitted|due):? | \(?late\)? ?$/gi;
const WITH_SLASHES = /(?<!\d)(\d\d?)[/-](\d\d?)[/-]\d{2,4}(?!\d)/;
/** A spreadsheet's count of days, for the years 2000 to 2099. */
const SERIAL = { first: 36_526, last: 73_050, of1970: 25_569 };

/** With hyphens, 26-01-15 may be short for 2026-01-15. */
function mayBeYearFirst(text: string): boolean {
  const [a, b, c] = /(?<!\d)(\d\d)-(\d\d)-(\d\d)(?!\d)/.exec(text)?.slice(1).map(Number) ?? [];
  return 2000 + a >= FIRST_YEAR && b <= 12 && c <= 31 && a !== c;
}

/** The order that some dates of one file prove, if they prove one. */
export function dateOrderOf(texts: string[]): DateOrder | undefined {
  const pairs = texts
    .filter((text) => !mayBeYearFirst(text))
    .map((text) => WITH_SLASHES.exec(text)?.slice(1).map(Number) ?? []);
  const [isDayFirst, isMonthFirst] = [0, 1].map((i) => pairs.some((pair) => pair[i] > 12));
  return isDayFirst === isMonthFirst ? undefined : isDayFirst ? 'day-first' : 'month-first';
}

function dateParts(text: string, order?: DateOrder): number[] | undefined {
  const words = calendarWords(text);
  const digits = text.match(/\d+/g) ?? [];
  const [a, b, c] = digits.map(Number);
  if (!words || digits.length !== (words.month ? 2 : 3)) return undefined;
  const isYearFirst = digits[0]?.length === 4;
  if (words.month) return isYearFirst ? [a, words.month, b] : [b, words.month, a];
  if (isYearFirst) return [a, b, c];
  if (order === 'year-first') return mayBeYearFirst(text) ? [a, b, c] : undefined;
  if (mayBeYearFirst(text) && order === undefined) return undefined;
  // Dots stand between day, month and year wherever they are used.
  const known = /\d\. ?\d\d?\./.test(text) || a === b ? 'day-first' : (dateOrderOf([text]) ?? order);
  return known && (known === 'day-first' ? [c, b, a] : [c, a, b]);
}

/** Canvas leaves out the year while it is the present one, so the nearest to `near` is meant. */
function withNearestYear(text: string, near: Moment): number | undefined {
  if (text.match(/\d+/g)?.length !== 1) return undefined;
  const year = new Date(near.clock).getUTCFullYear();
  const candidates = [year - 1, year, year + 1].flatMap((one) => midnightOf(`${text} ${one}`) ?? []);
  return candidates.sort((a, b) => Math.abs(a - near.clock) - Math.abs(b - near.clock))[0];
}

function midnightOf(text: string, order?: DateOrder): number | undefined {
  const [written, month, day] = dateParts(text, order) ?? [];
  const year = written < 100 ? 2000 + written : written;
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day && year > 1970 && year < 2200;
  return exists ? date.getTime() : undefined;
}

function serialMoment(text: string): Moment | undefined {
  const days = /^\d{5}([.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : 0;
  if (days < SERIAL.first || days > SERIAL.last) return undefined;
  const clock = Math.round(((days - SERIAL.of1970) * DAY) / MINUTE) * MINUTE;
  return { clock, span: Number.isInteger(days) ? DAY : MINUTE };
}

function clockOf(text: string, order?: DateOrder, near?: Moment): Moment | undefined {
  const [time, hour = 0, minute = 0, second] = TIME.exec(text) ?? HOUR_ALONE.exec(text) ?? [];
  const half = [MORNING, AFTERNOON].findIndex((form) => time && form.test(text.replace(time, ' ')));
  const date = time ? text.replace(time === hour ? HOUR_ALONE : TIME, ' ') : text;
  const day = half < 0 ? date : date.replace(MORNING, ' ').replace(AFTERNOON, ' ');
  const midnight = midnightOf(day, order) ?? (near && withNearestYear(day, near));
  const hours = half < 0 || Number(hour) > 12 ? Number(hour) : (Number(hour) % 12) + 12 * half;
  const sinceMidnight = (hours * 60 + Number(minute)) * MINUTE + Number(second ?? 0) * SECOND;
  if (midnight === undefined || Number(minute) > 59 || Number(second) > 59 || sinceMidnight > DAY) return undefined;
  // A spreadsheet adds ":00" to a time that was typed without seconds.
  return { clock: midnight + sinceMidnight, span: !time ? DAY : Number(second) > 0 ? SECOND : MINUTE };
}

/** Nothing unless every part of the text is understood, and has one meaning. A date with no year needs `near`. */
export function readMoment(written: string, order?: DateOrder, near?: Moment): Moment | undefined {
  const text = written
    .normalize('NFKC')
    .replace(/\p{Cf}|^'/gu, '')
    .replace(/[−–]/g, '-')
    .replace(/\s+/g, ' ')
    .replace(/(?<=\d)T(?=\d)/i, ' ')
    .replace(CANVAS_LABELS, '')
    .trim();
  const ending = ZONE_AT_END.exec(text)?.[0] ?? '';
  const zone = ending ? zoneNamed(ending) : undefined;
  const rest = zone === undefined ? text : text.slice(0, -ending.length);
  const moment = serialMoment(rest) ?? clockOf(rest.toLowerCase(), order, near);
  return moment && { ...moment, zone };
}

/** For a message about text that `readMoment` did not take. */
export function whyNoMoment(text: string): string {
  const dayOf = ({ clock }: Moment): string =>
    new Date(clock).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
  const readings = [...new Set(ORDERS.flatMap((order) => readMoment(text, order) ?? []).map(dayOf))];
  const lacksYear = readMoment(text, undefined, { clock: Date.UTC(2000, 0), span: DAY });
  const cause =
    readings.length > 1
      ? `could have the day or the ${mayBeYearFirst(text) ? 'year' : 'month'} first: ${readings.join(' or ')}`
      : lacksYear
        ? 'has no year'
        : 'is not a date and time';
  return `"${text}" ${cause}. Write it like 2026-01-15 23:59, and add any zone like +01:00 or Europe/Paris`;
}
