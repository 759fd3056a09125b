// Runs a submission's modules, and keeps what their top level declares.

import type { Site } from '../../../sandbox/site.ts';
import { type Hooks, type MeteredModule, STASH_KEY } from '../meter/program.ts';
import { allocated, copied, spread } from './built-in-costs.ts';
import { enter, leave, refuel, tick, warmUpCounter } from './counter.ts';
import { describeError, thrown } from './encode.ts';
import { rowMaker } from './filled-rows.ts';
import { offer, offerExports, setPrefix } from './functions.ts';
import { ask } from './host.ts';
import { type AnyFunction, bareList, create, defineProperty, freeze, getOwnPropertyNames, keys } from './intrinsics.ts';
import { nodeModule } from './node-modules.ts';
import { computed } from './opaque-costs.ts';
import { MAIN_FILE } from './process.ts';
import { called, indexed, pushing, writing, written } from './tables.ts';
import { equated, key, left, ordered } from './text-costs.ts';
import { hasStdin } from './texts.ts';
import { unavailable } from './unavailable.ts';

export type ModuleFactory = (hooks: Hooks) => AnyFunction;

const modules = bareList<{
  run: AnyFunction;
  imports: MeteredModule['imports'];
  module?: { exports: unknown };
}>();
const declared = bareList<{ name: string; nested: boolean; read: () => unknown }>();
let loading = true;
let stashed: Hooks | undefined;

export function addModule(factory: ModuleFactory, imports: MeteredModule['imports']): void {
  modules[modules.length] = { run: factory(hooksFor(modules.length)), imports: Object.assign(create(null), imports) };
}

export function prepareWithStatements(): void {
  const take = (): Hooks | undefined => {
    const hooks = stashed;
    stashed = undefined;
    return hooks;
  };
  defineProperty(String.prototype, STASH_KEY, { get: take });
}

function begin(statement: number, site: Site): void {
  if (!loading) return;
  ask((host) => host.statement(statement, site));
  refuel(site);
}

function failed(error: unknown): void {
  // A module that is first required during a call fails that call.
  if (!loading) throw error;
  const description = describeError(error);
  ask((host) => host.statementFailed(description));
}

function guard(statement: number, site: Site, initialise: () => unknown, fallback?: unknown): unknown {
  try {
    begin(statement, site);
    return initialise();
  } catch (error) {
    failed(error);
    return fallback;
  }
}

function hooksFor(index: number): Hooks {
  const hooks: Hooks = freeze({
    tick,
    enter,
    leave,
    key,
    spread,
    copied,
    allocated,
    rowMaker,
    thrown,
    indexed,
    writing,
    written,
    pushing,
    called,
    left,
    equated,
    ordered,
    computed,
    begin,
    failed,
    guard,
    first: <T>(value: T): T => value,
    stash<T>(scope: T): T {
      if (scope !== null && scope !== undefined) stashed = hooks;
      return scope;
    },
    expose(name: string, nested: boolean, read: () => unknown): void {
      if (loading && index === 0 && declared.length < 5000) declared[declared.length] = { name, nested, read };
    },
  });
  return hooks;
}

/** `onFailure` hears of an error after a top-level `await`. */
function runModule(index: number, onFailure: (error: unknown) => void = failed): unknown {
  const entry = modules[index];
  if (entry.module) return entry.module.exports;
  const isMain = index === 0 && hasStdin();
  const module = { exports: {}, parent: isMain ? null : {} };
  entry.module = module;
  const require = (specifier: unknown): unknown => {
    const target = entry.imports[`${specifier}`];
    if (target === undefined) return nodeModule(`${specifier}`);
    return typeof target === 'number' ? runModule(target) : unavailable(target);
  };
  // Where a function is graded no file is the main module, so a demo behind `require.main === module` does not run.
  require.main = isMain ? module : {};
  require.meta = { url: `file://${MAIN_FILE}`, dirname: '/', filename: MAIN_FILE, main: isMain };
  require.later = async (specifier: unknown): Promise<unknown> => {
    const exports = require(specifier) as object;
    return { default: exports, ...exports };
  };
  const { run } = entry;
  const finished = run(module.exports, require, module, MAIN_FILE, '/');
  if (finished instanceof Promise) finished.catch(onFailure);
  return module.exports;
}

let globalsBefore: string[] = [];

export function runEntryModule(): void {
  warmUpCounter();
  globalsBefore = getOwnPropertyNames(globalThis);
  guard(-1, 0, () => runModule(0));
}

/** Readies for `runWholeProgram`, in place of loading. */
export function skipLoading(): void {
  loading = false;
  globalsBefore = keys(globalThis);
}

export function runWholeProgram(onFailure: (error: unknown) => void): void {
  runModule(0, onFailure);
}

/** Forgets the modules and the undeclared variables of a run, as the end of a process would. */
export function forgetRun(): void {
  for (let i = 0; i < modules.length; i++) modules[i].module = undefined;
  const names = keys(globalThis);
  for (let i = globalsBefore.length; i < names.length; i++) delete (globalThis as Record<string, unknown>)[names[i]];
}

/** Ends loading, and offers every function that the first module exported, declared or left in a global. */
export function offerFunctions(prefix: string): void {
  loading = false;
  setPrefix(prefix);
  offerExports(modules[0].module?.exports);
  for (let i = 0; i < declared.length; i++)
    offer(declared[i].name, declared[i].nested ? 'nested' : 'top-level', declared[i].read);
  const globals = globalThis as Record<string, unknown>;
  const names = keys(globals);
  for (let i = 0; i < names.length; i++) {
    let isNew = true;
    for (let j = 0; j < globalsBefore.length; j++) isNew &&= globalsBefore[j] !== names[i];
    if (isNew) offer(names[i], 'top-level', () => globals[names[i]]);
  }
}
