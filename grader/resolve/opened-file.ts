import { portablePath } from '../files/paths.ts';
import { CannotLoad, MissingEngine } from '../languages/cannot-load.ts';
import { whyForeign } from '../languages/foreign-files.ts';
import { DEFAULT_ENGINE, LANGUAGES, languageOf } from '../languages/index.ts';
import type { Callable, Language, Program } from '../languages/language.ts';
import type { SourceFile, SourceFiles } from '../languages/source-files.ts';
import type { Case } from '../model/cases/types.ts';
import { lengthOf } from '../model/exercise/inputs.ts';
import { NOT_STARTED } from '../model/exercise/statement.ts';
import type { Exercise } from '../model/exercise/types.ts';
import { answerSizeFor, extentOf, STEP_ALLOWANCE } from '../model/limits.ts';
import type { LanguageName } from '../model/report.ts';
import type { Outcome } from '../sandbox/messages.ts';
import type { Runner } from '../sandbox/runner.ts';
import { inWords } from '../text/show-value.ts';
import { hasInputTypes } from './calling/argument-forms.ts';
import { Caller, hasText } from './calling/caller.ts';
import type { Fit } from './calling/fit.ts';
import { fitFunction, fitProgram, MAX_DEPTH_FOR_A_GUESS, MAX_STEPS_FOR_A_GUESS } from './calling/fit.ts';
import { isOfKind } from './calling/kinds.ts';
import type { SubmissionFile } from './list-files.ts';

/** What a call gave back. `nothing-seen` is a throw or a stop, which says nothing about what the function is for. */
export type Kind = Exercise['returns'] | 'characters' | 'number-as-text' | 'other' | 'nothing-seen' | 'not-started';

/** A function, or a whole program, that might be the solution. */
export interface Candidate extends Callable {
  file: OpenedFile;
  program: Program;
}

/** What opening the files of one submission needs. */
export interface Workbench {
  sources: SourceFiles;
  runner: Runner;
  /** Those that the assignment allows. Default: all. */
  languages?: LanguageName[];
  refusesUnconfined?: boolean;
  isLenient(exercise: Exercise): boolean;
  /** Cases that the student may see. */
  publicCases(exercise: Exercise): Promise<Case[]>;
}

/** Whether it takes the exercise's input, and needs no more. */
export function takesInput(candidate: Candidate, exercise: Exercise): boolean {
  const { parameters, takesMore, isConstructor } = candidate;
  const wanted = exercise.parameters.length;
  const isEnough = parameters === wanted || (parameters < wanted && takesMore);
  return !isConstructor && isEnough && hasInputTypes(candidate, exercise);
}

export function isNotStarted({ error, steps }: Outcome): boolean {
  return new RegExp(`^(threw|raised) [\\w:]+: ${NOT_STARTED}$`).test(error ?? '') && steps <= 1;
}

function kindOf(outcome: Outcome, { examples: [{ input }], returns }: Exercise): Kind {
  const { end, answer, output = '' } = outcome;
  if (end !== 'returned') return isNotStarted(outcome) ? 'not-started' : 'nothing-seen';
  // These overlap with others: 1 is also a number, and ["a"] also the characters of a string.
  if ((returns === 'boolean' || returns === 'string[]') && isOfKind(answer, returns)) return returns;
  if (typeof answer === 'string')
    return /^\d+$/.test(answer) && !hasText(input, answer[0]) ? 'number-as-text' : 'string';
  if (typeof answer === 'number') return 'number';
  if (answer === undefined)
    return /(^|\n)[^\d\n]*\d+[^\d\n]*\n?$/.test(output) && !/[AM]\d/.test(output) ? 'number-as-text' : 'other';
  if (!Array.isArray(answer)) return 'other';
  if (answer.length > 0 && isOfKind(answer, 'string')) return 'characters';
  return (['number[]', 'number[][]'] as const).find((kind) => isOfKind(answer, kind)) ?? 'other';
}

export const NO_INPUT = 'it defines no function, and reads no input';

const UNCONFINED =
  'without bubblewrap nothing would confine it. Grade on Linux with bubblewrap, or give --allow-unconfined on a machine that holds nothing of value';

async function openAs(language: Language, file: SourceFile, bench: Workbench): Promise<Program> {
  const allowed = LANGUAGES.filter(({ name }) => bench.languages?.includes(name) ?? true);
  const refusal = (cause: string, kind: CannotLoad['kind']): CannotLoad =>
    new CannotLoad(cause, file.name, kind, bench.sources.read(file));
  if (!allowed.includes(language)) {
    const titles = inWords(
      allowed.flatMap(({ titles }) => titles),
      'or',
    );
    const cause = `it is ${inWords(language.titles, 'or')}, and this assignment must be written in ${titles}`;
    throw refusal(cause, 'needs-review');
  }
  try {
    if (language.isNative && bench.refusesUnconfined && !(await bench.runner.workingTools(DEFAULT_ENGINE)).bwrap)
      throw new MissingEngine(UNCONFINED);
    return await language.open(file, bench.sources, bench.runner);
  } catch (error) {
    throw error instanceof MissingEngine ? refusal(error.message, 'ungraded') : error;
  }
}

async function openProgram({ path, folder }: SubmissionFile, bench: Workbench): Promise<Program> {
  const file = bench.sources.fileAt(path, folder);
  const own = languageOf(file.name);
  if (own) return openAs(own, file, bench);
  for (const language of LANGUAGES.filter(({ mayHoldCode }) => mayHoldCode(file.name))) {
    try {
      const program = await openAs(language, file, bench);
      if (program.functions.length > 0 || program.asWholeProgram()) return program;
    } catch (error) {
      // Prose does not parse, and that is no syntax error.
      if (!(error instanceof CannotLoad)) throw error;
    }
  }
  throw new CannotLoad(whyForeign(file.name), file.name, 'needs-review');
}

/** One file of a submission, loaded to see what it offers. */
export class OpenedFile {
  readonly name: string;
  readonly origin: SubmissionFile;
  candidates: Candidate[] = [];
  /** The file as a whole program, if it may read standard input. */
  main: Candidate | undefined;
  /** Why it offers no function. */
  failure: CannotLoad | undefined;
  hasRun = false;

  readonly #bench: Workbench;
  readonly #firstCalls = new Map<string, Outcome[]>();
  readonly #fits = new Map<string, Fit>();

  private constructor(origin: SubmissionFile, bench: Workbench) {
    this.origin = origin;
    this.name = portablePath(origin.folder, origin.path);
    this.#bench = bench;
  }

  static async open(origin: SubmissionFile, bench: Workbench): Promise<OpenedFile> {
    const file = new OpenedFile(origin, bench);
    try {
      const program = await openProgram(origin, bench);
      const offered = (some?: Program): Candidate[] =>
        some?.functions.map((callable) => ({ ...callable, file, program: some })) ?? [];
      file.candidates = offered(program);
      [file.main] = offered(program.asWholeProgram());
      file.hasRun = true;
      if (program.functions.length === 0)
        file.failure = program.whyNoFunction ?? new CannotLoad(NO_INPUT, file.name, 'needs-review');
    } catch (error) {
      if (!(error instanceof CannotLoad)) throw error;
      file.failure = error;
    }
    return file;
  }

  isLenient(exercise: Exercise): boolean {
    return this.#bench.isLenient(exercise);
  }

  /** On the worked examples, with the lengths for any further parameters, since most often they are. */
  async #firstCallsOf({ name, program, parameters }: Candidate, { examples }: Exercise): Promise<Outcome[]> {
    const inputs = examples.map(({ input }) =>
      [...input, ...input.map(lengthOf)].slice(0, Math.max(parameters, input.length)),
    );
    const key = JSON.stringify([name, inputs]);
    if (!this.#firstCalls.has(key)) {
      await program.load();
      const budgets = inputs.map(() =>
        parameters > examples[0].input.length ? MAX_STEPS_FOR_A_GUESS : STEP_ALLOWANCE,
      );
      const answerSize = answerSizeFor(extentOf(inputs));
      this.#firstCalls.set(
        key,
        await program.call({
          entry: name,
          inputs,
          budgets,
          answerSize,
          capture: true,
          maxDepth: MAX_DEPTH_FOR_A_GUESS,
        }),
      );
    }
    return this.#firstCalls.get(key) as Outcome[];
  }

  /** What the function gives on the exercise's first example. Whether that is right is never looked at. */
  async kindOf(candidate: Candidate, exercise: Exercise): Promise<Kind> {
    if (candidate === this.main) return 'other';
    return kindOf((await this.#firstCallsOf(candidate, exercise))[0], exercise);
  }

  /** How it is best called for the exercise, whether or not the exercise allows that. */
  async fitOf(candidate: Candidate, exercise: Exercise): Promise<Fit> {
    const key = JSON.stringify([candidate.name, exercise.id]);
    if (!this.#fits.has(key)) this.#fits.set(key, await this.#fit(candidate, exercise));
    return this.#fits.get(key) as Fit;
  }

  async #fit(candidate: Candidate, exercise: Exercise): Promise<Fit> {
    const cases = await this.#bench.publicCases(exercise);
    if (candidate === this.main) return fitProgram(candidate, exercise, cases);
    if (takesInput(candidate, exercise) && !candidate.isPreparedByMain) {
      // Most code needs no adapting. Nor does any form mend a call that never ends.
      const outcomes = await this.#firstCallsOf(candidate, exercise);
      const examples = cases.filter(({ group }) => group === 'examples');
      const isRight = examples.every(
        ({ expected, input }, i) => exercise.check(outcomes[i]?.answer, expected, input).status === 'right',
      );
      if (isRight || (outcomes[0].end !== 'returned' && outcomes[0].end !== 'threw')) {
        const caller = new Caller(candidate, exercise);
        return { caller, share: Number(isRight), isAttempt: isRight, answers: isRight, takesNoInput: false };
      }
    }
    return fitFunction(candidate, exercise, cases);
  }
}
