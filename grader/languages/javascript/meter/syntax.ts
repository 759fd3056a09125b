import type {
  AnonymousFunctionDeclaration,
  AnyNode,
  ArrowFunctionExpression,
  FunctionDeclaration,
  FunctionExpression,
} from 'acorn';

export type Node = AnyNode;
export type FunctionNode =
  FunctionDeclaration | AnonymousFunctionDeclaration | FunctionExpression | ArrowFunctionExpression;

export const MAX_NESTING = 1000;

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

export function children(node: Node): Node[] {
  const found: Node[] = [];
  for (const value of Object.values(node)) {
    if (isNode(value)) found.push(value);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) found.push(item);
  }
  return found;
}

/** Calls `visit` on a node and all below it, but not below one for which it returns false. */
export function walk(node: Node, visit: (node: Node) => unknown): void {
  if (visit(node) !== false) for (const child of children(node)) walk(child, visit);
}

export function isFunction(node: Node): node is FunctionNode {
  return (
    node.type === 'FunctionDeclaration' || node.type === 'FunctionExpression' || node.type === 'ArrowFunctionExpression'
  );
}

export const lineAt = (node: Node): number => node.loc?.start.line ?? 1;

/** Whether the node awaits outside any function of its own. */
export function awaits(root: Node): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);
    return !isFunction(node);
  });
  return found;
}

/** Every identifier below the node, property names among them. */
export function namesIn(root: Node): Set<string> {
  const names = new Set<string>();
  walk(root, (node) => {
    if (node.type === 'Identifier') names.add(node.name);
  });
  return names;
}

/** The variables that a pattern binds; with `onlyRest`, those that take a copy of the remainder. */
export function boundNames(pattern: Node | null, onlyRest = false): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return onlyRest ? [] : [pattern.name];
    case 'RestElement':
      return boundNames(pattern.argument);
    case 'AssignmentPattern':
      return boundNames(pattern.left, onlyRest);
    case 'Property':
      return boundNames(pattern.value, onlyRest);
    case 'ArrayPattern':
      return pattern.elements.flatMap((element) => boundNames(element, onlyRest));
    case 'ObjectPattern':
      return pattern.properties.flatMap((property) => boundNames(property, onlyRest));
    default:
      return [];
  }
}

/** The module that a `require('name')` or an `import('name')` asks for. */
export function importedName(node: Node): string | undefined {
  const isRequire =
    node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require';
  const source = isRequire ? node.arguments[0] : node.type === 'ImportExpression' ? node.source : undefined;
  if (source?.type === 'TemplateLiteral' && source.expressions.length === 0)
    return source.quasis[0].value.cooked ?? undefined;
  return source?.type === 'Literal' && typeof source.value === 'string' ? source.value : undefined;
}

export function returnsValue({ body }: FunctionNode): boolean {
  let found = body.type !== 'BlockStatement';
  walk(body, (node) => {
    found ||= node.type === 'ReturnStatement' && Boolean(node.argument);
    return !isFunction(node);
  });
  return found;
}
