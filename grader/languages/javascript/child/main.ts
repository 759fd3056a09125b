// The process that runs one submission. Its only argument is the memory limit in bytes.

import type { Request } from '../../../sandbox/protocol.ts';
import type { MeteredProgram } from '../meter/program.ts';
import { readLine, writeLine } from './channel.ts';
import { Executor } from './executor.ts';

// The wrappers that start it each add a variable or two.
for (const name of Object.keys(process.env)) delete process.env[name];
Error.stackTraceLimit = 16;

const executor = new Executor(Number(process.argv[2]));
writeLine('{"done":true}');
for (;;) {
  const request: Request<MeteredProgram> = JSON.parse(readLine());
  if (request.kind === 'load') executor.load(request);
  else executor.call(request);
}
