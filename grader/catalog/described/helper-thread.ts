// Runs one of the instructor's programs in the sandbox. Solving and checking are plain calls everywhere in the grader, so
// another thread drives the sandbox while this one waits.

import { join } from 'node:path';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { UsageError } from '../../errors.ts';
import { DIST_FOLDER } from '../../installation.ts';
import { hashOf } from '../../model/cases/case-set.ts';
import type { Helper, Reply, Request } from './types.ts';

export interface ThreadData {
  helper: Helper;
  port: MessagePort;
  /** The thread sets it once it has replied. */
  signal: Int32Array;
}

/** The sandbox's own limits end every call long before this. */
const MAX_WAIT_MS = 3_600_000;

/** A folder may be loaded several times in one command. */
const threads = new Map<string, Omit<ThreadData, 'helper'>>();

function startThread(helper: Helper): Omit<ThreadData, 'helper'> {
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const workerData: ThreadData = { helper, port: port2, signal };
  new Worker(join(DIST_FOLDER, 'helper-thread.mjs'), { workerData, transferList: [port2], execArgv: [] }).unref();
  return { port: port1, signal };
}

/** The thread starts with the first request. The function throws `UsageError` if the program cannot be run at all. */
export function runnerOf(helper: Helper): (request: Request) => Reply {
  const key = hashOf(helper);
  return (request) => {
    const { port, signal } = threads.get(key) ?? startThread(helper);
    threads.set(key, { port, signal });
    Atomics.store(signal, 0, 0);
    port.postMessage(request);
    Atomics.wait(signal, 0, 0, MAX_WAIT_MS);
    const reply: Reply | undefined = receiveMessageOnPort(port)?.message;
    if (!reply) throw new Error(`the thread that runs ${helper.name} gave no reply`);
    if (reply.refusal) throw new UsageError(reply.refusal);
    return reply;
  };
}
