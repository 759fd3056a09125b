import { type ChildProcess, spawn } from 'node:child_process';
import { DIST_FOLDER } from '../installation.ts';
import type { IsolationLayer } from '../model/isolation.ts';
import type { Engine } from './engine.ts';
import { bubblewrapCommand, findProgram, LIFELINE_COMMAND, loaderEnvironment, prlimitCommand } from './os-layer.ts';

export interface OsTools {
  bwrap?: string;
  prlimit?: string;
}

export interface Launched {
  engine: Engine;
  child: ChildProcess;
  layers: IsolationLayer[];
}

export function findOsTools(): OsTools {
  return process.platform === 'linux' ? { bwrap: findProgram('bwrap'), prlimit: findProgram('prlimit') } : {};
}

/** Where the grader runs as root, `GRADE_SANDBOX_UID` names an account for the child that cannot open its files. */
export function account(): { uid?: number; gid?: number } {
  const uid = Number(process.env.GRADE_SANDBOX_UID);
  return uid > 0 ? { uid, gid: uid } : {};
}

export function launch(engine: Engine, { bwrap, prlimit }: OsTools, memoryLimit: number): Launched {
  const lifeline = process.platform === 'win32' ? [] : LIFELINE_COMMAND;
  const command = engine.command(memoryLimit);
  const [program, ...args] = [
    ...(bwrap ? [] : lifeline),
    ...(prlimit ? prlimitCommand(prlimit, memoryLimit) : []),
    ...(bwrap ? bubblewrapCommand(bwrap, command, engine.readablePaths()) : command),
  ];
  const child = spawn(program, args, {
    env: { ...loaderEnvironment(), ...engine.environment },
    cwd: DIST_FOLDER,
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
    windowsHide: true,
    ...account(),
  });
  const layers = [...engine.layers];
  if (bwrap) layers.push('bubblewrap');
  if (prlimit) layers.push('prlimit');
  return { engine, child, layers };
}
