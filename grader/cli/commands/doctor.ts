import { VERSION } from '../../installation.ts';
import { DEFAULT_ENGINE } from '../../languages/index.ts';
import type { IsolationLayer } from '../../model/isolation.ts';
import { DEFAULT_LIMITS } from '../../model/limits.ts';
import { HOW_TO_GET_BUBBLEWRAP, SandboxPool } from '../../sandbox/sandbox-pool.ts';
import { say, terminalWidth } from '../../text/terminal.ts';
import { wrap } from '../../text/wrap.ts';

const LAYERS: Record<IsolationLayer, string> = {
  context: 'a context with no host objects, eval or WebAssembly',
  process: 'a child process with none of your environment, and caps on memory, output and time',
  permission: "Node's permission model: no files, child processes or workers",
  bubblewrap: 'no network, no other processes, and a read-only view of Node alone',
  prlimit: "the kernel's cap on memory and file size",
};

/** Starts a real child, since that is the only way to know what works here. */
export async function doctorCommand(): Promise<void> {
  const pool = new SandboxPool();
  const sandbox = await pool.take(DEFAULT_ENGINE, DEFAULT_LIMITS.memoryLimit, 'auto');
  await sandbox.close();
  const isOn = (layer: string): boolean => sandbox.layers.some((on) => on === layer);
  const advice = [
    isOn('bubblewrap')
      ? '--isolation strict works here.'
      : `bubblewrap is off because ${pool.bubblewrapProblem}, so --isolation strict refuses to run. That is fine for your own code. ${HOW_TO_GET_BUBBLEWRAP}`,
    ...(isOn('prlimit') || process.platform !== 'linux' ? [] : ['prlimit comes with the package util-linux.']),
  ];
  say(
    [
      `dp-grader ${VERSION} on Node ${process.versions.node}, ${process.platform} ${process.arch}`,
      '',
      ...Object.entries(LAYERS).map(([layer, what]) => `${isOn(layer) ? 'on ' : 'off'}  ${layer.padEnd(10)}  ${what}`),
      '',
      ...advice.flatMap((text) => wrap(text, terminalWidth())),
    ].join('\n'),
  );
}
