// What a loaded file offers to call.

import type { OfferedFunction } from '../../sandbox/messages.ts';
import type { Callable } from '../language.ts';
import { callablesFrom } from '../offered.ts';
import { instanceMethods } from './meter/instance-methods.ts';
import type { LinkedModule } from './meter/metered-source.ts';
import { boundNames } from './meter/syntax.ts';

/** The transforms add helpers of their own. */
const ADDED_HELPER = /^_interop|^__[a-z]|^_create(Named|Star)Export|^_\w+\.default$/;

function ofInstances(modules: LinkedModule[], makers: Callable[]): Callable[] {
  return modules.flatMap(({ file, parsed }) =>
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

export function callablesOf(functions: OfferedFunction[], modules: LinkedModule[]): Callable[] {
  const own = functions.filter(({ name }) => !ADDED_HELPER.test(name));
  const found = callablesFrom(own, modules);
  return [...found, ...ofInstances(modules, found)].filter(
    ({ isConstructor, parameterNames }) => !isConstructor || parameterNames.length > 0,
  );
}
