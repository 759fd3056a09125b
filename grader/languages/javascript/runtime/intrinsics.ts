// Everything under runtime/ runs inside the submission's context, before the student's code. That code may change
// any prototype, so what the meter relies on afterwards is saved here, and its loops go by index.

export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

export const { apply, construct, getPrototypeOf } = Reflect;
export const { create, defineProperty, freeze, getOwnPropertyDescriptor, getOwnPropertyNames, keys } = Object;
const { setPrototypeOf } = Object;
export const { isArray } = Array;
export const { isView } = ArrayBuffer;
export const { parse: parseJson, stringify: quote } = JSON;
export const { clz32, floor, max, min } = Math;
export const toBigInt = BigInt;

/** A method as a function of its receiver. */
export function detach<Result>(method: unknown): (receiver: unknown, ...args: unknown[]) => Result {
  return (receiver, ...args) => apply(method as AnyFunction, receiver, args) as Result;
}

export const getter = (owner: object, name: PropertyKey): unknown => getOwnPropertyDescriptor(owner, name)?.get;

export const TYPED_ARRAY = getPrototypeOf(Int8Array) as { prototype: object };
/** Undefined for anything but a typed array. */
export const typedArrayName = detach<string | undefined>(getter(TYPED_ARRAY.prototype, Symbol.toStringTag));
export const typedArrayLength = detach<number>(getter(TYPED_ARRAY.prototype, 'length'));
export const sliceText = detach<string>(String.prototype.slice);
export const indexOfText = detach<number>(String.prototype.indexOf);
export const codeAt = detach<number>(String.prototype.charCodeAt);
export const sourceOf = detach<string>(Function.prototype.toString);

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return isArray(value) || (isView(value) && typedArrayName(value) !== undefined);
}

/** An array that inherits nothing, so that no setter of the student's sees what is put in it. */
export function bareList<T>(): { length: number; [index: number]: T } {
  return setPrototypeOf([], null);
}

export const ignore = (): void => {};
