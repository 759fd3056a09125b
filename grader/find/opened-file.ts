import { portablePath } from '../files/paths.ts';
import { whyForeign } from '../languages/foreign-files.ts';
import { languageOf } from '../languages/index.ts';
import type { Callable, Program } from '../languages/language.ts';
import { CannotLoad } from '../languages/language.ts';
import type { SourceFiles } from '../languages/source-files.ts';
import { elementCount } from '../model/exercise/inputs.ts';
import { NOT_STARTED } from '../model/exercise/statement.ts';
import type { Exercise } from '../model/exercise/types.ts';
import { STEP_ALLOWANCE } from '../model/limits.ts';
import type { Outcome } from '../sandbox/messages.ts';
import type { Runner } from '../sandbox/runner.ts';
import type { SubmissionFile } from './list-files.ts';

/** What a call gave back. `nothing-seen` is a throw or a stop, which says nothing about what the function is for. */
export type Kind = Exercise['returns'] | 'characters' | 'printed-number' | 'other' | 'nothing-seen' | 'not-started';

/** A function that might be the solution. */
export interface Candidate extends Callable {
  file: OpenedFile;
  program: Program;
}

/** Whether it takes the exercise's input, and needs no more. */
export function takesInput({ parameters, takesMore }: Candidate, exercise: Exercise): boolean {
  return parameters === exercise.parameters.length || (parameters < exercise.parameters.length && takesMore);
}

export function isNotStarted({ error, steps }: Outcome): boolean {
  return new RegExp(`^threw \\w+: ${NOT_STARTED}$`).test(error ?? '') && steps <= 1;
}

function kindOf(outcome: Outcome): Kind {
  const { end, answer, output = '' } = outcome;
  if (end !== 'returned') return isNotStarted(outcome) ? 'not-started' : 'nothing-seen';
  if (typeof answer === 'number' || typeof answer === 'string') return typeof answer as Kind;
  if (answer === undefined)
    return /(^|\n)[^\d\n]*\d+[^\d\n]*\n?$/.test(output) && !/[AM]\d/.test(output) ? 'printed-number' : 'other';
  if (!Array.isArray(answer)) return 'other';
  if (Array.isArray(answer[0])) return 'number[][]';
  return typeof answer[0] === 'string' ? 'characters' : 'number[]';
}

/** One file of a submission, loaded to see what it offers. */
export class OpenedFile {
  readonly name: string;
  readonly origin: SubmissionFile;
  candidates: Candidate[] = [];
  /** Why it offers nothing. */
  failure: CannotLoad | undefined;

  readonly #kinds = new Map<string, Kind>();

  private constructor(origin: SubmissionFile) {
    this.origin = origin;
    this.name = portablePath(origin.folder, origin.path);
  }

  static async open(origin: SubmissionFile, sources: SourceFiles, runner: Runner): Promise<OpenedFile> {
    const file = new OpenedFile(origin);
    try {
      const source = sources.fileAt(origin.path, origin.folder);
      const language = languageOf(file.name);
      if (!language) throw Object.assign(new CannotLoad(whyForeign(file.name), file.name), { needsReview: true });
      const program = await language.open(source, sources, runner);
      file.candidates = program.functions.map((callable) => ({ ...callable, file, program }));
    } catch (error) {
      if (!(error instanceof CannotLoad)) throw error;
      file.failure = error;
    }
    return file;
  }

  /** What the function gives on the exercise's first example. Whether that is right is never looked at. */
  async kindOf({ name, program, parameters }: Candidate, exercise: Exercise): Promise<Kind> {
    const example = exercise.examples[0].input;
    // Extra parameters are most often the lengths.
    const input = [...example, ...example.map((argument) => elementCount([argument]))].slice(
      0,
      Math.max(parameters, example.length),
    );
    const key = JSON.stringify([name, input]);
    if (!this.#kinds.has(key)) {
      await program.load();
      const [outcome] = await program.call({
        entry: name,
        inputs: [input],
        budgets: [STEP_ALLOWANCE],
        capture: true,
      });
      this.#kinds.set(key, kindOf(outcome));
    }
    return this.#kinds.get(key) as Kind;
  }
}
