// The thread that runs one of an instructor's programs. catalog/described/helper-thread.ts starts it, and waits for it.

import { workerData } from 'node:worker_threads';
import type { ThreadData } from '../../catalog/described/helper-thread.ts';
import type { Reply, Request } from '../../catalog/described/types.ts';
import { isUsageError, messageOf } from '../../errors.ts';
import { HelperProgram } from './helper-program.ts';
import { KeptRuns } from './kept-runs.ts';

const { helper, port, signal }: ThreadData = workerData;
const program = new HelperProgram(helper);
let kept: KeptRuns | undefined;

function reply(message: Reply): void {
  port.postMessage(message);
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
}

function refuse(error: unknown): void {
  const cause = isUsageError(error) ? error.message : `${messageOf(error)}.`;
  reply({ runs: [], refusal: `The ${helper.role} ${helper.name} cannot be run: ${cause}` });
}

async function answer({ inputs, budgets }: Request): Promise<Reply> {
  if (helper.role === 'checker') return program.run(inputs, budgets);
  kept ??= new KeptRuns(helper);
  const known = inputs.map((input) => kept?.get(input));
  const unknown = <T>(all: T[]): T[] => all.filter((_, i) => !known[i]);
  const { runs: fresh, failure } = await program.run(unknown(inputs), unknown(budgets));
  kept.add(unknown(inputs), fresh);
  const all = known.map((run) => run ?? fresh.shift());
  const end = all.indexOf(undefined);
  return { runs: all.slice(0, end < 0 ? undefined : end).filter((run) => run !== undefined), failure };
}

// The other thread would wait for a reply that never came.
process.on('uncaughtException', refuse);
port.on('message', (request) => answer(request).then(reply, refuse));
