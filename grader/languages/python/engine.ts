// Finds the machine's CPython, and says how to start it.

import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { DIST_FOLDER } from '../../installation.ts';
import type { Engine } from '../../sandbox/engine.ts';
import { findPrograms, readIfPresent } from '../../sandbox/os-layer.ts';
import { askProgram, foundOnce } from '../ask-program.ts';
import { MissingEngine } from '../cannot-load.ts';

interface Installation {
  version: number[];
  implementation: string;
  /** With links resolved, so outside any virtual environment. */
  executable: string;
  /** The standard library's, and those of the shared libraries. */
  folders: string[];
  /** Empty if it is not installed. */
  numpy: string;
}

const MIN_MINOR_VERSION = 9;
const CHILD_FOLDER = join(DIST_FOLDER, 'python');
const WHAT_TO_INSTALL = `Install Python 3.${MIN_MINOR_VERSION} or later from python.org or with your package manager, or set GRADE_PYTHON to its path`;

/** It must also parse in Python 2, to say which version that is. */
const QUESTION = `import os, sys
numpy = [os.path.join(folder, "numpy") for folder in sys.path[1:] if os.path.isfile(os.path.join(folder, "numpy", "__init__.py"))]
base = os.path.realpath(getattr(sys, "base_prefix", sys.prefix))
own = os.path.realpath(getattr(sys, "_base_executable", "") or sys.executable)
facts = [".".join(map(str, sys.version_info[:3])), getattr(getattr(sys, "implementation", 0), "name", ""), own]
facts += [os.path.realpath(numpy[0]) if numpy else "", os.path.join(base, "lib"), os.path.realpath(os.path.dirname(os.__file__))]
os.write(1, ("\\nfacts\\t" + "\\t".join(facts) + "\\n").encode("utf-8"))`;

async function ask(program: string): Promise<Installation | undefined> {
  const args = [...(/^py(\.exe)?$/i.test(basename(program)) ? ['-3'] : []), '-B', '-c', QUESTION];
  const facts = /^facts\t(.*)$/m.exec((await askProgram(program, args)) ?? '')?.[1].split('\t');
  if (!facts) return undefined;
  const [version, implementation, executable, numpy, ...folders] = facts;
  return { version: version.split('.').map(Number), implementation, executable, numpy, folders };
}

/** A shim of pyenv takes longer to start than a grade does, so its choice is read where that is plain. */
function pastShim(program: string): string {
  const root = dirname(dirname(program));
  if (basename(dirname(program)) !== 'shims') return program;
  const version = process.env.PYENV_VERSION || readIfPresent(join(root, 'version')) || '';
  const chosen = join(root, 'versions', version.trim().split(/[\s:]/)[0], 'bin', basename(program));
  return existsSync(chosen) ? chosen : program;
}

function candidates(): string[] {
  const { VIRTUAL_ENV } = process.env;
  const inVenv = VIRTUAL_ENV ? ['bin/python', 'Scripts/python.exe'].map((name) => join(VIRTUAL_ENV, name)) : [];
  const numbered = Array.from({ length: 12 }, (_, i) => `python3.${MIN_MINOR_VERSION + 11 - i}`);
  return [...new Set([...inVenv, 'python3', 'python', 'py', ...numbered].flatMap(findPrograms).map(pastShim))];
}

const isUsable = ({ version: [major, minor], implementation }: Installation): boolean =>
  major === 3 && minor >= MIN_MINOR_VERSION && implementation === 'cpython';

const titleOf = ({ version, implementation }: Installation): string =>
  `${['', 'cpython'].includes(implementation) ? 'Python' : implementation} ${version.join('.')}`;

async function findInstallation(): Promise<Installation> {
  const named = process.env.GRADE_PYTHON;
  let unusable: Installation | undefined;
  for (const program of named ? findPrograms(named).slice(0, 1) : candidates()) {
    const found = await ask(program);
    if (found && isUsable(found)) return found;
    unusable ??= found;
  }
  const problem = named
    ? `GRADE_PYTHON is ${named}, which ${unusable ? `is ${titleOf(unusable)}` : 'does not run as Python'}`
    : `this machine has ${unusable ? `only ${titleOf(unusable)}` : 'no Python'}`;
  throw new MissingEngine(`${problem}. ${WHAT_TO_INSTALL}`);
}

function engineOf(installation: Installation): Engine {
  const { executable, folders, numpy } = installation;
  // Debian reaches numpy's linear algebra through links, and a wheel brings its own.
  const forNumpy = numpy ? [numpy, `${numpy}.libs`, '/etc/alternatives'] : [];
  return {
    name: executable,
    title: titleOf(installation),
    stepCost: 4,
    maxMeasuredSteps: 20_000,
    maxSetUpSteps: 30_000_000,
    // -I would ignore the hash seed.
    environment: { PYTHONHASHSEED: '0', PYTHONUTF8: '1' },
    command: (memoryLimit) => [
      executable,
      '-s',
      '-S',
      '-B',
      '-W',
      'ignore',
      CHILD_FOLDER,
      String(memoryLimit * 2 ** 20),
      numpy,
    ],
    readablePaths: () => [executable, ...folders.filter((folder) => folder !== '/usr/lib'), ...forNumpy, CHILD_FOLDER],
    layers: ['process', 'audit'],
    outOfMemory: /MemoryError|Cannot allocate|out of memory/i,
  };
}

export const findPython: () => Promise<Engine> = foundOnce('python', ['GRADE_PYTHON', 'VIRTUAL_ENV'], async () =>
  engineOf(await findInstallation()),
);
