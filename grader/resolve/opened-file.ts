// Loads one file of a submission, to see what it offers.

import { CannotLoad, MissingEngine } from '../languages/cannot-load.ts';
import type { Demo } from '../languages/drivers/types.ts';
import { whyForeign } from '../languages/foreign-files.ts';
import { DEFAULT_ENGINE, LANGUAGES, languageOf } from '../languages/index.ts';
import type { Language, Program } from '../languages/language.ts';
import type { SourceFile, SourceFiles } from '../languages/source-files.ts';
import type { Exercise } from '../model/exercise/types.ts';
import type { LanguageName } from '../model/report.ts';
import type { Runner } from '../sandbox/runner.ts';
import { inWords } from '../text/show-value.ts';
import type { Candidate } from './candidate.ts';
import type { SubmissionFile } from './list-files.ts';
import { nameRank, UNRELATED } from './names.ts';

/** What opening the files of one submission needs. */
export interface LoadContext {
  sources: SourceFiles;
  runner: Runner;
  /** Those that the submission may answer. */
  exercises: Exercise[];
  /** The languages that the assignment allows. Default: all. */
  languages?: LanguageName[];
  refusesUnconfined?: boolean;
}

/** A file that has loaded has a `program`, and any other a `failure`. */
export interface OpenedFile {
  file: SubmissionFile;
  /** Undefined if it could not be read. */
  text?: string;
  program?: Program;
  failure?: CannotLoad;
  /** Its functions, and the file as a whole program if it may read standard input. */
  candidates: Candidate[];
}

/** In steps of the fastest language. It leaves room for a demo that also sets up a table of 1,001 by 1,001. */
const MAX_DEMO_STEPS = 8_000_000;

const UNCONFINED =
  'without bubblewrap nothing would confine it. Grade on Linux with bubblewrap, or give --allow-unconfined on a machine that holds nothing of value';

async function openAs(language: Language, file: SourceFile, context: LoadContext): Promise<Program> {
  const { sources, runner, languages, refusesUnconfined } = context;
  const allowed = LANGUAGES.filter(({ name }) => languages?.includes(name) ?? true);
  if (!allowed.includes(language)) {
    const titles = allowed.flatMap((one) => one.titles);
    const cause = `it is ${inWords(language.titles, 'or')}, and this assignment must be written in ${inWords(titles, 'or')}`;
    throw new CannotLoad(cause, file.name, 'needs-review', sources.read(file));
  }
  try {
    if (language.isNative && refusesUnconfined && !(await runner.workingTools(DEFAULT_ENGINE)).bwrap)
      throw new MissingEngine(UNCONFINED);
    return await language.open(file, sources, runner);
  } catch (error) {
    throw error instanceof MissingEngine
      ? new CannotLoad(error.message, file.name, 'ungraded', sources.read(file))
      : error;
  }
}

async function openProgram({ path, folder }: SubmissionFile, context: LoadContext): Promise<Program> {
  const file = context.sources.fileAt(path, folder);
  const own = languageOf(file.name);
  if (own) return openAs(own, file, context);
  for (const language of LANGUAGES.filter(({ mayHoldCode }) => mayHoldCode(file.name))) {
    try {
      const program = await openAs(language, file, context);
      if (program.functions.length > 0 || program.asWholeProgram()) return program;
    } catch (error) {
      // Prose does not parse, and that is no syntax error.
      if (!(error instanceof CannotLoad)) throw error;
    }
  }
  throw new CannotLoad(whyForeign(file.name), file.name, 'needs-review');
}

function programIn(module: Program, file: SubmissionFile, demo?: Demo): Candidate[] {
  const program = module.language.supports.includes('programs') ? module.asWholeProgram() : undefined;
  if (!program) return [];
  const hints = module.functions.flatMap(({ names }) => names);
  return [{ ...program.functions[0], kind: demo ? 'demo' : 'program', demo, file, program, hints }];
}

/** Every load would repeat a driver that times the solution on large inputs. */
function withoutCostlyDemo(program: Program, { exercises }: LoadContext): Program {
  if (program.loadSteps * program.engine.stepCost < MAX_DEMO_STEPS) return program;
  const solutions = program.functions.filter(({ names }) =>
    exercises.some((exercise) => nameRank(names, exercise) < UNRELATED),
  );
  return solutions.reduce((lean, solution) => lean.withoutDemo(solution) ?? lean, program);
}

export async function openFile(file: SubmissionFile, context: LoadContext): Promise<OpenedFile> {
  try {
    const program = withoutCostlyDemo(await openProgram(file, context), context);
    const functions = program.functions.map(
      (one): Candidate => ({ ...one, kind: 'function', file, program, hints: one.names }),
    );
    return { file, text: program.texts[file.name], program, candidates: [...functions, ...programIn(program, file)] };
  } catch (error) {
    if (!(error instanceof CannotLoad)) throw error;
    return { file, text: context.sources.textRead(file.path), failure: error, candidates: [] };
  }
}

/** Empty if the rewritten text does not load, which is never the student's fault. */
export async function openDemo(
  file: SubmissionFile,
  original: Program,
  demo: Demo,
  context: LoadContext,
): Promise<Candidate[]> {
  const source = context.sources.fileAt(file.path, file.folder);
  // Code that stands within other text, as in a notebook, cannot be rewritten in place.
  if (context.sources.read(source) !== original.texts[original.file]) return [];
  try {
    const edited = await original.language.open(source, context.sources.withText(source, demo.text), context.runner);
    return programIn(edited, file, demo);
  } catch (error) {
    if (error instanceof CannotLoad) return [];
    throw error;
  }
}
