import type { Input, Location } from '../../model/exercise/types.ts';
import type { Outcome } from '../../sandbox/messages.ts';
import { describeEnd } from '../../sandbox/messages.ts';
import type { Calls } from '../../sandbox/protocol.ts';
import type { Runner } from '../../sandbox/runner.ts';
import type { Site } from '../../sandbox/site.ts';
import type { Callable, Instrumentation, Language, Literals, Program, SkippedStatement } from '../language.ts';
import { type CannotLoad, MAIN } from '../language.ts';
import { callablesOf, whyNoFunction } from './callables.ts';
import { NODE } from './engine.ts';
import type { LoadedSource } from './load-past-demos.ts';
import { walk } from './meter/syntax.ts';
import type { DemoEdits } from './meter/top-level.ts';
import { demoStatements, demoValues, mentionedByTopLevel, mentions, WHOLE_PROGRAM } from './meter/top-level.ts';

/** Only a run can tell whether a file reads its input. This spares the run where it cannot. */
const MAY_READ_INPUT = /stdin|read_?line|prompt|readFile/i;
const MOST_DEMO_VALUES = 6;
const MOST_DEMO_REPLACEMENTS = 12;

/** A JavaScript or TypeScript file that has loaded. */
export class Script implements Program {
  readonly language: Language;
  readonly file: string;
  readonly texts: Record<string, string>;
  readonly functions: Callable[];
  readonly whyNoFunction?: CannotLoad;
  readonly skipped: SkippedStatement[];
  readonly loadSteps: number;

  readonly #loaded: LoadedSource;
  readonly #runner: Runner;
  #mentions: Map<string, Set<string>>[] | undefined;

  constructor(language: Language, loaded: LoadedSource, runner: Runner) {
    const { source, problems, steps } = loaded;
    this.language = language;
    this.#loaded = loaded;
    this.#runner = runner;
    this.file = source.file;
    this.texts = Object.fromEntries(source.modules.map(({ file, text }) => [file, text]));
    this.functions = loaded.demo === WHOLE_PROGRAM ? [{ ...MAIN, definedIn: this.file }] : callablesOf(loaded);
    if (this.functions.length === 0) this.whyNoFunction = Object.assign(whyNoFunction(loaded), { hasRun: true });
    this.loadSteps = steps;
    this.skipped = problems.map((problem) => ({
      location: source.locate(problem.statementSite) ?? source.locate(problem.site),
      what: source.unmeter(describeEnd(problem)),
    }));
  }

  async load(instrumentation: Instrumentation = 'steps'): Promise<void> {
    const { source, demo } = this.#loaded;
    await this.#runner.load(NODE, source.program(instrumentation, demo), instrumentation === 'depth');
  }

  async call(calls: Calls, isLarge?: boolean): Promise<Outcome[]> {
    const outcomes = await (calls.measure ? this.#measure(calls) : this.#runner.call(calls, isLarge));
    for (const outcome of outcomes) outcome.error &&= this.#loaded.source.unmeter(outcome.error);
    return outcomes;
  }

  /** A full collection takes milliseconds, so one run finds where the peak may be and the next reads it there. */
  async #measure(calls: Calls): Promise<Outcome[]> {
    const found = await this.#runner.call(calls, true);
    if (found.length < calls.inputs.length) return [];
    let peaks: Outcome[] = [];
    for (const choice of [0, 1]) {
      await this.load('depth');
      const read = await this.#runner.call(
        { ...calls, checkpoints: found.map(({ peakSteps }) => peakSteps?.[choice] ?? 0) },
        true,
      );
      peaks = read.map((outcome, i) => ((peaks[i]?.bytes ?? -1 / 0) > (outcome.bytes ?? 0) ? peaks[i] : outcome));
      // If what was found is still alive, no garbage has misled the search.
      if (
        peaks.every(
          ({ bytes = 0 }, i) => i === 0 || found[i].peakSteps?.length === 1 || 2 * bytes >= (found[i].bytes ?? 0),
        )
      )
        break;
    }
    return peaks;
  }

  get literals(): Literals {
    const values = new Set<unknown>();
    for (const { parsed } of this.#loaded.source.modules)
      walk(parsed.ast, (node) => node.type !== 'Literal' || values.add(node.value));
    return {
      numbers: [...values].filter((value) => typeof value === 'number'),
      texts: [...values].filter((value) => typeof value === 'string'),
    };
  }

  locate(site: Site | undefined): Location | undefined {
    return this.#loaded.source.locate(site);
  }

  uses(user: Callable, used: Callable): boolean {
    this.#mentions ??= this.#loaded.source.modules.map(({ parsed }) => mentions(parsed.ast));
    const { ast } = this.#loaded.source.modules[0].parsed;
    const reached = new Set(user.name === MAIN.name ? mentionedByTopLevel(ast) : user.names);
    for (const name of reached)
      for (const map of this.#mentions) for (const next of map.get(name) ?? []) reached.add(next);
    return used.names.some((name) => reached.has(name) && !user.names.includes(name));
  }

  asWholeProgram(): Program | undefined {
    const { source } = this.#loaded;
    if (!source.modules.some(({ parsed }) => MAY_READ_INPUT.test(parsed.code))) return undefined;
    return new Script(
      this.language,
      { source, demo: WHOLE_PROGRAM, functions: [], steps: 0, problems: [] },
      this.#runner,
    );
  }

  withoutDemo({ name }: Callable): Program | undefined {
    const { source, demo } = this.#loaded;
    if (demo === WHOLE_PROGRAM) return undefined;
    const skip = new Set([...demo.skip, ...demoStatements(source.modules[0].parsed.ast, name.replace(/^.*\./, ''))]);
    return skip.size > demo.skip.size ? this.#edited({ ...demo, skip }) : undefined;
  }

  demoReplacements(types: string[]): ((input: Input) => Program)[] {
    const { source, demo } = this.#loaded;
    if (demo === WHOLE_PROGRAM) return [];
    const values = demoValues(source.modules[0].parsed.ast).slice(0, MOST_DEMO_VALUES);
    const ways = types.reduce<number[][]>(
      (partial, type) =>
        partial.flatMap((way) =>
          values
            .filter((value) => value.type === type && !way.includes(value.offset))
            .map(({ offset }) => [...way, offset]),
        ),
      [[]],
    );
    return ways
      .slice(0, MOST_DEMO_REPLACEMENTS)
      .map(
        (offsets) => (input) =>
          this.#edited({ ...demo, replace: new Map(offsets.map((offset, i) => [offset, input[i]])) }),
      );
  }

  #edited(demo: DemoEdits): Program {
    return new Script(this.language, { ...this.#loaded, demo }, this.#runner);
  }
}
