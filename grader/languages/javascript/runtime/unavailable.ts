import type { Refusal } from '../../../sandbox/protocol.ts';
import { refuel, STOP } from './counter.ts';
import { refuse } from './encode.ts';
import { ask } from './host.ts';
import { create, getOwnPropertyDescriptor, quote, sliceText } from './intrinsics.ts';

const MAX_NAME_LENGTH = 100;

/** Importing it and taking names from it is harmless, so a demo that needs it costs nothing. */
function standInFor(onUse: (subject?: unknown) => never, provided: object): unknown {
  const handler: ProxyHandler<object> = create(null);
  // A proxy can be called with `new` only if its target can.
  const standIn = new Proxy(Object.bind(null), handler);
  handler.get = (_target, name) =>
    name === 'then' ? undefined : (getOwnPropertyDescriptor(provided, name)?.value ?? standIn);
  handler.apply = (_target, _receiver, args) => onUse(args[0]);
  handler.construct = () => onUse();
  return standIn;
}

/** An error would not end a loop that asks again until it gets a number. */
export function refuseInput(): never {
  ask((host) => host.refuseInput());
  refuel(0);
  throw STOP;
}

/** Stands in for what reads standard input, which stops the code when it is used. */
export const unavailableInput = (): unknown => standInFor(refuseInput, {});

/** Stands in for a module, and throws the refusal when any part but those `provided` is used. */
export function unavailable({ cause, message }: Refusal, provided: object = {}): unknown {
  return standInFor((subject) => {
    if (cause !== 'access') return refuse({ cause, message });
    if (subject === 0 || subject === '/dev/stdin') return refuseInput();
    const asked = typeof subject === 'string' ? ` (it asked for ${quote(sliceText(subject, 0, MAX_NAME_LENGTH))})` : '';
    return refuse({ cause, message: message + asked });
  }, provided);
}
