// Runs a sample as Node would, with no meter and no sandbox.
import { createRequire } from 'node:module';
import vm from 'node:vm';

export interface PlainCode {
  /** An expression for the function. */
  callee: string;
  /** Evaluates beside the code, whose globals include those of `context`. Throws on running out of time. */
  run(text: string, milliseconds: number): unknown;
  context: vm.Context;
}

const LOAD_MILLISECONDS = 400;

/** `code` is a script, and `entry` the name that a report gives. Undefined if the function is out of reach. */
export function loadPlain(path: string, code: string, entry: string): PlainCode | undefined {
  const context = vm.createContext(vm.constants.DONT_CONTEXTIFY);
  const module = { exports: {} };
  Object.assign(context, {
    module,
    exports: module.exports,
    console: new Proxy({}, { get: () => () => {} }),
    require: createRequire(path),
    performance,
    process: { argv: [] },
  });
  const run = (text: string, timeout: number): unknown => vm.runInContext(text, context, { timeout });
  const attempt = (text: string): unknown => {
    try {
      return run(text, LOAD_MILLISECONDS);
    } catch {
      // A demo may throw, and a name may be out of reach.
      return undefined;
    }
  };
  attempt(code.replace('"use strict";', ''));
  const callee = [
    entry,
    `new ${entry.replace('.', '().')}`,
    `module.exports.${entry}`,
    'module.exports.default',
    'module.exports',
  ].find((text) => attempt(`typeof ${text}`) === 'function');
  return callee === undefined ? undefined : { callee, run, context };
}
