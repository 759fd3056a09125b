import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DIST_FOLDER } from '../../installation.ts';
import type { Engine } from '../../sandbox/engine.ts';
import { readIfPresent } from '../../sandbox/os-layer.ts';

const CHILD_SCRIPT = join(DIST_FOLDER, 'child.cjs');

let localCopy: string | undefined;

/** Node's permission model cannot grant a path on a Windows network share, so from there the child runs a copy. */
function childScript(): string {
  if (!CHILD_SCRIPT.startsWith('\\\\')) return CHILD_SCRIPT;
  if (localCopy === undefined) {
    const folder = mkdtempSync(join(tmpdir(), 'dp-grader-child-'));
    process.on('exit', () => {
      try {
        rmSync(folder, { recursive: true, force: true });
      } catch {
        // A file left in the temporary folder must not change the exit code.
      }
    });
    copyFileSync(CHILD_SCRIPT, join(folder, 'child.cjs'));
    localCopy = join(folder, 'child.cjs');
  }
  return localCopy;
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
    `--allow-fs-read=${childScript()}`,
    '--no-warnings',
    '--disallow-code-generation-from-strings',
    // The child stops the code itself at the limit, and can then name the line. This is for one huge allocation.
    `--max-old-space-size=${Math.ceil(memoryLimit * 1.25) + 16}`,
    `--stack-size=${stackKilobytes()}`,
    ...(LATER_OPTIMISATION[process.versions.node.split('.')[0]] ?? []),
    // Once V8 has seen a table survive, it makes every later one old, and each call then costs a full collection.
    '--no-allocation-site-pretenuring',
    // The rest make heap readings repeat.
    '--expose-gc-as=collectGarbage',
    '--single-threaded',
    '--no-flush-bytecode',
    '--retain-maps-for-n-gc=0',
    '--no-lazy-feedback-allocation',
    childScript(),
    String(memoryLimit * 2 ** 20),
  ];
}

/** Distributions keep some of Node's own modules and its locale data outside the binary. */
const OUTSIDE_THE_BINARY = [
  '/usr/share/nodejs',
  '/usr/share/icu',
  '/usr/lib/node_modules/cjs-module-lexer',
  '/usr/lib/node_modules/undici',
];

/** The Node that runs the grader also runs the submission. */
export const NODE: Engine = {
  name: 'node',
  title: `Node ${process.versions.node}`,
  stepCost: 1,
  maxMeasuredSteps: Number.POSITIVE_INFINITY,
  maxSetUpSteps: 5_000_000_000,
  command: nodeCommand,
  readablePaths: () => [...OUTSIDE_THE_BINARY, process.execPath, CHILD_SCRIPT],
  layers: ['context', 'process', 'permission'],
  outOfMemory: /out of memory|\bOOM\b|bad_alloc|invalid (array length|table size|size error)|allocation failed/i,
};
