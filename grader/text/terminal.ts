import { safeText } from './show-value.ts';

export function usesColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY === true && TERM !== 'dumb';
}

export function terminalWidth(): number {
  return Math.max(60, Math.min(process.stdout.columns || 100, 110));
}

/** A result, for standard output. */
export function say(text: string): void {
  process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

/** Progress or a problem, for standard error. It may quote a file's name or text, so it is made safe. */
export function complain(text: string): void {
  process.stderr.write(
    `${safeText(text)
      .replaceAll('##[', '## [')
      .replace(/^(\s*)::/gm, '$1: :')}\n`,
  );
}

export const CLEAR_LINE = '\r\x1b[K';

/** Whether standard error has a line that can be drawn over. */
export const hasStatusLine = (): boolean => process.stderr.isTTY === true && process.env.TERM !== 'dumb';
