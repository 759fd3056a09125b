import { CLEAR_LINE, hasStatusLine } from '../text/terminal.ts';

const QUIET_MILLISECONDS = 1000;
const REDRAW_MILLISECONDS = 200;

/** On a terminal, shows what is being done once the work has taken a second. The line is gone when it ends. */
export async function withStatusLine<T>(work: (tell: (stage: string) => void) => Promise<T>): Promise<T> {
  if (!hasStatusLine()) return work(() => {});
  const startedAt = performance.now();
  let [stage, isDrawn] = ['starting', false];
  const timer = setInterval(() => {
    const elapsed = performance.now() - startedAt;
    if (elapsed < QUIET_MILLISECONDS) return;
    const text = `Grading, ${Math.floor(elapsed / 1000)} s: ${stage}`;
    process.stderr.write(CLEAR_LINE + text.slice(0, (process.stderr.columns || 80) - 1));
    isDrawn = true;
  }, REDRAW_MILLISECONDS);
  try {
    return await work((next) => {
      stage = next;
    });
  } finally {
    clearInterval(timer);
    if (isDrawn) process.stderr.write(CLEAR_LINE);
  }
}
