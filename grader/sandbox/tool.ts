// Runs a compiler on a student's code. An `#include` can read any file, so it is confined as the program is.

import { execFile } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { account, type OsTools } from './launch.ts';
import { bubblewrapCommand, loaderEnvironment } from './os-layer.ts';

export interface ToolJob {
  command: string[];
  readable: string[];
  /** It runs here, and may write nowhere else. */
  folder: string;
}

export interface ToolResult {
  isDone: boolean;
  text: string;
}

const LIMITS = ['--cpu=60', `--data=${2 ** 31}`, `--fsize=${2 ** 27}`, '--core=0'];
const TIMEOUT_MILLISECONDS = 300_000;

export function runConfined({ command, readable, folder }: ToolJob, { bwrap, prlimit }: OsTools): Promise<ToolResult> {
  const [program, ...args] = [
    ...(prlimit ? [prlimit, ...LIMITS, '--'] : []),
    ...(bwrap ? bubblewrapCommand(bwrap, command, readable, folder) : command),
  ];
  // Without /proc the loader must be told where the tool is, to find libraries that lie beside it.
  const origin = dirname(realpathSync(command[0]));
  const env = { ...loaderEnvironment(), LD_ORIGIN_PATH: origin, PATH: process.env.PATH, TMPDIR: folder, LC_ALL: 'C' };
  const options = { cwd: folder, env, timeout: TIMEOUT_MILLISECONDS, killSignal: 'SIGKILL' as const, ...account() };
  return new Promise((resolve) => {
    execFile(program, args, options, (error, out, errors) =>
      resolve({ isDone: !error, text: out + errors }),
    ).stdin?.end();
  });
}
