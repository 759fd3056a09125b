import { availableParallelism } from 'node:os';
import { startWorker } from '../../batch/queue/worker.ts';
import type { Isolation } from '../../model/isolation.ts';
import { complain } from '../../text/terminal.ts';
import { EXIT } from '../exit-codes.ts';

export interface WorkerFlags {
  queue: string;
  jobs?: number;
  isolation: Isolation;
  allowUnconfined?: boolean;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

export async function workerCommand({
  queue,
  jobs = availableParallelism(),
  isolation,
  allowUnconfined = false,
}: WorkerFlags): Promise<void> {
  const stop = await startWorker({
    url: queue,
    jobs,
    isStrict: isolation === 'strict',
    allowsUnconfined: allowUnconfined,
    tell: complain,
  });
  await new Promise<void>((resolve) => {
    const onSignal = (): void => {
      // With no listener left, a second signal ends the process at once.
      for (const signal of STOP_SIGNALS) process.off(signal, onSignal);
      resolve();
    };
    for (const signal of STOP_SIGNALS) process.on(signal, onSignal);
  });
  complain('Stopping once the jobs under way are done. Interrupt again to leave them to another worker.');
  await stop();
  // A connection that is waiting for Redis to return would keep the process alive.
  process.exit(EXIT.ok);
}
