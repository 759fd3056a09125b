import type { Location } from '../../../model/exercise/types.ts';
import type { Site } from '../../../sandbox/site.ts';
import { fileIndexOf, lineOf } from '../../../sandbox/site.ts';
import { type DemoEdits, WHOLE_PROGRAM } from '../../demos.ts';
import type { Instrumentation } from '../../language.ts';
import { builtOnce } from '../../loaded-program.ts';
import { instrument } from './instrument.ts';
import type { ParsedModule } from './parse.ts';
import type { MeteredModule, MeteredProgram } from './program.ts';
import { namesIn } from './syntax.ts';

export interface LinkedModule {
  /** Relative to the submission's folder, with forward slashes. */
  file: string;
  text: string;
  parsed: ParsedModule;
  imports: MeteredModule['imports'];
}

/** A file with the files that it imports, ready to be built for the child. */
export class MeteredSource {
  readonly modules: LinkedModule[];
  readonly program = builtOnce((build, demo) => this.#build(build, demo));
  readonly #prefix: string;

  constructor(modules: LinkedModule[]) {
    this.modules = modules;
    // Names come from the parser, which has resolved escapes such as `\u0024`.
    const names = modules.flatMap(({ parsed }) => [...namesIn(parsed.ast)]).filter((name) => name.startsWith('$m'));
    const taken = new Set(names.map((name) => /^\$m\d*_/.exec(name)?.[0]));
    let number = 0;
    while (taken.has(`$m${number}_`)) number++;
    this.#prefix = `$m${number}_`;
  }

  #build(build: Instrumentation, demo: DemoEdits): MeteredProgram {
    const prefix = this.#prefix;
    const usesBigInt = this.modules.some(({ parsed }) => /Big(Ui|I)nt|\b\d\w*n\b/.test(parsed.code));
    return {
      prefix,
      isWholeProgram: demo === WHOLE_PROGRAM,
      modules: this.modules.map(({ parsed, imports }, fileIndex) => ({
        code: instrument(parsed, { prefix, fileIndex, build, demo, usesBigInt }),
        imports,
      })),
    };
  }

  locate(site: Site | undefined): Location | undefined {
    const module = site ? this.modules[fileIndexOf(site)] : undefined;
    if (!site || !module) return undefined;
    const line = module.parsed.lines ? module.parsed.lines[lineOf(site)] : lineOf(site);
    return line ? { file: module.file, line } : undefined;
  }

  /** Takes the meter's names out of an error message that quotes the code. */
  unmeter(message: string): string {
    const hook = `${this.#prefix.replace('$', '\\$')}\\w+`;
    return message
      .replace(
        new RegExp(`${hook} is not a function or its return value is not iterable`),
        'a spread value is not iterable',
      )
      .replace(new RegExp(`${hook}(\\(\\.\\.\\.\\))?`, 'g'), '…');
  }
}
