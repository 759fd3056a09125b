import { safeText } from '../text/show-value.ts';

/** JSON whose `\u` escapes cover everything that a terminal or a CI log would act on. It parses to the same value. */
export function jsonText(value: unknown): string {
  return `${safeText(JSON.stringify(value, null, 2)).replaceAll('##[', '#\\u0023[')}\n`;
}
