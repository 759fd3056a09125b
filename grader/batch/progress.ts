import { safeLine, withCommas } from '../text/show-value.ts';
import { CLEAR_LINE, complain, hasStatusLine } from '../text/terminal.ts';
import { personText, type Row } from './rows.ts';

const MAX_BAR_WIDTH = 30;

function durationText(seconds: number): string {
  if (seconds < 59.5) return `${Math.max(1, Math.round(seconds))} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** On standard error: a bar on a terminal, and a line for each student elsewhere. */
export class Progress {
  readonly #hasBar = hasStatusLine();
  #total = 0;
  #done = 0;
  #startedAt = 0;
  #isDrawn = false;

  start(total: number): void {
    this.#total = total;
    this.#startedAt = performance.now();
    this.#draw();
  }

  advance({ id, name, status, score }: Row): void {
    this.#done++;
    if (this.#hasBar) this.#draw();
    else
      complain(
        safeLine(
          `[${this.#done}/${this.#total}] ${personText({ id, name })}: ${status}${score === null ? '' : `, ${score}`}`,
        ),
      );
  }

  /** Prints a line above the bar. */
  readonly tell = (text: string): void => {
    this.#erase();
    complain(text);
    this.#draw();
  };

  stop(): void {
    this.#erase();
    this.#total = 0;
  }

  #erase(): void {
    if (this.#isDrawn) process.stderr.write(CLEAR_LINE);
    this.#isDrawn = false;
  }

  #draw(): void {
    if (!this.#hasBar || this.#total === 0) return;
    const secondsEach = (performance.now() - this.#startedAt) / 1000 / this.#done;
    const left = this.#done > 0 ? `, about ${durationText(secondsEach * (this.#total - this.#done))} left` : '';
    const text = `${withCommas(this.#done)} of ${withCommas(this.#total)}${left}`;
    // A line that wraps could not be drawn over.
    const room = (process.stderr.columns || 80) - 1;
    const width = Math.max(0, Math.min(MAX_BAR_WIDTH, room - 40));
    const filled = Math.floor((width * this.#done) / this.#total);
    process.stderr.write(CLEAR_LINE + `${'█'.repeat(filled).padEnd(width, '░')} ${text}`.slice(0, room));
    this.#isDrawn = true;
  }
}
