// Lists the functions that a loaded file offers.
import { policy } from '../sent-policy.ts';
import {
  type AnyFunction,
  apply,
  bareList,
  construct,
  create,
  getOwnPropertyDescriptor,
  getOwnPropertyNames,
  getPrototypeOf,
  isList,
  isObject,
  quote,
  sliceText,
  sourceOf,
} from './intrinsics.ts';

type Reach = 'exported' | 'top-level' | 'nested';

/** What a function is called on: a value, or a fresh instance of a class, as judges that ask for a `Solution` make. */
type Receiver = { holder: unknown; maker?: AnyFunction };

const NOT_METHODS = /^(constructor|prototype|arguments|caller|length|name|__esModule)$/;

const offered = bareList<{ target: AnyFunction; receiver: Receiver; isMaker: boolean }>();
let listing = '';
let firstTick: RegExp;

export function setPrefix(prefix: string): void {
  firstTick = new RegExp(`\\${prefix}(?:tick|enter)\\((\\d+)`);
}

function attempt(action: () => void): void {
  try {
    action();
  } catch {
    // A variable that was never reached, or a getter that throws, offers nothing.
  }
}

const isClass = (target: AnyFunction): boolean => /^class\b/.test(sourceOf(target));

/** A class, or a function that is written to be one. */
function isConstructor(target: AnyFunction): boolean {
  const source = sourceOf(target);
  return (
    isClass(target) ||
    (/^[A-Z]/.test(target.name) && /^function\b/.test(source) && /\bthis\.[\w$]+\s*=[^=]/.test(source))
  );
}

/** The source up to the body, which holds the parameters. */
function headOf(target: AnyFunction): string {
  const source = sourceOf(target);
  const start = isClass(target) ? /\bconstructor\s*\(/.exec(source)?.index : 0;
  return start === undefined
    ? ''
    : sliceText(source, start, start + (firstTick.exec(sliceText(source, start))?.index ?? 0));
}

const parameterFields = (target: AnyFunction): string =>
  `"parameters":${target.length | 0},"head":${quote(sliceText(headOf(target), 0, 600))}`;

function add(name: string, reach: Reach, target: AnyFunction, receiver: Receiver): void {
  const source = sourceOf(target);
  // Only the student's own functions hold a tick, and its site says where they are written.
  const site = firstTick.exec(source)?.[1];
  const isBound = typeof target.name === 'string' && /^bound (?!log$|Object$)/.test(target.name);
  if ((!site && !isBound) || offered.length >= policy.maxFunctions) return;
  let index = 0;
  while (index < offered.length && offered[index].target !== target) index++;
  if (index === offered.length) offered[index] = { target, receiver, isMaker: isConstructor(target) };
  const head = headOf(target);
  // Defaults, a rest parameter and `arguments` take more than `length` tells.
  const takesMore = !site || /=(?!>)|\.\.\./.test(head) || /\barguments\b/.test(source);
  const instance = receiver.maker ? `,"instance":{${parameterFields(receiver.maker)}}` : '';
  const shape = `${parameterFields(target)},"takesMore":${takesMore},"isConstructor":${isConstructor(target)}${instance}`;
  listing += `${listing ? ',' : ''}{"index":${index},"name":${quote(name)},"reach":"${reach}",${shape},"site":${site ?? 0}}`;
}

function addMembers(owner: object, path: string, reach: Reach, receiver: Receiver): void {
  const names = getOwnPropertyNames(owner);
  for (let i = 0; i < names.length && i < policy.maxFunctions; i++) {
    const member = NOT_METHODS.test(names[i]) ? undefined : getOwnPropertyDescriptor(owner, names[i])?.value;
    if (typeof member === 'function') add(path + names[i], reach, member, receiver);
  }
}

/** Offers a value if it is a function, and its methods if it is an object or a class. */
export function offer(name: string, reach: Reach, read: () => unknown, holder?: unknown): void {
  attempt(() => {
    const value = read();
    if (!isObject(value) || isList(value) || value === (globalThis as unknown)) return;
    const target = typeof value === 'function' ? (value as AnyFunction) : undefined;
    if (target) add(name, reach, target, { holder, maker: undefined });
    addMembers(value, `${name}.`, reach, { holder: value, maker: undefined });
    if (target && isObject(target.prototype))
      addMembers(target.prototype, `${name}.`, reach, { holder: undefined, maker: target });
  });
}

export function offerExports(exports: unknown): void {
  attempt(() => {
    if (typeof exports === 'function') offer(exports.name || 'default', 'exported', () => exports);
    if (!isObject(exports) || typeof exports === 'function') return;
    const names = getOwnPropertyNames(exports);
    for (let i = 0; i < names.length; i++) {
      attempt(() => {
        const value = exports[names[i]];
        const ownName = names[i] === 'default' && typeof value === 'function' && value.name;
        if (ownName) offer(`${ownName}`, 'exported', () => value, exports);
        offer(names[i], 'exported', () => value, exports);
      });
    }
    const inherited = getPrototypeOf(exports);
    if (inherited) addMembers(inherited, '', 'exported', { holder: exports, maker: undefined });
  });
}

/** JSON: one entry for each name that a function goes by. */
export const listFunctions = (): string => `[${listing}]`;

/** What a request calls. Every field is present, so that none is looked up on a prototype. */
export interface Callee {
  /** Where the function stands among those that are offered. */
  index: number;
  /** With a name here, the function is a constructor, and that method of its instance is called. */
  method: string | null;
  /** The methods that are called on the new instance first. */
  before: string[];
  constructorArity: number;
  givesInstance: boolean;
}

export function callOffered(callee: Callee, args: unknown[]): unknown {
  const { index, method, before, constructorArity, givesInstance } = callee;
  const { target, receiver, isMaker } = offered[index];
  const maker = method === null ? receiver.maker : target;
  if (!maker) return isMaker ? instantiate(target, args) : apply(target, receiver.holder, args);
  const [first, rest] = [bareList<unknown>(), bareList<unknown>()];
  for (let i = 0; i < args.length; i++) {
    const list = i < constructorArity ? first : rest;
    list[list.length] = args[i];
  }
  const instance = construct(maker, first);
  for (let i = 0; i < before.length; i++) instance[before[i]]();
  const result = apply(method === null ? target : instance[method], instance, rest);
  // What a method does return is its answer, whatever its fields hold.
  return givesInstance && result === undefined ? instance : result;
}

/** A function that only looks like a constructor may return its answer, which `new` would drop. */
function instantiate(maker: AnyFunction, args: unknown[]): unknown {
  if (isClass(maker)) return construct(maker, args);
  const instance = create(maker.prototype);
  return apply(maker, instance, args) ?? instance;
}
