// Reads from a file's text how it calls its own functions. Whatever is in doubt is reported as unknown.

import type { ValueType } from '../../model/exercise/types.ts';
import type { Language } from '../language.ts';
import { callsOf } from './calls.ts';
import { demoFor } from './demo.ts';
import { takesObjects } from './objects.ts';
import type { CallSite, Demo } from './types.ts';
import { Values } from './values.ts';
import { readFile } from './variables.ts';

export interface Drivers {
  /** Those of its functions, methods and classes. */
  definedNames: string[];
  /** The calls of a function, method or constructor from outside its body, in the order of the text. */
  callsOf(name: string, parameterNames: string[]): CallSite[];
  /** Whether it treats the elements of its first sequence as objects or pairs. */
  takesObjects(name: string): boolean;
  /** Undefined if there is no demo, if it only calls one function and prints the result, or if it cannot be rewritten. */
  demoFor(ownNames: string[], types: ValueType[]): Demo | undefined;
}

export async function readDrivers(language: Language, text: string): Promise<Drivers> {
  const values = new Values(readFile(await language.grammar(), text));
  return {
    definedNames: values.file.nodes.flatMap(
      ({ role, name }) => ((role === 'function' || role === 'class') && name) || [],
    ),
    callsOf: (name, parameterNames) => callsOf(values, name, parameterNames),
    takesObjects: (name) => takesObjects(values.file, name),
    demoFor: (ownNames, types) => demoFor(values, ownNames, types),
  };
}
