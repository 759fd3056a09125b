// Methods that exist only on an instance. They are read from the syntax, since making one to look would run its code.

import type { Program as Ast } from 'acorn';
import type { FunctionNode, Node } from './syntax.ts';
import { isFunction, walk } from './syntax.ts';

export interface InstanceMethod {
  owner: string;
  name: string;
  definition: FunctionNode;
}

/** Functions and classes by the names that they are declared under, but not those inside them. */
function definitionsIn(root: Node): Map<string, Node> {
  const found = new Map<string, Node>();
  walk(root, (node) => {
    if ((node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') && node.id)
      found.set(node.id.name, node);
    else if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init)
      found.set(node.id.name, node.init);
    return !isFunction(node) && node.type !== 'ClassBody';
  });
  return found;
}

function assignedToThis(owner: string, { body }: FunctionNode): InstanceMethod[] {
  const inner = definitionsIn(body);
  const methods: InstanceMethod[] = [];
  walk(body, (node) => {
    if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression') {
      const { object, property } = node.left;
      const definition = node.right.type === 'Identifier' ? inner.get(node.right.name) : node.right;
      if (object.type === 'ThisExpression' && property.type === 'Identifier' && definition && isFunction(definition))
        methods.push({ owner, name: property.name, definition });
    }
    return !isFunction(node);
  });
  return methods;
}

export function instanceMethods(ast: Ast): InstanceMethod[] {
  return [...definitionsIn(ast)].flatMap(([owner, node]) => {
    if (isFunction(node)) return assignedToThis(owner, node);
    if (node.type !== 'ClassDeclaration' && node.type !== 'ClassExpression') return [];
    return node.body.body.flatMap((member) => {
      if (member.type === 'StaticBlock' || member.static || member.key.type !== 'Identifier') return [];
      if (member.type === 'MethodDefinition')
        return member.kind === 'constructor' ? assignedToThis(owner, member.value) : [];
      return member.value && isFunction(member.value) ? { owner, name: member.key.name, definition: member.value } : [];
    });
  });
}
