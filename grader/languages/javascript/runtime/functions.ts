// Lists the functions that a loaded file offers.
import {
  type AnyFunction,
  apply,
  bareList,
  construct,
  getOwnPropertyDescriptor,
  getOwnPropertyNames,
  getPrototypeOf,
  isList,
  isObject,
  quote,
  sourceOf,
} from './intrinsics.ts';

type Reach = 'exported' | 'top-level' | 'nested';

/** What a function is called on: a value, or a fresh instance of a class, as judges that ask for a `Solution` make. */
type Receiver = { holder: unknown; maker?: AnyFunction };

const MOST_FUNCTIONS = 1000;
const NOT_METHODS = /^(constructor|prototype|arguments|caller|length|name|__esModule)$/;

const offered = bareList<{ target: AnyFunction; receiver: Receiver }>();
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

function add(name: string, reach: Reach, target: AnyFunction, receiver: Receiver): void {
  const source = sourceOf(target);
  // Only the student's own functions hold a tick, and its site says where they are written.
  const site = firstTick.exec(source)?.[1];
  const isBound = typeof target.name === 'string' && /^bound (?!log$|Object$)/.test(target.name);
  if (/^class\b/.test(source) || (!site && !isBound) || offered.length >= MOST_FUNCTIONS) return;
  let index = 0;
  while (index < offered.length && offered[index].target !== target) index++;
  if (index === offered.length) offered[index] = { target, receiver };
  // Defaults, a rest parameter and `arguments` take more than `length` tells.
  const takesMore = !site || /=(?!>)|\.\.\./.test(source.split(firstTick)[0]) || /\barguments\b/.test(source);
  const shape = `"takesMore":${takesMore},"parameters":${target.length | 0},"needsInstance":${receiver.maker !== undefined}`;
  listing += `${listing ? ',' : ''}{"index":${index},"name":${quote(name)},"reach":"${reach}",${shape},"site":${site ?? 0}}`;
}

function addMembers(owner: object, path: string, reach: Reach, receiver: Receiver): void {
  const names = getOwnPropertyNames(owner);
  for (let i = 0; i < names.length && i < MOST_FUNCTIONS; i++) {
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

export function callOffered(index: number, args: unknown[]): unknown {
  const { target, receiver } = offered[index];
  return apply(target, receiver.maker ? construct(receiver.maker, []) : receiver.holder, args);
}
