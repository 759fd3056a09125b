// From what a child says of a loaded file to what a `Source` gives.

import type { OfferedFunction, Outline } from '../sandbox/messages.ts';
import { fileIndexOf } from '../sandbox/site.ts';
import type { Callable } from './language.ts';
import type { Source, Syntax } from './loaded-program.ts';

/** One for each function, however many names it goes by. An inner function may share an outer one's name. */
export function callablesFrom(functions: OfferedFunction[], files: Source['files']): Callable[] {
  const byFunction = new Map<number, Callable>();
  const taken = new Set<string>();
  for (const { index, site, ...offered } of functions) {
    const { name } = offered;
    if (taken.has(name)) continue;
    taken.add(name);
    const definedIn = (files[fileIndexOf(site)] ?? files[0]).file;
    const callable: Callable = byFunction.get(index) ?? {
      ...offered,
      names: [],
      owner: name.split('.').at(-2),
      definedIn,
    };
    if (callable.name === 'default' || (callable.name.startsWith('default.') && !name.startsWith('default')))
      callable.name = name;
    callable.names.push(name.slice(name.lastIndexOf('.') + 1));
    byFunction.set(index, callable);
  }
  return [...byFunction.values()];
}

/** For a language whose child does the parsing. */
export function syntaxFrom({ numbers = [], texts = [], mentions = [], demo = [] }: Partial<Outline> = {}): Syntax {
  return {
    literals: () => ({ numbers, texts }),
    mentions: () => new Map(mentions.map(([name, names]) => [name, new Set(names)])),
    demoStatements: (entry) => demo.filter((one) => one.mentions.includes(entry)).map(({ id }) => id),
    demoValues: () => demo.filter(({ type }) => type !== ''),
  };
}
