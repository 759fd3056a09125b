import { type ChildProcess, spawn } from 'node:child_process';
import { join } from 'node:path';
import { DIST_FOLDER } from '../installation.ts';
import type { IsolationLayer } from '../model/isolation.ts';
import { bubblewrapCommand, findProgram, LIFELINE_COMMAND, prlimitCommand, readIfPresent } from './os-layer.ts';

const CHILD_SCRIPT = join(DIST_FOLDER, 'child.cjs');

export interface OsTools {
  bwrap?: string;
  prlimit?: string;
}

export interface Launched {
  child: ChildProcess;
  layers: IsolationLayer[];
}

export function findOsTools(): OsTools {
  return process.platform === 'linux' ? { bwrap: findProgram('bwrap'), prlimit: findProgram('prlimit') } : {};
}

/** Room for about 50,000 frames. Asking for more than the system gives would crash the child instead of throwing. */
function stackKilobytes(): number {
  const limit = Number(/^Max stack size +(\d+)/m.exec(readIfPresent('/proc/self/limits') ?? '')?.[1] ?? 2 ** 23);
  return Math.min(7000, Math.floor((limit / 1024) * 0.86));
}

/** Optimising the grader's own loop over the cases costs more than it saves. The flag's name depends on the version. */
const LATER_OPTIMISATION: Record<string, string[]> = {
  20: ['--interrupt-budget=600000'],
  22: ['--invocation-count-for-turbofan=30000'],
  24: ['--invocation-count-for-turbofan=30000'],
};

function nodeCommand(memoryLimit: number): string[] {
  return [
    process.execPath,
    process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission',
    `--allow-fs-read=${CHILD_SCRIPT}`,
    '--no-warnings',
    '--disallow-code-generation-from-strings',
    // The child stops the code itself at the limit, and can then name the line. This is for one huge allocation.
    `--max-old-space-size=${Math.ceil(memoryLimit * 1.25) + 16}`,
    `--stack-size=${stackKilobytes()}`,
    ...(LATER_OPTIMISATION[process.versions.node.split('.')[0]] ?? []),
    // The rest make heap readings repeat.
    '--expose-gc-as=collectGarbage',
    '--single-threaded',
    '--no-flush-bytecode',
    '--retain-maps-for-n-gc=0',
    '--no-lazy-feedback-allocation',
    CHILD_SCRIPT,
    String(memoryLimit * 2 ** 20),
  ];
}

/** Where the grader runs as root, `GRADE_SANDBOX_UID` names an account for the child that cannot open its files. */
function account(): { uid?: number; gid?: number } {
  const uid = Number(process.env.GRADE_SANDBOX_UID);
  return uid > 0 ? { uid, gid: uid } : {};
}

export function launch({ bwrap, prlimit }: OsTools, memoryLimit: number): Launched {
  const lifeline = process.platform === 'win32' ? [] : LIFELINE_COMMAND;
  const [program, ...args] = [
    ...(bwrap ? [] : lifeline),
    ...(prlimit ? prlimitCommand(prlimit, memoryLimit) : []),
    ...(bwrap ? bubblewrapCommand(bwrap, [CHILD_SCRIPT]) : []),
    ...nodeCommand(memoryLimit),
  ];
  const child = spawn(program, args, {
    env: {},
    cwd: DIST_FOLDER,
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
    windowsHide: true,
    ...account(),
  });
  const layers: IsolationLayer[] = ['context', 'process', 'permission'];
  if (bwrap) layers.push('bubblewrap');
  if (prlimit) layers.push('prlimit');
  return { child, layers };
}
