// Makes nodes of the runs of tokens that differ from one language's tree to another's.

import type { Grammar } from '../grammar.ts';
import type { Node } from './tree.ts';

export const isPart = ({ role }: Node): boolean => role !== 'token' && role !== 'type';
export const isToken = (node: Node, pattern: RegExp): boolean => node.role === 'token' && pattern.test(node.name);

export function around(role: Node['role'], parts: Node[], name = '', span = parts): Node {
  return { role, name, parts, from: span[0]?.from ?? 0, to: span.at(-1)?.to ?? 0 };
}

export function split(nodes: Node[], separator: RegExp): Node[][] {
  const groups: Node[][] = [[]];
  for (const node of nodes) isToken(node, separator) ? groups.push([]) : groups[groups.length - 1].push(node);
  return groups.filter(({ length }) => length > 0);
}

/** Several values with commas between them are a tuple. */
export const oneOf = (nodes: Node[], role: Node['role'] = 'list'): Node =>
  nodes.length === 1 ? nodes[0] : around(role, nodes);

/** One argument or element. */
export function item(group: Node[]): Node {
  const parts = group.filter(isPart);
  if (group.some((node) => isToken(node, /^(\*\*?|\.\.\.)$/))) return around('spread', parts, '', group);
  if (parts.length === 2 && group.some((node) => isToken(node, /^=$/))) return { ...parts[1], keyword: parts[0].name };
  // C++ cannot tell `T it(a, b)` from a prototype, so its parser takes the names for types.
  return parts.length > 0 ? oneOf(parts, 'other') : { ...oneOf(group, 'other'), role: 'name' };
}

/** Makes an assignment of the head of a loop over elements. */
export function withElements(children: Node[]): Node[] {
  const start = children.findIndex((node) => isToken(node, /^for$/));
  const at = children.findIndex((node) => isToken(node, /^&*(in|of|:)$/));
  if (start < 0 || at < start || !children[at + 1]) return children;
  const head = around('assignment', [oneOf(children.slice(start, at).filter(isPart)), children[at + 1]], 'in');
  const type = children.slice(start, at).some((node) => node.role === 'type' || isToken(node, /^(let|const)$/));
  return [...children.slice(0, start), { ...head, type: type ? '' : undefined }, ...children.slice(at + 2)];
}

function bindingOf({ role, name }: Node): number {
  const operator = role === 'binary' ? name : role;
  const weakest = ['assignment', 'branch', '||', '&&'];
  return weakest.includes(operator) ? weakest.indexOf(operator) : weakest.length;
}

/** One parser reads `x = a > b ? a : b` as `((x = a) > b) ? a : b`. This binds the operators as a compiler does. */
export function reassociated(node: Node, text: string): Node {
  const [left, ...rest] = node.parts;
  const isChoice = left?.role === 'branch' && left.parts.length === 3;
  const isLoose = isChoice || (left?.parts.length === 2 && left.role !== 'branch' && bindingOf(left) < bindingOf(node));
  if (!isLoose || left.from !== node.from) return node;
  const [kept, operand] = [left.parts.slice(0, -1), left.parts[left.parts.length - 1]];
  const operator = isChoice ? ':' : left.name;
  const afterOperator = text.indexOf(operator, kept[kept.length - 1].to) + operator.length;
  const from = afterOperator + text.slice(afterOperator, operand.from + 1).search(/\S/);
  return { ...left, to: node.to, parts: [...kept, reassociated({ ...node, from, parts: [operand, ...rest] }, text)] };
}

export function declarator(group: Node[], type: string, typeName: string, grammar: Grammar): Node[] {
  const at = group.findIndex(({ role }) => role === 'name' || role === 'list');
  if (at < 0) return [];
  const rest = group.slice(at + 1);
  const sizes = rest.filter((node, i) => isPart(node) && rest[i - 1]?.name === '[');
  const isArray = rest.some((node) => isToken(node, /^\[/));
  let value = rest.findLast((node, i) => isPart(node) && rest[i - 1]?.name !== '[');
  const isBraced = value?.role === 'list' && rest[0] === value && typeName !== 'vector';
  if (value && (isBraced || value.role === 'arguments' || value.role === 'parameters'))
    value = { ...value, role: 'call', name: typeName, isConstruction: true };
  else if (!value && grammar.hasRawArrays && grammar.library.map?.test(typeName))
    value = around('object', [], '', group);
  const parts = value ? [group[at], value] : [group[at]];
  const span = group.slice(at).filter((node) => !isToken(node, /^;$/));
  return [{ ...around('assignment', parts, '=', span), type, sizes: isArray ? sizes : undefined }];
}

export function call(node: Node, children: Node[]): Node {
  const at = children.findIndex(({ role }) => role === 'arguments');
  const head = (at < 0 ? children : children.slice(0, at)).filter(({ role }) => role !== 'token');
  const [callee, before] = head.toReversed();
  if (children.some((child) => isToken(child, /^\[$/))) return { ...node, role: 'array' };
  const receiver = callee?.role === 'member' ? callee.parts[0] : /^(name|type)$/.test(callee?.role) ? before : callee;
  const parts = [...(receiver ? [receiver] : []), ...(children[at]?.parts ?? [])];
  return { ...node, name: callee?.name ?? '', parts, receiver, isConstruction: children[0]?.name === 'new' };
}
