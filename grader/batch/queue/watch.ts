// Tells the instructor why a queue is not moving, and gives up when it has not for too long.
import { messageOf } from '../../errors.ts';
import type { Connection } from './connection.ts';
import { announce, type Member } from './presence.ts';
import { isMet, type Needs, needsOf } from './protocol.ts';

export interface Watch {
  /** How many submissions the workers can grade at once. */
  slots(): number;
  /** Asks the workers to serve this need. Gives what to settle for: less, once no worker has met it for too long. */
  ask(needs: Needs): Needs;
  /** Settles as `work` does, unless the watch gives up first. */
  guard<T>(work: Promise<T>): Promise<T>;
  stop(): void;
}

/** Workers need a moment to show up again after Redis has restarted. */
const GRACE_SECONDS = 2;

export function watchQueue(
  { redis, address }: Connection,
  build: string,
  waitSeconds: number,
  tell: (text: string) => void,
): Watch {
  const waiting = new Set<(error: Error) => void>();
  const strangers = new Set<string>();
  const asked: Needs[] = [];
  const secondsUnmet = new Map<Needs, number>();
  let offers: string[][] = [];
  let slots = 0;
  let secondsSinceAnswer = 0;
  let secondsWithoutWorker = 0;
  let complaint = 'it does not answer';
  let failure: Error | undefined;

  const onHeartbeat = (members: Member[]): void => {
    const workers = members.filter(({ role }) => role === 'worker');
    slots = workers.reduce((total, worker) => total + (worker.build === build ? worker.jobs : 0), 0);
    offers = workers.filter((worker) => worker.build === build).map(({ languages }) => languages);
    secondsSinceAnswer = 0;
    if (slots > 0) secondsWithoutWorker = 0;
    for (const worker of workers) {
      if (worker.build === build || strangers.has(worker.build)) continue;
      strangers.add(worker.build);
      tell(
        `A worker refuses this batch, because its version is ${worker.build} and this is ${build}. Install the same on both.`,
      );
    }
  };
  const leave = announce(redis, { role: 'batch', build, jobs: 0, languages: asked }, onHeartbeat, (error) => {
    complaint = messageOf(error).replace(/\.$/, '');
  });

  // Ticks are counted instead of reading a clock, so that a suspended machine trips nothing.
  const timer = setInterval(() => {
    if (waiting.size === 0) return;
    secondsSinceAnswer++;
    const isAnswering = secondsSinceAnswer <= GRACE_SECONDS;
    if (slots === 0 && isAnswering && ++secondsWithoutWorker === GRACE_SECONDS)
      tell(
        `No worker is on the queue. Start one with \`grade worker --queue ${address}\`. Waiting up to ${waitSeconds} s.`,
      );
    for (const needs of slots > 0 ? asked : []) {
      const seconds = offers.some((languages) => isMet(needs, languages)) ? 0 : (secondsUnmet.get(needs) ?? 0) + 1;
      secondsUnmet.set(needs, seconds);
      if (seconds === GRACE_SECONDS)
        tell(`No worker has ${needs}, which some submissions need. Waiting up to ${waitSeconds} s for one.`);
    }
    if (secondsSinceAnswer > waitSeconds + GRACE_SECONDS)
      failure ??= new Error(`Gave up on Redis at ${address} after ${waitSeconds} s: ${complaint}.`);
    if (secondsWithoutWorker >= waitSeconds + GRACE_SECONDS)
      failure ??= new Error(`No worker of version ${build} came to ${address} in ${waitSeconds} s.`);
    if (failure) for (const reject of waiting) reject(failure);
  }, 1000);

  return {
    slots: () => slots,
    ask(needs) {
      if (needs !== '' && !asked.includes(needs)) asked.push(needs);
      if ((secondsUnmet.get(needs) ?? 0) < waitSeconds + GRACE_SECONDS) return needs;
      const shared = offers.map((languages) => needs.split('+').filter((name) => languages.includes(name)));
      return needsOf(shared.toSorted((a, b) => b.length - a.length)[0] ?? []);
    },
    guard: (work) =>
      new Promise((resolve, reject) => {
        waiting.add(reject);
        work.then(resolve, reject).finally(() => waiting.delete(reject));
      }),
    stop: () => {
      clearInterval(timer);
      leave();
    },
  };
}
