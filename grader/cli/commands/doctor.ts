import { messageOf } from '../../errors.ts';
import { VERSION } from '../../installation.ts';
import { LANGUAGES } from '../../languages/index.ts';
import type { Language } from '../../languages/language.ts';
import type { IsolationLayer } from '../../model/isolation.ts';
import { DEFAULT_LIMITS } from '../../model/limits.ts';
import { HOW_TO_GET_BUBBLEWRAP, SandboxPool } from '../../sandbox/sandbox-pool.ts';
import { inWords } from '../../text/show-value.ts';
import { say, terminalWidth } from '../../text/terminal.ts';
import { wrap } from '../../text/wrap.ts';
import { EXIT } from '../exit-codes.ts';

const LAYERS: Record<IsolationLayer, string> = {
  context: 'a context with no host objects, eval or WebAssembly',
  process: 'a child process with none of your environment, and caps on memory, output and time',
  permission: "Node's permission model: no files, child processes or workers",
  audit: 'a hook that refuses files, child processes and the network to ordinary code',
  bubblewrap: 'no network, no other processes, and a read-only view of the language alone',
  prlimit: "the kernel's cap on memory and file size",
};

const indented = (text: string): string[] => wrap(text, terminalWidth() - 2).map((line) => `  ${line}`);

/** Starts a real child, since that is the only way to know what works here. */
async function examine(language: Language, pool: SandboxPool): Promise<{ lines: string[]; layers: IsolationLayer[] }> {
  const title = inWords(language.titles, 'and');
  try {
    const engine = await language.engine();
    const sandbox = await pool.take(engine, DEFAULT_LIMITS.memoryLimit, 'auto');
    await sandbox.close();
    const { layers } = sandbox;
    const lines = [
      `${title}: ${engine.title}, isolated by ${inWords(layers, 'and')}`,
      ...(layers.includes('bubblewrap') ? [] : indented(`Without bubblewrap, ${language.withoutSandbox}`)),
    ];
    return { lines, layers };
  } catch (error) {
    return {
      lines: [`${title}: cannot be graded here`, ...indented(`That is because ${messageOf(error)}.`)],
      layers: [],
    };
  }
}

export async function doctorCommand(): Promise<void> {
  const pool = new SandboxPool();
  const found = [];
  for (const language of LANGUAGES) found.push(await examine(language, pool));
  const working = new Set<string>(found.flatMap(({ layers }) => layers));
  const advice = [
    working.has('bubblewrap')
      ? '--isolation strict works here.'
      : `bubblewrap is off because ${pool.bubblewrapProblem}, so --isolation strict refuses to run. That is fine for your own code. ${HOW_TO_GET_BUBBLEWRAP}`,
    ...(working.has('prlimit') || process.platform !== 'linux' ? [] : ['prlimit comes with the package util-linux.']),
  ];
  say(
    [
      `dp-grader ${VERSION} on Node ${process.versions.node}, ${process.platform} ${process.arch}`,
      '',
      ...found.flatMap(({ lines }) => lines),
      '',
      ...Object.entries(LAYERS).map(
        ([layer, what]) => `${working.has(layer) ? 'on ' : 'off'}  ${layer.padEnd(10)}  ${what}`,
      ),
      '',
      ...advice.flatMap((text) => wrap(text, terminalWidth())),
    ].join('\n'),
  );
  if (found[0].layers.length === 0) process.exitCode = EXIT.graderFailed;
}
