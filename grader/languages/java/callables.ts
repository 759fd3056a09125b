// The methods that a compiled file offers to call.

import type { Callable, ParameterKind, Parameters } from '../language.ts';
import { isPreparedByMain } from '../prepared-by-main.ts';
import {
  ABSTRACT,
  BRIDGE,
  type Declaration,
  ENUM,
  PRIVATE,
  STATIC,
  SYNTHETIC,
  typesIn,
} from './bytecode/class-file.ts';
import { variablesFrom } from './bytecode/emit.ts';
import { type Classes, codeOf, dotted, type StudentClass } from './classes.ts';
import { usedBy } from './outline.ts';

/** How child/Entry.java finds a method or constructor. */
export interface Member {
  id: number;
  owner: string;
  name: string;
  descriptor: string;
  /** The constructor of the instance that it is called on. */
  maker?: Member;
}

export interface Offers {
  callables: Callable[];
  /** By the name of each callable. */
  members: Record<string, Member>;
  main?: Declaration;
  mainMember?: Member;
  nameOf(method: Declaration): string;
}

const PRIMITIVES: Record<string, string> = {
  I: 'int',
  J: 'long',
  C: 'char',
  D: 'double',
  F: 'float',
  S: 'short',
  B: 'byte',
  Z: 'boolean',
  V: 'void',
};

/** The parameters' types as they are written, from a descriptor or a generic signature. */
function typeNames(signature: string): string[] {
  let rest = signature.slice(signature.indexOf('(') + 1);
  const take = (pattern: RegExp): string => {
    const [found = ''] = pattern.exec(rest) ?? [];
    rest = rest.slice(found.length);
    return found;
  };
  const typesUpTo = (end: RegExp): string[] => {
    const types: string[] = [];
    while (rest !== '' && !take(end)) types.push(type());
    return types;
  };
  const type = (): string => {
    const first = take(/^[+-]?./).slice(-1);
    if (first === '[') return `${type()}[]`;
    if (first !== 'L' && first !== 'T') return PRIMITIVES[first] ?? 'Object';
    const name = take(/^[^;<]*/).replace(/.*[/$]/, '');
    const parts = take(/^</) ? `<${typesUpTo(/^>/).join(', ')}>` : '';
    take(/^[^;]*;/);
    return first === 'T' ? 'Object' : name + parts;
  };
  return typesUpTo(/^\)/);
}

function kindsOf(type: string): ParameterKind[] {
  const [, inner] = /^(.*)\[\]$/.exec(type) ?? /^(?:\w*List|Vector|Stack|Collection|Iterable)<(.*)>$/.exec(type) ?? [];
  if (/^(\w*List|Vector)$/.test(type) || inner === 'Object' || inner?.startsWith('Comparable')) return ['list', 'text'];
  if (/^(String\w*|CharSequence)$/.test(type) || /^(char|Character)$/.test(inner ?? '')) return ['text'];
  if (/^\w*Set<String>$/.test(type)) return ['texts'];
  if (inner === 'String') return ['texts', 'text'];
  if (inner) return kindsOf(inner).includes('number') ? ['list'] : /\[\]$|List|Vector/.test(inner) ? ['table'] : [];
  if (/^\w*(Map|Hashtable)\b/.test(type)) return ['map'];
  return /^(int|long|double|Integer|Long|Double|BigInteger)$/.test(type)
    ? ['number']
    : /^[bB]oolean$/.test(type)
      ? ['boolean']
      : [];
}

const className = (name: string): string => name.replace(/.*\//, '').replaceAll('$', '.');

export function offersOf(classes: Classes, file: string): Offers {
  const ownerOf = ({ owner }: Declaration): StudentClass => classes.named(owner) as StudentClass;
  const isStatic = ({ flags }: Declaration): boolean => (flags & STATIC) !== 0;
  /** Each inherited method as one of its heir, with the declaration that holds its code. */
  const inherited = new Map(
    classes.all.flatMap(({ file }) => classes.inheritedBy(file).map((one) => [{ ...one, owner: file.name }, one])),
  );
  const declared = (method: Declaration): Declaration => inherited.get(method) ?? method;
  const methods = [...classes.methods, ...inherited.keys()];

  const parametersOf = (method: Declaration): Required<Parameters> => {
    const owner = ownerOf(declared(method)).file;
    const generic = method.attributes.get('Signature');
    const variables = variablesFrom(isStatic(method) ? 0 : 1, typesIn(method.descriptor).parameters);
    const names = codeOf(method, owner)?.parameterNames;
    const types = typeNames(generic ? owner.pool.text(generic.readUInt16BE()) : method.descriptor);
    return {
      parameters: variables.length,
      parameterNames: variables.map(({ slot }) => names?.get(slot) ?? ''),
      parameterTypes: types,
      parameterKinds: types.map(kindsOf),
    };
  };

  /** One that takes nothing is the surest. Otherwise it is likely given the input. */
  const makerOf = (method: Declaration): Declaration | undefined => {
    const { methods, flags } = ownerOf(method).file;
    const makers = methods.filter(
      (one) => one.name === '<init>' && parametersOf(one).parameterKinds.every(({ length }) => length > 0),
    );
    const [fewest] = makers.toSorted((a, b) => a.descriptor.length - b.descriptor.length);
    const takesNothing = method.descriptor.startsWith('()');
    return flags & (ABSTRACT | ENUM)
      ? undefined
      : (takesNothing && makers.find(({ descriptor }) => descriptor !== '()V')) || fewest;
  };

  const needsMaker = (method: Declaration): boolean => !isStatic(method) && method.name !== '<init>';
  const memberOf = (method: Declaration): Member => {
    const { owner, name, descriptor } = declared(method);
    const maker = needsMaker(method) ? makerOf(method) : undefined;
    return {
      id: classes.methods.indexOf(declared(method)),
      owner: dotted(owner),
      name,
      descriptor,
      maker: maker && memberOf(maker),
    };
  };

  const nameOf = (member: Declaration): string => {
    const plain = className(member.owner) + (member.name === '<init>' ? '' : `.${member.name}`);
    const isOverloaded = methods.some(
      (other) =>
        other !== member && other.owner === member.owner && other.name === member.name && !(other.flags & BRIDGE),
    );
    return isOverloaded && member.descriptor.startsWith('(')
      ? `${plain}(${parametersOf(member).parameterTypes.join(', ')})`
      : plain;
  };

  const own = methods.filter(
    (method) =>
      ownerOf(method).fileIndex === 0 &&
      !/\$\d/.test(method.owner) &&
      !(method.flags & (SYNTHETIC | ABSTRACT)) &&
      !(ownerOf(method).file.flags & ENUM) &&
      method.name !== '<clinit>' &&
      (!needsMaker(method) || makerOf(method)),
  );
  const isMain = ({ name, descriptor }: Declaration): boolean =>
    name === 'main' && /^\((\[Ljava\/lang\/String;)?\)V$/.test(descriptor);
  const mains = own.filter(isMain);
  const main = mains.find(({ owner }) => file.endsWith(`${className(owner)}.java`)) ?? mains[0];
  const isField = ({ descriptor }: Declaration): boolean => !descriptor.startsWith('(');
  const uses = new Map(classes.methods.map((method) => [method, usedBy(method, classes)]));

  const offered = own.filter((method) => !isMain(method) && !(method.name === '<init>' && method.descriptor === '()V'));
  const callables = offered.flatMap((method): Callable[] => {
    const maker = needsMaker(method) ? makerOf(method) : undefined;
    const [parameters, instance] = [parametersOf(method), maker && parametersOf(maker)];
    const owner = className(method.owner).replace(/.*\./, '');
    const isConstructor = method.name === '<init>';
    // With nothing to take, it is a part of the program.
    if (parameters.parameters + (instance?.parameters ?? 0) === 0) return [];
    return [
      {
        ...parameters,
        name: nameOf(method),
        names: [isConstructor ? owner : method.name],
        owner: isConstructor ? undefined : owner,
        definedIn: file,
        reach: method.flags & PRIVATE ? 'nested' : 'top-level',
        takesMore: false,
        instance,
        isConstructor,
        resultType: typeNames(`(${typesIn(method.descriptor).result})`)[0],
        isPreparedByMain: isPreparedByMain(main, declared(method), uses, isField),
      },
    ];
  });
  const members = Object.fromEntries(offered.map((method) => [nameOf(method), memberOf(method)]));
  return { callables, members, main, mainMember: main && memberOf(main), nameOf };
}
