import type { Refusal } from '../../../sandbox/protocol.ts';
import { refuse } from './encode.ts';
import { create } from './intrinsics.ts';

export const STDIN: Refusal = {
  cause: 'stdin',
  message:
    'it reads standard input, but the grader passes the input as arguments: write a function that takes them and returns the answer',
};

/**
 * Stands in for a module that is not provided. Importing it and taking names from it is harmless, so a demo that
 * needs it costs nothing. Calling any part of it throws the refusal.
 */
export function unavailable(refusal: Refusal): unknown {
  const handler: ProxyHandler<object> = create(null);
  // A proxy can be called with `new` only if its target can.
  const standIn = new Proxy(Object.bind(null), handler);
  handler.get = (_target, name) => (name === 'then' ? undefined : standIn);
  handler.apply = (_target, _receiver, args) =>
    refuse(args[0] === 0 || args[0] === '/dev/stdin' ? readsFile(refusal) : refusal);
  handler.construct = () => refuse(refusal);
  return standIn;
}

const readsFile = (refusal: Refusal): Refusal => (refusal.cause === 'access' ? STDIN : refusal);
