import type { Outcome } from '../../sandbox/messages.ts';
import type { Calls } from '../../sandbox/protocol.ts';
import type { Runner } from '../../sandbox/runner.ts';
import { loadPastDemos } from '../demos.ts';
import { type Language, MAIN, type Program } from '../language.ts';
import { LoadedProgram, type Source, type Syntax } from '../loaded-program.ts';
import type { SourceFile, SourceFiles } from '../source-files.ts';
import { callablesOf } from './callables.ts';
import { NODE } from './engine.ts';
import { link } from './link.ts';
import type { LinkedModule } from './meter/metered-source.ts';
import { walk } from './meter/syntax.ts';
import { demoStatements, demoValues, mentionedByTopLevel, mentions } from './meter/top-level.ts';

const MAY_READ_INPUT = /stdin|read_?line|prompt|readFile/i;

function syntaxOf(modules: LinkedModule[]): Syntax {
  const trees = modules.map(({ parsed }) => parsed.ast);
  return {
    literals() {
      const values = new Set<unknown>();
      for (const tree of trees) walk(tree, (node) => node.type !== 'Literal' || values.add(node.value));
      return {
        numbers: [...values].filter((value) => typeof value === 'number'),
        texts: [...values].filter((value) => typeof value === 'string'),
      };
    },
    mentions() {
      const all = new Map([[MAIN.name, new Set(mentionedByTopLevel(trees[0]))]]);
      for (const [name, names] of trees.flatMap((tree) => [...mentions(tree)]))
        all.set(name, new Set([...(all.get(name) ?? []), ...names]));
      return all;
    },
    demoStatements: (entry) => demoStatements(trees[0], entry),
    demoValues: () => demoValues(trees[0]),
  };
}

/** A full collection takes milliseconds, so one run finds where the peak may be and the next reads it there. */
async function measure(runner: Runner, calls: Calls, reload: () => Promise<void>): Promise<Outcome[]> {
  const found = await runner.call({ ...calls, isLarge: true });
  if (found.length < calls.inputs.length) return [];
  let peaks: Outcome[] = [];
  for (const choice of [0, 1]) {
    await reload();
    const checkpoints = found.map(({ peakSteps }) => peakSteps?.[choice] ?? 0);
    const read = await runner.call({ ...calls, isLarge: true, checkpoints });
    peaks = read.map((outcome, i) => ((peaks[i]?.bytes ?? -1 / 0) > (outcome.bytes ?? 0) ? peaks[i] : outcome));
    // If what was found is still alive, no garbage has misled the search.
    const isConfirmed = ({ bytes = 0 }: Outcome, i: number): boolean =>
      i === 0 || found[i].peakSteps?.length === 1 || 2 * bytes >= (found[i].bytes ?? 0);
    if (peaks.every(isConfirmed)) break;
  }
  return peaks;
}

export async function openScript(
  language: Language,
  file: SourceFile,
  sources: SourceFiles,
  runner: Runner,
): Promise<Program> {
  const metered = await link(language, file, sources);
  const { modules } = metered;
  const loaded = await loadPastDemos((demo) => runner.load(NODE, metered.program('steps', demo)));
  const source: Source = {
    ...syntaxOf(modules),
    language,
    engine: NODE,
    files: modules,
    mayReadInput: modules.some(({ parsed }) => MAY_READ_INPUT.test(parsed.code)),
    code: metered.program,
    callables: callablesOf(loaded.functions, modules),
    refusedImport: Object.values(modules[0].imports).find((target) => typeof target !== 'number')?.message,
    locate: (site) => metered.locate(site),
    unmeter: (message) => metered.unmeter(message),
    measure: (calls, reload) => measure(runner, calls, reload),
  };
  return new LoadedProgram(source, loaded, runner);
}
