import { isIP } from 'node:net';
import { Redis, type RedisOptions } from 'ioredis';
import { messageOf, UsageError } from '../../errors.ts';

export interface Connection {
  redis: Redis;
  /** The address without its password, for messages. */
  address: string;
}

const CONNECT_SECONDS = 10;
const RETRY_MS = 500;

const CAUSES: [RegExp, string][] = [
  [/ECONNREFUSED/, 'nothing is listening there'],
  [/ENOTFOUND|EAI_AGAIN/, 'there is no such host'],
  [/NOAUTH|WRONGPASS/, 'the password is missing or wrong'],
];

function addressOf(url: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed || !/^rediss?:$/.test(parsed.protocol) || !parsed.host || !/^(\/\d*)?$/.test(parsed.pathname))
    throw new UsageError('--queue takes the address of a Redis server, such as redis://:PASSWORD@HOST:6379.');
  return `${parsed.protocol}//${parsed.host}${parsed.pathname}`;
}

function optionsFor(url: string): RedisOptions {
  const { protocol, hostname } = new URL(url);
  const isNamed = isIP(hostname.replace(/^\[|\]$/g, '')) === 0;
  return {
    maxRetriesPerRequest: null,
    retryStrategy: () => RETRY_MS,
    keepAlive: 10_000,
    // After a failover the old server is a replica, and only a new connection reaches the new one.
    reconnectOnError: (error) => error.message.includes('READONLY'),
    // A hosted server picks its certificate or its route by this name, which the client does not send by itself.
    ...(protocol === 'rediss:' && isNamed && { tls: { servername: hostname } }),
  };
}

/** Fails at once if Redis is not there. Once it has answered, commands wait for it to come back. */
export async function connect(url: string, tell: (text: string) => void): Promise<Connection> {
  const address = addressOf(url);
  const redis = new Redis(url, optionsFor(url));
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      redis.once('ready', resolve).on('error', reject);
      timer = setTimeout(() => reject(new Error(`it gave no answer in ${CONNECT_SECONDS} s`)), CONNECT_SECONDS * 1000);
    });
    await redis.ping();
  } catch (error) {
    redis.disconnect();
    const text = `${(error as NodeJS.ErrnoException).code} ${messageOf(error)}`;
    const cause = CAUSES.find(([sign]) => sign.test(text))?.[1] ?? messageOf(error).replace(/\.$/, '');
    throw new UsageError(`Cannot reach Redis at ${address}: ${cause}. Check --queue, and that the server is running.`);
  } finally {
    clearTimeout(timer);
  }
  let isLost = false;
  redis.on('reconnecting', () => {
    if (!isLost) tell(`Lost Redis at ${address}. Waiting for it to come back.`);
    isLost = true;
  });
  redis.on('ready', () => {
    if (isLost) tell('Redis is back.');
    isLost = false;
  });
  return { redis, address };
}
