// The part of a `Program` that is the same in every language.

import type { Input, Location } from '../model/exercise/types.ts';
import type { Engine } from '../sandbox/engine.ts';
import { describeEnd, type Outcome } from '../sandbox/messages.ts';
import type { Calls } from '../sandbox/protocol.ts';
import type { Runner } from '../sandbox/runner.ts';
import { fileIndexOf, lineOf, type Site } from '../sandbox/site.ts';
import { CannotLoad, kindOfRefusal } from './cannot-load.ts';
import { choicesOf, type DemoEdits, type DemoValue, type LoadedPastDemos, UNEDITED, WHOLE_PROGRAM } from './demos.ts';
import type { Callable, Instrumentation, Language, Literals, Program, SkippedStatement } from './language.ts';
import { MAIN } from './language.ts';

/** What is known of code without running it. */
export interface Syntax {
  literals(): Literals;
  /** The names that each definition mentions. Those of the top level are under `MAIN.name`. */
  mentions(): Map<string, Set<string>>;
  /** The statements that only try the function out. */
  demoStatements(entry: string): number[];
  demoValues(): DemoValue[];
}

/** A file and those that it needs, as one language sees them. */
export interface Source extends Syntax {
  language: Language;
  engine: Engine;
  /** The first is the one that is graded. */
  files: { file: string; text: string }[];
  /** Only a run can tell whether it reads its input. This spares the run where it cannot. */
  mayReadInput: boolean;
  /** What its child loads. The same object each time, so that a load which is still unused is not repeated. */
  code(instrumentation: Instrumentation, demo: DemoEdits): object;
  callables: Callable[];
  /** Why one of its imports is refused, where that is known without a run. */
  refusedImport?: string;
  locate(site: Site | undefined): Location | undefined;
  /** What its child knows a function by, if not by its name. */
  entryOf?(name: string): string;
  /** Takes the meter's names out of an error message. */
  unmeter?(message: string): string;
  /** Where one run of the calls is not enough to read their memory. */
  measure?(calls: Calls, reload: () => Promise<void>): Promise<Outcome[]>;
}

export class LoadedProgram implements Program {
  readonly language: Language;
  readonly engine: Engine;
  readonly file: string;
  readonly texts: Record<string, string>;
  readonly functions: Callable[];
  readonly whyNoFunction?: CannotLoad;
  readonly skipped: SkippedStatement[];
  readonly loadSteps: number;

  readonly #source: Source;
  readonly #loaded: LoadedPastDemos;
  readonly #runner: Runner;
  #mentions: Map<string, Set<string>> | undefined;

  constructor(source: Source, loaded: LoadedPastDemos, runner: Runner) {
    const { problems, steps, demo } = loaded;
    this.#source = source;
    this.#loaded = loaded;
    this.#runner = runner;
    this.language = source.language;
    this.engine = source.engine;
    this.file = source.files[0].file;
    this.texts = Object.fromEntries(source.files.map(({ file, text }) => [file, text]));
    this.functions = demo === WHOLE_PROGRAM ? [{ ...MAIN, definedIn: this.file }] : this.#ownFunctions();
    if (this.functions.length === 0) this.whyNoFunction = this.#whyNoFunction();
    this.loadSteps = steps;
    this.skipped = problems.map((problem) => ({
      location: source.locate(problem.statementSite) ?? source.locate(problem.site),
      what: this.#unmeter(describeEnd(problem)),
    }));
  }

  #unmeter(message: string): string {
    return this.#source.unmeter?.(message) ?? message;
  }

  /** In a script that reads its input, a function without parameters is a part of the script. */
  #ownFunctions(): Callable[] {
    const { callables } = this.#source;
    const readsInput = this.#loaded.problems.some(({ cause }) => cause === 'stdin');
    return readsInput && callables.every(({ parameters, takesMore }) => parameters === 0 && !takesMore)
      ? []
      : callables;
  }

  #whyNoFunction(): CannotLoad | undefined {
    const { file } = this;
    const { problems } = this.#loaded;
    if (this.texts[file].trim() === '') return new CannotLoad('it is empty: check that it was saved', file);
    const problem = problems.find(({ cause }) => cause) ?? problems[0];
    if (this.#source.refusedImport && !problem?.cause) return new CannotLoad(this.#source.refusedImport, file);
    if (!problem) return undefined;
    const place = this.locate(problem.site) ?? this.locate(problem.statementSite);
    if (problem.cause) {
      const message = this.#unmeter(problem.error?.replace('stopped: ', '') ?? '');
      return new CannotLoad(message, place ?? file, kindOfRefusal(problem.cause));
    }
    // It may want something that its author gives it, such as arguments on the command line.
    const message = `it ${describeEnd(problem)} as it loaded, and offers no function that takes the input`;
    return new CannotLoad(this.#unmeter(message), place ?? file, 'needs-review');
  }

  async load(instrumentation: Instrumentation = 'steps'): Promise<void> {
    const code = this.#source.code(instrumentation, this.#loaded.demo);
    await this.#runner.load(this.engine, code, instrumentation === 'depth');
  }

  async call(calls: Calls): Promise<Outcome[]> {
    const entryOf = (name: string): string => this.#source.entryOf?.(name) ?? name;
    const sent = { ...calls, entry: entryOf(calls.entry), before: calls.before?.map(entryOf) };
    const measuring = calls.measure && this.#source.measure?.(sent, () => this.load('depth'));
    const outcomes = await (measuring ?? this.#runner.call(sent));
    for (const outcome of outcomes) outcome.error &&= this.#unmeter(outcome.error);
    return outcomes;
  }

  get work(): number {
    return this.#runner.work;
  }

  get literals(): Literals {
    return this.#source.literals();
  }

  locate(site: Site | undefined): Location | undefined {
    return this.#source.locate(site);
  }

  uses(user: Pick<Callable, 'name' | 'names'>, used: Callable, isDirect = false): boolean {
    this.#mentions ??= this.#source.mentions();
    const namesOf = ({ name, names }: typeof user): string[] => [name, ...names];
    const reached = new Set(namesOf(user));
    for (const name of isDirect ? namesOf(user) : reached)
      for (const next of this.#mentions.get(name) ?? []) reached.add(next);
    return namesOf(used).some((name) => reached.has(name) && !namesOf(user).includes(name));
  }

  asWholeProgram(): Program | undefined {
    const loaded = { demo: WHOLE_PROGRAM, functions: [], steps: 0, problems: [] };
    return this.#source.mayReadInput ? new LoadedProgram(this.#source, loaded, this.#runner) : undefined;
  }

  withoutDemo({ name }: Callable): Program | undefined {
    const { demo } = this.#loaded;
    if (demo === WHOLE_PROGRAM) return undefined;
    const skip = new Set([...demo.skip, ...this.#source.demoStatements(name.replace(/^.*\./, ''))]);
    return skip.size > demo.skip.size ? this.#edited({ ...demo, skip }) : undefined;
  }

  demoReplacements(types: string[]): ((input: Input) => Program)[] {
    const { demo } = this.#loaded;
    if (demo === WHOLE_PROGRAM) return [];
    return choicesOf(this.#source.demoValues(), types).map(
      (ids) => (input) => this.#edited({ ...demo, replace: new Map(ids.map((id, i) => [id, input[i]])) }),
    );
  }

  #edited(demo: DemoEdits): Program {
    return new LoadedProgram(this.#source, { ...this.#loaded, demo }, this.#runner);
  }
}

/** A `Source.code` that makes each form once. */
export function builtOnce<Code extends object>(
  build: (instrumentation: Instrumentation, demo: DemoEdits) => Code,
): (instrumentation?: Instrumentation, demo?: DemoEdits) => Code {
  const built = new WeakMap<DemoEdits, Partial<Record<Instrumentation, Code>>>();
  return (instrumentation = 'steps', demo = UNEDITED) => {
    const forms = built.get(demo) ?? {};
    built.set(demo, forms);
    forms[instrumentation] ??= build(instrumentation, demo);
    return forms[instrumentation];
  };
}

/** A `Source.locate` for files whose lines are run as they are written. */
export function locateIn(files: Source['files'], site: Site | undefined): Location | undefined {
  const file = site && lineOf(site) ? files[fileIndexOf(site)]?.file : undefined;
  return file && site ? { file, line: lineOf(site) } : undefined;
}
