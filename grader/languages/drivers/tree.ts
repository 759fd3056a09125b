// The tree that a file of any language is read into.

import type { Grammar, Meaning, Role } from '../grammar.ts';

export interface Node {
  role: Role | 'token' | 'spread' | 'other';
  from: number;
  to: number;
  /** The last part of a name, a member or a callee, or else an operator. An assignment by a loop has `in`. */
  name: string;
  /** An assignment has its target and perhaps its value, a call its receiver first, and a function its parameters first. */
  parts: Node[];
  parent?: Node;
  /** The nearest function around it. */
  owner?: Node;
  receiver?: Node;
  /** The parameter that an argument names. */
  keyword?: string;
  /** A name that follows `this`. */
  isField?: boolean;
  isConstruction?: boolean;
  /** What stands before the name in a declaration. Undefined for any other assignment. */
  type?: string;
  /** The sizes in the brackets of a declaration. Undefined if it has no brackets. */
  sizes?: Node[];
}

export const contains = (outer: Node, inner: Node): boolean => outer.from <= inner.from && inner.to <= outer.to;

export const argumentsOf = ({ parts, receiver }: Node): Node[] => (receiver ? parts.slice(1) : parts);

export const means = (grammar: Grammar, meaning: Meaning, node: Node): boolean =>
  grammar.library[meaning]?.test(node.name) === true;

/** The receiver of a call and its arguments, but for a receiver such as `Arrays` and for arguments by name. */
export const operandsOf = (grammar: Grammar, call: Node): Node[] =>
  call.parts.filter(
    (part) => !part.keyword && !(part === call.receiver && part.role !== 'call' && means(grammar, 'namespace', part)),
  );

export function enclosing(node: Node, test: (outer: Node) => boolean): Node | undefined {
  let outer = node.parent;
  while (outer && !test(outer)) outer = outer.parent;
  return outer;
}

/** The node and those within it, in the order in which they end. It goes into none that `isClosed`. */
export function descendants(node: Node, isClosed = (_inner: Node): boolean => false, found: Node[] = []): Node[] {
  if (isClosed(node)) return found;
  for (const part of [...(node.sizes ?? []), ...node.parts]) descendants(part, isClosed, found);
  found.push(node);
  return found;
}
