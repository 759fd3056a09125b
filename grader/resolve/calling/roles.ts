// What each parameter of a function is for, by its type, its name, and what the file's own call passes for it.

import type { Slot } from '../../languages/call-form.ts';
import type { WrittenArgument } from '../../languages/drivers/types.ts';
import type { ParameterKind } from '../../languages/language.ts';
import { allLists, isScalarType } from '../../model/exercise/inputs.ts';
import type { Exercise, ValueType } from '../../model/exercise/types.ts';
import type { Costed } from './slots.ts';

export type Role = 'input' | 'number' | 'blank';

export interface Parameter {
  name: string;
  /** What it can be given, in a language that has types. */
  kinds?: ParameterKind[];
  written?: WrittenArgument;
}

const MAX_NUMBERS = 4;
const MAX_BLANKS = 2;
export const MAX_ROLE_LISTS = 8;

const NUMBER_NAME = /^[i-nr]\d?$|len|size|count|ind|idx|pos|start|end|left|right|^lo|^hi|prev|cur|last/i;
const BLANK_NAME = /mem|dp|cache|table|lookup|stor|map|hash/i;

const KINDS: Record<ValueType, ParameterKind> = {
  string: 'text',
  number: 'number',
  boolean: 'boolean',
  'number[]': 'list',
  'number[][]': 'table',
  'string[]': 'texts',
};

export const countOf = (roles: Role[], role: Role): number => roles.filter((one) => one === role).length;

export const roleByName = (name: string): Role =>
  BLANK_NAME.test(name) ? 'blank' : NUMBER_NAME.test(name) ? 'number' : 'input';

/** Some languages write a boolean as a number. */
const takes = ({ kinds }: Parameter, given?: ParameterKind): boolean =>
  kinds?.some((kind) => kind === given || (kind === 'number' && given === 'boolean')) ?? true;

export function fitsType(slot: Slot, parameter: Parameter, { parameters }: Exercise): boolean {
  switch (slot.kind) {
    case 'input':
      if (slot.as === 'characters') return parameter.kinds === undefined;
      // Only a parameter that can take nothing else is given a text as numbers.
      if (slot.as === 'codes') return !takes(parameter, 'text') && takes(parameter, 'list');
      return takes(parameter, KINDS[parameters[slot.of].type]);
    case 'table':
      return parameter.written?.kind !== 'map' && takes(parameter, slot.sizes.length > 1 ? 'table' : 'list');
    case 'object':
      return parameter.written?.kind !== 'table' && parameter.kinds === undefined;
    case 'map':
      return parameter.written?.kind !== 'table' && takes(parameter, 'map');
    default:
      return takes(parameter, 'number');
  }
}

function mayPlay(role: Role, parameter: Parameter, { parameters }: Exercise): boolean {
  const types = parameters.map(({ type }) => type);
  const kinds: Record<Role, ParameterKind[]> = {
    input: types.flatMap((type) => (type === 'string' ? ['text', 'list'] : KINDS[type])),
    number: ['number'],
    blank: ['list', 'table', 'map'],
  };
  const byCall: Record<WrittenArgument['kind'], boolean> = {
    literal: role !== 'number',
    size: role === 'number',
    constant: role === 'number' || (role === 'input' && types.some(isScalarType)),
    table: role !== 'number',
    map: role === 'blank',
    unknown: true,
  };
  return byCall[parameter.written?.kind ?? 'unknown'] && kinds[role].some((kind) => takes(parameter, kind));
}

function costOf(role: Role, { name, written }: Parameter, isLeading: boolean): number {
  const named = written?.kind === 'literal' ? 'input' : written?.kind === 'table' ? 'blank' : roleByName(name);
  const usual: Role = isLeading ? 'input' : 'number';
  return (role === named ? 0 : named === 'input' ? 1 : 2) + (role === usual ? 0 : 0.5);
}

/** The likeliest ways to give each parameter a role, such that the whole input has a place. */
export function roleLists(wanted: Parameter[], exercise: Exercise): Costed<Role[]>[] {
  const inputs = exercise.parameters.length;
  return allLists<Role>(['input', 'number', 'blank'], wanted.length, wanted.length)
    .filter(
      (roles) =>
        countOf(roles, 'input') === inputs &&
        countOf(roles, 'number') <= MAX_NUMBERS &&
        countOf(roles, 'blank') <= MAX_BLANKS &&
        roles.every((role, i) => mayPlay(role, wanted[i], exercise)),
    )
    .map((value) => ({ value, cost: value.reduce((sum, role, i) => sum + costOf(role, wanted[i], i < inputs), 0) }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MAX_ROLE_LISTS);
}
