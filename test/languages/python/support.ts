import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { TestContext } from 'vitest';
import { askProgram } from '../../../grader/languages/ask-program.ts';
import { PYTHON } from '../../../grader/languages/python/index.ts';
import { findPrograms } from '../../../grader/sandbox/os-layer.ts';
import { needThroughout, skipWithout } from '../../support/needs.ts';

export const needPython = () => needThroughout(PYTHON);

export const indented = (code: string) => code.replace(/^/gm, '    ');

export const LIS = `def lis_length(a):
    best = []
    for value in a:
        best.append(1 + max([n for n, earlier in zip(best, a) if earlier < value], default=0))
    return max(best, default=0)
`;

const PYENV = join(process.env.PYENV_ROOT ?? join(homedir(), '.pyenv'), 'versions');

/** Every one that is recent enough, on the path or in pyenv. */
export const ALL_PYTHONS = [
  ...findPrograms('python3')
    .filter((path) => !path.includes('shims'))
    .slice(0, 1),
  ...(existsSync(PYENV) ? readdirSync(PYENV) : [])
    .filter((name) => /^3\.(9|\d\d)\./.test(name))
    .map((name) => join(PYENV, name, 'bin/python3')),
];

export async function pythonWithNumpy(context: TestContext) {
  for (const python of ALL_PYTHONS) if ((await askProgram(python, ['-c', 'import numpy'])) !== undefined) return python;
  return skipWithout(context, 'no Python has numpy');
}
