import type { Runner } from '../../sandbox/runner.ts';
import type { Language, Program } from '../language.ts';
import type { SourceFile, SourceFiles } from '../source-files.ts';
import { link } from './link.ts';
import { loadPastDemos } from './load-past-demos.ts';
import { Script } from './script.ts';

export async function openScript(
  language: Language,
  file: SourceFile,
  sources: SourceFiles,
  runner: Runner,
): Promise<Program> {
  return new Script(language, await loadPastDemos(runner, await link(file, sources)), runner);
}
