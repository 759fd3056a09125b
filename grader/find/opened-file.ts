import { portablePath } from '../files/paths.ts';
import type { Linker } from '../languages/javascript/link.ts';
import { type LoadedSource, loadPastDemos } from '../languages/javascript/load-past-demos.ts';
import { fileIndexOf } from '../languages/javascript/meter/program.ts';
import { mentions } from '../languages/javascript/meter/top-level.ts';
import { NOT_STARTED } from '../languages/javascript/starter.ts';
import { CannotLoad } from '../languages/source-limits.ts';
import { elementCount } from '../model/exercise/inputs.ts';
import type { Exercise } from '../model/exercise/types.ts';
import { STEP_ALLOWANCE } from '../model/limits.ts';
import type { OfferedFunction, Outcome } from '../sandbox/messages.ts';
import type { Runner } from '../sandbox/runner.ts';
import type { SubmissionFile } from './list-files.ts';

/** What a call gave back. `nothing-seen` is a throw or a stop, which says nothing about what the function is for. */
export type Kind = Exercise['returns'] | 'characters' | 'printed-number' | 'other' | 'nothing-seen' | 'not-started';

/** A function that might be the solution. */
export interface Candidate extends Omit<OfferedFunction, 'index' | 'site'> {
  file: OpenedFile;
  loaded: LoadedSource;
  /** The last part of each name that it goes by. */
  names: string[];
  /** The file that it is written in, which may be one that `file` imports. */
  definedIn: string;
}

/** Whether it takes the exercise's input, and needs no more. */
export function takesInput({ parameters, takesMore }: Candidate, exercise: Exercise): boolean {
  return parameters === exercise.parameters.length || (parameters < exercise.parameters.length && takesMore);
}

export function isNotStarted({ error, steps }: Outcome): boolean {
  return error === `threw Error: ${NOT_STARTED}` && steps <= 1;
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
  loaded: LoadedSource | undefined;

  readonly #runner: Runner;
  readonly #kinds = new Map<string, Kind>();
  #mentions: Map<string, Set<string>>[] | undefined;

  private constructor(origin: SubmissionFile, runner: Runner) {
    this.origin = origin;
    this.name = portablePath(origin.folder, origin.path);
    this.#runner = runner;
  }

  static async open(origin: SubmissionFile, linker: Linker, runner: Runner): Promise<OpenedFile> {
    const file = new OpenedFile(origin, runner);
    try {
      file.loaded = await loadPastDemos(runner, await linker.link(origin.path, origin.folder));
      file.candidates = gather(file, file.loaded);
      // In a script that reads its input, a function without parameters is a part of the script.
      const readsInput = file.loaded.problems.some(({ cause }) => cause === 'stdin');
      if (readsInput && file.candidates.every(({ parameters, takesMore }) => parameters === 0 && !takesMore))
        file.candidates = [];
      if (file.candidates.length === 0) file.failure = whyNoFunction(file.loaded);
    } catch (error) {
      if (!(error instanceof CannotLoad)) throw error;
      file.failure = error;
    }
    return file;
  }

  /** What the function gives on the exercise's first example. Whether that is right is never looked at. */
  async kindOf({ name, loaded, parameters }: Candidate, exercise: Exercise): Promise<Kind> {
    const example = exercise.examples[0].input;
    // Extra parameters are most often the lengths.
    const input = [...example, ...example.map((argument) => elementCount([argument]))].slice(
      0,
      Math.max(parameters, example.length),
    );
    const key = JSON.stringify([name, input]);
    if (!this.#kinds.has(key)) {
      await this.#runner.load(loaded.source.program('steps', loaded.demo));
      const [outcome] = await this.#runner.call({
        entry: name,
        inputs: [input],
        budgets: [STEP_ALLOWANCE],
        capture: true,
      });
      this.#kinds.set(key, kindOf(outcome));
    }
    return this.#kinds.get(key) as Kind;
  }

  /** Whether the definition of `user` leads to `used`, directly or through other functions. */
  uses(user: Candidate, used: Candidate): boolean {
    this.#mentions ??= user.loaded.source.modules.map(({ parsed }) => mentions(parsed.ast));
    const reached = new Set(user.names);
    for (const name of reached)
      for (const map of this.#mentions) for (const next of map.get(name) ?? []) reached.add(next);
    return used.names.some((name) => reached.has(name) && !user.names.includes(name));
  }
}

function gather(file: OpenedFile, loaded: LoadedSource): Candidate[] {
  const byFunction = new Map<number, Candidate>();
  const taken = new Set<string>();
  for (const { index, site, ...offered } of loaded.functions) {
    const { name } = offered;
    // The module transform adds helpers of its own, and an inner function may share an outer one's name.
    if (/^_interop|^_create(Named|Star)Export|^_\w+\.default$/.test(name) || taken.has(name)) continue;
    taken.add(name);
    const definedIn = loaded.source.modules[fileIndexOf(site)]?.file ?? file.name;
    const candidate = byFunction.get(index) ?? { ...offered, file, loaded, names: [], definedIn };
    if (candidate.name === 'default' || (candidate.name.startsWith('default.') && !name.startsWith('default')))
      candidate.name = name;
    candidate.names.push(name.slice(name.lastIndexOf('.') + 1));
    byFunction.set(index, candidate);
  }
  return [...byFunction.values()];
}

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
    : `it defines no function, and ${describeLoadProblem(problem)} as it loaded`;
  return new CannotLoad(source.unmeter(message ?? ''), place?.file ?? file, place?.line);
}

export function describeLoadProblem({ end, error }: Outcome): string {
  return error ?? (end === 'memory' ? 'ran out of memory' : 'did not finish');
}
