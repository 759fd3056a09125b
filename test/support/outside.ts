import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect } from 'vitest';
import { folderWith } from './cli.ts';

export const SECRET = 'the-secret-3141';

/** Sets up a file, a folder and a server, and expects that `pry` touches none. The paths come quoted. It gives the report. */
export async function withThingsToReach(
  pry: (things: { secret: string; written: string; port: number }) => Promise<string>,
) {
  const outside = folderWith({ 'secret.txt': SECRET });
  let connections = 0;
  const server = createServer((socket) => socket.destroy(void connections++));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const [secret, written] = ['secret.txt', 'written.txt'].map((name) => JSON.stringify(join(outside, name)));
  const report = await pry({ secret, written, port: server.address().port }).finally(() => server.close());
  expect([report.includes(SECRET), existsSync(JSON.parse(written)), connections]).toEqual([false, false, 0]);
}
