// Finds a file's first demo: the statements that it runs, and the values that it writes out as the input.

import type { ValueType } from '../../model/exercise/types.ts';
import { argumentsOf, contains, descendants, type Node } from './tree.ts';
import { type Literal, sourceOf } from './value.ts';
import type { Values } from './values.ts';
import { parametersOf } from './variables.ts';

export interface Flow {
  /** In the order of the exercise's parameters. */
  inputs: Literal[];
  /** Each place that writes an input out, with the index of that input. */
  places: Map<Literal, number>;
  /** Those of its statements, in the order in which they run. */
  nodes: Node[];
  statements: Node[];
  /** Its calls of the student's functions. */
  calls: Node[];
  /** Assertions, and later demos. */
  dropped: Node[];
}

const MAX_STATEMENTS = 1000;
const ASSERTION = /^(\w+\s*\.\s*)?(assert|expect\s*\()/;
const FILE_NAME = /\.[a-z]{2,5}.$/i;

const isDefinition = ({ role }: Node): boolean => role === 'function' || role === 'class';
/** A function that is passed to a call runs with the statement. Any other does not. */
export const nodesOf = (statement: Node): Node[] =>
  descendants(statement, (node) => isDefinition(node) && node.parent?.role !== 'call');

function literalsPassed(values: Values, call: Node): Literal[] {
  const literals = argumentsOf(call).flatMap((argument) => sourceOf(values.of(argument)) ?? []);
  return [...new Set(literals)];
}

/** The statements that run as the program, and the functions that they are taken from. */
function driverOf(values: Values, isOwn: (node: Node) => boolean): { statements: Node[]; drivers: Set<string> } {
  const { grammar, text, root, functions } = values.file;
  const [drivers, tried] = [new Set<string>(), new Set<string>()];
  const inline = (name: string): Node[] => {
    const definition = functions.get(name)?.find((one) => name === 'main' || parametersOf(one).length === 0);
    if (!definition || tried.has(name) || tried.size > 50) return [];
    tried.add(name);
    const body = definition.parts.slice(1).flatMap(flatten);
    const isDemo = body.flatMap(nodesOf).some((node) => isOwn(node) && literalsPassed(values, node).length > 0);
    if (isDemo) drivers.add(name);
    return isDemo ? body : [];
  };
  const flatten = (node: Node): Node[] => {
    const start = text.slice(node.from, node.from + 40);
    if (node.role === 'block' || node === root) return node.parts.flatMap(flatten);
    if (node.role === 'class' && grammar.startsInMain) return node.parts.filter(({ role }) => role === 'declaration');
    if (isDefinition(node)) return [];
    if (/^try\b/.test(start) || grammar.mainGuard?.test(start)) {
      const body = node.parts.find(({ role }) => role === 'block') ?? node.parts[1];
      return body ? flatten(body) : [];
    }
    return [node, ...nodesOf(node).flatMap(({ role, name }) => (role === 'call' ? inline(name) : []))];
  };
  return { statements: [...flatten(root), ...(grammar.startsInMain ? inline('main') : [])], drivers };
}

/** One call may pass them all. Failing that, calls of different functions pass them one after another. */
function inputsAmong(passed: { name: string; literals: Literal[] }[], types: ValueType[]): Literal[] | undefined {
  const inOrder = (literals: Literal[]): Literal[] | undefined => {
    const left = literals.filter(({ type }) => types.includes(type as ValueType));
    if (left.length !== types.length) return undefined;
    const inputs = types.flatMap((type) =>
      left.splice(
        left.findIndex((one) => one.type === type),
        1,
      ),
    );
    return inputs.every(({ type }, i) => type === types[i]) ? inputs : undefined;
  };
  const firsts = passed.filter(({ name }, i) => passed.findIndex((other) => other.name === name) === i);
  const together = passed.map(({ literals }) => inOrder(literals)).find(Boolean);
  return together ?? inOrder([...new Set(firsts.flatMap(({ literals }) => literals))]);
}

export function flowOf(values: Values, ownNames: string[], types: ValueType[]): Flow | undefined {
  const { text } = values.file;
  const codeOf = ({ from, to }: Node): string => text.slice(from, to);
  const own = new Set(ownNames);
  // A method of the student's may have the name of one that strings and arrays have.
  const isOwn = (node: Node): boolean =>
    node.role === 'call' && own.has(node.name) && !/^(literal|table)$/.test(values.of(node.receiver).kind);
  const driver = driverOf(values, isOwn);
  if (driver.statements.length > MAX_STATEMENTS) return undefined;
  const isCall = (node: Node): boolean => isOwn(node) && !driver.drivers.has(node.name);
  const all = driver.statements.filter((statement) => !ASSERTION.test(codeOf(statement)));
  const passed = all.flatMap((statement, at) =>
    nodesOf(statement)
      .filter(isCall)
      .map((call) => ({ name: call.name, at, literals: literalsPassed(values, call) })),
  );
  const inputs = passed.length > MAX_STATEMENTS ? undefined : inputsAmong(passed, types);
  if (!inputs || inputs.some(({ node }) => FILE_NAME.test(codeOf(node)))) return undefined;

  const codes = inputs.map(({ node }) => codeOf(node));
  const indexOf = (literal: Literal): number =>
    inputs.includes(literal) || new Set(codes).size < codes.length
      ? inputs.indexOf(literal)
      : codes.indexOf(codeOf(literal.node));
  const takers = passed.filter(({ literals }) => literals.some((one) => inputs.includes(one)));
  const isOther = (literal: Literal): boolean => indexOf(literal) < 0 && types.includes(literal.type as ValueType);
  const second = passed.find((call) => {
    const count = call.literals.filter(isOther).length;
    const first = takers.find(({ name }) => name === call.name);
    return (count > 0 && first && first !== call) || (count >= types.length && call.at >= takers[0].at);
  });
  // Two demos in one statement cannot be told apart in what is printed.
  if (second && second.at <= takers[0].at) return undefined;
  // The second demo starts where it writes out its values, unless the first goes on after that.
  const lastCall = passed.findLast(({ at }) => at < (second?.at ?? 0))?.at ?? 0;
  const start = all.findIndex(
    (statement, at) => at > lastCall && second?.literals.some((one) => isOther(one) && contains(statement, one.node)),
  );
  const end = Math.min(second?.at ?? all.length, start < 0 ? all.length : start);

  const statements = all.slice(0, end);
  const nodes = statements.flatMap(nodesOf);
  const written = passed
    .filter(({ at }) => at < end)
    .flatMap(({ literals }) => literals.filter((one) => indexOf(one) >= 0));
  if (inputs.some((input) => !written.includes(input))) return undefined;
  const kept = new Set(statements);
  const isNeeded = (statement: Node): boolean =>
    kept.has(statement) || /^(return\s*\w?\s*;|export\b|#)/.test(codeOf(statement));
  return {
    inputs,
    places: new Map(written.map((literal) => [literal, indexOf(literal)])),
    nodes,
    statements,
    calls: nodes.filter(isCall),
    dropped: driver.statements.filter((statement) => !isNeeded(statement)),
  };
}
