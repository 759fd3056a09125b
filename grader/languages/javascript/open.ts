import { describeEnd } from '../../sandbox/messages.ts';
import type { Runner } from '../../sandbox/runner.ts';
import type { Language, Program } from '../language.ts';
import { CannotLoad } from '../language.ts';
import type { SourceFile, SourceFiles } from '../source-files.ts';
import { link } from './link.ts';
import type { LoadedSource } from './load-past-demos.ts';
import { loadPastDemos } from './load-past-demos.ts';
import { Script } from './script.ts';

function whyNoFunction({ source, problems }: LoadedSource): CannotLoad {
  const [{ file, text, imports }] = source.modules;
  if (text.trim() === '') return new CannotLoad('it is empty: check that it was saved', file);
  const refused = Object.values(imports).find((target) => typeof target !== 'number');
  const problem = problems.find(({ cause }) => cause) ?? problems[0];
  if (refused && !problem?.cause) return new CannotLoad(refused.message, file);
  if (!problem)
    return new CannotLoad(
      'it defines no function: write one that takes the input as arguments and returns the answer',
      file,
    );
  const place = source.locate(problem.site) ?? source.locate(problem.statementSite);
  const message = problem.cause
    ? problem.error?.replace('stopped: ', '')
    : `it defines no function, and ${describeEnd(problem)} as it loaded`;
  return new CannotLoad(source.unmeter(message ?? ''), place?.file ?? file, place?.line);
}

export async function openScript(
  language: Language,
  file: SourceFile,
  sources: SourceFiles,
  runner: Runner,
): Promise<Program> {
  const loaded = await loadPastDemos(runner, await link(file, sources));
  const script = new Script(language, loaded, runner);
  // In a script that reads its input, a function without parameters is a part of the script.
  const readsInput = loaded.problems.some(({ cause }) => cause === 'stdin');
  if (script.functions.every(({ parameters, takesMore }) => readsInput && parameters === 0 && !takesMore))
    throw Object.assign(whyNoFunction(loaded), { hasRun: true });
  return script;
}
