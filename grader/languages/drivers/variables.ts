// Which variable each name means, and what happens to each variable.

import type { Grammar } from '../grammar.ts';
import { parse } from './parse.ts';
import { descendants, enclosing, means, type Node, operandsOf } from './tree.ts';

/** Something that may give a variable another value. */
export interface Write {
  /** `store` puts `value` in cells. `pass` hands the variable to a function, which may fill it. */
  kind: 'set' | 'store' | 'change' | 'pass';
  /** The assignment or the call. */
  by: Node;
  /** Undefined where the text gives none, or where the variable gets only a part of it. */
  value?: Node;
  indices?: Node[];
}

export interface Variable {
  scope: Node;
  /** In the order in which they end. */
  writes: Write[];
  mentions: Node[];
}

export interface File {
  grammar: Grammar;
  text: string;
  root: Node;
  /** In the order in which they end. */
  nodes: Node[];
  functions: Map<string, Node[]>;
  /** By mention. */
  variables: Map<Node, Variable>;
  scopes: Map<Node, Map<string, Variable>>;
}

export function lookUp({ scopes }: File, at: Node, name: string): Variable | undefined {
  const scope = enclosing(at, (outer) => scopes.get(outer)?.has(name) === true);
  return scope && scopes.get(scope)?.get(name);
}

export const parametersOf = (definition: Node): Node[] =>
  definition.parts[0].parts.filter(({ parts }, i) => i > 0 || !/^(self|cls)$/.test(parts[0]?.name));

/** The assignment whose target a node is, alone or in a pattern, and the value that falls to it. */
function assignmentTo(node: Node): { by: Node; value?: Node } | undefined {
  const { parent } = node;
  if (parent?.role === 'assignment' && parent.parts[0] === node) {
    const isGiven = parent.name !== 'in' && parent.parent?.role !== 'parameters';
    return { by: parent, value: isGiven ? parent.parts[1] : undefined };
  }
  const outer = parent?.role === 'list' ? assignmentTo(parent) : undefined;
  if (!parent || !outer) return undefined;
  const { parts = [], role } = outer.value ?? {};
  const isPaired = role === 'list' && parts.length === parent.parts.length && parts.length < 100;
  return { by: outer.by, value: isPaired ? parts[parent.parts.indexOf(node)] : undefined };
}

/** Whether the node leads into what its first part holds, as a cell, a field or a pointer does. */
const leadsInto = ({ role, name }: Node): boolean =>
  role === 'index' || role === 'member' || /^(unary[&*]|binary\+|call(begin|end))$/.test(role + name);

function writeAt(mention: Node, { grammar, functions }: File): Write | undefined {
  const path = [mention];
  let top = mention;
  for (; top.parent?.parts[0] === top && leadsInto(top.parent); top = top.parent) path.push(top.parent);
  const indices = path.flatMap(({ role, parts }) => (role === 'index' ? parts.slice(1) : []));
  const assigned = assignmentTo(top);
  if (assigned) {
    if (!/^(:?=|in)$/.test(assigned.by.name)) return { kind: 'change', by: assigned.by };
    if (top === mention) return { kind: 'set', ...assigned };
    return top.role === 'index' ? { kind: 'store', ...assigned, indices } : { kind: 'change', by: assigned.by };
  }
  const by = top.parent;
  if (by && (/^(\+\+|--)$/.test(by.name) || (by.name === '>>' && by.parts[1] === top))) return { kind: 'change', by };
  if (by?.role !== 'call') return undefined;
  // A call with very many arguments is no library's, and is not searched once for each.
  if (functions.has(by.name) || by.parts.length > 9) return { kind: top.name === '&' ? 'change' : 'pass', by };
  const operands = operandsOf(grammar, by);
  if (means(grammar, 'fill', by) && operands.length > 1) {
    const value = operands[by.name === 'memset' ? 1 : operands.length - 1];
    return operands[0] === top ? { kind: 'store', by, value, indices } : undefined;
  }
  const isChanged = means(grammar, 'change', by) && (operands[0] === top || operands[0] !== by.receiver);
  if (isChanged || top.name === '&') return { kind: 'change', by };
  const isHarmless = (['length', 'conversion', 'print'] as const).some((meaning) => means(grammar, meaning, by));
  return isHarmless ? undefined : { kind: 'pass', by };
}

function bindNames(file: File): void {
  const { grammar, root, variables, scopes } = file;
  const keyOf = ({ name, isField }: Node): string => (isField && !grammar.hasImplicitThis ? `this.${name}` : name);
  const declare = (scope: Node, key: string, outer?: Variable): Variable => {
    const names = scopes.get(scope) ?? new Map<string, Variable>();
    const variable = names.get(key) ?? outer ?? { scope, writes: [], mentions: [] };
    scopes.set(scope, names.set(key, variable));
    return variable;
  };
  const mentions = file.nodes.filter(({ role }) => role === 'name');
  for (const { name, parent, owner } of mentions)
    if (parent?.role === 'global' && owner) declare(owner, name, declare(root, name));
  for (const mention of mentions) {
    const by = mention.isField ? undefined : assignmentTo(mention)?.by;
    if (!by || (by.type === undefined && !grammar.declaresByAssigning)) continue;
    const isOfFunction = grammar.declaresByAssigning || (by.type === 'var' && !grammar.hasImplicitThis);
    const roles = isOfFunction ? /^(function|class|comprehension)$/ : /^(function|class|block|loop)$/;
    declare(enclosing(by, ({ role }) => roles.test(role)) ?? root, mention.name);
  }
  for (const mention of mentions) {
    const key = keyOf(mention);
    const variable = mention.isField
      ? declare(enclosing(mention, ({ role }) => role === 'class') ?? root, key)
      : (lookUp(file, mention, key) ?? declare(root, key));
    variable.mentions.push(mention);
    variables.set(mention, variable);
  }
}

export function readFile(grammar: Grammar, text: string): File {
  const root = parse(grammar, text);
  const file: File = {
    grammar,
    text,
    root,
    nodes: descendants(root),
    functions: new Map(),
    variables: new Map(),
    scopes: new Map(),
  };
  for (const node of file.nodes) {
    if (node.role !== 'function' || !node.name) continue;
    const named = file.functions.get(node.name) ?? [];
    if (named.length < 20) file.functions.set(node.name, [...named, node]);
  }
  bindNames(file);
  for (const [mention, { writes }] of file.variables) {
    const write = writeAt(mention, file);
    if (!write) continue;
    // What is done to the rows that a loop goes through is done to their table.
    const table = write.kind !== 'set' && writes[0]?.by.name === 'in' && file.variables.get(writes[0].by.parts[1]);
    if (table) table.writes.push(write);
    writes.push(write);
  }
  for (const { writes } of new Set(file.variables.values())) writes.sort((a, b) => a.by.to - b.by.to);
  return file;
}
