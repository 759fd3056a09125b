import { type AddressInfo, createServer, type Server } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { expect, type TestContext, test } from 'vitest';
import { connect } from '../../grader/batch/queue/connection.ts';
import { until } from '../support/cli.ts';
import { BROKEN, course } from './support.ts';

async function portOf(context: TestContext, server: Server): Promise<number> {
  await new Promise<void>((resolve) => server.listen(0, 'localhost', resolve));
  context.onTestFinished(() => void server.close());
  return (server.address() as AddressInfo).port;
}

test('over TLS the batch names the server that it wants', async (context) => {
  const names: string[] = [];
  const server = createTlsServer({
    SNICallback(name, done) {
      names.push(name);
      done(new Error('no certificate'));
    },
  });
  const url = `rediss://localhost:${await portOf(context, server)}`;
  const { code } = await course({ 'class/a.js': BROKEN }).run(['--queue', url]);
  expect([code, names[0]]).toEqual([2, 'localhost']);
});

test('a server that has become a replica is left for a new connection', async (context) => {
  let connections = 0;
  const server = createServer((socket) => {
    const isReplica = ++connections === 1;
    socket.on('error', () => {});
    socket.on('data', (chunk) => {
      for (const [, command] of String(chunk).matchAll(/\*\d+\r\n\$\d+\r\n(\w+)/g)) {
        if (/hello/i.test(command)) socket.write("-ERR unknown command 'HELLO'\r\n");
        else socket.write(isReplica && /^set$/i.test(command) ? '-READONLY a replica\r\n' : '+OK\r\n');
      }
    });
  });
  const { redis } = await connect(`redis://localhost:${await portOf(context, server)}`, () => {});
  context.onTestFinished(() => redis.disconnect());
  await expect(redis.set('a', 'b')).rejects.toThrow('READONLY');
  await until(() => connections === 2);
  expect(await redis.set('a', 'b')).toBe('OK');
});
