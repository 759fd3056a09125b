/** Lets any number of jobs run together, or one alone. */
export class Turnstile {
  readonly #running = new Set<Promise<unknown>>();
  #exclusive: Promise<unknown> | undefined;

  async together<T>(job: () => Promise<T>): Promise<T> {
    while (this.#exclusive) await this.#exclusive;
    const running = job();
    this.#running.add(running);
    try {
      return await running;
    } finally {
      this.#running.delete(running);
    }
  }

  async alone<T>(job: () => Promise<T>): Promise<T> {
    while (this.#exclusive) await this.#exclusive;
    const running = Promise.allSettled(this.#running).then(job);
    const release = (): void => {
      this.#exclusive = undefined;
    };
    this.#exclusive = running.then(release, release);
    return running;
  }
}
