// A bare demo adds nothing to a call of one function. That function is better called directly, which shows leftover state.

import type { Flow } from './flow.ts';
import { argumentsOf, descendants, means, type Node } from './tree.ts';
import { sourceOf } from './value.ts';
import type { Values } from './values.ts';
import type { Variable } from './variables.ts';

/** Whether an expression does more with its part than print or store it. */
function worksOn(values: Values, part: Node, calls: Set<Node>): boolean {
  const { parent } = part;
  if (!parent) return false;
  if (parent.role === 'call') {
    const isMethodCall = calls.has(parent) && parent.receiver === part;
    return !isMethodCall && (calls.has(parent) || !means(values.file.grammar, 'print', parent));
  }
  if (parent.role === 'binary')
    return /^[-+*/]$/.test(parent.name) && parent.parts.some((other) => /^(number|size)$/.test(values.of(other).kind));
  return parent.role === 'member' || parent.role === 'index';
}

/** `guessed` are the numbers that stand for a length of the input. */
export function isBare(values: Values, flow: Flow, guessed: Set<Node>): boolean {
  const { variables, functions, nodes: all } = values.file;
  const [calls, inDriver] = [new Set(flow.calls), new Set(flow.nodes)];
  const passed = flow.calls.flatMap(argumentsOf);
  const isInput = (node: Node): boolean => {
    const value = values.of(node);
    const source = sourceOf(value.kind === 'size' ? value.of : value);
    return source ? flow.places.has(source) : value.kind === 'number' && guessed.has(value.node ?? node);
  };
  if (passed.some((node) => isInput(node) && values.of(node).kind === 'unknown')) return false;

  const isTable = (node: Node): boolean => values.of(node).kind === 'table';
  const makesTable = (node: Node): boolean =>
    node.sizes?.length ? !isInput(node) : node.role !== 'name' && isTable(node);
  const sized = flow.nodes.filter((node) => makesTable(node) && !(node.parent && makesTable(node.parent)));
  if (sized.some((node) => descendants(node).some(isInput))) return false;

  const mentioned = new Set(flow.nodes.flatMap((node) => variables.get(node) ?? []));
  const holdsResult = ({ writes }: Variable): boolean =>
    writes.some(({ kind, by }) => kind === 'set' && calls.has(by.parts[1]));
  const results = [...mentioned].filter(holdsResult).flatMap(({ mentions }) => mentions);
  if ([...calls, ...results].some((node) => inDriver.has(node) && worksOn(values, node, calls))) return false;

  // The driver fills a table, or looks at something that the student's functions have written to.
  const isWrittenElsewhere = ({ writes }: Variable): boolean =>
    writes.some(({ kind, by }) => kind !== 'pass' && by.owner && !inDriver.has(by));
  const given = new Set(
    passed.flatMap((node) => (/^(table|empty|map)$/.test(values.of(node).kind) && variables.get(node)) || []),
  );
  const shared = new Set([...mentioned].filter((one) => given.has(one) || isWrittenElsewhere(one)));
  const isShared = (node: Node): boolean => shared.has(variables.get(node) as Variable);
  const afterwards = flow.nodes.slice(flow.nodes.indexOf(flow.calls[0]) + 1);
  if (afterwards.some((node) => isShared(node) && !/^(free|delete)$/.test(node.parent?.name ?? ''))) return false;
  const isPrepared = ({ writes }: Variable): boolean =>
    writes.some(({ kind, by }) => kind === 'store' && inDriver.has(by));
  if ([...mentioned].some((one) => !given.has(one) && isPrepared(one))) return false;

  const classes = new Set(all.flatMap(({ role, name }) => (role === 'class' ? name : [])));
  const isConstruction = ({ name, isConstruction, receiver }: Node): boolean =>
    isConstruction || classes.has(name) || (!functions.has(name) && !receiver && /^[A-Z]/.test(name));
  const steps = flow.calls.filter((call) => !isConstruction(call));
  if (new Set(steps.map(({ name }) => name)).size < 2) return true;
  // Functions that each take the whole input, and have no state to share, are rival attempts and not one flow.
  const hasState = [...new Set(variables.values())].some(
    (one) => one.scope.role !== 'function' && !one.scope.owner && isWrittenElsewhere(one),
  );
  const isWhole = (call: Node): boolean =>
    functions.has(call.name) &&
    argumentsOf(call).filter((node) => values.of(node).kind === 'literal').length >= flow.inputs.length;
  return !hasState && steps.every(isWhole);
}
