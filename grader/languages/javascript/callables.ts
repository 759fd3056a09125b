// What a loaded file offers to call.

import { describeEnd } from '../../sandbox/messages.ts';
import { fileIndexOf } from '../../sandbox/site.ts';
import type { Callable } from '../language.ts';
import { CannotLoad } from '../language.ts';
import type { LoadedSource } from './load-past-demos.ts';
import { instanceMethods } from './meter/instance-methods.ts';
import { boundNames } from './meter/syntax.ts';

/** One for each function, however many names it goes by. */
function listed({ functions, source }: LoadedSource): Callable[] {
  const byFunction = new Map<number, Callable>();
  const taken = new Set<string>();
  for (const { index, site, ...offered } of functions) {
    const { name } = offered;
    // The transforms add helpers of their own, and an inner function may share an outer one's name.
    if (/^_interop|^__[a-z]|^_create(Named|Star)Export|^_\w+\.default$/.test(name) || taken.has(name)) continue;
    taken.add(name);
    const definedIn = source.modules[fileIndexOf(site)]?.file ?? source.file;
    const callable = byFunction.get(index) ?? { ...offered, names: [], owner: name.split('.').at(-2), definedIn };
    if (callable.name === 'default' || (callable.name.startsWith('default.') && !name.startsWith('default')))
      callable.name = name;
    callable.names.push(name.slice(name.lastIndexOf('.') + 1));
    byFunction.set(index, callable);
  }
  return [...byFunction.values()];
}

function ofInstances({ source }: LoadedSource, makers: Callable[]): Callable[] {
  return source.modules.flatMap(({ file, parsed }) =>
    instanceMethods(parsed.ast).flatMap(({ owner, name, definition: { params } }): Callable[] => {
      const maker = makers.find(({ names, definedIn }) => names.includes(owner) && definedIn === file);
      if (!maker) return [];
      const optional = params.findIndex(({ type }) => type === 'AssignmentPattern' || type === 'RestElement');
      return [
        {
          ...maker,
          name: `${maker.name}.${name}`,
          names: [name],
          owner,
          parameters: optional < 0 ? params.length : optional,
          parameterNames: params.map((parameter) => boundNames(parameter)[0] ?? ''),
          takesMore: optional >= 0,
          isConstructor: false,
          instance: { parameters: maker.parameters, parameterNames: maker.parameterNames },
        },
      ];
    }),
  );
}

export function callablesOf(loaded: LoadedSource): Callable[] {
  const found = listed(loaded);
  const all = [...found, ...ofInstances(loaded, found)].filter(
    ({ isConstructor, parameterNames }) => !isConstructor || parameterNames.length > 0,
  );
  // In a script that reads its input, a function without parameters is a part of the script.
  const readsInput = loaded.problems.some(({ cause }) => cause === 'stdin');
  return readsInput && all.every(({ parameters, takesMore }) => parameters === 0 && !takesMore) ? [] : all;
}

export function whyNoFunction({ source, problems }: LoadedSource): CannotLoad {
  const [{ file, text, imports }] = source.modules;
  if (text.trim() === '') return new CannotLoad('it is empty: check that it was saved', file);
  const refused = Object.values(imports).find((target) => typeof target !== 'number');
  const problem = problems.find(({ cause }) => cause) ?? problems[0];
  if (refused && !problem?.cause) return new CannotLoad(refused.message, file);
  if (!problem)
    return Object.assign(new CannotLoad('it defines no function, and reads no input', file), { takesNoInput: true });
  const place = source.locate(problem.site) ?? source.locate(problem.statementSite);
  const message = problem.cause
    ? problem.error?.replace('stopped: ', '')
    : `it defines no function, and ${describeEnd(problem)} as it loaded`;
  return new CannotLoad(source.unmeter(message ?? ''), place?.file ?? file, place?.line);
}
