// Who is on the queue. Each says so every second, by the clock of Redis, so that the machines' clocks do not matter.
import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import { KEEP_SECONDS, PREFIX } from './protocol.ts';

export interface Member {
  role: 'batch' | 'worker';
  build: string;
  /** How many submissions a worker grades at once. */
  jobs: number;
  /** Those that a worker has, or the `Needs` of a batch's jobs. */
  languages: string[];
}

const KEY = `${PREFIX}:members`;
const HEARTBEAT_MS = 1000;
const FORGET_SECONDS = 10;

function membersIn(texts: string[]): Member[] {
  return texts.flatMap((text) => {
    const [role, build, jobs, _id, ...languages] = text.split(' ');
    return role === 'batch' || role === 'worker' ? { role, build, jobs: Number(jobs) || 1, languages } : [];
  });
}

/** Calls `onHeartbeat` with everybody, or `onError`, whenever Redis answers. `languages` may grow meanwhile. Gives the function that leaves. */
export function announce(
  redis: Redis,
  { role, build, jobs, languages }: Member,
  onHeartbeat: (members: Member[]) => void,
  onError: (error: unknown) => void,
): () => void {
  // Every release must be able to read this, to say that the versions differ.
  const id = randomUUID();
  const spoken = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let hasLeft = false;
  const beat = async (): Promise<void> => {
    try {
      const now = Number((await redis.time())[0]);
      if (hasLeft) return;
      const self = [role, build, jobs, id, ...languages].join(' ');
      spoken.add(self);
      const [members] = await Promise.all([
        redis.zrangebyscore(KEY, now - FORGET_SECONDS, '+inf'),
        redis.zremrangebyscore(KEY, '-inf', now - FORGET_SECONDS),
        redis.zadd(KEY, now, self),
        redis.expire(KEY, KEEP_SECONDS),
      ]);
      if (!hasLeft) onHeartbeat(membersIn(members));
    } catch (error) {
      if (!hasLeft) onError(error);
    }
    if (!hasLeft) timer = setTimeout(beat, HEARTBEAT_MS);
  };
  void beat();
  return () => {
    hasLeft = true;
    clearTimeout(timer);
    if (spoken.size > 0) redis.zrem(KEY, ...spoken).catch(() => {});
  };
}
