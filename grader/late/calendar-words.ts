// The words in a date, in the languages that an LMS or a spreadsheet may write it in.
const LANGUAGES = 'en fr es pt nl de it ca pl cs sv da nb fi ro hu tr id ru uk el ja zh ko'.split(' ');

/** Words that join the parts of a date, or follow them. */
const FILLERS = new Set(
  'at by on of the st nd rd th de del d a à às las alle ore um uhr om uur kl klo den h r г р в 年 月 日 년 월 일'.split(
    ' ',
  ),
);

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[年月日](?!曜)|[\p{L}\p{M}]+/gu) ?? [];

function namesIn(part: 'month' | 'weekday', dates: number[]): Map<string, number> {
  const names = new Map<string, number>();
  for (const language of LANGUAGES) {
    for (const style of ['long', 'short'] as const) {
      // Beside a day, a month's name is declined in some languages.
      for (const day of [undefined, 'numeric'] as const) {
        const format = new Intl.DateTimeFormat(language, { [part]: style, day, timeZone: 'UTC' });
        for (const [i, date] of dates.entries()) {
          const name = format.formatToParts(date).find(({ type }) => type === part)?.value ?? '';
          for (const word of wordsOf(name)) if (!names.has(word) && !FILLERS.has(word)) names.set(word, i + 1);
        }
      }
    }
  }
  return names;
}

let known: { months: Map<string, number>; weekdays: Map<string, number> } | undefined;

/** The month, from 1, if the text names one. Nothing at all if it holds a word that has no place in a date. */
export function calendarWords(text: string): { month?: number } | undefined {
  const words = wordsOf(text).filter((word) => !FILLERS.has(word));
  if (words.length === 0) return {};
  const dates = (count: number, at: (i: number) => number): number[] => Array.from({ length: count }, (_, i) => at(i));
  known ??= {
    months: namesIn(
      'month',
      dates(12, (i) => Date.UTC(2001, i, 1)),
    ),
    weekdays: namesIn(
      'weekday',
      dates(7, (i) => Date.UTC(2001, 0, 1 + i)),
    ),
  };
  const { months, weekdays } = known;
  if (!words.every((word) => months.has(word) || weekdays.has(word))) return undefined;
  // "mar." is also a Tuesday, and the weekday comes first.
  return { month: months.get(words.findLast((word) => months.has(word)) ?? '') };
}
