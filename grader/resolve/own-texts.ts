// What the student's files say about how their functions are called.

import { type Drivers, readDrivers } from '../languages/drivers/index.ts';
import type { Demo } from '../languages/drivers/types.ts';
import type { Program } from '../languages/language.ts';
import type { ValueType } from '../model/exercise/types.ts';
import type { OwnText } from './calling/fit-function.ts';
import { type Candidate, uses } from './candidate.ts';
import type { Submission } from './submission.ts';

export class OwnTexts {
  readonly #submission: Submission;
  readonly #parsed = new Map<string, Promise<Drivers>>();

  constructor(submission: Submission) {
    this.#submission = submission;
  }

  #driversIn({ language, texts, file }: Program, name: string = file): Promise<Drivers> {
    const parsed = this.#parsed.get(name) ?? readDrivers(language, texts[name]);
    this.#parsed.set(name, parsed);
    return parsed;
  }

  async demoIn(program: Program, types: ValueType[]): Promise<Demo | undefined> {
    const all = await Promise.all(Object.keys(program.texts).map((name) => this.#driversIn(program, name)));
    return all[0].demoFor(
      all.flatMap(({ definedNames }) => definedNames),
      types,
    );
  }

  /** A function is called in its own file, and in those that import it. */
  async on(candidate: Candidate): Promise<OwnText> {
    const { program, definedIn, names, owner, parameterNames, instance } = candidate;
    const home = await this.#driversIn(program, definedIn);
    const all = [home];
    for (const { program: other } of this.#submission.opened)
      if (other && other.file !== definedIn && Object.hasOwn(other.texts, definedIn))
        all.push(await this.#driversIn(other));
    const isSetUp = (one: Candidate): boolean =>
      one !== candidate &&
      one.program === program &&
      one.owner === owner &&
      one.instance !== undefined &&
      one.parameters === 0 &&
      !uses(candidate, one) &&
      !uses(one, candidate);
    return {
      sites: all.flatMap((drivers) => names.flatMap((name) => drivers.callsOf(name, parameterNames))),
      takesObjects: [...names, ...(instance && owner ? [owner] : [])].some((name) => home.takesObjects(name)),
      setUps: instance
        ? this.#submission.opened
            .flatMap(({ candidates }) => candidates)
            .filter(isSetUp)
            .map(({ name }) => name)
        : [],
    };
  }
}
