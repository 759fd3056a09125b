// The model's answers, kept between commands so that it runs once on each input.

import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Helper, Run } from '../../catalog/described/types.ts';
import { buildId } from '../../installation.ts';
import { cacheFolder } from '../../languages/cache.ts';
import { hashOf } from '../../model/cases/case-set.ts';
import type { Input } from '../../model/exercise/types.ts';

/** Inputs are known by their hashes, so the file gives no hidden case away. */
const keyOf = (input: Input): string => hashOf(input).slice(0, 32);

export class KeptRuns {
  readonly #path: string;
  readonly #runs = new Map<string, Run>();

  constructor(model: Helper) {
    this.#path = join(cacheFolder(), `answers-${hashOf([model, buildId()]).slice(0, 32)}.jsonl`);
    for (const line of existsSync(this.#path) ? readFileSync(this.#path, 'utf8').split('\n') : []) {
      try {
        for (const [key, answer, steps] of JSON.parse(line)) this.#runs.set(key, { answer, steps });
      } catch {
        // A line that was cut short is worked out again.
      }
    }
  }

  get(input: Input): Run | undefined {
    return this.#runs.get(keyOf(input));
  }

  /** Several processes may add to the file at once, so each adds one whole line. */
  add(inputs: Input[], runs: Run[]): void {
    const rows = runs.map((run, i) => {
      const key = keyOf(inputs[i]);
      this.#runs.set(key, run);
      return [key, run.answer, run.steps];
    });
    if (rows.length > 0) appendFileSync(this.#path, `\n${JSON.stringify(rows)}`, { mode: 0o600 });
  }
}
